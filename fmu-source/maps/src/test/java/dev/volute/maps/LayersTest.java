package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
  /** Each may import only those before it. */
  private static final List<String> LAYERS =
      List.of("words", "charts", "files", "tables", "facts", "points", "turbines", "logs");

  @Test
  void noInternalPackageImportsALaterOneOrTheReader() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/dev/volute/maps/internal"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        int layer = LAYERS.indexOf(file.getParent().getFileName().toString());
        assertThat(layer).as("the layer of %s", file).isNotNegative();
        assertThat(Files.readString(file))
            .as("%s", file)
            .doesNotContain(
                Stream.concat(
                        LAYERS.stream().skip(layer + 1L).map(later -> "internal." + later),
                        Stream.of("maps.MapReader", "maps.MeasureTable"))
                    .toList());
      }
    }
  }
}
