package dev.volute.model.internal;

import dev.volute.model.Characteristic;
import dev.volute.model.Conditions;
import dev.volute.model.Inlet;
import dev.volute.model.MapExtent;
import dev.volute.model.ParameterSet;

/** Picks the inputs' start values: a stable point in the middle of the map. */
public final class StartPoint {
  /**
   * The point lies this share of the way from the peak to the last measured flow. The line has a
   * clear slope there.
   */
  private static final double MEASURED_SHARE = 0.8;

  /**
   * It stays between these shares of the way from the peak to a pressure ratio of 1. That keeps it
   * clear of surge and of choke.
   */
  private static final double LEAST_SHARE = 0.25;

  private static final double MOST_SHARE = 0.55;

  private StartPoint() {}

  /** Returns round numbers at reference conditions, well right of the zero-slope line. */
  public static Conditions of(ParameterSet set) {
    return at(set, Numbers.round(set.basis().map().middleSpeed(), 3));
  }

  /** Returns such a point at a corrected speed in rpm. */
  public static Conditions at(ParameterSet set, double speed) {
    MapExtent map = set.basis().map();
    Characteristic line = set.compressor().line(speed);
    double peakFlow = line.peak().flow();
    double range = line.steadyFlow(1) - peakFlow;
    // Some maps end soon after the peak. Stay on them if that leaves enough slope.
    double measured = map.spanAt(speed).map(span -> span.highestFlow() - peakFlow).orElse(range);
    double flow =
        peakFlow
            + Numbers.clamp(MEASURED_SHARE * measured, LEAST_SHARE * range, MOST_SHARE * range);
    Inlet inlet = set.basis().reference();
    return new Conditions(
        inlet.pressure(),
        Numbers.round(line.pressureRatio(flow) * inlet.pressure(), 5),
        inlet.temperature(),
        speed);
  }
}
