package dev.volute.maps.internal.tables;

import static dev.volute.maps.Measure.EFFICIENCY;
import static dev.volute.maps.Measure.FLOW;
import static dev.volute.maps.Measure.RATIO;
import static dev.volute.maps.Measure.SPEED;

import dev.volute.maps.MapOptions;
import dev.volute.maps.MapPoint;
import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where in a file the map is.
 *
 * @param efficiencies a second table, where the first has no efficiency
 * @param positions of a turbine's vanes, for each row of the map. A fixed turbine has none.
 * @param tables all of the file's
 */
public record MapSource(
    Columns main,
    @Nullable Columns efficiencies,
    List<Double> positions,
    List<Columns> tables,
    Ledger ledger,
    List<String> assumed) {
  private static final List<Measure> SAE_ORDER = List.of(SPEED, FLOW, RATIO, EFFICIENCY);

  /**
   * Finds a map's lines, and its efficiencies unless another file holds them. A turbine's may have
   * neither speeds nor efficiencies.
   *
   * @param positionColumn the user's name for the column of the vanes' positions, if any
   */
  public static MapSource find(
      List<Sheet> sheets, MapOptions options, MapKind kind, @Nullable String positionColumn) {
    boolean isTurbine = kind == MapKind.TURBINE;
    List<Sheet> chosen = chosenSheets(sheets, options.sheet());
    Optional<Table> grids =
        chosen.size() == 1 ? TextGrids.of(chosen.get(0), options, kind) : Optional.empty();
    List<Columns> tables =
        grids.isPresent()
            ? List.of(new Columns(grids.get(), Map.of(), kind))
            : linesIn(chosen, options.columns(), RATIO, kind);
    if (tables.stream().allMatch(MapSource::isLog)) {
      throw new VoluteException(
          "it is a log over time, and not a map. To hold a fitted set against it, run `volute calibrate SET.json --log` with this file.");
    }
    boolean isTraced = options.contours() != null || options.efficiencyFile() != null;
    Predicate<Columns> hasLines =
        table -> (isTurbine || table.has(SPEED)) && table.has(FLOW) && table.hasRatio();
    if (tables.stream().noneMatch(hasLines)) {
      chosen.forEach(MapSource::refuseIfTransposed);
      tables.stream()
          .filter(MapSource::isNameless)
          .forEach(table -> assumeColumns(table, isTraced, RATIO));
    }
    List<Columns> whole =
        tables.stream()
            .filter(
                hasLines.and(
                    table -> isTraced || table.hasEfficiency() || (isTurbine && !table.has(SPEED))))
            .map(RowLabels::pointsOnly)
            .toList();
    // A sheet of raw readings has several columns for one measure, and yields to a plain map.
    List<Columns> plain =
        whole.stream()
            .filter(
                table -> table.has(SPEED) || whole.stream().noneMatch(other -> other.has(SPEED)))
            .filter(table -> SAE_ORDER.stream().noneMatch(table::isAmbiguous))
            .toList();
    List<Columns> likely =
        whole.isEmpty()
            ? tables.stream().filter(hasLines).toList()
            : plain.isEmpty() ? whole : plain;
    if (likely.isEmpty()) {
      throw noMap(tables, isTraced);
    }
    Ledger ledger = new Ledger(chosen, tables);
    VanePositions vanes = new VanePositions(positionColumn);
    FoundMap map =
        isTurbine
            ? vanes.mapAmong(likely, options.map())
            : FoundMap.choose(FoundMap.among(likely), options.map());
    Columns main = ledger.use(map);
    Optional<FoundMap> beside =
        main.hasEfficiency() || isTraced ? Optional.empty() : efficienciesAmong(tables, options);
    if (isTurbine) {
      requireTurbine(main, options);
    } else if (whole.isEmpty() && beside.isEmpty()) {
      throw noMap(List.of(main), false);
    }
    Columns second = beside.map(ledger::use).orElse(null);
    List<String> assumed = new ArrayList<>(main.assumed());
    if (grids.isPresent()) {
      assumed.add(
          "the grids' rows are speeds, and their flow is in kg/s unless a title or --flow-unit says otherwise");
    }
    if (chosen.size() > 1) {
      assumed.add(
          "the map is in "
              + Stream.concat(map.parts().stream(), Stream.ofNullable(second))
                  .map(part -> part.table().describe())
                  .distinct()
                  .collect(Collectors.joining(" and "))
              + " (--sheet)");
    }
    return new MapSource(
        main, second, isTurbine ? vanes.in(main) : List.of(), tables, ledger, assumed);
  }

  /** In a gas stand's table of both machines, a column with no mark may be the compressor's. */
  private static void requireTurbine(Columns table, MapOptions options) {
    for (Measure measure : List.of(FLOW, EFFICIENCY, Measure.INLET_TEMPERATURE)) {
      if (table.holdsBothMachines()
          && table.has(measure)
          && !table.isMarkedAsTurbines(measure)
          && !options.columns().containsKey(measure)) {
        throw new VoluteException(
            Numbers.format(
                "%s holds a compressor's values too. Name the column of the turbine's %s with --%s-column.",
                table.table().describe(), measure, Meaning.optionWord(measure)));
      }
    }
    if (LineShapes.of(table).isOfCompressor()) {
      throw new VoluteException(
          "its flow falls as the pressure ratio rises, as a compressor's does. Leave --turbine out.");
    }
  }

  /** Tells whether a file has maps that can only be a turbine's, and no others. */
  public static boolean holdsOnlyTurbines(List<Sheet> sheets) {
    try {
      List<Columns> tables = linesIn(sheets, Map.of(), RATIO, MapKind.TURBINE);
      tables.stream().filter(MapSource::isNameless).forEach(table -> table.assumeOrder(SAE_ORDER));
      List<Columns> curves =
          tables.stream()
              .filter(
                  table ->
                      table.has(FLOW)
                          && table.hasRatio()
                          && (table.has(SPEED)
                              || !table.hasEfficiency()
                              || table.isMarkedAsTurbines(RATIO)))
              .toList();
      return !curves.isEmpty()
          && curves.stream().noneMatch(MapSource::isLog)
          && curves.stream()
              .allMatch(
                  table ->
                      new FoundMap("", List.of(table)).isOfTurbine() && !table.holdsBothMachines());
    } catch (VoluteException noTable) {
      return false;
    }
  }

  /** Finds the efficiencies of a file that holds nothing else. */
  public static MapSource findEfficiencies(List<Sheet> sheets, MapOptions options, MapKind kind) {
    List<Columns> tables = linesIn(sheets, Map.of(), EFFICIENCY, kind);
    tables.stream()
        .filter(MapSource::isNameless)
        .forEach(table -> assumeColumns(table, true, EFFICIENCY));
    FoundMap map =
        efficienciesAmong(tables, options)
            .orElseThrow(
                () ->
                    new VoluteException(
                        "it needs a speed, a flow and an efficiency for each point. Name its columns so, or name each traced curve by its speed."));
    Ledger ledger = new Ledger(sheets, tables);
    Columns main = ledger.use(map);
    return new MapSource(main, null, List.of(), tables, ledger, main.assumed());
  }

  /** Finds the table with the most known columns, such as a trace, and all that go on with it. */
  public static MapSource findLargest(List<Sheet> sheets, Collection<String> chosen) {
    List<Columns> tables = columnsOf(tablesIn(sheets, chosen, RATIO), Map.of(), MapKind.COMPRESSOR);
    Columns largest = likeliest(tables);
    List<Columns> parts =
        tables.stream()
            .filter(
                table ->
                    table.table().sheet().name().equals(largest.table().sheet().name())
                        && table.table().labels().equals(largest.table().labels())
                        && table.table().columns().equals(largest.table().columns()))
            .toList();
    Ledger ledger = new Ledger(sheets, tables);
    return new MapSource(
        ledger.use(new FoundMap("", parts)), null, List.of(), tables, ledger, List.of());
  }

  private static Optional<FoundMap> efficienciesAmong(List<Columns> tables, MapOptions options) {
    List<FoundMap> maps =
        FoundMap.among(
            tables.stream()
                .filter(
                    table ->
                        table.has(SPEED)
                            && (table.has(FLOW) || table.has(RATIO))
                            && table.has(EFFICIENCY))
                .toList());
    return maps.isEmpty()
        ? Optional.empty()
        : Optional.of(FoundMap.choose(maps, maps.size() > 1 ? options.map() : null));
  }

  private static List<Columns> linesIn(
      List<Sheet> sheets, Map<Measure, String> chosen, Measure curves, MapKind kind) {
    List<Table> tables = tablesIn(sheets, chosen.values(), curves);
    // A user who names the columns has said which of them are meant.
    return columnsOf(
        chosen.containsKey(SPEED)
            ? tables
            : LineLayouts.withSpeedsFromTitles(
                tables.stream()
                    .flatMap(
                        table ->
                            chosen.isEmpty()
                                ? LineLayouts.sideBySide(table).stream()
                                : Stream.of(table))
                    .toList()),
        chosen,
        kind);
  }

  private static List<Table> tablesIn(
      List<Sheet> sheets, Collection<String> chosen, Measure curves) {
    List<Table> tables =
        sheets.stream().flatMap(sheet -> TableFinder.of(sheet, chosen, curves).stream()).toList();
    if (tables.isEmpty()) {
      throw new VoluteException(
          "it holds no table of numbers. docs/maps.md shows the formats that Volute reads.");
    }
    return tables;
  }

  private static List<Columns> columnsOf(
      List<Table> tables, Map<Measure, String> chosen, MapKind kind) {
    return tables.stream().map(table -> new Columns(table, chosen, kind)).toList();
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
              .map(Spelling::quote)
              .collect(Collectors.joining(", "));
      throw new VoluteException(
          "it has no sheet or struct "
              + Spelling.quote(name)
              + ". "
              + (names.isEmpty() ? "Leave out --sheet." : "It has " + names + "."));
    }
    return chosen;
  }

  /** A gas stand's map may have times too, but its speed stays on a few lines. */
  private static boolean isLog(Columns table) {
    return table.has(Measure.TIME)
        && (!table.has(SPEED)
            || LineShapes.of(table).lines().stream()
                .map(line -> line.range(MapPoint::speed))
                .anyMatch(
                    speeds -> speeds.getMax() > 1.1 * speeds.getMin() || speeds.getCount() > 1000));
  }

  private static boolean isNameless(Columns table) {
    return table.isNameless() && table.table().rows().size() > 1;
  }

  /** A traced chart has its flow before its other value, as its axes do, and its speed anywhere. */
  private static void assumeColumns(Columns table, boolean isTraced, Measure traced) {
    if (isTraced && table.table().columns().size() == 3) {
      table.assumeBest(SPEED, values -> -Arrays.stream(values).distinct().count());
      table.assumeOrder(List.of(FLOW, traced));
    } else {
      table.assumeOrder(SAE_ORDER);
    }
  }

  private static void refuseIfTransposed(Sheet sheet) {
    List<Label> rowNames =
        sheet.rows().stream()
            .filter(Row::isData)
            .limit(100)
            .map(row -> new Label(row.cell(row.filled().get(0)), ""))
            .toList();
    if (Stream.of(SPEED, FLOW, RATIO)
        .allMatch(measure -> rowNames.stream().anyMatch(name -> name.means(measure)))) {
      throw new VoluteException(
          "its quantities run along rows. Transpose the table, so that each is a column.");
    }
  }

  private static Columns likeliest(List<Columns> tables) {
    return Collections.max(
        tables,
        Comparator.comparingInt(Columns::count)
            .thenComparingInt(table -> table.table().rows().size()));
  }

  private static VoluteException noMap(List<Columns> tables, boolean isTraced) {
    Columns likeliest = likeliest(tables);
    boolean mayBeTraced =
        !isTraced
            && likeliest.kind() == MapKind.COMPRESSOR
            && likeliest.table().columns().size() == 3
            && !likeliest.hasEfficiency();
    List<Measure> needed =
        SAE_ORDER.stream()
            .filter(
                measure ->
                    measure == RATIO
                        ? !likeliest.hasRatio()
                        : measure != EFFICIENCY || !(isTraced || likeliest.hasEfficiency()))
            .toList();
    return new VoluteException(
        likeliest.unclear(needed).getMessage()
            + (mayBeTraced
                ? " If these are the speed lines of a traced chart, give its efficiency contours with --contours, or its efficiency curves with --efficiency-file."
                : ""));
  }
}
