package dev.volute.maps.internal.files;

import dev.volute.model.internal.Numbers;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A line of text, or a row of a sheet.
 *
 * @param number in the file, from 1
 * @param numbers each cell's value, or NaN
 * @param text the whole row, without a comment's mark
 * @param placeOf names a cell by its column, as the user would look for it
 */
public record Row(
    int number,
    List<String> cells,
    List<Double> numbers,
    String text,
    boolean isComment,
    IntFunction<String> placeOf) {

  /** Makes a row of cells that are not cut from a line of text. */
  public static Row of(
      int number, List<String> cells, List<Double> numbers, IntFunction<String> placeOf) {
    return new Row(number, cells, numbers, String.join("\t", cells), false, placeOf);
  }

  /** Makes a row of numbers that were never text. */
  public static Row ofNumbers(int number, List<Double> numbers, IntFunction<String> placeOf) {
    return of(number, numbers.stream().map(Numbers::exact).toList(), numbers, placeOf);
  }

  /** Returns this row's first cells, with one more after them. */
  public Row plus(int width, Cell last) {
    return gather(
        number,
        Stream.concat(IntStream.range(0, width).mapToObj(this::at), Stream.of(last)).toList());
  }

  /** One cell of some row. */
  public record Cell(Row row, int column) {}

  /** Makes a row of other rows' cells, which keep their places. */
  public static Row gather(int number, List<Cell> cells) {
    return of(
        number,
        cells.stream().map(cell -> cell.row.cell(cell.column)).toList(),
        cells.stream().map(cell -> cell.row.value(cell.column)).toList(),
        column -> {
          Cell cell = cells.get(Math.min(column, cells.size() - 1));
          return cell.row.place(cell.column);
        });
  }

  public Cell at(int column) {
    return new Cell(this, column);
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public double value(int column) {
    return column < numbers.size() ? numbers.get(column) : Double.NaN;
  }

  public String place(int column) {
    return placeOf.apply(column);
  }

  /** Returns the unit that follows a cell's number, or an empty text. */
  public String unit(int column) {
    return Double.isNaN(value(column)) ? "" : NumberText.unitOf(cell(column));
  }

  public int numberCount() {
    return (int) numbers.stream().filter(value -> !value.isNaN()).count();
  }

  /** Returns the columns that are not empty. */
  public List<Integer> filled() {
    return IntStream.range(0, cells.size())
        .filter(column -> !cells.get(column).isEmpty())
        .boxed()
        .toList();
  }

  public boolean isBlank() {
    return cells.stream().allMatch(String::isEmpty);
  }

  public boolean isData() {
    return !isComment && looksLikeData();
  }

  /** A title may hold numbers too, but never more of them than words, unless all have one unit. */
  public boolean looksLikeData() {
    int count = numberCount();
    List<Integer> filled = filled();
    if (count < 2 || 2 * count <= filled.size()) {
      return false;
    }
    String unit = unit(filled.get(0));
    return unit.isEmpty() || !filled.stream().allMatch(column -> unit(column).equals(unit));
  }
}
