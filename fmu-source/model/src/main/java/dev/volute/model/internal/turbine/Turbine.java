package dev.volute.model.internal.turbine;

import dev.volute.model.Basis;
import dev.volute.model.Gas;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Numbers;
import java.util.List;

/**
 * The turbine's equations at one position of its vanes, in any gas. All else reads a table of them.
 */
public final class Turbine {
  /** Past this share of the map's highest speed, flow and work stay as they are there. */
  public static final double OVERSPEED = 1.5;

  private static final double MOST_EFFICIENCY = 0.99;

  /**
   * What the turbine does at a speed and an expansion ratio.
   *
   * @param flow the flow parameter, in kg·√K/(s·kPa)
   * @param swirl the torque over W·√T, in m²/(s·√K). Unlike efficiency, it has a value at rest.
   * @param efficiency negative where the wheel drives the gas, and 0 at a ratio of 1
   */
  public record State(double flow, double swirl, double efficiency) {}

  private final Vanes vanes;
  private final Gas gas;
  private final GasChange change;
  private final double topSpeed;

  // The points' speeds as shares of the highest, and their places for the two corrections.
  private final double[] speeds;
  private final double[] flowPlaces;
  private final double[] bladeSpeeds;

  public Turbine(TurbineSet set, Vanes vanes, Gas used) {
    this.vanes = vanes;
    gas = set.gas();
    change = new GasChange(gas, used);
    topSpeed = set.topSpeed();
    List<TurbinePoint> points = vanes.points();
    speeds = points.stream().mapToDouble(point -> point.speed() / topSpeed).toArray();
    flowPlaces =
        points.stream().mapToDouble(point -> Corrections.flowPlace(point.ratio())).toArray();
    bladeSpeeds =
        points.stream()
            .mapToDouble(
                point ->
                    vanes
                        .efficiencyLaw()
                        .bladeSpeed(
                            point.speed() / topSpeed, TurbinePoint.idealDrop(gas, point.ratio())))
            .toArray();
  }

  /**
   * Takes a speed parameter in rpm/√K. Below a ratio of 1 there is no flow. Another gas is carried
   * over by Mach similarity, as in the compressor.
   */
  public State at(double speedParameter, double usedRatio) {
    double speed = Numbers.clamp(speedParameter / (change.speed() * topSpeed), 0, OVERSPEED);
    double drop =
        Math.min(
            TurbinePoint.idealDrop(change.used(), Math.max(usedRatio, 1))
                / change.temperatureRise(),
            0.99);
    double ratio = Math.max(1, 1 / gas.pressureRatio(-drop));
    double flow =
        vanes.flowLaw().at(speed, ratio)
            * Math.exp(
                correction(
                    Corrections.OF_FLOW,
                    vanes.flowWeights(),
                    flowPlaces,
                    speed,
                    Corrections.flowPlace(ratio)));

    // Efficiency is peak·x·(2 − x) + x·correction, in the blade speed x. Work has x cancelled out.
    EfficiencyLaw law = vanes.efficiencyLaw();
    double best = law.bestSpeedAt(speed);
    double corrected =
        drop > 0
            ? correction(
                Corrections.OF_EFFICIENCY,
                vanes.efficiencyWeights(),
                bladeSpeeds,
                speed,
                law.bladeSpeed(speed, drop))
            : 0;
    double dropPerSpeed =
        (Math.sqrt(drop) * (2 * law.peakAt(speed) + corrected) - law.peakAt(speed) * speed / best)
            / best;
    if (dropPerSpeed * speed > MOST_EFFICIENCY * drop) {
      dropPerSpeed = MOST_EFFICIENCY * drop / speed;
    }
    return new State(
        flow * change.flow(),
        change.speed() * gas.cp() * dropPerSpeed / (topSpeed * Basis.RAD_S_PER_RPM),
        drop > 0 ? dropPerSpeed * speed / drop : 0);
  }

  private double correction(
      Corrections kind, List<Double> weights, double[] places, double speed, double place) {
    double sum = 0;
    for (int i = 0; i < places.length; i++) {
      sum += weights.get(i) * kind.likeness(speed - speeds[i], place - places[i]);
    }
    return sum;
  }
}
