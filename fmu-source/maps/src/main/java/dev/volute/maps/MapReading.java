package dev.volute.maps;

import java.util.List;

/**
 * A map, and what was understood in reading it.
 *
 * @param summary one sentence: lines, points, units and reference conditions
 * @param assumptions each thing that the file left open, and the option that settles it
 */
public record MapReading(CompressorMap map, String summary, List<String> assumptions) {
  public MapReading {
    assumptions = List.copyOf(assumptions);
  }
}
