package dev.volute.maps.internal.tables;

import static dev.volute.maps.Measure.EFFICIENCY;
import static dev.volute.maps.Measure.FLOW;
import static dev.volute.maps.Measure.RATIO;
import static dev.volute.maps.Measure.SPEED;

import dev.volute.maps.MapOptions;
import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.TurbineNames;
import dev.volute.model.VoluteException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where in a file a turbine's map is.
 *
 * @param positions of the vanes, for each row of the map. A fixed turbine has zeros.
 */
public record TurbineSource(MapSource source, List<Double> positions) {
  private static final List<Measure> NAMED =
      List.of(SPEED, FLOW, RATIO, EFFICIENCY, Measure.INLET_TEMPERATURE, Measure.INLET_PRESSURE);

  public static TurbineSource find(List<Sheet> sheets, MapOptions options) {
    List<Sheet> chosen = MapSource.chosenSheets(sheets, options.sheet());
    List<Columns> tables = tablesIn(chosen, options.columns());
    List<Columns> curves =
        tables.stream()
            .filter(table -> table.has(FLOW) && table.hasRatio())
            .map(RowLabels::pointsOnly)
            .toList();
    if (curves.isEmpty()) {
      throw MapSource.likeliest(tables).unclear(List.of(FLOW, RATIO));
    }
    List<Columns> plain = curves.stream().filter(TurbineSource::isPlainlyOne).toList();
    List<FoundMap> maps = mapsAmong(plain.isEmpty() ? curves : plain);
    List<Optional<Double>> titled =
        maps.stream().map(map -> TurbineNames.positionIn(map.name())).toList();
    boolean arePositions =
        options.map() == null
            && titled.stream().allMatch(Optional::isPresent)
            && maps.stream()
                .allMatch(map -> map.parts().get(0).matches(maps.get(0).parts().get(0)));
    Ledger ledger = new Ledger(chosen, tables);
    Columns main =
        ledger.use(
            arePositions
                ? new FoundMap("", maps.stream().flatMap(map -> map.parts().stream()).toList())
                : FoundMap.choose(maps, options.map()));
    requireOwnColumns(main, options);
    if (LineShapes.of(main).isOfCompressor()) {
      throw new VoluteException(
          "its flow falls as the pressure ratio rises, as a compressor's does. Leave --turbine out.");
    }
    List<Double> positions =
        main.take(TurbineNames::meansPosition, "the vanes' position")
            .orElseGet(
                () ->
                    arePositions
                        ? IntStream.range(0, maps.size())
                            .boxed()
                            .flatMap(
                                i ->
                                    maps.get(i).joined().table().rows().stream()
                                        .map(row -> titled.get(i).orElseThrow()))
                            .toList()
                        : Collections.nCopies(main.table().rows().size(), 0.0));
    return new TurbineSource(new MapSource(main, null, tables, ledger, main.assumed()), positions);
  }

  /**
   * Tells whether a file has a table that can only be a turbine's, and none like a compressor's.
   */
  public static boolean isAllOf(List<Sheet> sheets) {
    try {
      List<Columns> curves =
          tablesIn(sheets, Map.of()).stream()
              .filter(table -> table.has(FLOW) && table.hasRatio())
              .toList();
      return !curves.isEmpty()
          && curves.stream().allMatch(table -> isPlainlyOne(table) && !holdsBothMachines(table));
    } catch (VoluteException noTable) {
      return false;
    }
  }

  private static List<Columns> tablesIn(List<Sheet> sheets, Map<Measure, String> given) {
    List<Columns> tables =
        MapSource.linesIn(sheets, given, RATIO).stream()
            .map(Columns::table)
            .map(table -> new Columns(table, withTurbineColumns(table, given)))
            .toList();
    tables.stream()
        .filter(MapSource::isNameless)
        .forEach(table -> table.assumeOrder(MapSource.SAE_ORDER));
    return tables;
  }

  /** Of several columns for one measure, a reduced or a total value is preferred. */
  private static Map<Measure, String> withTurbineColumns(Table table, Map<Measure, String> given) {
    Map<Measure, String> chosen = new HashMap<>(given);
    List<Integer> speeds = table.named(Meaning.SPEED);
    if (table.hasSpeedFromTitle() && speeds.size() == 2) {
      // The measured speed beats the nominal one of a title.
      chosen.putIfAbsent(SPEED, table.label(speeds.get(0)).name());
    }
    for (Measure measure : NAMED) {
      List<Label> marked =
          table.labels().stream().filter(label -> TurbineNames.means(label, measure)).toList();
      List<Label> best =
          marked.size() > 1
              ? marked.stream().filter(label -> label.spells("red", "par", "tot")).toList()
              : marked;
      if (best.size() == 1) {
        chosen.putIfAbsent(measure, best.get(0).name());
      }
    }
    return chosen;
  }

  private static boolean isMarked(Columns table, Measure measure) {
    return table.labelsOf(measure).stream().anyMatch(label -> TurbineNames.means(label, measure));
  }

  private static boolean isPlainlyOne(Columns table) {
    return isMarked(table, RATIO)
        || FoundMap.isTitledTurbine(table.table())
        || LineShapes.of(table).isOfTurbine();
  }

  private static boolean holdsBothMachines(Columns table) {
    return isMarked(table, RATIO) && !table.table().named(Meaning.RATIO).isEmpty();
  }

  /** In a gas stand's table of both machines, a column with no mark may be the compressor's. */
  private static void requireOwnColumns(Columns table, MapOptions options) {
    for (Measure measure : List.of(FLOW, EFFICIENCY, Measure.INLET_TEMPERATURE)) {
      if (holdsBothMachines(table)
          && table.has(measure)
          && !isMarked(table, measure)
          && !options.columns().containsKey(measure)) {
        throw new VoluteException(
            table.table().describe()
                + " holds a compressor's values too. Name the column of the turbine's "
                + measure
                + " with --"
                + Meaning.optionWord(measure)
                + "-column.");
      }
    }
  }

  /** Rows that differ in a column of positions are one map. */
  private static List<FoundMap> mapsAmong(List<Columns> tables) {
    Columns first = tables.get(0);
    boolean hasPositions =
        !first.spare(TurbineNames::meansPosition).isEmpty()
            && tables.stream()
                .allMatch(table -> table.table().labels().equals(first.table().labels()));
    // A gas stand logs many side readings, and those tell no maps apart.
    return hasPositions
        ? List.of(new FoundMap("", tables))
        : holdsBothMachines(first) ? FoundMap.joinedFrom(tables) : FoundMap.all(tables);
  }
}
