package dev.volute.maps;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a map file. Each part that is given overrides the file.
 *
 * @param columns each a column's name, or its number from 1
 * @param sheet the sheet or struct that holds the map
 * @param contours a file of efficiency contours, for a traced chart
 * @param designSpeed in rpm, for relative speeds
 * @param referenceTemperature in K
 * @param referencePressure in Pa
 * @param impellerDiameter in m
 */
public record MapOptions(
    Map<Measure, String> columns,
    Map<Measure, String> units,
    @Nullable String sheet,
    @Nullable Path contours,
    @Nullable Double designSpeed,
    @Nullable Double referenceTemperature,
    @Nullable Double referencePressure,
    @Nullable Double impellerDiameter) {
  public static final MapOptions NONE =
      new MapOptions(Map.of(), Map.of(), null, null, null, null, null, null);

  public MapOptions {
    columns = Map.copyOf(columns);
    units = Map.copyOf(units);
  }
}
