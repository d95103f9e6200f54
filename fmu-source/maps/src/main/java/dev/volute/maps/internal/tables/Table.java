package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.model.VoluteException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Rows of numbers under one heading.
 *
 * @param titles the rows of text above it, other than the heading
 * @param labels by column; empty if the file names none
 * @param lines the numbers of the sheet's other rows that went into it, such as the heading's
 * @param hasSpeedFromTitle whether its last column was added from a title
 */
public record Table(
    Sheet sheet,
    List<Row> titles,
    List<Label> labels,
    List<Row> rows,
    Set<Integer> lines,
    boolean hasSpeedFromTitle) {

  /** Returns the columns that have a name, or a value in the first row. */
  public List<Integer> columns() {
    Row first = rows.get(0);
    return IntStream.range(0, width())
        .filter(column -> !first.cell(column).isEmpty() || !label(column).name().isEmpty())
        .boxed()
        .toList();
  }

  int width() {
    return Math.max(labels.size(), rows.get(0).cells().size());
  }

  Table withRows(List<Row> others) {
    return new Table(sheet, titles, labels, others, lines, hasSpeedFromTitle);
  }

  public Label label(int column) {
    return column < labels.size() ? labels.get(column) : Label.NONE;
  }

  String nameOf(int column) {
    return label(column).name().isEmpty()
        ? "column " + (column + 1)
        : Spelling.quote(label(column).name());
  }

  /** Returns the nearest title, which is empty if there is none. */
  String title() {
    return titles.isEmpty() ? "" : textOf(titles.get(titles.size() - 1));
  }

  static String textOf(Row row) {
    return StringUtils.strip(row.text(), " \t,;\"").replace('\t', ' ');
  }

  public String describe() {
    return sheet.name().isEmpty()
        ? "the table at " + rows.get(0).place(columns().get(0))
        : Spelling.quote(sheet.name());
  }

  /** Returns the columns whose names have a meaning. */
  public List<Integer> named(Meaning meaning) {
    return IntStream.range(0, labels.size())
        .filter(column -> labels.get(column).is(meaning))
        .boxed()
        .toList();
  }

  /** Finds a column by its name, or by its number from 1. */
  public Optional<Integer> find(String choice) {
    Stream<Predicate<String>> matches =
        Stream.of(
            name -> name.equals(choice),
            name -> name.equalsIgnoreCase(choice),
            name ->
                StringUtils.substringBefore(name.replace('(', '['), '[')
                    .strip()
                    .equalsIgnoreCase(choice));
    return matches
        .flatMap(
            match ->
                IntStream.range(0, labels.size())
                    .filter(column -> match.test(labels.get(column).name()))
                    .boxed())
        .findFirst()
        .or(
            () ->
                Optional.of(Spelling.ordinal(choice) - 1)
                    .filter(column -> column >= 0 && column < rows.get(0).cells().size()));
  }

  /** Returns a column's numbers, with NaN for what is none. */
  double[] looseValues(int column, Measure measure) {
    // Spreadsheets often give the speed only on a line's first row. Then most such cells are empty.
    boolean repeats =
        measure == Measure.SPEED
            && !labels.isEmpty()
            && 2 * rows.stream().filter(row -> row.cell(column).isEmpty()).count() >= rows.size();
    double[] values = new double[rows.size()];
    Arrays.setAll(
        values,
        i ->
            repeats && i > 0 && rows.get(i).cell(column).isEmpty()
                ? values[i - 1]
                : rows.get(i).value(column));
    return values;
  }

  /** Returns a column's numbers, and refuses a cell that holds none. */
  public double[] values(int column, Measure measure) {
    return required(column, looseValues(column, measure), measure.toString());
  }

  double[] required(int column, double[] values, String what) {
    for (int i = 0; i < values.length; i++) {
      String cell = rows.get(i).cell(column);
      if (Double.isNaN(values[i])) {
        throw new VoluteException(
            rows.get(i).place(column)
                + ": "
                + what
                + (cell.isEmpty()
                    ? " is missing"
                    : " is " + Spelling.quote(cell) + ", which is not a number")
                + ". Correct it or remove the row.");
      }
    }
    return values;
  }

  /** Refuses a row with a number beyond the others', since its cells may have slipped. */
  void requireEvenRows() {
    int usual =
        rows.stream()
            .mapToInt(row -> Collections.max(row.filled()))
            .sorted()
            .skip((rows.size() - 1) / 2)
            .findFirst()
            .orElseThrow();
    for (Row row : rows) {
      for (int column = usual + 1; column < row.cells().size(); column++) {
        if (!Double.isNaN(row.value(column)) && label(column).name().isEmpty()) {
          throw new VoluteException(
              row.place(column)
                  + ": the row has more numbers than the others. Check its separators and decimal marks.");
        }
      }
    }
  }
}
