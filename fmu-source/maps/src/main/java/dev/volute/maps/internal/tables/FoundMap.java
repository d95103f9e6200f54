package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.SpeedText;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * One map among a file's tables. Tables that go on with the same map are joined, and a table that
 * holds several maps is split.
 *
 * @param parts the tables that it is made of, in the file's order
 */
record FoundMap(String name, List<Columns> parts) {
  private static final int MOST_VARIANTS = 12;
  private static final int LEAST_RUN = 3;

  /** A title of more words may mention anything. */
  private static final int LONGEST_TOPIC = 5;

  /**
   * Returns the maps of the tables' kind. The other machine's, and surge lines, count only if there
   * is nothing else.
   */
  static List<FoundMap> among(List<Columns> tables) {
    List<FoundMap> all = joinedFrom(tables).stream().flatMap(map -> map.split().stream()).toList();
    List<FoundMap> own =
        all.stream()
            .filter(map -> map.isOfTurbine() == (map.parts.get(0).kind() == MapKind.TURBINE))
            .toList();
    List<FoundMap> maps = own.isEmpty() ? all : own;
    // A workbook may hold the same points twice, such as raw and sorted by speed.
    return maps.stream()
        .filter(map -> maps.subList(0, maps.indexOf(map)).stream().noneMatch(map::repeats))
        .toList();
  }

  private boolean repeats(FoundMap other) {
    return Stream.of(Measure.FLOW, Measure.RATIO, Measure.EFFICIENCY)
            .allMatch(
                measure ->
                    Arrays.equals(
                        joined().looseValues(measure), other.joined().looseValues(measure)))
        && !parts.get(0).table().sheet().equals(other.parts.get(0).table().sheet());
  }

  /** Joins the tables that go on with one map, and splits none. */
  private static List<FoundMap> joinedFrom(List<Columns> tables) {
    List<Columns> plain =
        tables.stream().filter(table -> !isAbout(table.table(), "other_topic")).toList();
    List<FoundMap> maps = new ArrayList<>();
    for (Columns table : plain.isEmpty() ? tables : plain) {
      FoundMap last = maps.isEmpty() ? null : maps.get(maps.size() - 1);
      if (last != null && last.goesOnIn(table)) {
        last.parts.add(table);
      } else {
        maps.add(new FoundMap(nameOf(table.table()), new ArrayList<>(List.of(table))));
      }
    }
    return maps;
  }

  /** Returns the only map, or the one that the user has named. */
  static FoundMap choose(List<FoundMap> maps, @Nullable String choice) {
    List<FoundMap> chosen = choice == null ? maps : named(maps, choice);
    if (chosen.size() == 1) {
      return chosen.get(0);
    }
    boolean areSheets =
        maps.size() > 1
            && maps.stream().map(map -> map.parts.get(0).table().sheet().name()).distinct().count()
                == maps.size();
    throw new VoluteException(
        Numbers.format(
            "%sit holds %d map(s): %s. Choose one with --map, by name or by number from 1%s.",
            choice == null ? "" : "--map " + Spelling.quote(choice) + " names no single map, and ",
            maps.size(),
            maps.stream()
                .limit(MOST_VARIANTS)
                .map(map -> Spelling.quote(map.name))
                .collect(Collectors.joining(", ")),
            areSheets
                ? ", or with --sheet"
                : maps.get(0).parts.get(0).kind() == MapKind.TURBINE
                        && maps.get(0).name.contains(" = ")
                    ? ". If that column is the vanes' position, name it with --position-column"
                    : ""));
  }

  private static List<FoundMap> named(List<FoundMap> maps, String choice) {
    int number = Spelling.ordinal(choice);
    List<FoundMap> exact =
        maps.stream()
            .filter(map -> Spelling.squeeze(map.name).equals(Spelling.squeeze(choice)))
            .toList();
    if (exact.isEmpty() && number > 0 && number <= maps.size()) {
      return List.of(maps.get(number - 1));
    }
    return exact.isEmpty()
        ? maps.stream()
            .filter(map -> Spelling.words(map.name).containsAll(Spelling.words(choice)))
            .toList()
        : exact;
  }

  Columns joined() {
    Columns first = parts.get(0);
    return first.withRows(parts.stream().flatMap(part -> first.rowsOf(part).stream()).toList());
  }

  private static boolean isAbout(Table table, String group) {
    return Stream.of(table.title(), table.sheet().name())
        .anyMatch(
            text ->
                Spelling.words(text).size() <= LONGEST_TOPIC && Vocabulary.mentions(text, group));
  }

  /**
   * A title that gives a value, such as the turbine's inlet temperature, does not name a turbine's
   * map.
   */
  private static boolean isTitledTurbine(Table table) {
    return MapKind.TURBINE.isAloneIn(table.sheet().name())
        || table.titles().stream()
            .map(Table::textOf)
            .filter(text -> !givesValue(text))
            .filter(
                text ->
                    Vocabulary.mentions(text, "turbine") || Vocabulary.mentions(text, "compressor"))
            .reduce((first, second) -> second)
            .filter(MapKind.TURBINE::isAloneIn)
            .isPresent();
  }

  private static boolean givesValue(String title) {
    return Spelling.hasDigit(StringUtils.substringAfter(title.replace('=', ':'), ':'));
  }

  boolean isOfTurbine() {
    return parts.get(0).isMarkedAsTurbines(Measure.RATIO)
        || (MapKind.TURBINE.isAloneIn(name) && !givesValue(name))
        || isTitledTurbine(parts.get(0).table())
        || LineShapes.of(joined()).isOfTurbine();
  }

