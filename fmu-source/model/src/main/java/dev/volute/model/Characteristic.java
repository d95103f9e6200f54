package dev.volute.model;

import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.lines.ReverseBranch;
import org.jspecify.annotations.Nullable;

/** One whole speed line, from reverse flow to past choke. Flows are corrected, in kg/s. */
public final class Characteristic {
  // The landmarks of a position along the line: see pointAt.
  public static final int REVERSE_END = -2;
  public static final int ZERO_FLOW = 0;
  public static final int PEAK = 1;
  public static final int KNEE = 2;
  public static final int CHOKE = 3;
  public static final int CHOKE_END = 4;

  /**
   * Static flow falls to zero while the pressure rise passes the peak's by this share. A ramp, and
   * not a jump, keeps a solver from chattering.
   */
  public static final double STATIC_RAMP = 0.02;

  private final SpeedLine line;
  private final Surge surge;
  private final Point peak;
  private final double zeroFlowRatio;
  private final double chokeRatio;
  // A step needs neither of these, so they are made on first use. Both are immutable.
  private @Nullable Point knee;
  private @Nullable ReverseBranch reverse;

  public Characteristic(SpeedLine line, Surge surge) {
    this.line = line;
    this.surge = surge;
    peak = new Point(line.zeroSlopeFlow(), line.pressureRatio(line.zeroSlopeFlow()));
    zeroFlowRatio = line.pressureRatio(0);
    chokeRatio = line.pressureRatio(line.chokeFlow());
  }

  /** Returns the point at which the unstable arc ends. Surge begins left of it. */
  public Point peak() {
    return peak;
  }

  public Point choke() {
    return new Point(line.chokeFlow(), chokeRatio);
  }

  /** Returns the pressure ratio that the wheel builds at any flow. */
  public double pressureRatio(double flow) {

    return flow < 0 ? reverse().pressureRatio(flow) : line.pressureRatio(flow);
  }

  /** Returns the model's own corrected torque in N·m. In reverse flow it is that at zero flow. */
  public double torque(Point point) {
    return point.flow() < 0
        ? line.torque(0, zeroFlowRatio)
        : line.torque(point.flow(), point.ratio());
  }

  /** Returns the largest of the up to three flows at which the wheel builds a pressure ratio. */
  public double steadyFlow(double pressureRatio) {
    Require.finite("the pressure ratio", pressureRatio, "");
    return pressureRatio <= peak.ratio()
        ? line.stableFlow(pressureRatio)
        : reverse().flow(pressureRatio);
  }

  /** Returns the steady flow, or the peak's for a pressure ratio that is only a little above it. */
  double startFlow(double pressureRatio) {
    double reach = peak.ratio() + Math.min(surge.startAllowance() * peak.ratio(), peak.ratio() - 1);
    return steadyFlow(
        pressureRatio <= reach ? Math.min(pressureRatio, peak.ratio()) : pressureRatio);
  }

  /** Returns the flow that the duct settles at, from a given flow and against a held ratio. */
  double equilibriumFrom(double flow, double pressureRatio) {
    boolean heldLeftOfPeak = flow < peak.flow() && pressureRatio > pressureRatio(Math.max(flow, 0));
    return heldLeftOfPeak ? reverse().flow(pressureRatio) : steadyFlow(pressureRatio);
  }

  /**
   * Returns a point of the line. Whole positions are its landmarks: -1 where the reverse branches
   * meet, then zero flow, peak, knee and choke. Up to the knee, position is linear in flow. After
   * it the line is steep, and position is linear in pressure ratio. So it is well conditioned
   * everywhere, and it means the same on neighbouring lines.
   */
  public Point pointAt(double position) {
    if (position > CHOKE) {
      return atRatio(Numbers.between(chokeRatio, -1, position - CHOKE));
    } else if (position > KNEE) {
      return atRatio(Numbers.between(knee().ratio(), chokeRatio, position - KNEE));
    } else if (position > PEAK) {
      return atFlow(Numbers.between(peak.flow(), knee().flow(), position - PEAK));
    }
    return atFlow(position >= ZERO_FLOW ? position * peak.flow() : -position * surge.reverseFlow());
  }

  private Point atFlow(double flow) {
    return new Point(flow, pressureRatio(flow));
  }

  private Point atRatio(double ratio) {
    return new Point(line.stableFlow(ratio), ratio);
  }

  private Point knee() {
    Point known = knee;
    if (known == null) {
      known = line.knee();
      knee = known;
    }
    return known;
  }

  private ReverseBranch reverse() {
    ReverseBranch known = reverse;
    if (known == null) {
      known = new ReverseBranch(surge, zeroFlowRatio);
      reverse = known;
    }
    return known;
  }
}
