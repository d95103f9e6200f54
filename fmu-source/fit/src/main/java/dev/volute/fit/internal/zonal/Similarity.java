package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.solver.ExitFlow;
import dev.volute.fit.internal.solver.Solver;
import dev.volute.fit.internal.zonal.DraftLine.Node;
import dev.volute.model.Basis;
import dev.volute.model.Zonal;
import dev.volute.model.internal.MonotoneCubic;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Carries the speed line at a map's edge to a speed off the map. Over the flow coefficient at the
 * wheel's exit, efficiency and the work coefficient change little with speed. What they do change
 * between the map's two outermost lines is carried on. The constants were set by trial on the real
 * maps of docs/accuracy.md.
 */
final class Similarity {
  /** The two lines are compared at this many flows. */
  private static final int SAMPLES = 20;

  /** Toward choke, they are compared down to this share of the peak efficiency. */
  private static final double LEAST_EFFICIENCY = 0.8;

  /** A weight against a drift in flow, which settles it where the lines have no shape to match. */
  private static final double FLOW_DRIFT_WEIGHT = 0.1;

  /** The drift goes on for at most this many spacings of the two lines. */
  private static final double MOST_STEPS = 2;

  /** It changes nothing by more than this factor, either way. */
  private static final double MOST_DRIFT = 1.25;

  // Efficiency has a peak over speed. So a fall gathers pace, and a rise dies away.
  private static final double PACE_OF_FALL = 1.5;
  private static final double PACE_OF_RISE = 0.5;

  /** A node, in the terms that change little with speed. */
  private record Coefficient(double exitFlow, double efficiency, double work) {}

  /** The logarithm of each term on the edge line, less that on its neighbour. */
  private record Drift(double exitFlow, double efficiency, double work) {}

  private final Basis basis;
  private final Zonal.WorkTrend trend;
  private final double edgeSpeed;
  private final double neighbourSpeed;
  private final Drift drift;

  Similarity(Basis basis, Zonal.WorkTrend trend, DraftLine edge, DraftLine neighbour) {
    this.basis = basis;
    this.trend = trend;
    edgeSpeed = edge.speed();
    neighbourSpeed = neighbour.speed();
    drift = drift(coefficients(edge), coefficients(neighbour));
  }

  /**
   * Returns a node of the edge line at another speed. Below a ratio of 1, only its flow changes.
   */
  Node carry(Node node, double speed) {
    double steps = stepsTo(speed);
    // Flow drifts for the gas's compressibility, which goes with the square of speed.
    double flowSteps = steps * (speed + edgeSpeed) / (edgeSpeed + neighbourSpeed);
    double pace = drift.efficiency < 0 ? PACE_OF_FALL : PACE_OF_RISE;
    double workScale = factor(steps * drift.work);
    double headScale = workScale * factor(pace * steps * drift.efficiency);
    double share = speed / edgeSpeed;
    double ratio =
        node.ratio() > 1
            ? basis
                .gas()
                .pressureRatio(share * share * headScale * basis.gas().idealRise(node.ratio()))
            : node.ratio();
    double flow =
        node.flow()
            * share
            * factor(flowSteps * drift.exitFlow)
            * (node.ratio() > 1 ? ExitFlow.density(ratio / node.ratio()) : 1);
    return new Node(
        flow,
        ratio,
        workScale * (trendWork(edgeSpeed, node.flow()) + node.extraWork())
            - trendWork(speed, flow));
  }

  /** Returns for how many spacings of the two lines a drift goes on, up to a speed. */
  double stepsTo(double speed) {
    return Math.min((speed - edgeSpeed) / (edgeSpeed - neighbourSpeed), MOST_STEPS);
  }

  private static double factor(double logarithm) {
    return Numbers.clamp(Math.exp(logarithm), 1 / MOST_DRIFT, MOST_DRIFT);
  }

  /** Returns the trend's work over speed squared, in J/kg per rpm². */
  private double trendWork(double speed, double flow) {
    return trend.work(basis, speed, flow) / (speed * speed);
  }

  /** Returns the nodes that compress and take work, in order of rising exit flow. */
  private List<Coefficient> coefficients(DraftLine line) {
    double speed = line.speed();
    List<Coefficient> found = new ArrayList<>();
    double before = 0;
    for (Node node : line.nodes()) {
      double work = trendWork(speed, node.flow()) + node.extraWork();
      double exitFlow = node.flow() / speed / ExitFlow.density(node.ratio());
      if (node.ratio() > 1 && work > 0 && exitFlow > before) {
        found.add(
            new Coefficient(
                exitFlow, basis.idealWork(node.ratio()) / (speed * speed * work), work));
        before = exitFlow;
      }
    }
    return found;
  }

  /** Finds the three factors that lay the neighbour best onto the edge line. */
  private static Drift drift(List<Coefficient> edge, List<Coefficient> neighbour) {
    if (edge.size() < 2 || neighbour.size() < 2) {
      return new Drift(0, 0, 0);
    }
    double peak = edge.stream().mapToDouble(Coefficient::efficiency).max().orElseThrow();
    double first = Math.max(edge.get(0).exitFlow, neighbour.get(0).exitFlow);
    double last =
        edge.stream()
            .filter(node -> node.efficiency > LEAST_EFFICIENCY * peak)
            .mapToDouble(Coefficient::exitFlow)
            .max()
            .orElseThrow();
    MonotoneCubic edgeEfficiency = overExitFlow(edge, Coefficient::efficiency);
    MonotoneCubic edgeWork = overExitFlow(edge, Coefficient::work);
    MonotoneCubic efficiency = overExitFlow(neighbour, Coefficient::efficiency);
    MonotoneCubic work = overExitFlow(neighbour, Coefficient::work);
    double[] best =
        Solver.minimize(
            new double[3],
            trial -> {
              DoubleStream.Builder misses =
                  DoubleStream.builder().add(FLOW_DRIFT_WEIGHT * trial[0]);
              for (int i = 0; i < SAMPLES; i++) {
                double flow = Numbers.between(first, last, i / (SAMPLES - 1.0));
                double shifted = flow / Math.exp(trial[0]);
                misses.add(
                    Math.exp(trial[1]) * efficiency.at(shifted) / edgeEfficiency.at(flow) - 1);
                misses.add(Math.exp(trial[2]) * work.at(shifted) / edgeWork.at(flow) - 1);
              }
              return misses.build().toArray();
            });
    return new Drift(best[0], best[1], best[2]);
  }

  private static MonotoneCubic overExitFlow(
      List<Coefficient> nodes, ToDoubleFunction<Coefficient> value) {
    return new MonotoneCubic(
        nodes.stream().mapToDouble(Coefficient::exitFlow).toArray(),
        nodes.stream().mapToDouble(value).toArray());
  }
}
