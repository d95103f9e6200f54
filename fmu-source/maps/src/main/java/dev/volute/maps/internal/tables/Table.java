package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.model.VoluteException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of numbers under one heading.
 *
 * @param labels by column; empty if the file names none
 * @param remarks what was skipped inside it
 */
public record Table(Sheet sheet, List<Label> labels, List<Row> rows, List<String> remarks) {
  private static final int LONGEST_QUOTE = 40;

  /** Returns the columns that have a value in the first row. */
  List<Integer> columns() {
    return rows.get(0).filled();
  }

  public Label label(int column) {
    return column < labels.size() ? labels.get(column) : Label.NONE;
  }

  String nameOf(int column) {
    return label(column).name().isEmpty() ? "column " + (column + 1) : quote(label(column).name());
  }

  String place(int row, int column) {
    return sheet.placeOf().apply(rows.get(row).number(), column);
  }

  public String describe() {
    return sheet.name().isEmpty()
        ? "the table at " + place(0, columns().get(0))
        : quote(sheet.name());
  }

  /** Returns the columns that have one of a measure's usual names. */
  public List<Integer> named(Measure measure) {
    return IntStream.range(0, labels.size())
        .filter(column -> labels.get(column).means(measure))
        .boxed()
        .toList();
  }

  /** Finds a column by its name, or by its number from 1. */
  public Optional<Integer> find(String choice) {
    Stream<Predicate<String>> matches =
        Stream.of(
            name -> name.equals(choice),
            name -> name.equalsIgnoreCase(choice),
            name -> name.replaceFirst("\\s*[(\\[].*", "").equalsIgnoreCase(choice));
    return matches
        .flatMap(
            match ->
                IntStream.range(0, labels.size())
                    .filter(column -> match.test(labels.get(column).name()))
                    .boxed())
        .findFirst()
        .or(
            () ->
                Optional.of(choice)
                    .filter(text -> text.matches("[1-9]\\d{0,4}"))
                    .map(text -> Integer.parseInt(text) - 1)
                    .filter(column -> column < rows.get(0).cells().size()));
  }

  /** Returns a column's numbers. With {@code repeat}, an empty cell takes the value above it. */
  public double[] values(int column, Measure measure, boolean repeat) {
    double[] values = new double[rows.size()];
    for (int row = 0; row < values.length; row++) {
      String cell = rows.get(row).cell(column);
      values[row] =
          repeat && row > 0 && cell.isEmpty() ? values[row - 1] : rows.get(row).value(column);
      if (Double.isNaN(values[row])) {
        throw new VoluteException(
            place(row, column)
                + ": "
                + measure
                + (cell.isEmpty()
                    ? " is missing"
                    : " is " + quote(cell) + ", which is not a number")
                + ". Correct it or remove the row.");
      }
    }
    return values;
  }

  public static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }
}
