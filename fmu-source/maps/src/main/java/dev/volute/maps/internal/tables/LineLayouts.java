package dev.volute.maps.internal.tables;

import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.SpeedText;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Brings speed lines that stand side by side, or under a title with their speed, into plain tables.
 */
final class LineLayouts {
  private LineLayouts() {}

  /** Returns a table for each group of columns, or the table itself if it has no such groups. */
  static List<Table> sideBySide(Table table) {
    List<Table> bySpeed = bySpeedInNames(table);
    return bySpeed.size() > 1 ? bySpeed : byRepeatedNames(table);
  }

  /** Columns whose names hold no speed, such as one of flows, belong to every line. */
  private static List<Table> bySpeedInNames(Table table) {
    Map<Double, List<Integer>> groups = new LinkedHashMap<>();
    List<Integer> shared = new ArrayList<>();
    List<Label> labels = new ArrayList<>(table.labels());
    Map<Double, SpeedText> speeds = new HashMap<>();
    for (int column = 0; column < labels.size(); column++) {
      SpeedText speed = SpeedText.inName(labels.get(column).name()).orElse(null);
      if (speed == null) {
        shared.add(column);
      } else {
        groups.computeIfAbsent(speed.value(), key -> new ArrayList<>()).add(column);
        speeds.put(speed.value(), speed);
        labels.set(column, labels.get(column).withName(speed.rest()));
      }
    }
    return groups.entrySet().stream()
        .flatMap(
            group ->
                part(table, table.titles(), labels, group.getValue(), shared).stream()
                    .map(
                        part ->
                            withSpeed(part, Objects.requireNonNull(speeds.get(group.getKey())))))
        .toList();
  }

  /** A group ends where its names begin again, perhaps numbered, as in N, W, PR, N.1, W.1, PR.1. */
  private static List<Table> byRepeatedNames(Table table) {
    List<Label> labels =
        table.labels().stream()
            .map(
                label ->
                    label.withName(
                        label.name().replaceFirst("[._ ]?\\d{1,2}(?=\\s*([\\[(].*)?$)", "")))
            .toList();
    List<Integer> starts = new ArrayList<>(List.of(0));
    Set<Meaning> seen = EnumSet.noneOf(Meaning.class);
    for (int column = 0; column < labels.size(); column++) {
      Optional<Meaning> meaning = lineMeaning(labels.get(column));
      Optional<Meaning> next =
          column + 1 < labels.size() ? lineMeaning(labels.get(column + 1)) : Optional.empty();
      if (meaning.isPresent()
          && next.isPresent()
          && !meaning.equals(next)
          && seen.containsAll(List.of(meaning.get(), next.get()))) {
        starts.add(column);
        seen.clear();
      }
      meaning.ifPresent(seen::add);
    }
    starts.add(labels.size());
    List<Table> parts = new ArrayList<>();
    for (int i = 1; i < starts.size(); i++) {
      List<Integer> columns = IntStream.range(starts.get(i - 1), starts.get(i)).boxed().toList();
      List<Row> titles =
          table.titles().stream()
              .map(
                  title ->
                      title.filled().size() > 1 && !title.isComment()
                          ? select(title, columns)
                          : title)
              .filter(title -> !title.isBlank())
              .toList();
      List<Label> names =
          IntStream.range(0, labels.size())
              .mapToObj(
                  column ->
                      lineMeaning(labels.get(column)).isPresent()
                          ? labels.get(column)
                          : table.label(column))
              .toList();
      parts.addAll(
          starts.size() > 2
              ? part(table, titles, names, columns, List.of()).stream().toList()
              : List.of());
    }
    // A measure that is merely given twice, as real and as corrected, makes no groups.
    boolean areLines =
        parts.stream()
                .filter(
                    part ->
                        !part.named(Meaning.FLOW).isEmpty() && !part.named(Meaning.RATIO).isEmpty())
                .count()
            > 1;
    // Nor does a gas stand's table, with its many flows, or with one speed for both machines.
    boolean isStand =
        parts.stream()
            .anyMatch(
                part ->
                    part.named(Meaning.FLOW).size() > 2
                        || (part.named(Meaning.SPEED).isEmpty()
                            && isOfTurbine(part) != isOfTurbine(parts.get(0))));
    return areLines && !isStand ? parts : List.of(table);
  }

  private static boolean isOfTurbine(Table table) {
    return table.labels().stream().anyMatch(label -> label.isOfTurbine(Meaning.RATIO));
  }

  private static Optional<Meaning> lineMeaning(Label label) {
    return Stream.of(Meaning.SPEED, Meaning.FLOW, Meaning.RATIO, Meaning.EFFICIENCY)
        .filter(label::is)
        .findFirst();
  }

  /** Lines differ in length, so a row with nothing in a group's own columns is none of its rows. */
  private static Optional<Table> part(
      Table table, List<Row> titles, List<Label> labels, List<Integer> own, List<Integer> shared) {
    List<Integer> columns = Stream.concat(shared.stream(), own.stream()).toList();
    List<Row> rows =
        table.rows().stream()
            .filter(row -> !select(row, own).isBlank())
            .map(row -> select(row, columns))
            .toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Table(
                table.sheet(),
                titles,
                columns.stream().map(labels::get).toList(),
                rows,
                table.lines(),
                false));
  }

  private static Row select(Row row, List<Integer> columns) {
    return Row.gather(row.number(), columns.stream().map(row::at).toList());
  }

  /**
   * Gives tables their titles' speeds. One such title alone may name any speed, such as the
   * highest.
   */
  static List<Table> withSpeedsFromTitles(List<Table> tables) {
    List<Table> completed = tables.stream().map(LineLayouts::withSpeedFromTitle).toList();
    long speeds =
        completed.stream()
            .filter(Table::hasSpeedFromTitle)
            .map(table -> table.rows().get(0).value(table.width() - 1))
            .distinct()
            .count();
    return speeds > 1 ? completed : tables;
  }

  private static Table withSpeedFromTitle(Table table) {
    boolean mayHoldSpeed =
        table.labels().isEmpty()
            ? table.columns().size() > 3
                || table.columns().stream()
                    .anyMatch(
                        column ->
                            table.rows().stream().map(row -> row.cell(column)).distinct().count()
                                == 1)
            : !table.named(Meaning.SPEED).isEmpty();
    if (mayHoldSpeed) {
      return table;
    }
    for (int i = table.titles().size() - 1; i >= 0; i--) {
      Row title = table.titles().get(i);
      Optional<SpeedText> speed = SpeedText.in(title.text());
      if (speed.isPresent()) {
        Set<Integer> lines = new HashSet<>(table.lines());
        lines.add(title.number());
        return withSpeed(
            new Table(table.sheet(), table.titles(), table.labels(), table.rows(), lines, false),
            speed.get());
      }
    }
    return SpeedText.in(table.sheet().name()).map(speed -> withSpeed(table, speed)).orElse(table);
  }

  private static Table withSpeed(Table table, SpeedText speed) {
    table.requireEvenRows();
    int width = table.width();
    Row title =
        Row.ofNumbers(
            0, List.of(speed.value()), column -> "the speed above " + table.rows().get(0).place(0));
    List<Row> rows = table.rows().stream().map(row -> row.plus(width, title.at(0))).toList();
    List<Label> labels =
        Stream.concat(IntStream.range(0, width).mapToObj(table::label), Stream.of(speed.label()))
            .toList();
    return new Table(table.sheet(), table.titles(), labels, rows, table.lines(), true);
  }
}
