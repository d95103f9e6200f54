package dev.volute.fit.internal.validation;

import dev.volute.fit.EngineErrors;
import dev.volute.fit.FitOptions;
import dev.volute.fit.Validation.Part;
import dev.volute.fit.Validation.Score;
import dev.volute.fit.internal.ModelFits;
import dev.volute.fit.internal.leufven.LeufvenFit;
import dev.volute.fit.internal.solver.Distance;
import dev.volute.fit.internal.zonal.Preprocessing;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Basis;
import dev.volute.model.Compressor;
import dev.volute.model.Extension;
import dev.volute.model.ModelKind;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Fits a map without one of its parts, and scores methods on that part. */
public final class LeftOut {
  private static final int LEAST_LINES = 3;
  private static final int CHOKE_POINTS = 2;
  private static final int NODES = 400;

  private final CompressorMap map;
  private final Part part;
  private final Set<MapPoint> points;
  private final CompressorMap known;

  private LeftOut(CompressorMap map, Part part) {
    if (map.lines().size() < LEAST_LINES) {
      throw new VoluteException(
          Numbers.format(
              "%s has %d speed line(s), but leaving one out needs at least %d. `volute fit` needs only 2.",
              map.fileName(), map.lines().size(), LEAST_LINES));
    }
    this.map = map;
    this.part = part;
    points = new LinkedHashSet<>(pointsOf(part, map.lines()));
    known = map.withPoints(map.points().stream().filter(point -> !points.contains(point)).toList());
  }

  /** Returns the models that can be fitted with these options. */
  public static List<ModelKind> models(FitOptions options) {
    return Stream.of(ModelKind.values())
        .filter(model -> model != ModelKind.ZONAL || !options.asPublished())
        .toList();
  }

  /** Scores each model on each part, on all cores. Progress is told from any of them. */
  public static List<Score> scores(
      CompressorMap map,
      FitOptions options,
      List<ModelKind> models,
      BiConsumer<Integer, Integer> doneOfTotal) {
    AtomicInteger done = new AtomicInteger();
    int total = models.size() * Part.values().length;
    List<String> order = models.stream().map(ModelKind::toString).toList();
    return parts(map).parallelStream()
        .flatMap(
            leftOut -> {
              ModelFits fits = new ModelFits(leftOut.known, options);
              List<Score> scores = new ArrayList<>();
              for (ModelKind model : models) {
                scores.add(leftOut.score(model.toString(), () -> leftOut.modelScore(model, fits)));
                synchronized (done) {
                  doneOfTotal.accept(done.incrementAndGet(), total);
                }
              }
              return scores.stream();
            })
        .sorted(Comparator.comparingInt(score -> order.indexOf(score.method())))
        .toList();
  }

  /** Scores the three methods that cannot be exported. */
  public static List<Score> comparisonScores(CompressorMap map) {
    return Stream.of(
            comparison(map, "Jensen", ComparisonMethods::jensen),
            comparison(map, "Martin", ComparisonMethods::martin),
            comparison(map, "Mueller", ComparisonMethods::mueller))
        .flatMap(scores -> scores)
        .toList();
  }

  /** Returns a part's name in prose. */
  public static String label(Part part) {
    return part.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static List<LeftOut> parts(CompressorMap map) {
    return Stream.of(Part.values()).map(part -> new LeftOut(map, part)).toList();
  }

  private static List<MapPoint> pointsOf(Part part, List<MeasuredLine> lines) {
    return switch (part) {
      case MIDDLE_LINE -> lines.get(lines.size() / 2).points();
      case LOWEST_LINE -> lines.get(0).points();
      case HIGHEST_LINE -> lines.get(lines.size() - 1).points();
      case CHOKE_END ->
          lines.stream()
              .flatMap(
                  line ->
                      line.points().stream().skip(Math.max(0, line.points().size() - CHOKE_POINTS)))
              .toList();
    };
  }

  private Score score(String method, Supplier<Score> scoring) {
    try {
      ModelFits.requireEnough(known);
      return scoring.get();
    } catch (VoluteException refusal) {
      return new Score(method, part, Double.NaN, Double.NaN, refusal.getMessage());
    }
  }

  private Score modelScore(ModelKind model, ModelFits fits) {
    Compressor compressor = fits.of(model).compressor();
    Map<Double, List<Vector3D>> lines = new HashMap<>();
    Function<Double, List<Vector3D>> lineAt =
        speed -> lines.computeIfAbsent(speed, at -> polyline(compressor, at));
    return new Score(
        model.toString(),
        part,
        meanDistance(lineAt, 0),
        meanDistance(lineAt, 1),
        null,
        EngineErrors.of(compressor, points));
  }

  private static List<Vector3D> polyline(Compressor compressor, double speed) {
    return Extension.of(compressor, speed, NODES).stream()
        .map(row -> new Vector3D(row.state().flow(), row.pressureRatio(), row.state().efficiency()))
        .toList();
  }

  private static Stream<Score> comparison(
      CompressorMap map, String name, BiFunction<Basis, CompressorMap, DoubleBinaryOperator> fit) {
    return parts(map).stream()
        .map(leftOut -> leftOut.score(name, () -> leftOut.comparisonScore(name, fit)));
  }

  /** These methods get the map without its positive slopes, which they cannot follow. */
  private Score comparisonScore(
      String name, BiFunction<Basis, CompressorMap, DoubleBinaryOperator> fit) {
    Basis basis = ModelFits.basis(known, LeufvenFit.SURGE_DEPTH);
    CompressorMap falling =
        known.withLines(known.lines().stream().map(Preprocessing::withoutPositiveSlope).toList());
    DoubleBinaryOperator ratio = fit.apply(basis, falling);
    Function<Double, List<Vector3D>> lineAt =
        speed ->
            IntStream.rangeClosed(0, NODES)
                .mapToDouble(i -> 2 * basis.map().maxFlow() * i / NODES)
                .mapToObj(flow -> new Vector3D(flow, ratio.applyAsDouble(speed, flow), 0))
                .toList();
    return new Score(name, part, meanDistance(lineAt, 0), Double.NaN, null);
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
