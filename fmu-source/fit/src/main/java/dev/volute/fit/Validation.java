package dev.volute.fit;

import dev.volute.fit.internal.validation.LeftOut;
import dev.volute.maps.CompressorMap;
import dev.volute.model.VoluteException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Refits with a part of the map left out, and measures how far that part is from the fit, as
 * Galindo 2019 tests its zones. Distances are in per cent, on the axes of Llamas 2017, eq. 30.
 */
public final class Validation {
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
    return Stream.concat(
            LeftOut.scores(map, options, LeftOut.models(options), doneOfTotal).stream(),
            LeftOut.comparisonScores(map).stream())
        .toList();
  }
}
