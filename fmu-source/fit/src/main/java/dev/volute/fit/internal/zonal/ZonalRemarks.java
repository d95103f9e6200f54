package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.solver.Distance;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Says where a zonal or galindo set is not the map as it was measured. */
public final class ZonalRemarks {
  /** A point counts as moved from this distance, in per cent. Less comes from drift in speed. */
  private static final double MOVED = 0.3;

  private ZonalRemarks() {}

  public static List<String> of(CompressorMap measured, ParameterSet set) {
    Preprocessing points = Preprocessing.of(measured, set.model());
    CompressorMap map = points.usable();
    int kept = points.kept().points().size();
    List<String> remarks = new ArrayList<>();
    remarks.add(
        Numbers.format("Removed %d redundant point(s).", map.points().size() - kept)
            + (set.model() == ModelKind.GALINDO
                ? Numbers.format(
                    " Left %d positive-slope point(s) out of the extrapolating fits.",
                    kept - points.falling().points().size())
                : ""));
    measured.lines().stream()
        .filter(line -> !map.lines().contains(line))
        .forEach(
            line ->
                remarks.add(
                    Numbers.format(
                        "Left out the line at %.0f rpm, which has only one point.", line.speed())));

    // The surge line is left aside here, since it is not the fit that moves those points.
    List<MapPoint> all = points.kept().points();
    List<Double> distances =
        new Distance(set.basis(), map, 1)
            .offsets(all, set.coefficients().model(set.basis())).stream()
                .map(Vector3D::getNorm)
                .toList();
    long moved = distances.stream().filter(distance -> distance > MOVED).count();
    if (moved > 0) {
      MapPoint farthest = all.get(distances.indexOf(Collections.max(distances)));
      remarks.add(
          Numbers.format(
              "Moved %d point(s), so that each line has one peak and crosses no other. The farthest, at %.0f rpm and %.4g kg/s, moved by %.1f %%.",
              moved, farthest.speed(), farthest.flow(), Collections.max(distances)));
    }
    return remarks;
  }
}
