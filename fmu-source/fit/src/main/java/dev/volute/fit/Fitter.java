package dev.volute.fit;

import dev.volute.maps.CompressorMap;
import dev.volute.model.Basis;
import dev.volute.model.Coefficients;
import dev.volute.model.FitErrors;
import dev.volute.model.Gas;
import dev.volute.model.MapExtent;
import dev.volute.model.ModelKind;
import dev.volute.model.Names;
import dev.volute.model.Numbers;
import dev.volute.model.ParameterSet;
import dev.volute.model.Surge;
import dev.volute.model.VoluteException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Turns a measured map into a sound parameter set. The same map always gives the same set. */
public final class Fitter {
  private static final int LEAST_LINES = 2;
  private static final int LEAST_POINTS = 10;

  private Fitter() {}

  public static ParameterSet fit(CompressorMap map, ModelKind model) {
    if (map.lines().size() < LEAST_LINES || map.points().size() < LEAST_POINTS) {
      throw new VoluteException(
          Numbers.format(
              "%s has %d speed line(s) and %d point(s), but a fit needs at least %d and %d. Add more of the map.",
              map.fileName(), map.lines().size(), map.points().size(), LEAST_LINES, LEAST_POINTS));
    }
    MapExtent extent = map.extent();
    Basis basis =
        new Basis(
            map.reference(),
            Gas.AIR,
            map.impeller(),
            extent,
            Surge.typical(LlamasFit.SURGE_DEPTH, extent));
    Coefficients coefficients = LlamasFit.fit(basis, map);
    List<Vector3D> offsets =
        new Distance(basis, map, 1).offsets(map.points(), coefficients.model(basis));
    FitErrors errors =
        new FitErrors(
            spread(offsets, Vector3D::getX),
            spread(offsets, Vector3D::getY),
            spread(offsets, Vector3D::getZ));
    return new ParameterSet(
        Names.ofFile(map.fileName()), model, map.fileName(), null, basis, coefficients, errors);
  }

  private static FitErrors.Spread spread(List<Vector3D> offsets, ToDoubleFunction<Vector3D> axis) {
    DoubleSummaryStatistics errors =
        offsets.stream().mapToDouble(axis).map(Math::abs).summaryStatistics();
    return new FitErrors.Spread(
        Numbers.round(errors.getAverage(), 3), Numbers.round(errors.getMax(), 3));
  }
}
