package dev.volute.export.internal.tables;

import dev.volute.export.TableAccuracy;
import dev.volute.export.internal.tables.Tabulation.Line;
import dev.volute.model.Basis;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.MonotoneCubic;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The Modelica package's table. Its lines are the control points of a quadratic B-spline in speed,
 * whose weights are never negative, so the nodes of a blend stay in order. Along a line, the
 * package joins the nodes with cubics.
 */
public final class SmoothTable {
  // Modelica tools compile a table into their code, so it is kept far smaller than an FMU's.
  public static final Tabulation.Layout LAYOUT = new Tabulation.Layout(12, 14, 60);
  private static final int SPEED_STEPS = 80;

  private static final int CHORDS_PER_CUBIC = 6;

  private final Tabulation tabulation;
  private final double speedStep;
  private final List<Line> lines;

  public SmoothTable(ParameterSet set) {
    tabulation = new Tabulation(set, LAYOUT);
    speedStep = Basis.OVERSPEED * set.basis().map().maxSpeed() / SPEED_STEPS;
    lines =
        IntStream.rangeClosed(0, SPEED_STEPS + 1)
            .parallel()
            .mapToDouble(i -> Numbers.clamp(i - 0.5, 0, SPEED_STEPS))
            .mapToObj(steps -> tabulation.line(steps * speedStep))
            .toList();
  }

  public List<Line> lines() {
    return lines;
  }

  /** Measures halfway between the lines, where the spline is the mean of two of them. */
  public TableAccuracy accuracy() {
    return tabulation.accuracy(
        lines.size(),
        IntStream.range(1, SPEED_STEPS)
            .parallel()
            .mapToObj(
                i ->
                    Tabulation.misses(
                        tabulation.line(i * speedStep),
                        smoothed(lines.get(i).blend(lines.get(i + 1))),
                        tabulation.mapScale())));
  }

  private static List<Vector3D> smoothed(List<Vector3D> nodes) {
    double[] flows = column(nodes, Vector3D::getX);
    MonotoneCubic ratio = new MonotoneCubic(flows, column(nodes, Vector3D::getY));
    MonotoneCubic torque = new MonotoneCubic(flows, column(nodes, Vector3D::getZ));
    List<Vector3D> chain = new ArrayList<>(nodes.subList(0, 1));
    for (int i = 1; i < flows.length; i++) {
      for (int j = 1; j <= CHORDS_PER_CUBIC; j++) {
        double flow = Numbers.between(flows[i - 1], flows[i], (double) j / CHORDS_PER_CUBIC);
        chain.add(new Vector3D(flow, ratio.at(flow), torque.at(flow)));
      }
    }
    return chain;
  }

  private static double[] column(List<Vector3D> nodes, ToDoubleFunction<Vector3D> value) {
    return nodes.stream().mapToDouble(value).toArray();
  }
}
