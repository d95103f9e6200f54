package dev.volute.model.internal.lines;

import dev.volute.model.Characteristic;
import dev.volute.model.Point;

/** Flow straight from the pressure ratio (Llamas 2017, eq. 7). */
public final class StaticFlow {
  /**
   * On a slow line, flow changes by at most this many times the map's highest flow per unit of
   * pressure ratio. That keeps a truck's compressor from chattering at 1 ms with 5 litres.
   */
  public static final double IDLE_GAIN = 6;

  // That limit holds in full up to the first of these ratios at the peak, and ends at the second.
  public static final double IDLE_RATIO = 1.15;
  public static final double LOADED_RATIO = 1.3;

  private static final int BISECTIONS = 44;

  private StaticFlow() {}

  /** Returns the corrected flow, and the pressure ratio up to the one at which flow stops. */
  private static Point at(Characteristic line, double backRatio, double maxFlow) {
    double peakRatio = line.peak().ratio();
    double shutOff = peakRatio + Characteristic.STATIC_RAMP * (peakRatio - 1);
    if (backRatio >= shutOff) {
      return new Point(0, shutOff);
    }
    double flow = line.steadyFlow(Math.min(backRatio, peakRatio));
    if (backRatio > peakRatio) {
      flow *= (shutOff - backRatio) / (shutOff - peakRatio);
    }
    double idleness = Math.min(1, (LOADED_RATIO - peakRatio) / (LOADED_RATIO - IDLE_RATIO));
    if (idleness > 0) {
      flow = Math.min(flow, IDLE_GAIN * maxFlow * (shutOff - backRatio) / idleness);
    }
    return new Point(flow, backRatio);
  }

  /**
   * Likewise against the ratio backRatio + slope · W. Flow falls as that rises, so there is one.
   */
  public static Point at(Characteristic line, double backRatio, double slope, double maxFlow) {
    Point untilted = at(line, backRatio, maxFlow);
    if (slope == 0 || untilted.flow() == 0) {
      return untilted;
    }
    // The child JVM has no Commons Math.
    double low = 0;
    double high = untilted.flow();
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (at(line, backRatio + slope * middle, maxFlow).flow() > middle) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Point(low, at(line, backRatio + slope * low, maxFlow).ratio());
  }
}
