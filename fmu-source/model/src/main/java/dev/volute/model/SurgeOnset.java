package dev.volute.model;

import dev.volute.model.internal.json.Quantity;
import java.util.List;

/**
 * Where a compressor begins to surge. It is the same mechanism for every model, and docs/surge.md
 * describes it.
 *
 * @param line the surge flow at some speeds, slowest first. If it is empty, surge begins at the
 *     model's own zero-slope line.
 * @param quietUpToRatio a speed line whose peak has at most this pressure ratio does not surge
 * @param deepFromRatio one whose peak has at least this ratio has the full surge depth
 * @param startAllowance the share by which a pressure ratio may pass a line's peak, and still start
 *     with forward flow
 */
public record SurgeOnset(
    List<Limit> line,
    @Quantity(atLeast = 1) double quietUpToRatio,
    @Quantity(above = 1) double deepFromRatio,
    @Quantity(atLeast = 0, atMost = 1) double startAllowance) {

  /** The start allowance of a set that states none. It lies above a good fit's largest error. */
  static final double USUAL_START_ALLOWANCE = 0.05;

  /** The lowest stable corrected flow at one corrected speed. */
  public record Limit(
      @Quantity(unit = "rpm", above = 0) double speed,
      @Quantity(unit = "kg_s", above = 0) double flow) {}

  /**
   * Checks the values' order.
   *
   * @throws VoluteException if the speeds do not rise, or the two ratios do not
   */
  public SurgeOnset {
    line = List.copyOf(line);
    for (int i = 1; i < line.size(); i++) {
      if (line.get(i).speed <= line.get(i - 1).speed) {
        throw new VoluteException("line must be in order of rising speed_rpm.");
      }
    }
    if (quietUpToRatio >= deepFromRatio) {
      throw new VoluteException("quiet_up_to_ratio must be below deep_from_ratio.");
    }
  }
}
