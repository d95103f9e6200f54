package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.fit.Fitter;
import dev.volute.fit.internal.turbine.TurbineErrors;
import dev.volute.fit.internal.turbine.TurbineFit;
import dev.volute.maps.MapOptions;
import dev.volute.maps.MapReader;
import dev.volute.maps.internal.turbines.TurbineMap;
import dev.volute.maps.internal.turbines.TurbineReader;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Needs a folder turbines beside that of the real maps, with clean/ and as-saved/ in it. */
@EnabledIf("hasMaps")
class RealTurbinesTest {
  private static final Path MAPS = Path.of(System.getProperty("volute.maps", ""));
  private static final Path TURBINES = MAPS.resolveSibling("turbines");

  static boolean hasMaps() {
    return !MAPS.toString().isEmpty() && Files.isDirectory(TURBINES);
  }

  private static TurbineMap read(Path file) {
    return TurbineReader.read(file, new TurbineReader.Options(MapOptions.NONE, null, null)).map();
  }

  /** The plain laws alone miss left-out lines by about 1.5 % and 1.5 points. */
  @ParameterizedTest
  @ValueSource(strings = {"abb-tps", "sa-charging", "scania-di09"})
  void leftOutInnerLinesArePredicted(String name) {
    TurbineErrors errors =
        TurbineErrors.onLeftOutLines(read(TURBINES.resolve("clean/" + name + ".csv"))).get(0);

    assertThat(errors.flow().getAverage()).isLessThan(1.1);
    assertThat(errors.efficiency().getAverage()).isLessThan(1.3);
  }

  @ParameterizedTest
  @CsvSource({"abb-tps, abb-tps.sae, 8", "scania-di09, scania-di09.SAE, 4"})
  void theMakersFileIsTheCleanOneAndSpoolsItsCompressorUp(String name, String file, double duration)
      throws Exception {
    TurbineMap map = read(TURBINES.resolve("as-saved/" + file));
    ParameterSet compressor =
        Fitter.fit(MapReader.read(MAPS.resolve("clean/" + name + ".csv")), ModelKind.LLAMAS);
    SpoolUp run = SpoolUp.of(compressor, TurbineFit.of(map, null, null), duration);
    System.out.println(name + ": " + run);

    assertThat(map.positions())
        .isEqualTo(read(TURBINES.resolve("clean/" + name + ".csv")).positions());
    run.assertAgrees();
  }
}
