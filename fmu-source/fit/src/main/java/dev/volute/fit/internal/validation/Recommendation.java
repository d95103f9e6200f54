package dev.volute.fit.internal.validation;

import dev.volute.fit.Validation;
import dev.volute.model.ModelKind;
import dev.volute.model.VoluteException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The model that best predicts the parts of a map that were left out of its fit.
 *
 * @param scores that model's, on the parts that it could be fitted for
 */
public record Recommendation(ModelKind model, List<Validation.Score> scores) {
  /**
   * A model that could be fitted for more parts wins. Among the rest, the mean distance decides.
   */
  public static Recommendation from(List<Validation.Score> scores) {
    return Stream.of(ModelKind.values())
        .map(
            model ->
                new Recommendation(
                    model,
                    scores.stream()
                        .filter(
                            score ->
                                score.refusal() == null && score.method().equals(model.toString()))
                        .toList()))
        .filter(candidate -> !candidate.scores.isEmpty())
        .min(
            Comparator.<Recommendation>comparingInt(candidate -> -candidate.scores.size())
                .thenComparingDouble(Recommendation::meanDistance))
        .orElseThrow(
            () -> new VoluteException("no model could be fitted with a part of the map left out."));
  }

  /** Returns the mean distance of the left-out points, in per cent. */
  public double meanDistance() {
    return scores.stream().mapToDouble(Validation.Score::withEfficiency).average().orElseThrow();
  }
}
