package dev.volute.maps.internal.files;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Turns MATLAB's variables into sheets. In the workspace and in each struct, the arrays of one size
 * become named columns. Single numbers and texts become comments, which every sheet gets.
 */
final class MatlabVariables {
  private final Map<String, List<Matrix>> byStruct = new LinkedHashMap<>();
  private final Map<String, List<Row>> notes = new LinkedHashMap<>();
  private long cells;

  /**
   * An array, with its values column after column, as MATLAB keeps them.
   *
   * @param unit as a comment states it, or empty
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Matrix(String name, int rows, double[] values, String unit) {
    int columns() {
      return values.length / rows;
    }

    boolean isVector() {
      return rows == 1 || columns() == 1;
    }

    boolean means(Measure measure) {
      return new Label(name, "").means(measure);
    }
  }

  /** A column of a sheet: which element of an array each row takes. */
  private record Spread(Matrix matrix, IntUnaryOperator element) {
    double at(int row) {
      double value = matrix.values[element.applyAsInt(row)];
      return Double.isFinite(value) ? value : Double.NaN;
    }
  }

  /** Counts numbers before they are copied. */
  void reserve(int count) {
    cells += count;
    Limits.require(cells, Limits.MOST_CELLS, "numbers");
  }

  /** Takes the struct's path, which is empty for the workspace. */
  void add(String struct, Matrix matrix) {
    if (matrix.values.length == 1) {
      addNote(struct, matrix.name, (Numbers.exact(matrix.values[0]) + " " + matrix.unit).strip());
    } else if (matrix.values.length > 1) {
      List<Matrix> members = byStruct.computeIfAbsent(struct, key -> new ArrayList<>());
      members.removeIf(other -> other.name.equals(matrix.name));
      members.add(matrix);
    }
  }

  void addNote(String struct, String name, String value) {
    String path = prefix(struct) + name;
    notes
        .computeIfAbsent(struct, key -> new ArrayList<>())
        .add(new Row(0, List.of(name), List.of(), path + ": " + value, true, column -> path));
  }

  boolean hasArrays() {
    return !byStruct.isEmpty();
  }

