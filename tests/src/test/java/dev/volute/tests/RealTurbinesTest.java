package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.volute.fit.Fitter;
import dev.volute.fit.internal.calibration.Log;
import dev.volute.fit.internal.calibration.LogFit;
import dev.volute.fit.internal.calibration.Machines;
import dev.volute.fit.internal.calibration.Observation;
import dev.volute.fit.internal.turbine.TurbineErrors;
import dev.volute.fit.internal.turbine.TurbineFit;
import dev.volute.fit.internal.turbine.TurbineSuspects;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapOptions;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MapReader;
import dev.volute.maps.internal.logs.LogFile;
import dev.volute.maps.internal.turbines.TurbineMap;
import dev.volute.maps.internal.turbines.TurbineReader;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.report.internal.CalibrationPage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Needs a folder turbines beside that of the real maps, with clean/ and as-saved/ in it. */
@EnabledIf("hasMaps")
class RealTurbinesTest {
  private static final Path MAPS = Path.of(System.getProperty("volute.maps", ""));
  private static final Path TURBINES = MAPS.resolveSibling("turbines");

  static boolean hasMaps() {
    return !MAPS.toString().isEmpty() && Files.isDirectory(TURBINES);
  }

  private static TurbineMap read(Path file) {
    return TurbineReader.read(file, new TurbineReader.Options(MapOptions.NONE)).map();
  }

  /**
   * The figures are those of docs/turbine.md. The plain laws alone miss by about 1.5 % and 1.5
   * points.
   */
  @ParameterizedTest
  @CsvSource({
    "abb-tps, 0, 0.01, 0.13",
    "sa-charging, 0, 0.48, 0.59",
    "scania-di09, 0, 0.22, 0.84",
    "turbotools-vgt, 3, 2.69, 3.35"
  })
  void leftOutPartsArePredictedAndNoPointIsSuspect(
      String name, int part, double flow, double efficiency) {
    TurbineReader.Reading reading =
        TurbineReader.read(
            TURBINES.resolve("clean/" + name + ".csv"), new TurbineReader.Options(MapOptions.NONE));
    TurbineErrors errors = TurbineErrors.onLeftOutParts(reading.map()).get(part);
    assertThat(errors.flow().getAverage()).isLessThan(1.1 * flow + 0.005);
    assertThat(errors.efficiency().getAverage()).isLessThan(1.1 * efficiency);
    assertThat(TurbineSuspects.check(reading, false).warnings()).isEmpty();
  }

  /** The log is that of the gas stand which measured this map. docs/turbine.md has the figures. */
  @ParameterizedTest
  @CsvSource({"0, 41.8", "17, 2.5"})
  void aConductanceBringsTheOutletsTemperatureToTheGasStands(double conductance, double meanError)
      throws Exception {
    Path log = MAPS.resolveSibling("logs/sa-charging-stand.csv");
    double[][] columns = new double[5][];
    List<String> names =
        List.of(
            "p_in_turbine [kPa]",
            "p_out_turbine [kPa]",
            "T_in_turbine [degC]",
            "N [rpm]",
            "T_out_turbine [degC]");
    for (int i = 0; i < columns.length; i++) {
      columns[i] = Checkout.column(log, names.get(i));
    }
    TurbineSet set =
        TurbineFit.of(read(TURBINES.resolve("clean/sa-charging.csv")), null, null)
            .with(null, conductance, null);
    try (Instance turbine = new Instance(Unpacked.of(set, Gases.EXHAUST)).start()) {
      assertThat(
              IntStream.range(0, columns[0].length)
                  .mapToDouble(
                      i ->
                          Math.abs(
                              turbine
                                      .set(
                                          Map.of(
                                              "p_in",
                                              1000 * columns[0][i],
                                              "p_out",
                                              1000 * columns[1][i],
                                              "T_in",
                                              273.15 + columns[2][i],
                                              "N",
                                              columns[3][i]))
                                      .get("T_out")
                                  - 273.15
                                  - columns[4][i]))
                  .average()
                  .orElseThrow())
          .isCloseTo(meanError, within(0.1));
    }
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
    run.assertAgrees(1e-4);
  }

  /**
   * The limits are the figures of docs/accuracy.md. Another map is first resized to the log's top
   * speed.
   */
  @ParameterizedTest
  @CsvSource({"sa-charging, 0.35, 0.72", "garrett-gt3788r, 1.53, 2.4", "scania-di09, 1.32, 5.48"})
  void aGasStandsLogCalibratesAMap(String name, double boost, double temperature) {
    CompressorMap map = MapReader.read(TURBINES.resolveSibling("maps/clean/" + name + ".csv"));
    double size = name.startsWith("sa") ? 1 : map.range(MapPoint::speed).getMax() / 163_000;
    List<MapPoint> points =
        map.points().stream()
            .map(
                at ->
                    new MapPoint(
                        at.speed() / size,
                        at.flow() * size * size,
                        at.pressureRatio(),
                        at.efficiency()))
            .toList();
    TurbineModel turbine =
        new TurbineModel(
            TurbineFit.of(read(TURBINES.resolve("clean/sa-charging.csv")), null, null),
            Gases.EXHAUST);
    Machines machines =
        Machines.of(
            Fitter.fit(
                CompressorMap.of(name, points, map.reference(), OptionalDouble.empty()),
                ModelKind.ZONAL),
            size == 1 ? turbine : null);
    LogFile file =
        LogFile.read(
            TURBINES.resolveSibling("logs/sa-charging-stand.csv"),
            new LogFile.Options(Map.of(), Map.of(), null, false));
    LogFit fit = new LogFit(machines, new Log(List.of(file), 1));
    System.out.println(
        name
            + ": "
            + new CalibrationPage(machines, new Log(List.of(file), 1), fit, true).answer()
            + " "
            + fit.estimates());

    assertThat(fit.meanError(Observation.Check.BOOST, true)).isLessThan(1.1 * boost);
    assertThat(fit.meanError(Observation.Check.TEMPERATURE, true)).isLessThan(1.1 * temperature);
    if (size == 1) {
      assertThat(fit.meanError(Observation.Check.TURBINE_TEMPERATURE, true)).isLessThan(3.5);
    }
  }
}
