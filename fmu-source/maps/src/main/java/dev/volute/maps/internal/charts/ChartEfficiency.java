package dev.volute.maps.internal.charts;

import dev.volute.maps.internal.charts.TracedChart.Curve;
import dev.volute.model.Gas;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Segment;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Gives each point of a chart's speed lines its efficiency. docs/tracing.md has the method. */
public final class ChartEfficiency {
  /** Contours keep their closest points within this share of the chart from a speed line. */
  private static final double NEAR_LINE = 0.015;

  /**
   * On a line, work falls by at most this share for a like rise of flow. That keeps an
   * extrapolation past the contours plausible.
   */
  private static final double STEEPEST_WORK = 1.5;

  private static final double LEAST_WORK = 0.3;
  private static final double LEAST_EFFICIENCY = 0.02;

  private final List<Curve> lines;
  private final Vector2D size;
  private final Contours contours;

  public ChartEfficiency(List<Curve> lines, List<Curve> levels) {
    this.lines = lines;
    List<Vector2D> all = lines.stream().flatMap(line -> line.points().stream()).toList();
    size = new Vector2D(span(all, Vector2D::getX), span(all, Vector2D::getY));
    List<Knot> knots = thinned(levels);
    contours =
        new Contours(
            knots.stream().mapToDouble(knot -> knot.point.getX()).toArray(),
            knots.stream().mapToDouble(knot -> knot.point.getY()).toArray(),
            knots.stream().mapToDouble(Knot::level).toArray());
  }

  /** Returns a sentence for the summary, and refuses a chart whose contours tell too little. */
  public String remark() {
    List<Vector2D> all = lines.stream().flatMap(line -> line.points().stream()).toList();
    long outside = all.stream().filter(point -> !isRead(point)).count();
    if (outside > 0.75 * all.size()) {
      throw new VoluteException(
          "most points of the speed lines lie outside the traced contours. Trace the outer contours too. If they are there, check that both have the same units.");
    }
    return Numbers.format(
        "Efficiency comes from the contours, and is extrapolated at %d of the %d points, which lie outside them.",
        outside, all.size());
  }

  /** Returns the efficiency of each of a line's points. */
  public double[] along(Curve line) {
    List<Vector2D> points = line.points();
    double[] efficiencies =
        points.stream()
            .mapToDouble(point -> contours.anywhere(point.getX(), point.getY()))
            .toArray();
    List<Integer> read =
        IntStream.range(0, points.size()).filter(i -> isRead(points.get(i))).boxed().toList();
    List<Integer> known = read.isEmpty() ? List.of(points.size() / 2) : read;
    int first = known.get(0);
    int last = known.get(known.size() - 1);
    extend(
        points,
        efficiencies,
        known.subList(0, known.size() / 2 + 1),
        first,
        IntStream.range(0, first));
    extend(
        points,
        efficiencies,
        known.subList((known.size() - 1) / 2, known.size()),
        last,
        IntStream.range(last + 1, points.size()));
    return efficiencies;
  }

  /**
   * Toward a line's ends, efficiency falls faster than a surface would guess, but work stays linear
   * in flow.
   */
  private static void extend(
      List<Vector2D> points,
      double[] efficiencies,
      List<Integer> known,
      int edge,
      IntStream beyond) {
    IntToDoubleFunction rise = i -> Gas.AIR.idealRise(points.get(i).getY());
    IntToDoubleFunction flow = i -> points.get(i).getX() / points.get(edge).getX() - 1;
    double work = rise.applyAsDouble(edge) / efficiencies[edge];
    SimpleRegression trend = new SimpleRegression();
    known.forEach(
        i -> trend.addData(flow.applyAsDouble(i), rise.applyAsDouble(i) / efficiencies[i] / work));
    double slope =
        Double.isFinite(trend.getSlope()) ? Numbers.clamp(trend.getSlope(), -STEEPEST_WORK, 0) : 0;
    beyond
        .filter(i -> work > 0)
        .forEach(
            i -> {
              double efficiency =
                  rise.applyAsDouble(i)
                      / (work * Math.max(LEAST_WORK, 1 + slope * flow.applyAsDouble(i)));
              efficiencies[i] =
                  Numbers.round(
                      Numbers.clamp(
                          efficiency,
                          LEAST_EFFICIENCY,
                          Math.max(efficiencies[edge], efficiencies[i])),
                      4);
            });
  }

  private boolean isRead(Vector2D point) {
    return contours.surround(point.getX(), point.getY());
  }

  /** A contour's point. The gap is its distance from the nearest speed line. */
  private record Knot(Vector2D point, double level, double gap) {}

  /** Keeps as many points as the surface can take, and most of them near the speed lines. */
  private List<Knot> thinned(List<Curve> curves) {
    List<Knot> all =
        curves.stream()
            .flatMap(
                curve ->
                    curve.points().stream()
                        .map(point -> new Knot(point, curve.value(), gapToLines(point))))
            .sorted(Comparator.comparingDouble(Knot::gap))
            .toList();
    for (double spacing = NEAR_LINE / 2; ; spacing *= 1.15) {
      List<Knot> kept = new ArrayList<>();
      for (int i = 0; i < all.size() && kept.size() <= Contours.MOST_CENTRES; i++) {
        Knot knot = all.get(i);
        double room = spacing * Math.min(4, 1 + knot.gap / NEAR_LINE);
        double leastRoom = spacing / 4;
        if (kept.stream()
            .noneMatch(
                other ->
                    onChart(other.point).distance(onChart(knot.point))
                        < (other.level == knot.level ? room : leastRoom))) {
          kept.add(knot);
        }
      }
      if (kept.size() <= Contours.MOST_CENTRES) {
        return kept;
      }
    }
  }

  private double gapToLines(Vector2D point) {
    double gap = 1;
    for (Curve line : lines) {
      List<Vector2D> points = line.points();
      int stride = 1 + points.size() / 30;
      for (int i = stride; i < points.size(); i += stride) {
        double distance =
            new Segment(onChart(points.get(i - stride)), onChart(points.get(i)), null)
                .distance(onChart(point));
        gap = distance < gap ? distance : gap;
      }
    }
    return gap;
  }

  private Vector2D onChart(Vector2D point) {
    return new Vector2D(point.getX() / size.getX(), point.getY() / size.getY());
  }

  private static double span(List<Vector2D> points, ToDoubleFunction<Vector2D> axis) {
    DoubleSummaryStatistics range = points.stream().mapToDouble(axis).summaryStatistics();
    double span = range.getMax() - range.getMin();
    Require.positive("the speed lines' extent along an axis", span, "");
    return span;
  }
}
