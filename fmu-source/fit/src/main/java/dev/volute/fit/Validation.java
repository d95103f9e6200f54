package dev.volute.fit;

import dev.volute.fit.internal.ModelFits;
import dev.volute.fit.internal.validation.LeftOut;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.ModelKind;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Refits with a part of the map left out, and measures how far that part is from the fit, as
 * Galindo 2019 tests its zones. Distances are in per cent, on the axes of Llamas 2017, eq. 30.
 */
public final class Validation {
  private static final int LEAST_LINES = 3;
  private static final int CHOKE_POINTS = 2;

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
   * @param inAnEngine the errors that an engine would meet there. Only a fitted model has them.
   */
  public record Score(
      String method,
      Part part,
      double inPlane,
      double withEfficiency,
      @Nullable String refusal,
      @Nullable EngineErrors inAnEngine) {
    /** Makes a score without an engine's errors. */
    public Score(
        String method, Part part, double inPlane, double withEfficiency, @Nullable String refusal) {
      this(method, part, inPlane, withEfficiency, refusal, null);
    }
  }

  private Validation() {}

  /**
   * Scores every method on every part, on all cores. Progress is told from any of them. A method
   * that cannot be fitted gets a score with a refusal.
   *
   * @throws VoluteException if the map has fewer than three speed lines
   */
  public static List<Score> run(CompressorMap map, BiConsumer<Integer, Integer> doneOfTotal) {
    return run(map, FitOptions.USUAL, doneOfTotal);
  }

  /**
   * Does the same with given options. As published, zonal is not among the methods.
   *
   * @throws VoluteException if the map has fewer than three speed lines
   */
  public static List<Score> run(
      CompressorMap map, FitOptions options, BiConsumer<Integer, Integer> doneOfTotal) {
    List<Score> scores = new ArrayList<>(run(map, options, ModelFits.models(options), doneOfTotal));
    LeftOut.COMPARISONS.forEach(
        (name, method) -> {
          for (Part part : Part.values()) {
            scores.add(score(name, part, () -> without(part, map, options).of(method)));
          }
        });
    return List.copyOf(scores);
  }

  /**
   * Scores some models alone.
   *
   * @throws VoluteException if the map has fewer than three speed lines
   */
  public static List<Score> run(
      CompressorMap map,
      FitOptions options,
      List<ModelKind> models,
      BiConsumer<Integer, Integer> doneOfTotal) {
    if (map.lines().size() < LEAST_LINES) {
      throw new VoluteException(
          Numbers.format(
              "%s has %d speed line(s), but leaving one out needs at least %d. `volute fit` needs only 2.",
              map.fileName(), map.lines().size(), LEAST_LINES));
    }
    AtomicInteger done = new AtomicInteger();
    List<String> order = models.stream().map(ModelKind::toString).toList();
    return Stream.of(Part.values())
        .parallel()
        .flatMap(
            part -> {
              LeftOut leftOut = without(part, map, options);
              List<Score> scores = new ArrayList<>();
              for (ModelKind model : models) {
                scores.add(score(model.toString(), part, () -> leftOut.of(model)));
                synchronized (done) {
                  doneOfTotal.accept(done.incrementAndGet(), models.size() * Part.values().length);
                }
              }
              return scores.stream();
            })
        .sorted(Comparator.comparingInt(score -> order.indexOf(score.method())))
        .toList();
  }

  private static LeftOut without(Part part, CompressorMap map, FitOptions options) {
    List<MeasuredLine> lines = map.lines();
    List<MapPoint> points =
        switch (part) {
          case MIDDLE_LINE -> lines.get(lines.size() / 2).points();
          case LOWEST_LINE -> lines.get(0).points();
          case HIGHEST_LINE -> lines.get(lines.size() - 1).points();
          case CHOKE_END ->
              lines.stream()
                  .flatMap(
                      line ->
                          line.points().stream()
                              .skip(Math.max(0, line.points().size() - CHOKE_POINTS)))
                  .toList();
        };
    return new LeftOut(map, points, options);
  }

  private static Score score(String method, Part part, Supplier<LeftOut.Misses> fit) {
    try {
      LeftOut.Misses misses = fit.get();
      return new Score(
          method, part, misses.inPlane(), misses.withEfficiency(), null, misses.inAnEngine());
    } catch (VoluteException refusal) {
      return new Score(method, part, Double.NaN, Double.NaN, refusal.getMessage());
    }
  }
}
