package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Vocabulary;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sets aside the rows that a label marks as no points of a speed line, such as a mean or an
 * engine's operating point. The ledger then names them.
 */
final class RowLabels {
  /** A row with fewer companions at its speed, itself included, is on no speed line. */
  private static final int LEAST_POINTS = 3;

  private static final double SAME_SPEED = 0.035;

  private RowLabels() {}

  static Columns pointsOnly(Columns columns) {
    List<Row> rows = columns.table().rows();
    double[] speeds = columns.looseValues(Measure.SPEED);
    Set<Integer> aside = new HashSet<>();
    for (int column : columns.free()) {
      Map<String, List<Integer>> byLabel =
          IntStream.range(0, rows.size())
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      row ->
                          Double.isNaN(rows.get(row).value(column))
                              ? rows.get(row).cell(column)
                              : ""));
      String usual =
          Collections.max(
                  byLabel.entrySet(), Comparator.comparingInt(entry -> entry.getValue().size()))
              .getKey();
      boolean leads = column == columns.table().columns().get(0);
      byLabel.forEach(
          (label, own) -> {
            // Such a label may also be a remark on a point, as "surge" is. Then the point is on a
            // line.
            boolean isOtherKind =
                Vocabulary.mentions(label, "other_topic")
                    || (!usual.isEmpty() && byLabel.size() <= 4);
            if (Spelling.hasLetter(label)
                && !label.equals(usual)
                && 2 * own.size() < rows.size()
                && (Vocabulary.mentions(label, "no_point")
                    || (leads && Vocabulary.words("extreme").contains(Spelling.squeeze(label)))
                    || (isOtherKind
                        && own.stream().allMatch(row -> isAlone(speeds[row], speeds))))) {
              aside.addAll(own);
            }
          });
    }
    return aside.isEmpty() || aside.size() == rows.size()
        ? columns
        : columns.withRows(
            IntStream.range(0, rows.size())
                .filter(row -> !aside.contains(row))
                .mapToObj(rows::get)
                .toList());
  }

  private static boolean isAlone(double speed, double[] speeds) {
    return speed > 0
        && Arrays.stream(speeds)
                .filter(other -> Math.abs(other / speed - 1) < SAME_SPEED)
                .limit(LEAST_POINTS)
                .count()
            < LEAST_POINTS;
  }
}
