package dev.volute.model;

import static dev.volute.model.ZonalSurface.END;
import static dev.volute.model.ZonalSurface.OPEN;
import static dev.volute.model.ZonalSurface.PEAK;

import dev.volute.model.internal.MonotoneCubic;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.lines.Ellipse;
import dev.volute.model.internal.lines.EulerWork;
import java.util.function.IntToDoubleFunction;

/** A zonal speed line: straight between its many nodes, with a cubic arc left of the first. */
final class ZonalLine implements SpeedLine {
  /** The least share of the flow, and of the pressure rise, that parts two nodes. */
  private static final double LEAST_GAP = 1e-7;

  private final double[] flows;
  private final double[] ratios;
  private final double[] extraTorques; // per kg/s
  private final EulerWork trend;
  private final double zeroFlowRatio;

  /** Takes over the arrays. */
  ZonalLine(double[] flows, double[] ratios, double[] extraTorques, EulerWork trend, Surge surge) {
    this.flows = flows;
    this.ratios = ratios;
    this.extraTorques = extraTorques;
    this.trend = trend;
    // Each node moves with speed on its own, so neighbours may have swapped places by a hair.
    for (int node = 1; node <= END; node++) {
      flows[node] = Math.max(flows[node], flows[node - 1] * (1 + LEAST_GAP));
    }
    for (int node = OPEN - 1; node >= PEAK; node--) {
      ratios[node] = Math.max(ratios[node], ratios[node + 1] + LEAST_GAP * (ratios[node + 1] - 1));
    }
    for (int node = PEAK - 1; node >= 0; node--) {
      ratios[node] = Math.min(ratios[node], ratios[node + 1]);
    }
    zeroFlowRatio = Math.min(surge.zeroFlowRatio(ratios[PEAK]), ratios[0]);
  }

  @Override
  public double zeroSlopeFlow() {
    return flows[PEAK];
  }

  /** Returns where the line crosses the diagonal of the box that it spans from its peak. */
  @Override
  public Point knee() {
    IntToDoubleFunction pastDiagonal =
        node ->
            (flows[node] - flows[PEAK]) / (flows[END] - flows[PEAK]) - ratios[node] / ratios[PEAK];
    int after = PEAK + 1;
    while (pastDiagonal.applyAsDouble(after) < 0) {
      after++;
    }
    double before = pastDiagonal.applyAsDouble(after - 1);
    double share = before / (before - pastDiagonal.applyAsDouble(after));
    return new Point(
        Numbers.between(flows[after - 1], flows[after], share),
        Numbers.between(ratios[after - 1], ratios[after], share));
  }

  @Override
  public double chokeFlow() {
    return flows[END];
  }

  @Override
  public double pressureRatio(double flow) {
    if (flow < flows[0]) {
      return Surge.cubic(zeroFlowRatio, ratios[0], flow / flows[0]);
    }
    return flow > flows[END] ? (1 - flow / flows[END]) / Ellipse.CHOKE_LEAN : at(flow, ratios);
  }

  @Override
  public double stableFlow(double pressureRatio) {
    if (pressureRatio <= 0) {
      return flows[END] * (1 - Ellipse.CHOKE_LEAN * pressureRatio);
    }
    int node = END;
    while (node > PEAK && ratios[node - 1] < pressureRatio) {
      node--;
    }
    return node == PEAK
        ? flows[PEAK]
        : Numbers.between(
            flows[node],
            flows[node - 1],
            (pressureRatio - ratios[node]) / (ratios[node - 1] - ratios[node]));
  }

  @Override
  public double torque(double flow, double pressureRatio) {
    return trend.torque(flow) + flow * at(Numbers.clamp(flow, flows[0], flows[END]), extraTorques);
  }

  private double at(double flow, double[] values) {
    int node = MonotoneCubic.interval(flows, flow);
    double width = flows[node + 1] - flows[node];
    return width > 0
        ? Numbers.between(values[node], values[node + 1], (flow - flows[node]) / width)
        : values[node];
  }
}