  List<Sheet> sheets(MapKind kind, List<String> leftOut) {
    List<Sheet> sheets = new ArrayList<>();
    byStruct.forEach(
        (struct, members) ->
            members.stream()
                .collect(
                    Collectors.groupingBy(
                        matrix -> matrix.values.length, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(arrays -> sheets.add(sheet(struct, arrays, members, kind, leftOut))));
    return sheets;
  }

  private Sheet sheet(
      String struct,
      List<Matrix> arrays,
      List<Matrix> members,
      MapKind kind,
      List<String> leftOut) {
    Matrix first = arrays.get(0);
    List<Row> rows = notesFor(struct);
    // A lone matrix is a table of points, unless it is named as a grid of one measure.
    if (arrays.size() == 1 && !first.isVector() && !new Label(first.name, "").isKnown()) {
      List<Spread> columns =
          IntStream.range(0, first.columns())
              .mapToObj(column -> new Spread(first, row -> column * first.rows + row))
              .toList();
      addRows(rows, struct, columns, first.rows, columns.size());
      return new Sheet(prefix(struct) + first.name, rows, leftOut);
    }
    List<Spread> columns =
        first.isVector()
            ? arrays.stream().map(matrix -> new Spread(matrix, row -> row)).toList()
            : withAxes(arrays, members, kind);
    List<String> names =
        columns.stream()
            .map(
                column ->
                    column.matrix.name
                        + (column.matrix.unit.isEmpty() ? "" : " [" + column.matrix.unit + "]"))
            .toList();
    rows.add(Row.of(0, names, List.of(), column -> struct));
    addRows(rows, struct, columns, first.values.length, arrays.size());
    List<String> others =
        members.stream()
            .filter(matrix -> columns.stream().noneMatch(column -> column.matrix.equals(matrix)))
            .map(Matrix::name)
            .toList();
    return new Sheet(
        struct,
        rows,
        Stream.concat(
                leftOut.stream(),
                others.isEmpty()
                    ? Stream.empty()
                    : Stream.of("the arrays " + String.join(", ", others)))
            .toList());
  }

  /**
   * The struct's own notes come last, as a title would. Other structs that hold arrays have their
   * own.
   */
  private List<Row> notesFor(String struct) {
    List<Row> rows = new ArrayList<>();
    notes.forEach(
        (owner, own) ->
            rows.addAll(
                !owner.equals(struct)
                        && (!byStruct.containsKey(owner) || struct.startsWith(prefix(owner)))
                    ? own
                    : List.of()));
    rows.addAll(notes.getOrDefault(struct, List.of()));
    return rows;
  }

  /**
   * Spreads a vector of speeds, and one of ratios or flows, over matrices that have their lengths.
   */
  private static List<Spread> withAxes(List<Matrix> matrices, List<Matrix> members, MapKind kind) {
    Matrix shape = matrices.get(0);
    List<Matrix> axes =
        members.stream()
            .filter(Matrix::isVector)
            .filter(
                vector ->
                    Stream.of(Measure.SPEED, Measure.RATIO, Measure.FLOW)
                        .anyMatch(
                            measure ->
                                vector.means(measure)
                                    && matrices.stream()
                                        .noneMatch(matrix -> matrix.means(measure))))
            .toList();
    List<List<Spread>> ways = new ArrayList<>();
    for (boolean speedsRunDown : new boolean[] {true, false}) {
      List<Spread> columns = new ArrayList<>();
      for (Matrix matrix : matrices) {
        // A matrix may be stored the other way round than its neighbours.
        columns.add(
            new Spread(
                matrix,
                matrix.rows == shape.rows || matrix.rows != shape.columns()
                    ? row -> row
                    : row -> row % shape.rows * matrix.rows + row / shape.rows));
      }
      for (Matrix axis : axes) {
        boolean runsDown = axis.means(Measure.SPEED) == speedsRunDown;
        if (axis.values.length == (runsDown ? shape.rows : shape.columns())) {
          columns.add(new Spread(axis, row -> runsDown ? row % shape.rows : row / shape.rows));
        }
      }
      ways.add(columns);
    }
    return Collections.min(
        ways,
        Comparator.<List<Spread>>comparingInt(way -> -way.size())
            .thenComparingDouble(way -> slopeAlongLines(way, shape.values.length, kind)));
  }

  /**
   * Square matrices fit either way. Along a compressor's line the ratio falls with flow, and across
   * them it rises. A turbine's flow rises far more along a line than across them.
   */
  private static double slopeAlongLines(List<Spread> columns, int count, MapKind kind) {
    List<Spread> found =
        Stream.of(Measure.SPEED, Measure.FLOW, Measure.RATIO)
            .flatMap(
                measure -> columns.stream().filter(column -> column.matrix.means(measure)).limit(1))
            .toList();
    Map<Double, SimpleRegression> lines = new HashMap<>();
    for (int row = 0; row < count && found.size() == 3; row++) {
      if (!Double.isNaN(found.get(1).at(row) + found.get(2).at(row))) {
        lines
            .computeIfAbsent(found.get(0).at(row), speed -> new SimpleRegression())
            .addData(found.get(2).at(row), found.get(1).at(row));
      }
    }
    return lines.values().stream()
        .mapToDouble(line -> kind == MapKind.TURBINE ? -line.getSlope() : line.getR())
        .filter(Double::isFinite)
        .sum();
  }

  /** Lines of unequal length are padded with NaN or zero, in all but a speed column. */
  private static void addRows(
      List<Row> rows, String struct, List<Spread> columns, int count, int ownColumns) {
    for (int i = 0; i < count; i++) {
      int row = i;
      List<Double> numbers = columns.stream().map(column -> column.at(row)).toList();
      boolean isPadding =
          IntStream.range(0, ownColumns)
              .allMatch(
                  column ->
                      !(Math.abs(numbers.get(column)) > 0)
                          || columns.get(column).matrix.means(Measure.SPEED));
      if (!isPadding) {
        rows.add(
            Row.ofNumbers(row + 1, numbers, column -> place(struct, columns.get(column), row)));
      }
    }
  }

  private static String place(String struct, Spread column, int row) {
    Matrix matrix = column.matrix;
    int element = column.element.applyAsInt(row);
    return prefix(struct)
        + matrix.name
        + "("
        + (matrix.isVector()
            ? element + 1
            : (element % matrix.rows + 1) + "," + (element / matrix.rows + 1))
        + ")";
  }

  static String prefix(String struct) {
    return struct.isEmpty() ? "" : struct + ".";
  }
}
