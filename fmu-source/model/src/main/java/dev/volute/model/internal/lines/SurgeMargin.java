package dev.volute.model.internal.lines;

import dev.volute.model.OperatingPoint;

/** The surge margin as engineers define it: (W − W_surge) / W. */
public final class SurgeMargin {
  /** The divisor is at least this share of the choke flow, so that rest has a value. A choice. */
  public static final double LEAST_FLOW = 1e-3;

  private SurgeMargin() {}

  /** Returns the margin, which stays at −1 below half the surge flow. */
  public static double of(OperatingPoint point) {
    // Both of the point's own margins are shares of the choke flow.
    return Math.max(-1, point.surgeMargin() / Math.max(1 - point.chokeMargin(), LEAST_FLOW));
  }
}
