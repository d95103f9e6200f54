package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.model.Gas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapGasTest {
  private static final String TABLE =
      """
      speed [rpm],inlet volume flow [m3/s],polytropic head [kJ/kg],polytropic efficiency
      50000,0.03,15,0.7
      50000,0.07,10,0.7
      90000,0.07,50,0.75
      90000,0.12,35,0.7
      """;

  @TempDir Path folder;

  private MapReading read(String text, MapOptions options) throws IOException {
    return MapReader.read(Files.writeString(folder.resolve("map.csv"), text), options);
  }

  /** An ideal gas has ρ = p/(RT), and a polytropic head of RT·(Π^m − 1)/m, with m = (γ−1)/(γη). */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Gas: CO2",
        "Test gas = carbon dioxide",
        "Fluid,CO2",
        "Stage 2, measured in CO2.",
        "# gas: 188.9,1.289",
        "R = 188.9 J/(kg K), gamma = 1.289",
        "Gas: mixture 7\nMolar mass: 44.01 g/mol\nkappa: 1.289"
      })
  void aStatedGasConvertsVolumeAndHead(String title) throws IOException {
    CompressorMap map = read(title + "\n" + TABLE, MapOptions.NONE).map();
    double m = 0.289 / (1.289 * 0.7);
    MapPoint first = map.points().get(0);
    assertThat(first.flow()).isCloseTo(0.03 * 1e5 / (188.9 * 298), withinPercentage(0.05));
    assertThat(first.pressureRatio())
        .isCloseTo(Math.pow(1 + 15e3 * m / (188.9 * 298), 1 / m), withinPercentage(0.05));
    assertThat(read(CleanFormat.of(map), MapOptions.NONE).map().gas().cp())
        .isCloseTo(map.gas().cp(), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Gas stand: 2",
        "Fuel gas: methane",
        "Medium: ambient air",
        "R = 287, gamma = 1.4",
        "R = 28 mm",
        "Turbine gas: exhaust",
        "Air compressor for a hydrogen fuel cell"
      })
  void otherTextLeavesItAir(String title) throws IOException {
    assertThat(read(title + "\n" + TABLE, MapOptions.NONE).map().gas()).isEqualTo(Gas.AIR);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Gas: R134a", "Molar mass: 44 g/mol", "Gas: CO2\nFluid: argon"})
  void aDoubtStopsUntilTheOptionSettlesIt(String title) throws IOException {
    assertThatThrownBy(() -> read(title + "\n" + TABLE, MapOptions.NONE))
        .hasMessageContaining("--map-gas");
    assertThat(
            read(title + "\n" + TABLE, MapOptions.NONE.withGas(Gas.of(200, 1.3)))
                .map()
                .gas()
                .gamma())
        .isEqualTo(1.3);
  }
}
