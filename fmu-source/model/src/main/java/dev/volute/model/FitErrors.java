package dev.volute.model;

import dev.volute.model.internal.json.Quantity;

/** A fit's errors in per cent of each quantity's mean over the map (Llamas 2017, eq. 30). */
public record FitErrors(Spread flow, Spread pressureRatio, Spread efficiency) {
  /** The mean and the largest of one quantity's absolute errors. */
  public record Spread(
      @Quantity(unit = "percent", atLeast = 0) double mean,
      @Quantity(unit = "percent", atLeast = 0) double largest) {}

  /** Returns the highest of the three means. */
  public double worstMean() {
    return Math.max(flow.mean, Math.max(pressureRatio.mean, efficiency.mean));
  }
}
