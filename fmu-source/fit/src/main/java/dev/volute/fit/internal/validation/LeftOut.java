package dev.volute.fit.internal.validation;

import dev.volute.fit.EngineErrors;
import dev.volute.fit.FitOptions;
import dev.volute.fit.internal.ModelFits;
import dev.volute.fit.internal.leufven.LeufvenFit;
import dev.volute.fit.internal.solver.Distance;
import dev.volute.fit.internal.zonal.Preprocessing;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Compressor;
import dev.volute.model.Extension;
import dev.volute.model.ModelKind;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Fits a map without some of its points, and measures how far a method then is from them. */
public final class LeftOut {
  private static final int NODES = 400;

  /**
   * The methods that cannot be exported, by name. Each gives a pressure ratio for a speed and a
   * flow.
   */
  public static final Map<String, BiFunction<Basis, CompressorMap, DoubleBinaryOperator>>
      COMPARISONS =
          Collections.unmodifiableMap(
              new TreeMap<>(
                  Map.of(
                      "Jensen",
                      ComparisonMethods::jensen,
                      "Martin",
                      ComparisonMethods::martin,
                      "Mueller",
                      ComparisonMethods::mueller)));

  /** Mean distances in per cent, and the errors that an engine would meet. */
  public record Misses(double inPlane, double withEfficiency, @Nullable EngineErrors inAnEngine) {}

  private final CompressorMap map;
  private final Set<MapPoint> points;
  private final CompressorMap known;
  private final ModelFits fits;

  public LeftOut(CompressorMap map, List<MapPoint> leftOut, FitOptions options) {
    this.map = map;

    points = new LinkedHashSet<>(leftOut);
    known = map.withPoints(map.points().stream().filter(point -> !points.contains(point)).toList());
    fits = new ModelFits(known, options);
  }

  public Misses of(ModelKind model) {
    ModelFits.requireEnough(known);

    Compressor compressor = fits.of(model).compressor();
    Map<Double, List<Vector3D>> lines = new HashMap<>();
    Function<Double, List<Vector3D>> lineAt =
        speed -> lines.computeIfAbsent(speed, at -> polyline(compressor, at));
    return new Misses(
        meanDistance(lineAt, 0), meanDistance(lineAt, 1), EngineErrors.of(compressor, points));
  }

  private static List<Vector3D> polyline(Compressor compressor, double speed) {
    return Extension.of(compressor, speed, NODES).stream()
        .map(row -> new Vector3D(row.state().flow(), row.pressureRatio(), row.state().efficiency()))
        .toList();
  }

  /** These methods get the map without its positive slopes, which they cannot follow. */
  public Misses of(BiFunction<Basis, CompressorMap, DoubleBinaryOperator> comparison) {
    ModelFits.requireEnough(known);
    Basis basis = ModelFits.basis(known, LeufvenFit.SURGE_DEPTH);
    CompressorMap falling =
        known.withLines(known.lines().stream().map(Preprocessing::withoutPositiveSlope).toList());
    DoubleBinaryOperator ratio = comparison.apply(basis, falling);
    Function<Double, List<Vector3D>> lineAt =
        speed ->
            IntStream.rangeClosed(0, NODES)
                .mapToDouble(i -> 2 * basis.map().maxFlow() * i / NODES)
                .mapToObj(flow -> new Vector3D(flow, ratio.applyAsDouble(speed, flow), 0))
                .toList();
    return new Misses(meanDistance(lineAt, 0), Double.NaN, null);
  }

  private double meanDistance(Function<Double, List<Vector3D>> lineAt, double efficiencyWeight) {
    Distance distance =
        new Distance(ModelFits.basis(map, LeufvenFit.SURGE_DEPTH), map, efficiencyWeight);
    return points.stream()
        .mapToDouble(point -> distance.toPolyline(point, lineAt.apply(point.speed())))
        .average()
        .orElseThrow();
  }
}
