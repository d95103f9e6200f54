package dev.volute.cli;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapReader;
import dev.volute.model.Numbers;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The map that a command reads. */
final class MapArguments {
  @Parameters(index = "0", paramLabel = "MAP", description = "The measured map.")
  private Path file;

  CompressorMap read(Console console) {
    CompressorMap map = MapReader.read(file);
    console.note(
        Numbers.format(
            "%s: %d speed lines, %d points.",
            map.fileName(), map.lines().size(), map.points().size()));
    return map;
  }

  List<Path> files() {
    return List.of(file);
  }
}
