package dev.volute.model.internal.turbine;

import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.json.Quantity;

/**
 * Efficiency as a parabola in the blade speed ratio (Eriksson and Nielsen 2014), whose top moves
 * with speed. A speed here is a share of the map's highest, and the terms in it are counted from
 * 0.6.
 *
 * @param bestSpeed the speed of the top, over the root of the isentropic drop in temperature
 */
public record EfficiencyLaw(
    @Quantity(above = 0) double peak,
    double peakSlope,
    double peakCurvature,
    @Quantity(above = 0) double bestSpeed,
    @Quantity(atLeast = -5, atMost = 5) double bestSpeedSlope) {
  private static final double MIDDLE = 0.6;

  public double peakAt(double speed) {
    return Numbers.clamp(
        peak + (speed - MIDDLE) * (peakSlope + (speed - MIDDLE) * peakCurvature), 0.1, 0.98);
  }

  public double bestSpeedAt(double speed) {
    return bestSpeed * Math.exp(bestSpeedSlope * (speed - MIDDLE));
  }

  /** Returns the blade speed ratio over its best value. */
  public double bladeSpeed(double speed, double idealDrop) {
    return speed / (bestSpeedAt(speed) * Math.sqrt(idealDrop));
  }
}
