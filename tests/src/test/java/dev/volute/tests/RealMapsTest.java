package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.volute.fit.Fitter;
import dev.volute.fit.HeatCorrection;
import dev.volute.fit.Validation;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MapReader;
import dev.volute.model.ModelKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests on real maps, which are not part of the project. The property volute.maps names a folder
 * with clean/ and as-saved/ in it.
 */
@EnabledIfSystemProperty(
    named = "volute.maps",
    matches = ".+",
    disabledReason = "give the real maps' folder with -Dvolute.maps=FOLDER")
class RealMapsTest {
  private static final Path FOLDER = Checkout.ROOT.resolve(System.getProperty("volute.maps", ""));

  private static List<CompressorMap> cleanMaps() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER.resolve("clean"))) {
      return files.sorted().map(MapReader::read).toList();
    }
  }

  /** The page has a row for each model, so none can get worse unseen. */
  @Test
  void thePageOnAccuracyIsUpToDate() throws IOException {
    AccuracyPage page = new AccuracyPage(FOLDER.resolve("clean"));
    Tables.assertUpToDate(Files.readString(AccuracyPage.FILE), page.tables(), 0.011);
    // These maps end near peak efficiency, and must not choke there.
    for (String map : List.of("scania-di09.csv", "turbotools.csv")) {
      for (String model : List.of("llamas", "zonal")) {
        assertThat(page.distance(model, map, Validation.Part.CHOKE_END))
            .as("%s, %s", map, model)
            .isLessThan(3.5);
      }
    }
  }

  @Test
  void theTableOfOtherGasesIsUpToDate() throws IOException {
    Path curves = FOLDER.resolveSibling("gases");
    assumeTrue(Files.isDirectory(curves), "the folder gases is not beside the maps");
    Tables.assertUpToDate(Files.readString(AccuracyPage.FILE), GasTrial.table(curves), 0.011);
  }

  @Test
  void theFitDoesNotDependOnASmallErrorInTheDiameter() throws IOException {
    for (CompressorMap map : cleanMaps()) {
      List<Double> sums =
          Stream.of(1.0, 0.99, 1.01)
              .map(
                  share ->
                      CompressorMap.of(
                          map.fileName(),
                          map.points(),
                          map.reference(),
                          OptionalDouble.of(share * map.impeller().diameter())))
              .map(changed -> Fitter.fit(changed, ModelKind.LLAMAS).fitErrors())
              .map(
                  errors ->
                      errors.flow().mean()
                          + errors.pressureRatio().mean()
                          + errors.efficiency().mean())
              .toList();
      assertThat(sums)
          .as(map.fileName())
          .allSatisfy(sum -> assertThat(sum).isCloseTo(sums.get(0), withinPercentage(3)));
    }
  }

  @Test
  void heatCorrectionNarrowsTheSpreadOfAHotMapsLowerLines() {
    CompressorMap hot = MapReader.read(FOLDER.resolve("clean/sa-charging.csv"));
    ToDoubleFunction<CompressorMap> spread =
        map -> {
          DoubleSummaryStatistics peaks =
              map.lines().stream()
                  .limit(4)
                  .mapToDouble(line -> line.range(MapPoint::efficiency).getMax())
                  .summaryStatistics();
          return peaks.getMax() - peaks.getMin();
        };
    HeatCorrection correction = new HeatCorrection(hot);
    assertThat(spread.applyAsDouble(correction.corrected(correction.bestConstant())))
        .isLessThan(0.7 * spread.applyAsDouble(hot));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      turbotools.txt            | 51  | turbotools      |
      sa-charging.csv           | 52  | sa-charging     |
      sa-charging.xls           | 52  | sa-charging     |
      scania-di09.SAE           | 54  | scania-di09     |
      abb-tps.sae               | 76  | abb-tps         |
      eckardt-o.xlsx            | 40  | eckardt-o       |
      garrett-gt3788r.mat       | 91  | garrett-gt3788r |
      hecc-vaned.csv            | 92  | hecc-vaned      | --speed-column NCRPM --flow-column MDOTC --flow-unit lbm/s --ratio-column TPR70 --efficiency-column ETA70
      garrett-gt3076r-lines.csv | 149 |                 | --contours garrett-gt3076r-contours.csv --flow-unit lb/min
      gsp-axial.map             | 126 |                 | --design-speed 16540
      modelica-tables.txt       | 165 |                 | --design-speed 10000
      """)
  void aFileAsItsOwnerSavedItGivesItsPoints(
      String file, int count, String clean, String options, @TempDir Path folder) throws Exception {
    Object[] command = ("convert " + file + (options == null ? "" : " " + options)).split(" ", -1);
    List<MapPoint> points =
        MapReader.read(
                Files.writeString(
                    folder.resolve("map.csv"),
                    Checkout.volute(FOLDER.resolve("as-saved"), command).done().out()))
            .points();
    assertThat(points).hasSize(count);
    if (clean != null) {
      assertThat(MapReader.read(FOLDER.resolve("clean/" + clean + ".csv")).points())
          .allMatch(
              expected ->
                  points.stream()
                      .anyMatch(
                          point ->
                              DoubleStream.of(
                                      point.speed() / expected.speed(),
                                      point.flow() / expected.flow(),
                                      point.pressureRatio() / expected.pressureRatio(),
                                      point.efficiency() / expected.efficiency())
                                  .allMatch(share -> Math.abs(share - 1) < 2e-4)));
    }
  }
}
