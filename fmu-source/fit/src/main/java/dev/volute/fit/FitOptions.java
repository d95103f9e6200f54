package dev.volute.fit;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a fit is made. Start from {@link #USUAL}.
 *
 * @param surgeLine where surge begins
 * @param surgeDepth Γ, the share of the peak pressure rise that is lost at zero flow. If it is
 *     null, it is what the model's paper takes for want of surge data.
 * @param surgeSeenAt a peak pressure ratio at which that depth was measured. The depth then fades
 *     toward idle only below it.
 * @param asPublished whether llamas and leufven get nothing of Volute's beyond what keeps them
 *     sound. They then surge at their own peaks, whatever the surge line here.
 */
public record FitOptions(
    SurgeLine surgeLine,
    @Nullable Double surgeDepth,
    @Nullable Double surgeSeenAt,
    boolean asPublished) {
  /** The measured surge line, and the usual surge depth. */
  public static final FitOptions USUAL = new FitOptions(SurgeLine.MEASURED, null, null);

  /** Where the compressor begins to surge. */
  public enum SurgeLine {
    /** At the lowest measured flow of each speed line. */
    MEASURED,
    /** At the peak of the model's own speed line, as in the papers. */
    ZERO_SLOPE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * Makes options with Volute's own additions to the papers.
   *
   * @param surgeLine where surge begins
   * @param surgeDepth between 0 and 1, or null for the usual one
   * @param surgeSeenAt the peak pressure ratio at which that depth was measured, or null
   */
  public FitOptions(
      SurgeLine surgeLine, @Nullable Double surgeDepth, @Nullable Double surgeSeenAt) {
    this(surgeLine, surgeDepth, surgeSeenAt, false);
  }

  /**
   * Chooses between the papers' fits and Volute's.
   *
   * @param published true for the papers' fits
   * @return the changed options
   */
  public FitOptions withAsPublished(boolean published) {
    return new FitOptions(surgeLine, surgeDepth, surgeSeenAt, published);
  }

  /**
   * Chooses the surge line.
   *
   * @param line where surge begins
   * @return the changed options
   */
  public FitOptions withSurgeLine(SurgeLine line) {
    return new FitOptions(line, surgeDepth, surgeSeenAt, asPublished);
  }

  /**
   * Gives the surge depth, between 0 and 1.
   *
   * @param depth the share of the peak pressure rise that is lost at zero flow
   * @return the changed options
   */
  public FitOptions withSurgeDepth(double depth) {
    return new FitOptions(surgeLine, depth, surgeSeenAt, asPublished);
  }
}
