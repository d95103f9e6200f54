package dev.volute.maps.internal.tables;

import static dev.volute.maps.Measure.EFFICIENCY;
import static dev.volute.maps.Measure.FLOW;
import static dev.volute.maps.Measure.RATIO;
import static dev.volute.maps.Measure.SPEED;

import dev.volute.maps.MapOptions;
import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.model.VoluteException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where in a file the map is.
 *
 * @param efficiencies a second table, where the first has no efficiency
 */
public record MapSource(Columns main, @Nullable Columns efficiencies, List<String> assumed) {
  private static final List<Measure> SAE_ORDER = List.of(SPEED, FLOW, RATIO, EFFICIENCY);
  private static final Pattern TURBINE = Pattern.compile("(?i)turb(?!o)");

  public static MapSource find(List<Sheet> sheets, MapOptions options) {
    List<Sheet> chosen = chosenSheets(sheets, options.sheet());
    Optional<Table> grids =
        chosen.size() == 1 ? GridTables.of(chosen.get(0), options) : Optional.empty();
    if (grids.isPresent()) {
      return new MapSource(new Columns(grids.get(), Map.of()), null, List.of());
    }
    List<Columns> tables = tablesIn(chosen, options.columns());
    boolean traced = options.contours() != null;
    Predicate<Columns> hasLines = table -> table.has(SPEED) && table.has(FLOW) && table.hasRatio();
    Predicate<Columns> isWhole = hasLines.and(table -> traced || table.hasEfficiency());
    if (tables.stream().noneMatch(hasLines)) {
      tables.stream()
          .filter(table -> table.isNameless() && table.table().rows().size() > 1)
          .forEach(table -> assumeColumns(table, traced));
    }
    List<String> assumed = new ArrayList<>();
    Optional<Columns> whole = only(tables.stream().filter(isWhole).toList(), assumed);
    Columns main =
        whole
            .or(() -> only(tables.stream().filter(hasLines).toList(), assumed))
            .orElseThrow(() -> noMap(tables, traced));
    Columns second =
        whole.isPresent()
            ? null
            : only(
                    tables.stream()
                        .filter(
                            table -> table.has(SPEED) && table.has(FLOW) && table.has(EFFICIENCY))
                        .toList(),
                    assumed)
                .orElseThrow(() -> noMap(List.of(main), false));
    if (chosen.size() > 1) {
      assumed.add(
          "the map is in "
              + main.table().describe()
              + (second == null ? "" : " and " + second.table().describe())
              + " (--sheet)");
    }
    tables.stream()
        .filter(
            other ->
                !other.equals(main)
                    && !other.equals(second)
                    && other.table().sheet().equals(main.table().sheet()))
        .limit(3)
        .forEach(
            other ->
                assumed.add(
                    "the "
                        + other.table().rows().size()
                        + " row(s) of numbers from "
                        + other.table().place(0, 0)
                        + " are not part of the map"));
    return new MapSource(main, second, assumed);
  }

  public static List<Columns> tablesIn(List<Sheet> sheets, Map<Measure, String> chosen) {
    List<Columns> tables =
        sheets.stream()
            .flatMap(sheet -> TableFinder.of(sheet, chosen.values()).stream())
            .map(table -> new Columns(table, chosen))
            .toList();
    if (tables.isEmpty()) {
      throw new VoluteException(
          "it holds no table of numbers. docs/maps.md shows the formats that Volute reads.");
    }
    return tables;
  }

  private static List<Sheet> chosenSheets(List<Sheet> sheets, @Nullable String name) {
    List<Sheet> chosen =
        sheets.stream()
            .filter(sheet -> name == null || sheet.name().equalsIgnoreCase(name))
            .toList();
    if (chosen.isEmpty() && name != null) {
      String names =
          sheets.stream()
              .map(Sheet::name)
              .filter(other -> !other.isEmpty())
              .distinct()
              .map(Table::quote)
              .collect(Collectors.joining(", "));
      throw new VoluteException(
          "it has no sheet or struct "
              + Table.quote(name)
              + ". "
              + (names.isEmpty() ? "Leave out --sheet." : "It has " + names + "."));
    }
    return chosen;
  }

  /** A traced chart has its flow before its ratio, as its axes do, and its speed anywhere. */
  private static void assumeColumns(Columns table, boolean traced) {
    if (traced && table.table().columns().size() == 3) {
      table.assumeBest(SPEED, values -> -Arrays.stream(values).distinct().count());
      table.assumeOrder(List.of(FLOW, RATIO));
    } else {
      table.assumeOrder(SAE_ORDER);
    }
  }

  private static Optional<Columns> only(List<Columns> tables, List<String> assumed) {
    List<Columns> compressors =
        tables.size() == 1
            ? tables
            : tables.stream()
                .filter(table -> !TURBINE.matcher(table.table().sheet().name()).find())
                .toList();
    if (compressors.size() > 1
        && compressors.stream()
            .allMatch(table -> table.table().sheet().equals(compressors.get(0).table().sheet()))) {
      assumed.add("the first table is the compressor's map");
    } else if (compressors.size() > 1) {
      throw new VoluteException(
          "more than one sheet or struct holds a map: "
              + compressors.stream()
                  .map(table -> table.table().describe())
                  .distinct()
                  .collect(Collectors.joining(", "))
              + ". Choose one with --sheet.");
    }
    return compressors.stream().findFirst();
  }

  private static VoluteException noMap(List<Columns> tables, boolean traced) {
    Columns likeliest =
        Collections.max(
            tables,
            Comparator.comparingInt(Columns::count)
                .thenComparingInt(table -> table.table().rows().size()));
    boolean mayBeTraced = !traced && likeliest.table().columns().size() == 3;
    return new VoluteException(
        likeliest.unclear(traced ? SAE_ORDER.subList(0, 3) : SAE_ORDER).getMessage()
            + (mayBeTraced
                ? " If these are the speed lines of a traced chart, give its efficiency contours with --contours."
                : ""));
  }
}
