package dev.volute.report.internal;

import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Candidates side by side, by some measures.
 *
 * @param candidates the best first
 */
public record Ranking<T>(List<T> candidates, Function<T, String> name, List<Merit<T>> merits) {
  /**
   * One measure. NaN is a value that a candidate does not have.
   *
   * @param format of a value, with its unit
   * @param sign 1 if more is better, and −1 if less is
   */
  public record Merit<T>(
      String name, String format, int sign, ToDoubleFunction<T> value, DoublePredicate isBad) {
    String text(T candidate) {
      double own = value.applyAsDouble(candidate);
      return !Double.isFinite(own) ? "-" : Numbers.format(format, own);
    }

    /** A difference counts only if it shows. */
    boolean prefers(T one, T other) {
      return !text(one).equals(text(other))
          && !text(one).equals("-")
          && !(sign * value.applyAsDouble(one) < sign * value.applyAsDouble(other));
    }
  }

  /** Returns a row for each candidate, with the bad and the best values marked. */
  public List<List<?>> table(String kind) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of(kind), merits.stream().map(merit -> StringUtils.capitalize(merit.name)))
            .toList());
    for (T candidate : candidates) {
      List<Object> row = new ArrayList<>(List.of(name.apply(candidate)));
      for (Merit<T> merit : merits) {
        boolean isBest =
            candidates.stream().noneMatch(other -> merit.prefers(other, candidate))
                && candidates.stream().anyMatch(other -> merit.prefers(candidate, other));
        row.add(
            new Page.Cell(
                merit.text(candidate),
                merit.isBad.test(merit.value.applyAsDouble(candidate))
                    ? "bad"
                    : isBest ? "best" : ""));
      }
      rows.add(row);
    }
    return rows;
  }

  /** Says what the second does better than the first. */
  public String runnerUp() {
    if (candidates.size() < 2) {
      return "";
    }
    T first = candidates.get(0);
    T second = candidates.get(1);
    String better =
        merits.stream()
            .filter(merit -> merit.prefers(second, first))
            .limit(3)
            .map(
                merit ->
                    merit.name + " (" + merit.text(second) + " against " + merit.text(first) + ")")
            .collect(Collectors.joining(", "));
    return " Next comes "
        + name.apply(second)
        + ", which is better in "
        + (better.isEmpty() ? "nothing" : better)
        + ".";
  }
}
