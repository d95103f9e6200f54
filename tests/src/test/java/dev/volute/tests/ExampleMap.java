package dev.volute.tests;

import dev.volute.model.internal.Numbers;
import java.util.Random;

/**
 * Makes model-params/example-map.csv. It is synthetic: a mean-line loss model of a 56 mm wheel,
 * which shares no equation with Volute's models, plus a gas stand's scatter.
 */
final class ExampleMap {
  private static final double CP = 1005;
  private static final double T0 = 298;
  private static final double DENSITY = 1e5 / (287.14 * T0);
  private static final double SOUND = Math.sqrt(1.4 * 287.14 * T0);

  private static final double DIAMETER = 0.056;
  private static final double EXIT_AREA = Math.PI * DIAMETER * 0.0036;
  private static final double INLET_AREA = 1.2e-3;
  private static final double THROAT_AREA = 0.58 * INLET_AREA;
  private static final int POINTS_PER_LINE = 8;

  private ExampleMap() {}

  public static void main(String[] args) {
    System.out.print(text());
  }

  static String text() {
    Random scatter = new Random(56);
    StringBuilder text =
        new StringBuilder(
            """
        # Synthetic example, not a measurement: a mean-line loss model with added scatter.
        # tests/src/test/java/dev/volute/tests/ExampleMap.java makes it.
        # T_ref_K: 298
        # p_ref_Pa: 100000
        # D2_m: 0.056
        speed_rpm,mass_flow_kg_s,pressure_ratio,efficiency
        """);
    for (int speed = 60_000; speed <= 168_000; speed += 18_000) {
      double tip = Math.PI * DIAMETER * speed / 60;
      double surge = surgeFlow(tip);
      double last = surge;
      while (last < 0.99 * chokeFlow(tip) && (last < 1.5 * surge || efficiency(tip, last) > 0.58)) {
        last += 1e-4;
      }
      for (int i = 0; i < POINTS_PER_LINE; i++) {
        double flow =
            Numbers.between(surge, last, 1 - Math.pow(1 - i / (POINTS_PER_LINE - 1.0), 1.25));
        double ratio = Math.pow(1 + efficiency(tip, flow) * work(tip, flow) / (CP * T0), 3.5);
        text.append(
            Numbers.format(
                "%.0f,%.4f,%.3f,%.3f\n",
                speed * (1 + 4e-4 * scatter.nextGaussian()),
                flow * (1 + 0.003 * scatter.nextGaussian()),
                ratio * (1 + 0.002 * scatter.nextGaussian()),
                efficiency(tip, flow) + 0.003 * scatter.nextGaussian()));
      }
    }
    return text.toString();
  }

  /** Sonic flow at the inducer's throat, in the wheel's frame. */
  private static double chokeFlow(double tip) {
    double mach = 0.55 * tip / SOUND;
    return THROAT_AREA * DENSITY * SOUND * Math.pow((2 + 0.4 * mach * mach) / 2.4, 3);
  }

  private static double surgeFlow(double tip) {
    return chokeFlow(tip) * (0.03 + 0.33 * Math.pow(tip / SOUND, 1.6));
  }

  /** Euler work with slip and backsweep. */
  private static double bladeWork(double tip, double flow) {
    double exitDensity = DENSITY * Math.pow(1 + 0.37 * tip * tip / (CP * T0), 2.5);
    return tip * (0.84 * tip - 0.42 * flow / (exitDensity * EXIT_AREA));
  }

  private static double work(double tip, double flow) {
    double discFriction = 0.0022 * DENSITY * DIAMETER * DIAMETER * Math.pow(tip, 3) / flow;
    return bladeWork(tip, flow) + discFriction;
  }

  private static double efficiency(double tip, double flow) {
    double choking = flow / chokeFlow(tip);
    double axial = flow / (DENSITY * INLET_AREA) * (1 + 0.2 * choking * choking);
    double incidence = 0.3 * Math.pow(0.55 * tip - 1.9 * axial, 2);
    double passage = 0.16 * (axial * axial + Math.pow(0.55 * tip, 2));
    double diffuser = (0.055 + 0.02 * Math.pow(tip / SOUND, 3)) * tip * tip;
    double shock = 0.03 * axial * axial * Math.pow(choking, 10) / (1.02 - choking);
    double stall =
        0.2
            * tip
            * tip
            * Math.pow(Math.max(0, 1 - flow / (1.1 * surgeFlow(tip) + 0.22 * chokeFlow(tip))), 2);
    return (bladeWork(tip, flow) - incidence - passage - diffuser - shock - stall)
        / work(tip, flow);
  }
}
