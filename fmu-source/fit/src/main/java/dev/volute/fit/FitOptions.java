package dev.volute.fit;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a fit shapes surge. Start from {@link #USUAL}.
 *
 * @param surgeDepth Γ, the share of the peak pressure rise that is lost at zero flow. If it is
 *     null, it is what the model's paper takes for want of surge data.
 * @param surgeSeenAt a peak pressure ratio at which that depth was measured. The depth then fades
 *     toward idle only below it.
 */
public record FitOptions(
    SurgeLine surgeLine, @Nullable Double surgeDepth, @Nullable Double surgeSeenAt) {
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

  /** Chooses the surge line. */
  public FitOptions withSurgeLine(SurgeLine line) {
    return new FitOptions(line, surgeDepth, surgeSeenAt);
  }

  /** Gives the surge depth, between 0 and 1. */
  public FitOptions withSurgeDepth(double depth) {
    return new FitOptions(surgeLine, depth, surgeSeenAt);
  }
}
