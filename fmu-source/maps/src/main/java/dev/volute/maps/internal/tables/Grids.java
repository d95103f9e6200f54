package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.NumberText;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.SpeedText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads grids: a row of numbers across the top, a column of numbers down the side, and one of the
 * two is speed. Engauge's traced curves are such grids too, with a column of flows headed "x".
 */
final class Grids {
  private static final double LEAST_SPEED = 1000;
  private static final List<Measure> VALUES =
      List.of(Measure.FLOW, Measure.RATIO, Measure.EFFICIENCY);
  private static final Pattern AFTER_NAME =
      Pattern.compile(
          "(?i)\\s+(vs\\.?|versus|over|as a function|=\\s*f\\(|table|map|grid)(?!\\p{L})[^\\[]*");

  private final Sheet sheet;

  /** Each has the columns speed and the other axis, and then one for each grid on those axes. */
  private final List<Table> tables = new ArrayList<>();

  private Label curves;

  Grids(Sheet sheet, Measure curves) {
    this.sheet = sheet;
    this.curves = new Label(curves.toString(), "");
  }

  /** Reads the grid whose top row has an index. Returns the index after it, or the same one. */
  int read(int index, List<Row> titles) {
    Row top = sheet.rows().get(index);
    if (top.isComment()
        || index + 1 == sheet.rows().size()
        || !sheet.rows().get(index + 1).isData()) {
      return index;
    }
    int side = sheet.rows().get(index + 1).filled().get(0);
    List<Integer> columns = top.filled().stream().filter(column -> column > side).toList();
    double[] across = columns.stream().mapToDouble(column -> headValue(top, column)).toArray();
    if (columns.isEmpty() || Math.abs(top.value(side)) > 0 || !isMonotone(across)) {
      return index;
    }
    List<Row> body =
        sheet.rows().stream()
            .skip(index + 1L)
            .takeWhile(
                row ->
                    !row.isComment()
                        && (row.isData() || !Double.isNaN(row.value(side)))
                        && !row.cell(side).isEmpty()
                        && !row.cell(side).equals(top.cell(side)))
            .toList();
    double[] down = body.stream().mapToDouble(row -> row.value(side)).toArray();
    List<Label> corner =
        Stream.of(top.cell(side).replace(" / ", "\\"))
            .flatMap(
                names ->
                    Stream.of(
                        StringUtils.substringBefore(names, '\\'),
                        StringUtils.substringAfter(names, '\\')))
            .map(name -> new Label(name.strip(), ""))
            .toList();
    boolean namesBothAxes = !corner.get(1).name().isEmpty();
    Label downLabel = top.cell(side).equalsIgnoreCase("x") ? new Label("flow", "") : corner.get(0);
    Label acrossLabel =
        namesBothAxes
            ? corner.get(1)
            : new Label(StringUtils.stripEnd(top.cell(columns.get(0)), "0123456789.,=: "), "");
    Optional<SpeedText> headSpeed = SpeedText.in(top.cell(columns.get(0)));
    boolean speedsRunAcross = headSpeed.isPresent() || acrossLabel.means(Measure.SPEED);
    boolean speedsRunDown =
        !speedsRunAcross
            && body.size() > 1
            && isMonotone(down)
            && (downLabel.means(Measure.SPEED) || down[0] >= LEAST_SPEED);
    Optional<Label> value = valueLabel(titles, downLabel, speedsRunAcross);
    if (value.isEmpty() || body.isEmpty() || !(speedsRunAcross || speedsRunDown)) {
      return index;
    }

    Label speed =
        speedsRunAcross
            ? (acrossLabel.means(Measure.SPEED) && namesBothAxes
                ? acrossLabel
                : headSpeed.map(SpeedText::label).orElse(acrossLabel))
            : downLabel.means(Measure.SPEED) ? downLabel : new Label("speed", "");
    Label axis = speedsRunAcross ? downLabel : acrossLabel;
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      int column = columns.get(i);
      Row.Cell head =
          Row.ofNumbers(top.number(), List.of(across[i]), unused -> top.place(column)).at(0);
      for (Row row : body) {
        rows.add(
            Row.gather(
                row.number(),
                List.of(
                    speedsRunAcross ? head : row.at(side),
                    speedsRunAcross ? row.at(side) : head,
                    row.at(column))));
      }
    }
    Set<Integer> lines = new HashSet<>(Set.of(top.number()));
    body.forEach(row -> lines.add(row.number()));
    titles.stream()
        .filter(title -> nameIn(Table.textOf(title)).isPresent())
        .forEach(title -> lines.add(title.number()));
    add(
        new Table(
            sheet,
            List.copyOf(titles),
            List.of(
                speed,
                axis.equals(value.get()) || !axis.isKnown() ? Label.NONE : axis,
                value.get()),
            rows,
            lines,
            false));
    return index + 1 + body.size();
  }

  /** A cell without a value lies beyond surge or choke. So does one that is zero in every grid. */
  List<Table> tables() {
    return tables.stream()
        .map(Grids::withAxisNamed)
        .map(
            table ->
                table.withRows(
                    table.rows().stream()
                        .filter(
                            row ->
                                IntStream.range(2, row.cells().size())
                                    .anyMatch(column -> !isVacant(row, column)))
                        .toList()))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private static boolean isVacant(Row row, int column) {
    return row.value(column) == 0
        || StringUtils.containsOnly(row.cell(column), '-')
        || row.cell(column).equalsIgnoreCase("NaN");
  }

  private static double headValue(Row top, int column) {
    String cell = top.cell(column);
    if (!Double.isNaN(top.value(column))) {
      return top.value(column);
    }
    Optional<SpeedText> speed = SpeedText.in(cell).filter(found -> found.rest().isEmpty());
    return speed.isPresent()
        ? speed.get().value()
        : NumberText.DECIMAL_POINT.parse(StringUtils.substringAfter(cell, '=').strip());
  }

  private static boolean isMonotone(double[] values) {
    return !Double.isNaN(values[0])
        && (IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1])
            || IntStream.range(1, values.length).allMatch(i -> values[i] < values[i - 1]));
  }

  /** A title, the sheet or the corner names the values. Traced curves keep the last such name. */
  private Optional<Label> valueLabel(List<Row> titles, Label corner, boolean speedsRunAcross) {
    List<String> texts = new ArrayList<>(titles.stream().map(Table::textOf).toList());
    Collections.reverse(texts);
    Optional<Label> named =
        Stream.concat(texts.stream().limit(3), Stream.of(sheet.name()))
            .flatMap(text -> nameIn(text).stream())
            .findFirst();
    if (speedsRunAcross
        && corner.means(Measure.FLOW)
        && named.filter(label -> label.means(Measure.FLOW)).isEmpty()) {
      curves = named.orElse(curves);
      return Optional.of(curves);
    }
    return named.or(
        () -> corner.means(Measure.EFFICIENCY) ? Optional.of(corner) : Optional.empty());
  }

  private static Optional<Label> nameIn(String text) {
    return Optional.of(new Label(AFTER_NAME.matcher(text).replaceFirst(" "), ""))
        .filter(label -> VALUES.stream().anyMatch(label::means));
  }

  /** A grid of another quantity on the same axes adds a column to their table. */
  private void add(Table grid) {
    Label value = grid.label(2);
    for (int i = tables.size() - 1; i >= 0; i--) {
      Table table = tables.get(i);
      boolean isNew =
          VALUES.stream()
              .noneMatch(
                  measure ->
                      value.means(measure)
                          && table.labels().stream().anyMatch(label -> label.means(measure)));
      if (isNew && axesOf(table).equals(axesOf(grid))) {
        List<Row> rows =
            IntStream.range(0, grid.rows().size())
                .mapToObj(
                    row -> table.rows().get(row).plus(table.width(), grid.rows().get(row).at(2)))
                .toList();
        table.lines().addAll(grid.lines());
        tables.set(
            i,
            new Table(
                sheet,
                table.titles(),
                Stream.concat(table.labels().stream(), Stream.of(value)).toList(),
                rows,
                table.lines(),
                false));
        return;
      }
    }
    tables.add(grid);
  }

  private static List<List<Double>> axesOf(Table table) {
    return table.rows().stream().map(row -> row.numbers().subList(0, 2)).toList();
  }

  /** An axis without a name is whichever of flow and pressure ratio no grid holds. */
  private static Table withAxisNamed(Table table) {
    List<Label> labels = new ArrayList<>(table.labels());
    if (!labels.get(1).isKnown()) {
      labels.set(
          1,
          new Label(
              table.named(Meaning.FLOW).isEmpty()
                  ? "flow"
                  : table.named(Meaning.RATIO).isEmpty() ? "pressure ratio" : "helper lines",
              ""));
    }
    return new Table(table.sheet(), table.titles(), labels, table.rows(), table.lines(), false);
  }
}
