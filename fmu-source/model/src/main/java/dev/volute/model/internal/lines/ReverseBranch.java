package dev.volute.model.internal.lines;

import dev.volute.model.Surge;

/**
 * A speed line in reverse flow, where the wheel acts as a poor turbine (Leufvén 2011, eq. 6).
 *
 * <p>The paper's curve has a pole just past the point where all lines meet. From that point on,
 * this one follows its tangent.
 */
public final class ReverseBranch {
  private final Surge surge;
  private final double zeroFlowRatio;
  private final double pole; // k₁, in kg/s
  private final double tangent; // pressure ratio per kg/s

  public ReverseBranch(Surge surge, double zeroFlowRatio) {
    this.surge = surge;
    this.zeroFlowRatio = zeroFlowRatio;
    double lift = surge.reversePressureRatio() - zeroFlowRatio + 1;
    double opening = Math.pow(lift, -surge.reverseExponent());
    pole = surge.reverseFlow() / Math.sqrt(1 - opening);
    tangent = 2 * lift * (1 - opening) / (surge.reverseExponent() * opening * surge.reverseFlow());
  }

  public double pressureRatio(double flow) {
    if (flow < surge.reverseFlow()) {
      return surge.reversePressureRatio() + tangent * (flow - surge.reverseFlow());
    }
    double share = flow / pole;
    return zeroFlowRatio + (Math.pow(1 - share * share, -1 / surge.reverseExponent()) - 1);
  }

  /** Returns the flow for a pressure ratio that is at least the one at zero flow. */
  public double flow(double pressureRatio) {
    if (pressureRatio > surge.reversePressureRatio()) {
      return surge.reverseFlow() + (pressureRatio - surge.reversePressureRatio()) / tangent;
    }
    double lift = Math.max(1, pressureRatio - zeroFlowRatio + 1);
    return pole * Math.sqrt(1 - Math.pow(lift, -surge.reverseExponent()));
  }
}
