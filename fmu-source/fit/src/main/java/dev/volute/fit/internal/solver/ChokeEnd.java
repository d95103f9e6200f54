package dev.volute.fit.internal.solver;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Basis;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Where a speed line that was not measured as far as choke is expected to go on. Without this, a
 * fit drops a vertical choke line through the last point, since that makes the point's error zero.
 *
 * <p>Over exit flow, W/Π, efficiency falls from its peak in much the same way on all maps and at
 * all speeds. Work is affine in flow, so the pressure ratio follows.
 */
final class ChokeEnd {
  /** The expected point has lost this share of its line's peak efficiency. */
  private static final double LOSS = 0.2;

  /** There, exit flow is this many times that at the peak. Real maps give 1.5 to 1.85. */
  private static final double EXIT_FLOW_GAIN = 1.65;

  /** A line that has lost this share of {@link #LOSS} shows its own way to choke. A choice. */
  private static final double FAR_ENOUGH = 0.4;

  private static final int LEAST_POINTS = 3;

  private ChokeEnd() {}

  /** Returns one point for each line that ends near its peak efficiency. */
  static List<MapPoint> expected(Basis basis, CompressorMap map) {
    return map.lines().stream().flatMap(line -> beyond(basis, line).stream()).toList();
  }

  private static Optional<MapPoint> beyond(Basis basis, MeasuredLine line) {
    List<MapPoint> points = line.points();
    if (points.size() < LEAST_POINTS || !points.stream().allMatch(MapPoint::hasEfficiency)) {
      return Optional.empty();
    }
    MapPoint last = points.get(points.size() - 1);
    double peak = line.range(MapPoint::efficiency).getMax();
    double lost = (1 - last.efficiency() / peak) / LOSS;
    if (lost > FAR_ENOUGH) {
      return Optional.empty();
    }
    // The loss grows with the square of the logarithm of exit flow.
    double exitFlow =
        last.flow() / last.pressureRatio() * Math.pow(EXIT_FLOW_GAIN, 1 - Math.sqrt(lost));
    double efficiency = (1 - LOSS) * peak;

    SimpleRegression work = new SimpleRegression();
    points.forEach(point -> work.addData(point.flow(), MeasuredWork.of(basis, point)));
    double slope = work.getSlope() < 0 ? work.getSlope() : 0;
    DoubleUnaryOperator ratioAt =
        flow ->
            basis
                .gas()
                .pressureRatio(
                    basis.gas().idealRise(last.pressureRatio())
                        * efficiency
                        / last.efficiency()
                        * Math.max(
                            0, 1 + slope * (flow - last.flow()) / MeasuredWork.of(basis, last)));
    double solved =
        new BrentSolver(1e-12 * last.flow())
            .solve(
                1000,
                flow -> flow - exitFlow * ratioAt.applyAsDouble(flow),
                0,
                exitFlow * ratioAt.applyAsDouble(0) + last.flow());
    double flow = Math.max(solved, last.flow());
    MapPoint point = new MapPoint(last.speed(), flow, ratioAt.applyAsDouble(flow), efficiency);
    return Optional.of(point).filter(MapPoint::hasEfficiency);
  }
}
