package dev.volute.tests;

import dev.volute.model.internal.Numbers;
import java.util.Random;

/**
 * Makes model-params/example-turbine.csv. It is synthetic: a mean-line model of a 54 mm wheel that
 * suits the example compressor, which shares no equation with Volute's turbine, plus some scatter.
 */
final class ExampleTurbine {
  static final double DIAMETER = 0.054;

  private static final double CP = 1265;
  private static final double GAMMA = 1.296;
  private static final double NOZZLE_AREA = 5.4e-4;

  private ExampleTurbine() {}

  public static void main(String[] args) {
    System.out.print(text());
  }

  static String text() {
    Random scatter = new Random(54);
    StringBuilder text =
        new StringBuilder(
            """
        # Synthetic example of a turbine, not a measurement: a mean-line model with added scatter.
        # tests/src/test/java/dev/volute/tests/ExampleTurbine.java makes it.
        # The efficiency includes the bearings.
        # Wheel diameter: 54 mm
        speed_parameter [rpm/sqrt(K)],flow_parameter [kg*sqrt(K)/s/kPa],expansion_ratio,efficiency
        """);
    for (int speed = 2000; speed <= 5600; speed += 600) {
      // A gas stand's compressor holds the turbine to a narrow band of blade speed ratios.
      for (int hundredths = 76; hundredths >= 52; hundredths -= 4) {
        double drop = Math.pow(tip(speed) * 100 / hundredths, 2) / (2 * CP);
        double ratio = Numbers.round(Math.pow(1 - drop, -GAMMA / (GAMMA - 1)), 4);
        if (ratio < 4) {
          text.append(
              Numbers.format(
                  "%d,%.5f,%.3f,%.3f\n",
                  speed,
                  flow(speed, ratio) * (1 + 0.002 * scatter.nextGaussian()),
                  ratio,
                  efficiency(speed, ratio) + 0.003 * scatter.nextGaussian()));
        }
      }
    }
    return text.toString();
  }

  /** Takes a speed parameter, so this and all speeds below are per √K. */
  private static double tip(double speed) {
    return Math.PI * DIAMETER * speed / 60;
  }

  private static double idealWork(double ratio) {
    return CP * (1 - Math.pow(ratio, 1 / GAMMA - 1));
  }

  /**
   * The volute is an isentropic nozzle. It gets its share of what the wheel's centrifugal head
   * leaves.
   */
  static double flow(double speed, double ratio) {
    double drop =
        Math.min(
            0.7 * (idealWork(ratio) - 0.2 * Math.pow(tip(speed), 2)) / CP,
            (GAMMA - 1) / (GAMMA + 1));
    return 1000
        * NOZZLE_AREA
        * Math.pow(1 - drop, 1 / (GAMMA - 1))
        * Math.sqrt(2 * CP * drop)
        / (CP * (1 - 1 / GAMMA));
  }

  /** Euler's work, less the losses by incidence and in the bearings. */
  static double efficiency(double speed, double ratio) {
    double blade = tip(speed) / Math.sqrt(2 * idealWork(ratio));
    return 2 * blade * (1.04 - 0.74 * blade)
        - 0.6 * blade * Math.pow(blade - 0.64, 2)
        - 0.05 * blade * blade / ratio;
  }
}
