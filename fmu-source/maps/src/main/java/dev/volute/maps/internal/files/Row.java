package dev.volute.maps.internal.files;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A line of text, or a row of a sheet.
 *
 * @param number in the file, from 1
 * @param numbers each cell's value, or NaN
 * @param text the whole row, without a comment's mark
 */
public record Row(
    int number, List<String> cells, List<Double> numbers, String text, boolean isComment) {
  /** Makes a row of cells that are not cut from a line of text. */
  public static Row of(int number, List<String> cells, List<Double> numbers) {
    return new Row(number, cells, numbers, String.join("\t", cells), false);
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public double value(int column) {
    return column < numbers.size() ? numbers.get(column) : Double.NaN;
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

  /** A title may hold numbers too, but never more of them than words. */
  public boolean isData() {
    int count = numberCount();
    return !isComment && count >= 2 && 2 * count > filled().size();
  }
}
