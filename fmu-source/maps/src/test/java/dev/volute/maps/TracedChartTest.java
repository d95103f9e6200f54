package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.volute.model.internal.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TracedChartTest {
  @TempDir Path folder;

  /** The synthetic chart's efficiency is a paraboloid, so its contours are ellipses. */
  @Test
  void efficiencyComesFromTheContours() throws IOException {
    StringBuilder contours = new StringBuilder();
    for (double level : new double[] {0.5, 0.6, 0.68, 0.74, 0.77}) {
      double radius = Math.sqrt((0.78 - level) / 0.2);
      for (int i = 0; i < 30; i++) {
        contours.append(
            Numbers.format(
                "%s,%s,%s\n",
                1000 * (0.12 + 0.1 * radius * Math.cos(i * Math.PI / 15)),
                2.3 + radius * Math.sin(i * Math.PI / 15),
                100 * level));
      }
    }
    Path lines =
        Files.writeString(
            folder.resolve("lines.csv"), Sample.rows(Locale.ROOT, "%2$s,%1$s,%3$s\n", 1, 1000, 1));
    assertThatThrownBy(() -> MapReader.read(lines)).hasMessageContaining("--contours");

    CompressorMap map =
        MapReader.read(
                lines,
                new MapOptions(
                    Map.of(),
                    Map.of(Measure.FLOW, "g/s"),
                    null,
                    Files.writeString(folder.resolve("contours.csv"), contours),
                    null,
                    null,
                    null,
                    null))
            .map();

    assertThat(map.lines().get(1).points())
        .hasSize(4)
        .allSatisfy(
            point ->
                assertThat(point.efficiency())
                    .isCloseTo(
                        0.78
                            - 0.2
                                * (Math.pow((point.flow() - 0.12) / 0.1, 2)
                                    + Math.pow(point.pressureRatio() - 2.3, 2)),
                        within(0.004)));
  }
}
