package dev.volute.fit;

import dev.volute.fit.internal.leufven.LeufvenFit;
import dev.volute.fit.internal.solver.Distance;
import dev.volute.fit.internal.validation.ComparisonMethods;
import dev.volute.fit.internal.zonal.Preprocessing;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Basis;
import dev.volute.model.Compressor;
import dev.volute.model.Extension;
import dev.volute.model.ModelKind;
import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Refits with a part of the map left out, and measures how far that part is from the fit, as
 * Galindo 2019 tests its zones. Distances are in per cent, on the axes of Llamas 2017, eq. 30.
 */
public final class Validation {
  private static final int LEAST_LINES = 3;
  private static final int CHOKE_POINTS = 2;
  private static final int NODES = 400;

  /** What is left out. */
  public enum Part {
    MIDDLE_LINE,
    LOWEST_LINE,
    HIGHEST_LINE,
    CHOKE_END
  }

  /**
   * One method's mean distance on one part. A distance that cannot be had is NaN.
   *
   * @param inPlane in flow and pressure ratio
   * @param withEfficiency in all three dimensions
   * @param refusal why the method could not be fitted, if so
   */
  public record Score(
      String method, Part part, double inPlane, double withEfficiency, @Nullable String refusal) {}

  /** Fits a map, and then gives a line of (flow, ratio, efficiency) for any speed. */
  private record Method(
      String name,
      boolean hasEfficiency,
      Function<CompressorMap, DoubleFunction<List<Vector3D>>> fit) {}

  private Validation() {}

  /**
   * Scores every method on every part, on all cores. Progress is told from any of them. A method
   * that cannot be fitted gets a score with a refusal.
   *
   * @throws VoluteException if the map has fewer than three speed lines
   */
  public static List<Score> run(CompressorMap map, BiConsumer<Integer, Integer> doneOfTotal) {
    if (map.lines().size() < LEAST_LINES) {
      throw new VoluteException(
          Numbers.format(
              "%s has %d speed line(s), but leaving one out needs at least %d. `volute fit` needs only 2.",
              map.fileName(), map.lines().size(), LEAST_LINES));
    }
    List<Method> methods =
        new ArrayList<>(Stream.of(ModelKind.values()).map(Validation::model).toList());
    methods.addAll(
        List.of(
            comparison("Jensen", ComparisonMethods::jensen),
            comparison("Martin", ComparisonMethods::martin),
            comparison("Mueller", ComparisonMethods::mueller)));
    List<Supplier<Score>> tasks = new ArrayList<>();
    methods.forEach(
        method ->
            Stream.of(Part.values()).forEach(part -> tasks.add(() -> score(map, method, part))));
    AtomicInteger done = new AtomicInteger();
    return tasks.parallelStream()
        .map(
            task -> {
              Score score = task.get();
              doneOfTotal.accept(done.incrementAndGet(), tasks.size());
              return score;
            })
        .toList();
  }

  private static Score score(CompressorMap map, Method method, Part part) {
    Set<MapPoint> leftOut = new LinkedHashSet<>(pointsOf(part, map.lines()));
    DoubleFunction<List<Vector3D>> lineAt;
    try {
      CompressorMap known =
          map.withPoints(map.points().stream().filter(point -> !leftOut.contains(point)).toList());
      Fitter.requireEnough(known, ModelKind.LLAMAS);
      lineAt = method.fit.apply(known);
    } catch (VoluteException refusal) {
      return new Score(method.name, part, Double.NaN, Double.NaN, refusal.getMessage());
    }
    Basis basis = Fitter.basis(map, LeufvenFit.SURGE_DEPTH);
    Map<Double, List<Vector3D>> lines = new HashMap<>();
    ToDoubleFunction<Distance> mean =
        distance ->
            leftOut.stream()
                .mapToDouble(
                    point ->
                        distance.toPolyline(
                            point, lines.computeIfAbsent(point.speed(), lineAt::apply)))
                .average()
                .orElseThrow();
    return new Score(
        method.name,
        part,
        mean.applyAsDouble(new Distance(basis, map, 0)),
        method.hasEfficiency ? mean.applyAsDouble(new Distance(basis, map, 1)) : Double.NaN,
        null);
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

  private static Method model(ModelKind model) {
    return new Method(
        model.toString(),
        true,
        map -> {
          Compressor compressor = Fitter.fit(map, model).compressor();
          return speed ->
              Extension.of(compressor, speed, NODES).stream()
                  .map(
                      row ->
                          new Vector3D(
                              row.state().flow(), row.pressureRatio(), row.state().efficiency()))
                  .toList();
        });
  }

  /** Like the zonal model's own fits, these get the map without its positive slopes. */
  private static Method comparison(
      String name, BiFunction<Basis, CompressorMap, DoubleBinaryOperator> fit) {
    return new Method(
        name,
        false,
        map -> {
          Basis basis = Fitter.basis(map, LeufvenFit.SURGE_DEPTH);
          DoubleBinaryOperator ratio = fit.apply(basis, Preprocessing.of(map).falling());
          return speed ->
              IntStream.rangeClosed(0, NODES)
                  .mapToDouble(i -> 2 * basis.map().maxFlow() * i / NODES)
                  .mapToObj(flow -> new Vector3D(flow, ratio.applyAsDouble(speed, flow), 0))
                  .toList();
        });
  }
}
