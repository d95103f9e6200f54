package dev.volute.model.internal.turbine;

import dev.volute.model.Basis;
import dev.volute.model.Calibration;
import dev.volute.model.Gas;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineModel.State;
import java.util.List;

/** The turbine's equations at one position of its vanes, in any gas. */
final class FixedVanes {

  private final Vanes vanes;
  private final Gas gas;
  private final GasChange change;
  private final double topSpeed;
  private final Calibration factors;

  // The points' speeds as shares of the highest, and their coordinates for the two corrections.
  private final double[] speeds;
  private final double[] flowCoordinates;
  private final double[] bladeSpeeds;

  FixedVanes(TurbineSet set, Vanes vanes, Gas used) {
    this.vanes = vanes;
    gas = set.gas();
    change = new GasChange(gas, used);
    topSpeed = set.topSpeed();
    factors = set.factors();
    List<TurbinePoint> points = vanes.points();
    speeds = points.stream().mapToDouble(point -> point.speed() / topSpeed).toArray();
    flowCoordinates =
        points.stream().mapToDouble(point -> Corrections.flowCoordinate(point.ratio())).toArray();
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
  State at(double speedParameter, double usedRatio) {
    double share = speedParameter / (change.speed() * topSpeed);
    double speed = Numbers.clamp(share, 0, TurbineModel.OVERSPEED);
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
                    flowCoordinates,
                    speed,
                    Corrections.flowCoordinate(ratio)));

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
            / best
            * factors.efficiencyScale();
    if (dropPerSpeed * speed > TurbineModel.MOST_EFFICIENCY * drop) {
      dropPerSpeed = TurbineModel.MOST_EFFICIENCY * drop / speed;
    }
    return new State(
        flow * change.flow() * factors.flowScale(),
        change.speed()
            * gas.cp()
            * dropPerSpeed
            / (topSpeed * Basis.RAD_S_PER_RPM * Math.max(1, share / TurbineModel.OVERSPEED)),
        drop > 0 ? dropPerSpeed * speed / drop : 0);
  }

  private double correction(
      Corrections kind,
      List<Double> weights,
      double[] coordinates,
      double speed,
      double coordinate) {
    double sum = 0;
    for (int i = 0; i < coordinates.length; i++) {
      sum += weights.get(i) * kind.covariance(speed - speeds[i], coordinate - coordinates[i]);
    }
    return sum;
  }
}
