package dev.volute.maps.internal.tables;

import dev.volute.maps.MapOptions;
import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.NumberText;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.UnitText;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads maps that are three grids over speed and a helper coordinate: the beta lines of GasTurb and
 * GSP, and Modelica's CombiTable2D text. A grid's first row holds that coordinate, and its first
 * column the speeds.
 */
final class TextGrids {
  private static final List<Measure> MEASURES =
      List.of(Measure.FLOW, Measure.RATIO, Measure.EFFICIENCY);
  private static final Set<String> BETA_TITLES =
      Set.of(
          "mass flow", "efficiency", "pressure ratio", "min pressure ratio", "max pressure ratio");
  private static final Pattern MODELICA_TITLE =
      Pattern.compile(
          "\\s*(?:double|float)\\s+(\\w+)\\s*\\(\\s*(\\d{1,5})\\s*,\\s*(\\d{1,5})\\s*\\).*");
  private static final Pattern BETA_SIZE = Pattern.compile("\\s*(\\d{1,3})\\.(\\d{3})0*(\\s.*)?");

  /** A number, and the line that it stands in. */
  private record Entry(double value, int line) {}

  private record Grid(String name, int titleLine, int rows, int columns, List<Entry> entries) {}

  private TextGrids() {}

  /** Returns the grids' points as one table, if the sheet is in such a format. */
  static Optional<Table> of(Sheet sheet, MapOptions options, MapKind kind) {
    List<Grid> grids = new ArrayList<>();
    List<Row> rows = sheet.rows();
    for (int i = 0; i + 1 < rows.size() && grids.size() < 100; i++) {
      Matcher modelica = MODELICA_TITLE.matcher(rows.get(i).text());
      Matcher size = BETA_SIZE.matcher(rows.get(i + 1).text());
      if (!rows.get(i).isComment() && modelica.matches()) {
        grids.add(
            grid(
                modelica.group(1),
                rows.get(i).number(),
                Integer.parseInt(modelica.group(2)),
                Integer.parseInt(modelica.group(3)),
                rows.subList(i + 1, rows.size())));
      } else if (BETA_TITLES.contains(rows.get(i).text().strip().toLowerCase(Locale.ROOT))
          && size.matches()) {
        grids.add(
            grid(
                rows.get(i).text().strip(),
                rows.get(i).number(),
                Integer.parseInt(size.group(1)),
                Integer.parseInt(size.group(2)),
                rows.subList(i + 1, rows.size())));
      }
    }
    if (kind == MapKind.TURBINE
        && !grids.isEmpty()
        && named(grids, Measure.RATIO, options).isEmpty()) {
      grids.add(ratios(pick(grids, Measure.FLOW, options), grids));
    }
    return grids.isEmpty()
        ? Optional.empty()
        : Optional.of(
            table(
                sheet,
                MEASURES.stream().map(measure -> pick(grids, measure, options)).toList(),
                grids));
  }

