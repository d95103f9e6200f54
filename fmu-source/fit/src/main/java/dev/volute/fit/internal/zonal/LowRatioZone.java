package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.zonal.DraftLine.Node;
import dev.volute.model.internal.MonotoneCubic;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Extends a measured line along the ellipse, with linear blending (Galindo 2019, 4.2 and 4.5.1).
 */
final class LowRatioZone {
  static final List<Double> RATIOS_BELOW_ONE =
      List.of(0.998, 0.99, 0.97, 0.93, 0.85, 0.7, 0.5, 0.25, 0.0);

  private static final int NODES = 10;

  /** Nodes crowd toward the last measured point with this power. The line bends most there. */
  private static final double NODE_CROWDING = 1.5;

  private LowRatioZone() {}

  /** {@code onEllipse} gives flow over pressure ratio. */
  static DraftLine blend(DraftLine measured, DoubleUnaryOperator onEllipse) {
    Node last = measured.last();
    List<Node> more = new ArrayList<>();
    if (last.ratio() > 1) {
      List<Node> stable = measured.fromPeak();
      List<Node> ends =
          new ArrayList<>(stable.subList(Math.max(0, stable.size() - 2), stable.size()));
      ends.add(last.at(onEllipse.applyAsDouble(1), 1));
      MonotoneCubic spline =
          new MonotoneCubic(
              ends.stream().mapToDouble(node -> -node.ratio()).toArray(),
              ends.stream().mapToDouble(Node::flow).toArray());
      for (int i = 1; i <= NODES; i++) {
        double share = Math.pow((double) i / NODES, NODE_CROWDING);
        double ratio = i == NODES ? 1 : Numbers.between(last.ratio(), 1, share);
        more.add(
            last.at(
                Numbers.between(spline.at(-ratio), onEllipse.applyAsDouble(ratio), share), ratio));
      }
    }
    RATIOS_BELOW_ONE.stream()
        .filter(ratio -> ratio < last.ratio() - 1e-3)
        .forEach(ratio -> more.add(last.at(onEllipse.applyAsDouble(ratio), ratio)));
    return measured.followedBy(more).tidy();
  }
}
