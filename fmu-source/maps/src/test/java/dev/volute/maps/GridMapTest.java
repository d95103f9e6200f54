package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridMapTest {
  static final MapOptions DESIGN =
      new MapOptions(Map.of(), Map.of(), null, null, 120_000.0, null, null, null);

  static final String BETA =
      """
      99 Synthetic
      Mass Flow
        3.00300  0.0  1.0
        0.5  0.09
             0.03
        1.0  0.17 0.08
      Efficiency
        3.00300  0.0  1.0
        0.5  0.60 0.66
        1.0  0.55 0.68
      Pressure Ratio
        3.00300  0.0  1.0
        0.5  1.12 1.25
        1.0  1.50 2.10
      Surge Line
        2.00300  0.03 0.08
        1.0      1.25 2.10
      """;

  static final String MODELICA =
      """
      #1
      double PR_table(3,3) # ratio
      0 1 2
      50 1.12 1.25
      100 1.50 2.10
      double Wc_table(3,3)
      0, 1, 2
      # a comment
      50, 0.09, 0.03
      100, 0.17, 0.08
      float eff_table(3,3)
      0 1 2
      50 0.60 0.66
      100 0.55 0.68
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {BETA, MODELICA})
  void gridsGiveTheirPointsOnceTheDesignSpeedIsKnown(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("grid.map"), text);
    assertThat(MapReader.read(file, DESIGN).map().points())
        .containsExactly(
            Sample.POINTS.get(0), Sample.POINTS.get(2), Sample.POINTS.get(3), Sample.POINTS.get(6));
    assertThatThrownBy(() -> MapReader.read(file)).hasMessageContaining("--design-speed");
  }

  @Test
  void anImpossibleValueNamesItsLineInItsOwnGrid() throws IOException {
    Path file =
        Files.writeString(folder.resolve("grid.map"), BETA.replace("1.50 2.10", "-1.5 2.10"));
    assertThatThrownBy(() -> MapReader.read(file, DESIGN))
        .hasMessageContaining("line 14: pressure ratio is -1.5");
  }
}