  /** A grid's rows may be wrapped over several lines. */
  private static Grid grid(String name, int titleLine, int rows, int columns, List<Row> below) {
    Limits.require((long) rows * columns, 2 * Limits.MOST_POINTS, "numbers in one grid");
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < below.size() && entries.size() < rows * columns; i++) {
      Row row = below.get(i);
      for (String word :
          row.isComment()
              ? List.<String>of()
              : Spelling.pieces(StringUtils.substringBefore(row.text(), '#'), " \t,;")) {
        double value = NumberText.DECIMAL_POINT.parse(word);
        if (!Double.isNaN(value)) {
          entries.add(new Entry(value, row.number()));
        } else {
          throw new VoluteException(
              Numbers.format(
                  "line %d: %s is not a number, but the grid %s needs %d rows of %d. Correct the line, or the grid's size.",
                  row.number(), Spelling.quote(word), Spelling.quote(name), rows, columns));
        }
      }
    }
    if (entries.size() != rows * columns) {
      throw new VoluteException(
          Numbers.format(
              "the grid %s has %d numbers, but states %d rows of %d. Correct the grid, or its size.",
              Spelling.quote(name), entries.size(), rows, columns));
    }
    return new Grid(name, titleLine, rows, columns, entries);
  }

  /**
   * A turbine's ratio has no grid. It is the helper coordinate itself, or runs with that from the
   * least to the greatest ratio of each speed, which two tables of two rows give.
   */
  private static Grid ratios(Grid flows, List<Grid> grids) {
    List<Grid> ends =
        grids.stream()
            .filter(grid -> grid.name.toLowerCase(Locale.ROOT).endsWith(" pressure ratio"))
            .sorted(
                Comparator.comparing(grid -> grid.name.toLowerCase(Locale.ROOT).startsWith("max")))
            .toList();
    List<Entry> entries = new ArrayList<>(flows.entries);
    for (int i = flows.columns; i < entries.size(); i++) {
      Entry helper = entries.get(i % flows.columns);
      double speed = entries.get(i - i % flows.columns).value;
      if (i % flows.columns != 0) {
        entries.set(
            i,
            ends.size() == 2
                ? new Entry(
                    Numbers.between(
                        atSpeed(ends.get(0), speed), atSpeed(ends.get(1), speed), helper.value),
                    entries.get(i).line)
                : helper);
      }
      if (i % flows.columns != 0 && entries.get(i).value < 1) {
        throw new VoluteException(
            "no grid holds the pressure ratio, and the first row of "
                + Spelling.quote(flows.name)
                + " gives none. Add that grid.");
      }
    }
    return new Grid("ratio", flows.titleLine, flows.rows, flows.columns, entries);
  }

  private static double atSpeed(Grid end, double speed) {
    return IntStream.range(1, end.columns)
        .filter(i -> end.rows == 2 && end.entries.get(i).value == speed)
        .mapToDouble(i -> end.entries.get(end.columns + i).value)
        .findFirst()
        .orElseThrow(
            () ->
                new VoluteException(
                    Spelling.quote(end.name)
                        + " has no value at the speed "
                        + Numbers.brief(speed)
                        + ". Add it."));
  }

  private static List<Grid> named(List<Grid> grids, Measure measure, MapOptions options) {
    String choice = options.columns().get(measure);
    return grids.stream()
        .filter(
            grid ->
                choice != null
                    ? grid.name.equalsIgnoreCase(choice)
                    : Stream.concat(
                            Stream.of(grid.name),
                            Spelling.pieces(
                                grid.name
                                    .toLowerCase(Locale.ROOT)
                                    .replace("table", "")
                                    .replace("tab", ""),
                                "_")
                                .stream())
                        .anyMatch(word -> new Label(word, "").means(measure)))
        .toList();
  }

  private static Grid pick(List<Grid> grids, Measure measure, MapOptions options) {
    List<Grid> found = named(grids, measure, options);
    if (found.size() != 1) {
      throw new VoluteException(
          "cannot tell which grid holds the "
              + measure
              + ". Name one of "
              + grids.stream()
                  .map(grid -> Spelling.quote(grid.name))
                  .collect(Collectors.joining(", "))
              + " with --"
              + Meaning.optionWord(measure)
              + "-column.");
    }
    return found.get(0);
  }

  private static Table table(Sheet sheet, List<Grid> grids, List<Grid> all) {
    Grid first = grids.get(0);
    for (Grid grid : grids) {
      if (grid.rows < 2
          || grid.columns < 2
          || grid.rows != first.rows
          || grid.columns != first.columns
          || IntStream.range(1, grid.entries.size())
              .anyMatch(
                  i ->
                      (i < grid.columns || i % grid.columns == 0)
                          && grid.entries.get(i).value != first.entries.get(i).value)) {
        throw new VoluteException(
            "the grids "
                + Spelling.quote(first.name)
                + " and "
                + Spelling.quote(grid.name)
                + " must hold points, at the same speeds and helper lines.");
      }
    }

    List<Row> rows =
        IntStream.range(first.columns, first.entries.size())
            .filter(i -> i % first.columns != 0)
            .mapToObj(
                i -> {
                  List<Double> numbers =
                      Stream.concat(
                              Stream.of(first.entries.get(i - i % first.columns)),
                              grids.stream().map(grid -> grid.entries.get(i)))
                          .map(Entry::value)
                          .toList();
                  return Row.ofNumbers(
                      first.entries.get(i).line,
                      numbers,
                      column -> "line " + grids.get(Math.max(0, column - 1)).entries.get(i).line);
                })
            .toList();
    Set<Integer> lines =
        all.stream()
            .filter(grid -> grids.contains(grid) || grid.rows == 2)
            .flatMap(
                grid ->
                    Stream.concat(
                        Stream.of(grid.titleLine), grid.entries.stream().map(Entry::line)))
            .collect(Collectors.toSet());
    List<Row> titles =
        sheet.rows().stream().filter(row -> row.numberCount() < 2 && !row.isBlank()).toList();
    boolean statesUnit =
        titles.stream().anyMatch(title -> !UnitText.in(title.text(), Meaning.FLOW).isEmpty());
    return new Table(
        sheet,
        titles,
        List.of(
            new Label("Nc", ""),
            new Label("Wc", statesUnit ? "" : "kg/s"),
            new Label("PR", ""),
            new Label("eta", "")),
        rows,
        lines,
        false);
  }
}
