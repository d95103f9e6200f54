package dev.volute.fit.internal.validation;

import dev.volute.fit.EngineErrors;
import dev.volute.fit.Validation.Part;
import dev.volute.fit.Validation.Score;
import dev.volute.model.ModelKind;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A model, and how well it predicts the parts of a map that were left out of its fit.
 *
 * @param errors on the parts that it could be fitted without
 */
public record Recommendation(ModelKind model, Map<Part, EngineErrors> errors) {
  /** A model is clearly better than another if it leaves at most this share of the error. */
  private static final double CLEARLY = 0.75;

  public static Recommendation of(ModelKind model, List<Score> scores) {
    Map<Part, EngineErrors> errors = new EnumMap<>(Part.class);
    for (Score score : scores) {
      if (score.method().equals(model.toString()) && score.inAnEngine() != null) {
        errors.put(score.part(), score.inAnEngine());
      }
    }
    return new Recommendation(model, errors);
  }

  /**
   * Four left-out parts are little evidence, and zonal predicts most maps best. So it stays unless
   * another model is clearly better, both on the whole and on all parts but one.
   */
  public static Recommendation advised(List<Score> scores) {
    Recommendation zonal = of(ModelKind.ZONAL, scores);
    Recommendation best = best(scores);
    if (zonal.errors.size() < best.errors.size()) {
      return best;
    }
    long lost =
        zonal.errors.entrySet().stream()
            .filter(
                part ->
                    miss(best.errors.getOrDefault(part.getKey(), part.getValue()))
                        >= miss(part.getValue()))
            .count();
    return lost <= 1 ? zonal.clearlyBetter(scores).orElse(zonal) : zonal;
  }

  /** A model that could be fitted for more parts wins. Among the rest, the mean miss decides. */
  private static Recommendation best(List<Score> scores) {
    return candidates(scores)
        .min(
            Comparator.<Recommendation>comparingInt(candidate -> -candidate.errors.size())
                .thenComparingDouble(candidate -> candidate.mean(Recommendation::miss)))
        .orElseThrow(
            () -> new VoluteException("no model could be fitted with a part of the map left out."));
  }

  /** Returns the best of the models, if it is clearly better than this one. */
  public Optional<Recommendation> clearlyBetter(List<Score> scores) {
    return errors.isEmpty()
        ? Optional.empty()
        : Optional.of(best(scores))
            .filter(best -> best.mean(Recommendation::miss) < CLEARLY * mean(Recommendation::miss));
  }

  /** Likewise on one of this model's parts. */
  public Optional<Recommendation> clearlyBetterOn(Part part, List<Score> scores) {
    List<Score> onPart = scores.stream().filter(score -> score.part() == part).toList();
    return of(model, onPart).clearlyBetter(onPart);
  }

  /** Returns the mean errors over the parts, in words. */
  public String summary() {
    return Numbers.format(
        "%.2f %% in pressure ratio and %.1f %% in power",
        mean(EngineErrors::boost), mean(EngineErrors::power));
  }

  private static Stream<Recommendation> candidates(List<Score> scores) {
    return Stream.of(ModelKind.values())
        .map(model -> of(model, scores))
        .filter(candidate -> !candidate.errors.isEmpty());
  }

  /**
   * Power sets the shaft's speed, so it counts too. Its error holds the flow's, and is about twice
   * as large.
   */
  private static double miss(EngineErrors errors) {
    return errors.boost() + (Double.isNaN(errors.power()) ? 0 : errors.power() / 2);
  }

  private double mean(ToDoubleFunction<EngineErrors> error) {
    return errors.values().stream().mapToDouble(error).filter(Double::isFinite).average().orElse(0);
  }
}
