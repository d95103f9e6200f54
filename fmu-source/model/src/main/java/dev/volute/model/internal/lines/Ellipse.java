package dev.volute.model.internal.lines;

import dev.volute.model.Point;
import dev.volute.model.internal.Numbers;

/**
 * A quarter of a generalised ellipse, from a speed line's peak to its choke point, and a steep line
 * after that (Llamas 2017, eqs. 8 and 24; Leufvén 2011, eq. 6).
 *
 * @param chokeSlope the fall in pressure ratio per kg/s past the choke point
 */
public record Ellipse(
    Point peak, Point choke, double flowExponent, double ratioExponent, double chokeSlope) {
  /** The paper's k_lin: past choke, flow grows by this share while the ratio falls to zero. */
  public static final double CHOKE_LEAN = 0.01;

  /**
   * The last share of the flow range is a chord. The ellipse ends vertically, so there one rounding
   * step in flow would otherwise be a jump in pressure ratio.
   */
  private static final double CHORD = 1e-6;

  /** Returns the point at which the ellipse's two terms are equal. */
  public Point knee() {
    return new Point(
        Numbers.between(peak.flow(), choke.flow(), Math.pow(0.5, 1 / flowExponent)),
        Numbers.between(choke.ratio(), peak.ratio(), Math.pow(0.5, 1 / ratioExponent)));
  }

  public double pressureRatio(double flow) {
    if (flow <= peak.flow()) {
      return peak.ratio();
    } else if (flow >= choke.flow()) {
      return choke.ratio() - chokeSlope * (flow - choke.flow());
    }
    double across = (flow - peak.flow()) / (choke.flow() - peak.flow());
    double up = across > 1 - CHORD ? height(1 - CHORD) * (1 - across) / CHORD : height(across);
    return Numbers.between(choke.ratio(), peak.ratio(), up);
  }

  public double flow(double pressureRatio) {
    if (pressureRatio <= choke.ratio()) {
      return choke.flow() + (choke.ratio() - pressureRatio) / chokeSlope;
    }
    double up = Math.min(1, (pressureRatio - choke.ratio()) / (peak.ratio() - choke.ratio()));
    double across = Math.pow(1 - Math.pow(up, ratioExponent), 1 / flowExponent);
    if (across > 1 - CHORD) {
      across = 1 - CHORD * up / height(1 - CHORD);
    }
    return Numbers.between(peak.flow(), choke.flow(), across);
  }

  private double height(double across) {
    return Math.pow(1 - Math.pow(across, flowExponent), 1 / ratioExponent);
  }
}
