package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.NumberText;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Separator;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.SpeedText;
import dev.volute.maps.internal.words.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns' names and units, found among the rows of text above a table.
 *
 * @param labels by column, or none if no row holds names
 * @param rows those that they were read from
 */
record Heading(List<Label> labels, List<Row> rows) {
  static final Heading NONE = new Heading(List.of(), List.of());

  /** Only the rows nearest to the table are looked at. */
  private static final int MOST_ROWS = 30;

  private static final List<Measure> MAP_MEASURES =
      List.of(Measure.SPEED, Measure.FLOW, Measure.RATIO, Measure.EFFICIENCY);

  /** {@code chosen} holds names that the user has given, which count as known ones. */
  static Heading of(List<Row> above, Row firstData, Collection<String> chosen) {
    List<Row> near = above.subList(Math.max(0, above.size() - MOST_ROWS), above.size());
    Heading best = NONE;
    double bestScore = 0;
    for (int i = 0; i < near.size(); i++) {
      Row row = near.get(i);
      for (List<String> names : alignments(row, firstData)) {
        // A row of unknown names is still a heading, if it stands right on top of its columns.
        boolean fits =
            i == near.size() - 1 && standsOver(row, firstData) && names.equals(row.cells());
        double score = Math.max(score(names, chosen), fits ? 1 : 0);
        if (score > bestScore) {
          bestScore = score;
          best =
              score > 1 || !holdsUnits(names)
                  ? withUnits(names, near, i, i + 1, firstData)
                  : new Heading(
                      names.stream().map(unit -> new Label("", unit)).toList(), List.of(row));
        }
      }
      if (i + 1 < near.size() && row.numberCount() == 0 && !row.isComment()) {
        Row next = near.get(i + 1);
        List<String> joined =
            IntStream.range(0, Math.max(row.cells().size(), next.cells().size()))
                .mapToObj(column -> (row.cell(column) + " " + next.cell(column)).strip())
                .toList();
        // Two rows are one name only if that gives more than either row does.
        double score = score(joined, chosen) - 0.5;
        if (score > bestScore && row.filled().size() > 1) {
          bestScore = score;
          best = withUnits(joined, near, i, i + 2, firstData);
        }
      }
    }
    return best;
  }

  boolean namesMeasures() {
    return labels.stream().anyMatch(Label::isKnown);
  }

  /** Counts the known names, those of a map's own measures twice. One alone may be chance. */
  private static double score(List<String> names, Collection<String> chosen) {
    List<Label> labels =
        names.stream()
            .map(name -> new Label(SpeedText.inName(name).map(SpeedText::rest).orElse(name), ""))
            .toList();
    List<Measure> known =
        Stream.of(Meaning.values())
            .filter(meaning -> labels.stream().anyMatch(label -> label.is(meaning)))
            .map(Meaning::measure)
            .distinct()
            .toList();
    long given =
        names.stream().filter(name -> chosen.stream().anyMatch(name::equalsIgnoreCase)).count();
    return known.size() + given < 2
        ? 0
        : known.size() + known.stream().filter(MAP_MEASURES::contains).count() + 2.0 * given;
  }

  /** Units stand in a row below the names, known or not, or else in the row just above them. */
  private static Heading withUnits(List<String> names, List<Row> near, int from, int to, Row data) {
    List<Row> rows = new ArrayList<>(near.subList(from, to));
    List<Row> candidates = new ArrayList<>(near.subList(to, near.size()));
    candidates.addAll(near.subList(Math.max(0, from - 1), from));
    for (Row row : candidates) {
      for (List<String> units : alignments(row, data)) {
        boolean isJustBelow =
            to < near.size()
                && row.equals(near.get(to))
                && standsOver(row, data)
                && units.equals(row.cells());
        boolean isTitle =
            SpeedText.in(row.text()).isPresent()
                || (near.subList(0, from).contains(row)
                    && units.stream().filter(unit -> !unit.isEmpty()).count() < 2);
        if (!isTitle && (holdsUnits(units) || isJustBelow)) {
          rows.add(row);
          return new Heading(labels(names, units), rows);
        }
      }
    }
    return new Heading(labels(names, List.of()), rows);
  }

  private static List<Label> labels(List<String> names, List<String> units) {
    return IntStream.range(0, names.size())
        .mapToObj(
            column -> new Label(names.get(column), column < units.size() ? units.get(column) : ""))
        .toList();
  }

  private static boolean standsOver(Row row, Row data) {
    return !row.isComment() && row.numberCount() == 0 && row.filled().equals(data.filled());
  }

  /** A sentence or a stated value may have a unit too, and by chance a word for each column. */
  private static boolean holdsUnits(List<String> cells) {
    long units = cells.stream().filter(Unit::isKnown).count();
    long others =
        cells.stream()
            .filter(
                cell ->
                    !Unit.isKnown(cell) && !new Label("", cell).unitText(Meaning.SPEED).isEmpty())
            .count();
    boolean statesValue =
        cells.stream()
            .anyMatch(
                cell ->
                    cell.equals("=")
                        || cell.endsWith(":")
                        || NumberText.DECIMAL_POINT.parse(cell) > 1000);
    return units > 0 && 2 * others <= cells.size() && !statesValue;
  }

  /** Returns the ways to lay a row over the data's columns. A comment has its own separator. */
  private static List<List<String>> alignments(Row row, Row data) {
    List<Integer> columns = data.filled();
    List<List<String>> ways = new ArrayList<>();
    for (Separator separator : Separator.values()) {
      // A word may lead in, as Tecplot's "VARIABLES =" does.
      List<String> words =
          separator.split(row.text().replaceFirst("^\\s*\\p{L}{4,}\\s*=\\s*", "")).stream()
              .filter(word -> !word.isEmpty())
              .toList();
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