  private static String nameOf(Table table) {
    String variant = variantOf(table);
    String title =
        table.titles().stream()
            .map(Table::textOf)
            .filter(text -> !text.isEmpty() && SpeedText.in(text).isEmpty())
            .reduce((first, second) -> second)
            .orElse(table.describe());
    return !table.sheet().name().isEmpty() && variant.isEmpty()
        ? table.sheet().name()
        : variant.isEmpty() ? title : variant;
  }

  /** Returns the title that names a trim, a vane angle or the like, without any speed in it. */
  private static String variantOf(Table table) {
    return Stream.concat(
            Stream.of(table.sheet().name()), table.titles().stream().map(Table::textOf))
        .filter(text -> Vocabulary.mentions(text, "variant"))
        .map(text -> SpeedText.in(text).map(SpeedText::rest).orElse(text))
        .reduce((first, second) -> second)
        .orElse("");
  }

  /** Returns the vanes' position in a name such as "Rack position = 40 %". */
  Optional<Double> position() {
    String number = StringUtils.strip(name.replaceAll("[^-\\d.,]+", " "), " ,").replace(',', '.');
    return Vocabulary.mentions(name, "position") && number.matches("-?\\d*\\.?\\d+")
        ? Optional.of(Double.valueOf(number))
        : Optional.empty();
  }

  private boolean goesOnIn(Columns next) {
    Columns first = parts.get(0);
    Table table = next.table();
    String variant = variantOf(table);
    boolean isOtherVariant = !variant.isEmpty() && !variant.equals(variantOf(first.table()));
    boolean changesMachine =
        isTitledTurbine(first.table()) ? isAbout(table, "compressor") : isTitledTurbine(table);
    if (!first.matches(next) || isOtherVariant || changesMachine) {
      return false;
    }
    LineShapes known = LineShapes.of(joined());
    LineShapes more = LineShapes.of(next);
    boolean isOnOtherSheet = !table.sheet().name().equals(first.table().sheet().name());
    return !known.contradicts(more)
        && !(isOnOtherSheet && more.hasSeveralLines())
        && !(known.overlapsInSpeed(more)
            && (!table.titles().isEmpty() || !known.sharesSpeedWith(more)));
  }

  /** Splits by a column such as a vane angle, or else where the speeds begin again. */
  private List<FoundMap> split() {
    Columns all = joined();
    Table table = all.table();
    for (int column : all.free()) {
      String columnName = table.label(column).name();
      boolean isVariant =
          Vocabulary.mentions(columnName, "variant")
              || Vocabulary.words("variant").contains(Spelling.squeeze(columnName));
      String prefix =
          (table.label(column).name().isEmpty() ? table.nameOf(column) : table.label(column).name())
              + " = ";
      List<String> keys = new ArrayList<>();
      for (Row row : table.rows()) {
        // A measured angle scatters, and a merged cell is filled only in its first row.
        String cell =
            isVariant
                    && all.kind() == MapKind.COMPRESSOR
                    && Math.abs(row.value(column) - Math.rint(row.value(column))) < 0.15
                ? Numbers.exact(Math.rint(row.value(column)) + 0.0)
                : row.cell(column);
        keys.add(cell.isEmpty() && !keys.isEmpty() ? keys.get(keys.size() - 1) : prefix + cell);
      }
      List<FoundMap> groups = groups(all, keys, isVariant);
      if (!groups.isEmpty()) {
        return groups;
      }
    }
    List<FoundMap> passes = groups(all, passes(all), false);
    return passes.isEmpty() ? List.of(this) : passes;
  }

  /**
   * Names each row by the first row of its pass. A pass ends where an earlier speed line comes
   * again.
   */
  private static List<String> passes(Columns all) {
    double[] speeds = all.looseValues(Measure.SPEED);
    List<String> keys = new ArrayList<>();
    List<Double> seen = new ArrayList<>();
    String key = "";
    for (int from = 0, to; from < speeds.length; from = to) {
      double speed = speeds[from];
      to = from + 1;
      while (to < speeds.length && Math.abs(speeds[to] / speed - 1) < 0.01) {
        to++;
      }
      if (key.isEmpty()
          || (to - from >= LEAST_RUN
              && seen.stream().anyMatch(other -> Math.abs(other / speed - 1) < 0.01))) {
        key = "the rows from " + all.table().rows().get(from).place(0);
        seen.clear();
      }
      if (to - from >= LEAST_RUN) {
        seen.add(speed);
      }
      keys.addAll(Collections.nCopies(to - from, key));
    }
    return keys;
  }

  /** Returns no groups unless they are different maps. */
  private List<FoundMap> groups(Columns all, List<String> keys, boolean isVariant) {
    Map<String, List<Row>> rows = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      rows.computeIfAbsent(keys.get(i), key -> new ArrayList<>()).add(all.table().rows().get(i));
    }
    if (rows.size() < 2
        || (!isVariant && rows.values().stream().anyMatch(group -> group.size() < LEAST_RUN))
        || rows.size() > (isVariant ? keys.size() / LEAST_RUN : MOST_VARIANTS)) {
      return List.of();
    }
    List<LineShapes> shapes =
        rows.values().stream().map(group -> LineShapes.of(all.withRows(group))).toList();
    boolean differ =
        IntStream.range(0, shapes.size())
            .anyMatch(
                i ->
                    shapes.subList(0, i).stream()
                        .anyMatch(
                            other ->
                                other.contradicts(shapes.get(i))
                                    || (other.isOfTurbine() != shapes.get(i).isOfTurbine()
                                        && other.overlapsInSpeed(shapes.get(i)))
                                    || (isVariant
                                        && (other.sharesSpeedWith(shapes.get(i))
                                            || other.overlapsInSpeed(shapes.get(i))))));
    return !differ
        ? List.of()
        : rows.entrySet().stream()
            .map(group -> new FoundMap(group.getKey(), List.of(all.withRows(group.getValue()))))
            .toList();
  }
}
