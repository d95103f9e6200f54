package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.llamas.LlamasFit;
import dev.volute.fit.internal.solver.Distance;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.CompressorModel;
import dev.volute.model.Point;

/**
 * The ellipse that guides the extrapolated zones. Galindo 2019 takes Leufvén's. That of Llamas 2017
 * is fitted to efficiency too, and predicts a missing top line better.
 */
final class GuideEllipse {
  private final Basis basis;
  private final CompressorModel model;
  private final Distance distance;

  GuideEllipse(Basis basis, CompressorMap map) {
    this.basis = basis;
    model = LlamasFit.fit(basis, map).model(basis);
    distance = new Distance(basis, map, 0);
  }

  /** Returns the line at a corrected speed in rpm. */
  Characteristic at(double speed) {
    return new Characteristic(model.line(speed), basis.surge());
  }

  /** Returns the position on a line that is nearest to a point. */
  double nearest(Point point, Characteristic line) {
    return distance.nearest(new MapPoint(1, point.flow(), point.ratio(), 1), line);
  }

  /** Returns the point of a line, right of its peak, that is nearest to another. */
  Point nearestStable(Point point, Characteristic line) {
    return line.pointAt(Math.max(Characteristic.PEAK, nearest(point, line)));
  }
}
