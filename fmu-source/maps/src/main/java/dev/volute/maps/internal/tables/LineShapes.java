package dev.volute.maps.internal.tables;

import dev.volute.maps.MapPoint;
import dev.volute.maps.Measure;
import dev.volute.maps.MeasuredLine;
import dev.volute.maps.internal.words.MapKind;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Segment;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A table's speed lines in the file's own units, to tell one map from another. The limits lie
 * between a gas stand's scatter and the gap between two machines.
 */
public record LineShapes(List<MeasuredLine> lines, MapKind kind) {
  /** Two lines are at the same speed within this share. */
  private static final double SAME_SPEED = 0.015;

  /** Two measurements of one line lie within this share of its size. */
  private static final double SAME_LINE = 0.025;

  private static final int LEAST_POINTS = 3;

  /** Along a turbine's line, the pressure rise grows by at least this share of its highest. */
  private static final double TURBINE_GROWTH = 0.3;

  static LineShapes of(Columns columns) {
    double[] speeds = columns.looseValues(Measure.SPEED);
    if (!columns.has(Measure.SPEED)) {
      Arrays.fill(speeds, 1); // A maker's single curve.
    }
    double[] flows = columns.looseValues(Measure.FLOW);
    double[] ratios =
        columns.looseValues(
            columns.has(Measure.RATIO)
                ? Measure.RATIO
                : columns.kind() == MapKind.TURBINE
                    ? Measure.INLET_PRESSURE
                    : Measure.OUTLET_PRESSURE);
    List<MapPoint> points =
        IntStream.range(0, speeds.length)
            .filter(row -> speeds[row] > 0 && flows[row] >= 0 && ratios[row] >= 0)
            .mapToObj(row -> new MapPoint(speeds[row], flows[row], ratios[row], 1))
            .toList();
    return new LineShapes(
        SpeedLines.group(points, MapPoint::speed).stream().map(MeasuredLine::new).toList(),
        columns.kind());
  }

  /** In a turbine, the ratio rises with flow all along a line. */
  public boolean isOfTurbine() {
    List<MeasuredLine> whole = whole();
    return 2 * whole.stream().filter(LineShapes::rises).count() > whole.size();
  }

  private static boolean rises(MeasuredLine line) {
    SimpleRegression trend = new SimpleRegression();
    line.points().forEach(point -> trend.addData(point.flow(), point.pressureRatio()));
    DoubleSummaryStatistics ratios = line.range(MapPoint::pressureRatio);
    return trend.getR() > 0.7
        && ratios.getMax() - ratios.getMin() > TURBINE_GROWTH * (ratios.getMax() - 1);
  }

  /** In a compressor, flow falls by a good share as a ratio above 1 rises. */
  boolean isOfCompressor() {
    List<MeasuredLine> whole = whole();
    return 2
            * whole.stream()
                .filter(
                    line -> {
                      List<MapPoint> points = line.points();
                      MapPoint first = points.get(0);
                      MapPoint last = points.get(points.size() - 1);
                      return first.pressureRatio() > Math.max(1, last.pressureRatio())
                          && first.flow() < 0.95 * last.flow();
                    })
                .count()
        > whole.size();
  }

  boolean hasSeveralLines() {
    return whole().size() > 1;
  }

  boolean sharesSpeedWith(LineShapes other) {
    return whole().stream()
        .anyMatch(line -> other.whole().stream().anyMatch(twin -> isAtSameSpeed(line, twin)));
  }

  /** Tells whether each has a line between two of the other's, or on one of them. */
  boolean overlapsInSpeed(LineShapes other) {
    return hasSeveralLines()
        && other.hasSeveralLines()
        && lowest() < (1 - SAME_SPEED) * other.highest()
        && other.lowest() < (1 - SAME_SPEED) * highest();
  }

  /** Tells whether lines of the same speed lie apart where both have points. */
  boolean contradicts(LineShapes other) {
    double[] gaps =
        whole().stream()
            .flatMapToDouble(
                line ->
                    other.whole().stream()
                        .filter(twin -> isAtSameSpeed(line, twin))
                        .flatMapToDouble(twin -> gaps(line, twin)))
            .toArray();
    return gaps.length > 1 && new Median().evaluate(gaps) > SAME_LINE;
  }

  private DoubleStream gaps(MeasuredLine line, MeasuredLine twin) {
    DoubleSummaryStatistics flows = line.range(MapPoint::flow);
    double top = line.range(MapPoint::pressureRatio).getMax();
    double height = top > 1 ? top - 1 : top;
    Function<MapPoint, Vector2D> place =
        point -> new Vector2D(point.flow() / flows.getMax(), point.pressureRatio() / height);
    // A turbine's line runs along the ratio, and a compressor's along the flow.
    ToDoubleFunction<MapPoint> along =
        kind == MapKind.TURBINE ? MapPoint::pressureRatio : MapPoint::flow;
    DoubleSummaryStatistics reach = line.range(along);
    List<MapPoint> nodes =
        kind == MapKind.TURBINE
            ? line.points().stream().sorted(Comparator.comparingDouble(along)).toList()
            : line.points();
    return twin.points().stream()
        .filter(
            point ->
                along.applyAsDouble(point) >= reach.getMin()
                    && along.applyAsDouble(point) <= reach.getMax())
        .limit(20)
        .mapToDouble(
            point ->
                IntStream.range(1, nodes.size())
                    .mapToDouble(
                        i ->
                            new Segment(
                                    place.apply(nodes.get(i - 1)), place.apply(nodes.get(i)), null)
                                .distance(place.apply(point)))
                    .filter(Double::isFinite)
                    .min()
                    .orElse(0));
  }

  private static boolean isAtSameSpeed(MeasuredLine line, MeasuredLine other) {
    return Math.abs(line.speed() / other.speed() - 1) < SAME_SPEED;
  }

  private double lowest() {
    return whole().get(0).speed();
  }

  private double highest() {
    return whole().get(whole().size() - 1).speed();
  }

  private List<MeasuredLine> whole() {
    return lines.stream().filter(line -> line.points().size() >= LEAST_POINTS).toList();
  }
}
