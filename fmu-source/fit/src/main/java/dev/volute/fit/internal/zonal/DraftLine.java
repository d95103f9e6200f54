package dev.volute.fit.internal.zonal;

import dev.volute.model.Gas;
import dev.volute.model.Point;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A zonal speed line under construction.
 *
 * @param speed corrected, in rpm
 * @param nodes from surge to choke
 */
record DraftLine(double speed, List<Node> nodes) {
  /**
   * The steepest and the flattest that a line may be, in relative changes. They keep flow a
   * function of the ratio.
   */
  private static final double LEAST_LEAN = 2e-3;

  private static final double LEAST_GAP = 1e-5;

  /** A line counts as steep at this share of its peak's head. That is well past its flat top. */
  private static final double STEEP_HEAD = 0.7;

  /**
   * One point of the line.
   *
   * @param extraWork the work above the trend over speed squared, in J/kg per rpm²
   */
  record Node(double flow, double ratio, double extraWork) {
    Node at(double newFlow, double newRatio) {
      return new Node(newFlow, newRatio, extraWork);
    }

    Node toward(Node other, double share) {
      return new Node(
          Numbers.between(flow, other.flow, share),
          Numbers.between(ratio, other.ratio, share),
          Numbers.between(extraWork, other.extraWork, share));
    }

    Point point() {
      return new Point(flow, ratio);
    }
  }

  Node first() {
    return nodes.get(0);
  }

  Node last() {
    return nodes.get(nodes.size() - 1);
  }

  Node peak() {
    return Collections.max(nodes, Comparator.comparingDouble(Node::ratio));
  }

  List<Node> fromPeak() {
    return nodes.subList(nodes.indexOf(peak()), nodes.size());
  }

  /**
   * Returns the flow gained per fall in ratio over the last two nodes, or infinity without them.
   */
  double endLean() {
    if (fromPeak().size() < 2) {
      return Double.POSITIVE_INFINITY;
    }
    Node before = nodes.get(nodes.size() - 2);
    return (last().flow - before.flow) / (before.ratio - last().ratio);
  }

  DraftLine followedBy(List<Node> more) {
    return new DraftLine(speed, Stream.concat(nodes.stream(), more.stream()).toList());
  }

  /**
   * Returns the flow right of the peak at a ratio, or that at the nearer end. Needs a tidy line.
   */
  double flowAt(double ratio) {
    return interpolate(fromPeak(), node -> -node.ratio, -ratio).flow;
  }

  /** Returns the flow well down the line, where it is steep enough to compare between speeds. */
  double steepFlow(Gas gas) {
    return flowAt(gas.pressureRatio(STEEP_HEAD * gas.idealRise(peak().ratio)));
  }

  /** Returns the flow at a ratio, on the straight surge line from rest through the first node. */
  double surgeFlowAt(double ratio) {
    return first().flow * (ratio - 1) / (first().ratio - 1);
  }

  /** Begins the line at a lower flow, a dip below its peak, on a parabola that is level there. */
  DraftLine withParabola(double flow, double dip) {
    Node peak = peak();
    return new DraftLine(
            speed,
            Stream.of(1.0, 0.75, 0.5, 0.25)
                .map(
                    left ->
                        peak.at(
                            Numbers.between(peak.flow, flow, left), peak.ratio - dip * left * left))
                .toList())
        .followedBy(nodes);
  }

  DraftLine withNodes(UnaryOperator<Node> change) {
    return new DraftLine(speed, nodes.stream().map(change).toList());
  }

  /** Returns the node at a flow, or the one at the nearer end. Needs a tidy line. */
  Node nodeAt(double flow) {
    return interpolate(nodes, Node::flow, flow);
  }

  private static Node interpolate(List<Node> nodes, ToDoubleFunction<Node> rising, double value) {
    Node before = nodes.get(0);
    for (Node after : nodes) {
      double from = rising.applyAsDouble(before);
      double to = rising.applyAsDouble(after);
      if (value < to) {
        return before.toward(after, value <= from ? 0 : (value - from) / (to - from));
      }
      before = after;
    }
    return before;
  }

  /**
   * Moves the nodes as little as it can, so that flow rises all along the line, and the ratio rises
   * to one peak and falls after it. A line that already does so stays as it is.
   */
  DraftLine tidy() {
    int peak = nodes.indexOf(peak());
    double[] flows = rising(nodes.stream().mapToDouble(Node::flow).toArray());
    double[] left = rising(nodes.stream().limit(peak).mapToDouble(Node::ratio).toArray());
    double[] right = rising(fromPeak().stream().mapToDouble(node -> -node.ratio).toArray());
    double height = peak().ratio;
    List<Node> tidy = new ArrayList<>();
    for (int i = 0; i < flows.length; i++) {
      double flow = flows[i];
      double ratio = i < peak ? Math.min(left[i], height * (1 - LEAST_GAP)) : -right[i - peak];
      if (i > 0) {
        Node before = tidy.get(i - 1);
        flow =
            Math.max(
                flow,
                before.flow
                    * (1 + LEAST_GAP + LEAST_LEAN * Math.abs(ratio - before.ratio) / height));
        if (i > peak) {
          ratio =
              Math.min(
                  ratio,
                  before.ratio
                      - Math.max(before.ratio - 1, 0)
                          * (LEAST_GAP + LEAST_LEAN * (1 - before.flow / flow)));
        }
      }
      tidy.add(nodes.get(i).at(flow, ratio));
    }
    return new DraftLine(speed, tidy);
  }

  /** Returns the nearest sequence that never falls, by pooling adjacent values that do. */
  private static double[] rising(double[] values) {
    double[] pooled = values.clone();
    for (int end = 1; end < pooled.length; end++) {
      int start = end;
      double sum = pooled[end];
      while (start > 0 && pooled[start - 1] > sum / (end - start + 1)) {
        sum += pooled[--start];
      }
      Arrays.fill(pooled, start, end + 1, sum / (end - start + 1));
    }
    return pooled;
  }
}
