package dev.volute.fit.internal.solver;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.CompressorModel;
import dev.volute.model.Point;
import dev.volute.model.internal.Numbers;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Measures how far a measured point is from a model's speed line. The axes are flow, pressure ratio
 * and efficiency, each in per cent of its mean over the map (Llamas 2017, eq. 30).
 */
public final class Distance {
  private static final double SCAN_STEP = 0.25;

  /** Reported errors are measured once, so they can afford a search that misses no dip. */
  private static final double REPORT_SCAN_STEP = 1.0 / 64;

  /** Lets the solver see efficiency pass 1, and still keeps it finite where work nears zero. */
  private static final double HIGHEST_EFFICIENCY = 2;

  private final Basis basis;
  private final double perFlow;
  private final double perRatio;
  private final double perEfficiency;

  /** An efficiency weight of zero measures in the plane of flow and pressure ratio. */
  public Distance(Basis basis, CompressorMap map, double efficiencyWeight) {
    this.basis = basis;
    perFlow = 100 / map.range(MapPoint::flow).getAverage();
    perRatio = 100 / map.range(MapPoint::pressureRatio).getAverage();
    perEfficiency =
        100 * efficiencyWeight / map.range(point -> Math.max(point.efficiency(), 0)).getAverage();
  }

  /** Returns the vector from a measured point to a position on a line. */
  public Vector3D offset(MapPoint measured, Characteristic line, double position) {
    Point point = line.pointAt(position);
    double efficiency =
        perEfficiency == 0 || !measured.hasEfficiency()
            ? measured.efficiency()
            : efficiency(line, point, measured.speed());
    return new Vector3D(
        perFlow * (point.flow() - measured.flow()),
        perRatio * (point.ratio() - measured.pressureRatio()),
        perEfficiency * (efficiency - measured.efficiency()));
  }

  /** Returns the position on a line that is nearest to a measured point. */
  public double nearest(MapPoint measured, Characteristic line) {
    return nearest(measured, line, SCAN_STEP);
  }

  private double nearest(MapPoint measured, Characteristic line, double step) {
    double best = step;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i * step < Characteristic.CHOKE_END; i++) {
      double square = offset(measured, line, i * step).getNormSq();
      if (square < least) {
        least = square;
        best = i * step;
      }
    }
    return new BrentOptimizer(1e-8, 1e-8)
        .optimize(
            MaxEval.unlimited(),
            GoalType.MINIMIZE,
            new UnivariateObjectiveFunction(
                position -> offset(measured, line, position).getNormSq()),
            new SearchInterval(best - step, best + step, best))
        .getPoint();
  }

  /** Returns the shortest vector from each point to the model's line at that point's speed. */
  public List<Vector3D> offsets(List<MapPoint> points, CompressorModel model) {
    return points.stream()
        .map(
            point -> {
              Characteristic line = new Characteristic(model.line(point.speed()), basis.surge());
              return offset(point, line, nearest(point, line, REPORT_SCAN_STEP));
            })
        .toList();
  }

  /** Returns the shortest distance from a point to a polyline of (flow, ratio, efficiency). */
  public double toPolyline(MapPoint measured, List<Vector3D> nodes) {
    List<Vector3D> offsets =
        nodes.stream()
            .map(
                node ->
                    new Vector3D(
                        perFlow * (node.getX() - measured.flow()),
                        perRatio * (node.getY() - measured.pressureRatio()),
                        perEfficiency * (node.getZ() - measured.efficiency())))
            .toList();
    return IntStream.range(1, offsets.size())
        .mapToDouble(
            i -> {
              Vector3D edge = offsets.get(i).subtract(offsets.get(i - 1));
              double share =
                  edge.getNormSq() == 0
                      ? 0
                      : Numbers.clamp(
                          -offsets.get(i - 1).dotProduct(edge) / edge.getNormSq(), 0, 1);
              return offsets.get(i - 1).add(share, edge).getNorm();
            })
        .min()
        .orElse(Double.NaN);
  }

  /** Returns the root of the points' mean square distance from a model. */
  public double scatter(List<MapPoint> points, CompressorModel model) {
    return Math.sqrt(
        offsets(points, model).stream().mapToDouble(Vector3D::getNormSq).average().orElseThrow());
  }

  /** Llamas 2017, eq. 29. */
  private double efficiency(Characteristic line, Point point, double speed) {
    double idealPower = point.flow() * basis.idealWork(point.ratio());
    double power = line.torque(point) * speed * Basis.RAD_S_PER_RPM;
    return idealPower > 0 ? idealPower / Math.max(power, idealPower / HIGHEST_EFFICIENCY) : 0;
  }
}
