package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.solver.Distance;
import dev.volute.fit.internal.solver.MeasuredWork;
import dev.volute.fit.internal.zonal.DraftLine.Node;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.CompressorModel;
import dev.volute.model.Point;
import dev.volute.model.Zonal;

/** The smooth model that guides the extrapolated zones. */
final class GuideEllipse {
  private final Basis basis;
  private final CompressorModel model;
  private final Distance distance;

  GuideEllipse(Basis basis, CompressorMap map, CompressorModel model) {
    this.basis = basis;
    this.model = model;
    distance = new Distance(basis, map, 0);
  }

  /** Returns the line at a corrected speed in rpm. */
  Characteristic at(double speed) {
    return new Characteristic(model.line(speed), basis.surge());
  }

  /**
   * Speed drifts along a measured line, so this moves a point to the line's mean speed.
   *
   * @param smoothing the share of the way that it is then moved to the ellipse
   */
  Node node(MapPoint point, double speed, Zonal.WorkTrend trend, double smoothing) {
    Characteristic own = at(point.speed());
    double position = nearest(new Point(point.flow(), point.pressureRatio()), own);
    Point from = own.pointAt(position);
    Point to = at(speed).pointAt(position);
    double extraWork =
        point.hasEfficiency()
            ? MeasuredWork.of(basis, point) - trend.work(basis, point.speed(), point.flow())
            : 0;
    return new Node(
            point.flow() + to.flow() - from.flow(),
            point.pressureRatio() + to.ratio() - from.ratio(),
            extraWork / (point.speed() * point.speed()))
        .toward(new Node(to.flow(), to.ratio(), 0), smoothing);
  }

  /** Returns the position on a line that is nearest to a point. */
  private double nearest(Point point, Characteristic line) {
    return distance.nearest(new MapPoint(1, point.flow(), point.ratio(), 1), line);
  }

  /** Returns the point of a line, right of its peak, that is nearest to another. */
  Point nearestStable(Point point, Characteristic line) {
    return line.pointAt(Math.max(Characteristic.PEAK, nearest(point, line)));
  }
}
