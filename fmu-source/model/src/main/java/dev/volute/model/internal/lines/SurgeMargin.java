package dev.volute.model.internal.lines;

/** The surge margin as engineers define it: (W − W_surge) / W. */
public final class SurgeMargin {
  /**
   * The divisor is at least this share of the choke flow, so that rest has a value. It is too small
   * to show on the map.
   */
  public static final double LEAST_FLOW = 1e-3;

  private SurgeMargin() {}

  /** Takes the distances from surge and from choke, both as shares of the choke flow. */
  public static double of(double fromSurge, double fromChoke) {
    return Math.max(-1, fromSurge / Math.max(1 - fromChoke, LEAST_FLOW));
  }
}
