package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.zonal.DraftLine.Node;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.Point;
import dev.volute.model.Zonal;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The zonal model's lines above the map. Each is a mean of two guesses, whose errors differ: the
 * top line moved as the ellipse moves, and moved by similarity. The limits were set by trial on the
 * real maps of docs/accuracy.md.
 */
final class FasterLines {
  /** Similarity's share in the flow. It is the smaller one, since it knows no choked inducer. */
  private static final double SIMILAR_FLOW_SHARE = 0.25;

  /** Flow grows by at least this share of the relative gain in speed. */
  private static final double LEAST_FLOW_GAIN = 0.05;

  /** The surge point has at least this share of the peak's pressure rise. */
  private static final double LEAST_SURGE_RISE = 0.9;

  /** The surge point moves at most this share of the way from its measured place to choke. */
  private static final double MOST_RANGE_LOST = 0.5;

  /** A surge point right of this share of the peak's flow needs no parabola. */
  private static final double AT_PEAK = 0.99;

  /** A node is kept after the surge point if one of these factors parts them. */
  private static final double CLEAR_IN_FLOW = 1.001;

  private static final double CLEAR_IN_RATIO = 0.99;

  private final Basis basis;
  private final GuideEllipse ellipse;
  private final DraftLine highest;
  private final DraftLine second;
  private final Similarity similarity;
  private final HighSpeedZone zone;

  FasterLines(Basis basis, Zonal.WorkTrend trend, GuideEllipse ellipse, List<DraftLine> measured) {
    this.basis = basis;
    this.ellipse = ellipse;
    highest = measured.get(measured.size() - 1);
    second = measured.get(measured.size() - 2);
    similarity = new Similarity(basis, trend, highest, second);
    zone = new HighSpeedZone(basis, measured);
  }

  List<DraftLine> lines() {
    return zone.speeds().stream().map(speed -> withSurgePoint(meanGuess(speed))).toList();
  }

  private DraftLine meanGuess(double speed) {
    List<Node> origins = highest.fromPeak();
    List<Node> byEllipse = withDrift(alongEllipse(highest, speed)).nodes();
    // Even a choked inducer passes a little more at a higher speed.
    double leastGain = 1 + LEAST_FLOW_GAIN * (speed / highest.speed() - 1);
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < origins.size(); i++) {
      Node similar = similarity.carry(origins.get(i), speed);
      double flow = Numbers.between(byEllipse.get(i).flow(), similar.flow(), SIMILAR_FLOW_SHARE);
      // The ellipse says nothing of work, so that is the similar point's.
      nodes.add(
          similar.at(
              Math.max(flow, leastGain * origins.get(i).flow()),
              (byEllipse.get(i).ratio() + similar.ratio()) / 2));
    }
    return new DraftLine(speed, nodes).tidy();
  }

  /** Moves each node as the ellipse moves with speed, so that no seam opens at the map's edge. */
  private DraftLine alongEllipse(DraftLine from, double speed) {
    Characteristic before = ellipse.at(from.speed());
    Characteristic after = ellipse.at(speed);
    double riseScale = (after.peak().ratio() - 1) / (before.peak().ratio() - 1);
    DoubleUnaryOperator lifted = ratio -> ratio > 1 ? 1 + riseScale * (ratio - 1) : ratio;
    return new DraftLine(speed, from.fromPeak())
        .withNodes(
            node -> {
              Point old = ellipse.nearestStable(node.point(), before);
              double moved =
                  after.steadyFlow(
                      Math.min(after.peak().ratio(), lifted.applyAsDouble(old.ratio())));
              return node.at(node.flow() * moved / old.flow(), lifted.applyAsDouble(node.ratio()));
            })
        .tidy();
  }

  /**
   * Where flow grows faster or slower than the ellipse's between the top two lines, it goes on so.
   */
  private DraftLine withDrift(DraftLine line) {
    double steps = similarity.stepsTo(line.speed());
    double flowStep =
        highest.steepFlow(basis.gas())
            / alongEllipse(second, highest.speed()).steepFlow(basis.gas());
    return line.withNodes(node -> node.at(node.flow() * Math.pow(flowStep, steps), node.ratio()));
  }

  /** Cuts a line at its surge point, or joins that point to its peak by a parabola. */
  private DraftLine withSurgePoint(DraftLine line) {
    Node peak = line.peak();
    Node known = highest.first();
    double ratio = known.ratio() + zone.surgeRatio(line.speed()) - zone.surgeRatio(highest.speed());
    ratio = Numbers.clamp(ratio, Numbers.between(1, peak.ratio(), LEAST_SURGE_RISE), peak.ratio());
    // The straight surge line would soon pass the choke flow, so a margin to that is kept.
    double mostFlow =
        line.flowAt(1) * Numbers.between(known.flow() / highest.flowAt(1), 1, MOST_RANGE_LOST);
    double flow = Math.min(highest.surgeFlowAt(ratio), mostFlow);
    if (flow > AT_PEAK * peak.flow()) {
      Node surge = line.nodeAt(flow);
      return new DraftLine(line.speed(), List.of(surge))
          .followedBy(
              line.nodes().stream()
                  .filter(
                      node ->
                          node.flow() > CLEAR_IN_FLOW * surge.flow()
                              || node.ratio() < CLEAR_IN_RATIO * surge.ratio())
                  .toList());
    }
    // A narrow parabola must be shallow too, or the line would get a spike.
    double dip =
        Math.min(peak.ratio() - ratio, (peak.ratio() - 1) * Math.pow(1 - flow / peak.flow(), 2));
    return line.withParabola(flow, dip);
  }
}
