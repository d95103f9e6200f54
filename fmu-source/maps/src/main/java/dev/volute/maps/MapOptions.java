package dev.volute.maps;

import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.internal.Require;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a map file. Each part that is given overrides the file. Start from {@link
 * #NONE}:
 *
 * <pre>{@code MapOptions.NONE.withUnit(Measure.FLOW, "lb/min").withImpellerDiameter(0.056)}</pre>
 *
 * @param columns each a column's name, or its number from 1
 * @param units each as docs/maps.md spells it
 * @param sheet the sheet or struct that holds the map
 * @param contours a file of efficiency contours, for a traced chart
 * @param designSpeed in rpm, for relative speeds
 * @param referenceTemperature in K
 * @param referencePressure in Pa
 * @param impellerDiameter in m
 * @param map which of several maps to read, by its name or its number from 1
 * @param efficiencyFile a second file, with the efficiencies along the speed lines
 * @param dropSuspects whether to leave out the points that look mistyped
 * @param corrected whether speed and flow are corrected to the reference conditions already
 * @param polytropic whether the efficiency is polytropic, and not isentropic
 * @param gas the gas that the map was measured in
 */
public record MapOptions(
    Map<Measure, String> columns,
    Map<Measure, String> units,
    @Nullable String sheet,
    @Nullable Path contours,
    @Nullable Double designSpeed,
    @Nullable Double referenceTemperature,
    @Nullable Double referencePressure,
    @Nullable Double impellerDiameter,
    @Nullable String map,
    @Nullable Path efficiencyFile,
    boolean dropSuspects,
    @Nullable Boolean corrected,
    @Nullable Boolean polytropic,
    @Nullable Gas gas) {
  /** Leaves everything to the file. */
  public static final MapOptions NONE =
      new MapOptions(Map.of(), Map.of(), null, null, null, null, null, null);

  /**
   * Refuses a design speed that is not above 0. The reader checks the other numbers.
   *
   * @param columns each a column's name, or its number from 1
   * @param units each as docs/maps.md spells it
   * @param sheet the name of the sheet or struct that holds the map
   * @param contours a file of efficiency contours
   * @param designSpeed in rpm
   * @param referenceTemperature in K
   * @param referencePressure in Pa
   * @param impellerDiameter in m
   * @param map a map's name, or its number from 1
   * @param efficiencyFile a file of efficiencies along the speed lines
   * @param dropSuspects whether to leave out the points that look mistyped
   * @param corrected whether speed and flow are corrected already
   * @param polytropic whether the efficiency is polytropic
   * @param gas the gas that the map was measured in
   */
  public MapOptions {
    columns = Map.copyOf(columns);
    units = Map.copyOf(units);
    if (designSpeed != null) {
      Require.positive("the design speed", designSpeed, "rpm");
    }
  }

  /**
   * Makes options that leave the kind of the values to the file.
   *
   * @param columns each a column's name, or its number from 1
   * @param units each as docs/maps.md spells it
   * @param sheet the name of the sheet or struct that holds the map
   * @param contours a file of efficiency contours
   * @param designSpeed in rpm
   * @param referenceTemperature in K
   * @param referencePressure in Pa
   * @param impellerDiameter in m
   * @param map a map's name, or its number from 1
   * @param efficiencyFile a file of efficiencies along the speed lines
   * @param dropSuspects whether to leave out the points that look mistyped
   */
  public MapOptions(
      Map<Measure, String> columns,
      Map<Measure, String> units,
      @Nullable String sheet,
      @Nullable Path contours,
      @Nullable Double designSpeed,
      @Nullable Double referenceTemperature,
      @Nullable Double referencePressure,
      @Nullable Double impellerDiameter,
      @Nullable String map,
      @Nullable Path efficiencyFile,
      boolean dropSuspects) {
    this(
        columns,
        units,
        sheet,
        contours,
        designSpeed,
        referenceTemperature,
        referencePressure,
        impellerDiameter,
        map,
        efficiencyFile,
        dropSuspects,
        null,
        null,
        null);
  }

  /**
   * Makes options that choose no map, name no second file, and keep every point.
   *
   * @param columns each a column's name, or its number from 1
   * @param units each as docs/maps.md spells it
   * @param sheet the name of the sheet or struct that holds the map
   * @param contours a file of efficiency contours
   * @param designSpeed in rpm
   * @param referenceTemperature in K
   * @param referencePressure in Pa
   * @param impellerDiameter in m
   */
  public MapOptions(
      Map<Measure, String> columns,
      Map<Measure, String> units,
      @Nullable String sheet,
      @Nullable Path contours,
      @Nullable Double designSpeed,
      @Nullable Double referenceTemperature,
      @Nullable Double referencePressure,
      @Nullable Double impellerDiameter) {
    this(
        columns,
        units,
        sheet,
        contours,
        designSpeed,
        referenceTemperature,
        referencePressure,
        impellerDiameter,
        null,
        null,
        false);
  }

  /**
   * {@return options that pick one of a file's several maps, by its name or its number from 1}
   *
   * @param map a map's name, or its number from 1
   */
  public MapOptions withMap(String map) {
    return changed(draft -> draft.map = map);
  }

  /**
   * {@return options that give a second file, with the efficiencies along the speed lines}
   *
   * @param efficiencyFile a file of efficiencies along the speed lines
   */
  public MapOptions withEfficiencyFile(Path efficiencyFile) {
    return changed(draft -> draft.efficiencyFile = efficiencyFile);
  }

  /** {@return options that leave out the points that look mistyped} */
  public MapOptions withoutSuspects() {
    return changed(draft -> draft.dropSuspects = true);
  }

  /**
   * {@return options that say whether speed and flow are corrected to the reference conditions
   * already}
   *
   * @param corrected whether speed and flow are corrected already
   */
  public MapOptions withCorrected(boolean corrected) {
    return changed(draft -> draft.corrected = corrected);
  }

  /**
   * {@return options that say whether the efficiency is polytropic, and not isentropic}
   *
   * @param polytropic whether the efficiency is polytropic
   */
  public MapOptions withPolytropic(boolean polytropic) {
    return changed(draft -> draft.polytropic = polytropic);
  }

  /**
   * {@return options that name the column that holds a measure, or give its number from 1}
   *
   * @param measure the quantity
   * @param column a name, or a number from 1
   */
  public MapOptions withColumn(Measure measure, String column) {
    return changed(draft -> draft.columns.put(measure, column));
  }

  /**
   * {@return options that give a measure's unit, as docs/maps.md spells it}
   *
   * @param measure the quantity
   * @param unit such as lb/min
   */
  public MapOptions withUnit(Measure measure, String unit) {
    return changed(draft -> draft.units.put(measure, unit));
  }

  /**
   * {@return options that name the sheet or struct that holds the map}
   *
   * @param sheet the name of the sheet or struct that holds the map
   */
  public MapOptions withSheet(String sheet) {
    return changed(draft -> draft.sheet = sheet);
  }

  /**
   * {@return options that give a traced chart's file of efficiency contours}
   *
   * @param contours a file of efficiency contours
   */
  public MapOptions withContours(Path contours) {
    return changed(draft -> draft.contours = contours);
  }

  /**
   * {@return options that give the speed in rpm that relative speeds refer to}
   *
   * @param designSpeed in rpm
   */
  public MapOptions withDesignSpeed(double designSpeed) {
    return changed(draft -> draft.designSpeed = designSpeed);
  }

  /**
   * {@return options that give the state that the map is corrected to}
   *
   * @param reference the inlet state that corrected values refer to
   */
  public MapOptions withReference(Inlet reference) {
    return changed(
        draft -> {
          draft.referenceTemperature = reference.temperature();
          draft.referencePressure = reference.pressure();
        });
  }

  /**
   * {@return options that give the impeller's outer diameter, in m}
   *
   * @param impellerDiameter in m
   */
  public MapOptions withImpellerDiameter(double impellerDiameter) {
    return changed(draft -> draft.impellerDiameter = impellerDiameter);
  }

  /**
   * {@return the options with the gas that the map was measured in}
   *
   * @param gas if it is not air
   */
  public MapOptions withGas(Gas gas) {
    return changed(draft -> draft.gas = gas);
  }

  private MapOptions changed(Consumer<Draft> change) {
    Draft draft = new Draft();
    change.accept(draft);
    return new MapOptions(
        draft.columns,
        draft.units,
        draft.sheet,
        draft.contours,
        draft.designSpeed,
        draft.referenceTemperature,
        draft.referencePressure,
        draft.impellerDiameter,
        draft.map,
        draft.efficiencyFile,
        draft.dropSuspects,
        draft.corrected,
        draft.polytropic,
        draft.gas);
  }

  /** A copy of these options that can be changed. */
  private final class Draft {
    final Map<Measure, String> columns = new HashMap<>(columns());
    final Map<Measure, String> units = new HashMap<>(units());
    @Nullable String sheet = sheet();
    @Nullable Path contours = contours();
    @Nullable Double designSpeed = designSpeed();
    @Nullable Double referenceTemperature = referenceTemperature();
    @Nullable Double referencePressure = referencePressure();
    @Nullable Double impellerDiameter = impellerDiameter();
    @Nullable String map = map();
    @Nullable Path efficiencyFile = efficiencyFile();
    boolean dropSuspects = dropSuspects();
    @Nullable Boolean corrected = corrected();
    @Nullable Boolean polytropic = polytropic();
    @Nullable Gas gas = gas();
  }
}
