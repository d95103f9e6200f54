package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Separator;
import dev.volute.maps.internal.units.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns' names and units among the rows of text above a table. */
final class Heading {
  /** Only the rows nearest to the table are looked at. */
  private static final int MOST_ROWS = 30;

  private Heading() {}

  /**
   * Returns the labels by column, or none if no row holds names.
   *
   * @param chosen names that the user has given, which count as known ones
   */
  static List<Label> labels(List<Row> above, Row firstData, Collection<String> chosen) {
    List<Row> near = above.subList(Math.max(0, above.size() - MOST_ROWS), above.size());
    List<Label> best = List.of();
    long bestScore = 0;
    for (int i = 0; i < near.size(); i++) {
      for (List<String> names : alignments(near.get(i), firstData)) {
        List<String> units =
            near.subList(i + 1, near.size()).stream()
                .flatMap(row -> alignments(row, firstData).stream())
                .filter(Heading::holdsUnits)
                .findFirst()
                .orElse(List.of());
        List<Label> labels =
            IntStream.range(0, names.size())
                .mapToObj(
                    column ->
                        new Label(
                            names.get(column), column < units.size() ? units.get(column) : ""))
                .toList();
        long known =
            Stream.of(Measure.values())
                    .filter(measure -> labels.stream().anyMatch(label -> label.means(measure)))
                    .count()
                + labels.stream()
                    .filter(label -> chosen.stream().anyMatch(label.name()::equalsIgnoreCase))
                    .count();
        // A row of unknown names is still a heading, if it stands right on top of its columns.
        boolean fits =
            i == near.size() - 1
                && !near.get(i).isComment()
                && names.equals(near.get(i).cells())
                && near.get(i).filled().equals(firstData.filled())
                && near.get(i).numberCount() == 0;
        long score = known >= 2 ? known : fits ? 1 : 0;
        if (score > bestScore) {
          bestScore = score;
          best =
              score > 1 || !holdsUnits(names)
                  ? labels
                  : names.stream().map(unit -> new Label("", unit)).toList();
        }
      }
    }
    return best;
  }

  private static boolean holdsUnits(List<String> cells) {
    return cells.stream()
        .anyMatch(
            cell ->
                Stream.of(Measure.values())
                    .anyMatch(measure -> Unit.find(Unit.of(measure), cell).isPresent()));
  }

  /** Returns the ways to lay a row over the data's columns. A comment has its own separator. */
  private static List<List<String>> alignments(Row row, Row data) {
    List<Integer> columns = data.filled();
    List<List<String>> ways = new ArrayList<>();
    for (Separator separator : Separator.values()) {
      List<String> words =
          separator.split(row.text()).stream().filter(word -> !word.isEmpty()).toList();
      if (words.size() == columns.size()
          && !words.equals(columns.stream().map(row::cell).toList())) {
        ways.add(
            IntStream.range(0, data.cells().size())
                .mapToObj(
                    column -> columns.contains(column) ? words.get(columns.indexOf(column)) : "")
                .toList());
      }
    }
    // Cells that were cut at spaces stand over their columns only if there are as many.
    boolean cutAtSpaces =
        data.text().indexOf('\t') < 0 && data.cells().equals(Separator.SPACES.split(data.text()));
    boolean sameCount = row.cells().size() == data.cells().size();
    if (sameCount && row.filled().containsAll(columns)) {
      ways.add(0, row.cells());
    } else if (sameCount || !cutAtSpaces) {
      ways.add(row.cells());
    }
    return ways;
  }
}
