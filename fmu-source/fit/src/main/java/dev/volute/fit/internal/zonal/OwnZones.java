package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.solver.ChokeEnd;
import dev.volute.fit.internal.zonal.DraftLine.Node;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.Point;
import dev.volute.model.Zonal;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Volute's own zones: an expected choke end for each line, and similar lines off the map. */
final class OwnZones implements Zones {
  /**
   * A line is continued by points that have lost these shares of its last efficiency. They crowd
   * near the map, where the continuation is surest.
   */
  private static final List<Double> CHOKE_END_LOSSES = List.of(0.02, 0.06, 0.12, 0.2, 0.3, 0.45);

  /** A surge point left of this share of a line's first flow needs a node of its own. */
  private static final double NEAR_FIRST = 0.99;

  /** That node's pressure rise is within this share of the first node's. */
  private static final double MOST_RISE_CHANGE = 0.05;

  private final Basis basis;
  private final Zonal.WorkTrend trend;
  private final GuideEllipse ellipse;

  OwnZones(Basis basis, Zonal.WorkTrend trend, GuideEllipse ellipse) {
    this.basis = basis;
    this.trend = trend;
    this.ellipse = ellipse;
  }

  @Override
  public DraftLine extended(DraftLine draft, MeasuredLine line, double smoothing) {
    List<Node> nodes = new ArrayList<>(draft.nodes());
    MapPoint last = line.points().get(line.points().size() - 1);
    for (MapPoint guess : ChokeEnd.beyond(basis, line, CHOKE_END_LOSSES)) {
      // A far guess leans on the ellipse, which knows the other lines too.
      double loss = 1 - guess.efficiency() / last.efficiency();
      Node node = ellipse.node(guess, draft.speed(), trend, Math.max(smoothing, loss));
      if (node.ratio() < nodes.get(nodes.size() - 1).ratio()) {
        nodes.add(node);
      }
    }
    DraftLine expected = new DraftLine(draft.speed(), nodes).tidy();
    return LowRatioZone.blend(expected, ellipseFlow(expected));
  }

  /**
   * Returns flow over pressure ratio. The ellipse is moved to meet the last point, or the blend
   * could turn back in flow. And a line that has turned steep never flattens again.
   */
  private DoubleUnaryOperator ellipseFlow(DraftLine measured) {
    Node last = measured.last();
    Characteristic line = ellipse.at(measured.speed());
    Point met = ellipse.nearestStable(last.point(), line);
    double riseScale =
        last.ratio() > 1 && met.ratio() > 1 ? (met.ratio() - 1) / (last.ratio() - 1) : 1;
    return ratio ->
        last.flow()
            + Math.min(
                measured.endLean() * (last.ratio() - ratio),
                line.steadyFlow(ratio > 1 ? 1 + riseScale * (ratio - 1) : ratio) - met.flow());
  }

  @Override
  public List<DraftLine> below(List<DraftLine> measured) {
    DraftLine lowest = measured.get(0);
    Similarity similarity = new Similarity(basis, trend, lowest, measured.get(1));
    DraftLine compressing =
        new DraftLine(
                lowest.speed(), lowest.nodes().stream().filter(node -> node.ratio() > 1).toList())
            .followedBy(List.of(lowest.last().at(lowest.flowAt(1), 1)));
    return new LowSpeedZone(basis, ellipse, lowest)
        .lines(
            speed ->
                withSurgePoint(
                    new DraftLine(speed, compressing.nodes())
                        .withNodes(node -> similarity.carry(node, speed))
                        .tidy(),
                    lowest));
  }

  /** Continues a line straight to the left, as far as the straight surge line. */
  private static DraftLine withSurgePoint(DraftLine line, DraftLine lowest) {
    Node first = line.first();
    double flow = lowest.surgeFlowAt(first.ratio());
    if (flow > NEAR_FIRST * first.flow()) {
      return line;
    }
    Node next = line.nodes().get(1);
    double change =
        (next.ratio() - first.ratio()) * (flow - first.flow()) / (next.flow() - first.flow());
    double most = MOST_RISE_CHANGE * (first.ratio() - 1);
    Node surge = first.at(flow, first.ratio() + Numbers.clamp(change, -most, most));
    return new DraftLine(line.speed(), List.of(surge)).followedBy(line.nodes()).tidy();
  }

  @Override
  public List<DraftLine> above(List<DraftLine> measured) {
    return new FasterLines(basis, trend, ellipse, measured).lines();
  }
}
