package dev.volute.maps;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A map, and what was understood in reading it.
 *
 * @param map the measured map
 * @param summary its lines, points, units and reference conditions, and what was passed over
 * @param assumptions each thing that the file left open, and the option that settles it
 * @param warnings sentences on what looks wrong, such as a mistyped value with its place
 * @param suspects the points that look mistyped. They are in the map unless the options drop them.
 * @param picture the chart that the map was traced from, if its file holds one
 */
public record MapReading(
    CompressorMap map,
    String summary,
    List<String> assumptions,
    List<String> warnings,
    List<MapPoint> suspects,
    @Nullable ChartPicture picture) {
  /**
   * Copies the lists.
   *
   * @param map the measured map
   * @param summary what was read
   * @param assumptions what the file left open
   * @param warnings what looks wrong
   * @param suspects the points that look mistyped
   * @param picture the traced chart, if any
   */
  public MapReading {
    assumptions = List.copyOf(assumptions);
    warnings = List.copyOf(warnings);
    suspects = List.copyOf(suspects);
  }

  /**
   * Makes a reading with no picture.
   *
   * @param map the measured map
   * @param summary what was read
   * @param assumptions what the file left open
   * @param warnings what looks wrong
   * @param suspects the points that look mistyped
   */
  public MapReading(
      CompressorMap map,
      String summary,
      List<String> assumptions,
      List<String> warnings,
      List<MapPoint> suspects) {
    this(map, summary, assumptions, warnings, suspects, null);
  }

  /**
   * Makes a reading with no warnings.
   *
   * @param map the measured map
   * @param summary what was read
   * @param assumptions what the file left open
   */
  public MapReading(CompressorMap map, String summary, List<String> assumptions) {
    this(map, summary, assumptions, List.of(), List.of());
  }
}
