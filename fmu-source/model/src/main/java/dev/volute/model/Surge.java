package dev.volute.model;

import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.json.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The speed lines' shape left of the zero-slope line (Leufvén 2011, eq. 6).
 *
 * @param depth Γ, the share of the peak pressure rise that is lost at zero flow
 * @param reverseFlow W_t, the corrected flow at which all reverse branches meet
 * @param reversePressureRatio Π_ct, the pressure ratio at which they meet
 * @param reverseExponent k₂
 * @param onset where surge begins. If it is null, that is the zero-slope line at every speed.
 */
public record Surge(
    @Quantity(above = 0, below = 1) double depth,
    @Quantity(unit = "kg_s", below = 0) double reverseFlow,
    @Quantity(above = 1) double reversePressureRatio,
    @Quantity(atLeast = 0.1, atMost = 5) double reverseExponent,
    @Nullable SurgeOnset onset) {

  /** W_t over the map's highest flow. The paper's -0.059 kg/s is about this share of its map's. */
  private static final double MEETING_FLOW = -0.35;

  /** Π_ct and k₂, as in the paper's section 3.2. */
  private static final double MEETING_RATIO = 10;

  private static final double EXPONENT = 0.5;

  /**
   * Π_ct is at least this many times the map's highest pressure ratio. That keeps it far above
   * every speed line.
   */
  private static final double MEETING_RATIO_PER_MAP = 4;

  /** Makes the shape as the papers have it, with surge from the zero-slope line at every speed. */
  public Surge(
      double depth, double reverseFlow, double reversePressureRatio, double reverseExponent) {
    this(depth, reverseFlow, reversePressureRatio, reverseExponent, null);
  }

  /** Returns the same shape with another onset. */
  public Surge withOnset(@Nullable SurgeOnset other) {
    return new Surge(depth, reverseFlow, reversePressureRatio, reverseExponent, other);
  }

  /**
   * Returns the share by which a pressure ratio may pass a line's peak, and still start forward.
   */
  public double startAllowance() {
    return onset == null ? SurgeOnset.USUAL_START_ALLOWANCE : onset.startAllowance();
  }

  /** Scales the paper's reverse branch to a map, for want of surge measurements. */
  public static Surge typical(double depth, MapExtent map) {
    // The meeting point has to stay above the pressure ratio that overspeed gives at zero flow.
    double meetingRatio =
        Math.max(MEETING_RATIO, Math.ceil(MEETING_RATIO_PER_MAP * map.maxPressureRatio()));
    return new Surge(depth, Numbers.round(MEETING_FLOW * map.maxFlow(), 4), meetingRatio, EXPONENT);
  }

  /** Returns the pressure ratio at zero flow (Llamas 2017, eq. 14). */
  public double zeroFlowRatio(double peakRatio) {
    return peakRatio - depth * (peakRatio - 1);
  }

  /**
   * Returns the pressure ratio on the cubic arc from zero flow to the peak (Llamas 2017, eq. 12).
   *
   * @param share the flow over the peak's flow
   */
  public double arc(double peakRatio, double share) {
    return cubic(zeroFlowRatio(peakRatio), peakRatio, share);
  }

  /** Returns a value on the cubic from one ratio to another that is level at both ends. */
  static double cubic(double from, double to, double share) {
    return Numbers.between(from, to, share * share * (3 - 2 * share));
  }
}
