package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.volute.maps.internal.charts.ChartEfficiency;
import dev.volute.maps.internal.charts.PictureFile;
import dev.volute.maps.internal.charts.TraceFile;
import dev.volute.maps.internal.charts.TracedChart;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Json;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The synthetic chart's efficiency is a paraboloid, so its contours are ellipses. */
class ChartFilesTest {
  private static final String URL = "data:image/png;base64,AAAA";

  @TempDir Path folder;

  private static double efficiency(double flow, double ratio) {
    return 0.78 - 0.2 * (Math.pow((flow - 0.12) / 0.1, 2) + Math.pow(ratio - 2.3, 2));
  }

  private static List<List<Double>> line(double top) {
    return IntStream.rangeClosed(0, 10)
        .mapToObj(i -> List.of(0.07 + 0.01 * i, top - 0.003 * i * i))
        .toList();
  }

  private static List<List<Double>> contour(double level) {
    double radius = Math.sqrt((0.78 - level) / 0.2);
    return IntStream.rangeClosed(0, 40)
        .mapToObj(
            i ->
                List.of(
                    0.12 + 0.1 * radius * Math.cos(i * Math.PI / 20),
                    2.3 + radius * Math.sin(i * Math.PI / 20)))
        .toList();
  }

  /** Takes the names of two speed lines, of three contours, and of a surge line. */
  private static Map<String, List<List<Double>>> datasets(String names) {
    List<List<List<Double>>> curves =
        List.of(line(2.1), line(2.6), contour(0.66), contour(0.72), contour(0.76), line(3));
    List<String> each = List.of(names.split("\\|"));
    Map<String, List<List<Double>>> datasets = new LinkedHashMap<>();
    IntStream.range(0, each.size()).forEach(i -> datasets.put(each.get(i), curves.get(i)));
    return datasets;
  }

  /** The layouts of the project and the CSV are those of WebPlotDigitizer's source, version 4. */
  private static List<Map<String, Object>> collection(String names) {
    return datasets(names).entrySet().stream()
        .map(
            set ->
                Map.of(
                    "name",
                    set.getKey(),
                    "axesName",
                    "XY",
                    "data",
                    set.getValue().stream()
                        .map(value -> Map.of("x", 1, "y", 1, "value", value))
                        .toList()))
        .toList();
  }

  private static String project(String names) {
    return Json.write(
        Map.of("version", List.of(4, 2), "axesColl", List.of(), "datasetColl", collection(names)));
  }

  private static String csv(String names) {
    Collection<List<List<Double>>> curves = datasets(names).values();
    return names.replace("|", ",,")
        + ",\n"
        + String.join(",", Collections.nCopies(curves.size(), "X,Y"))
        + "\n"
        + IntStream.rangeClosed(0, 40)
            .mapToObj(
                i ->
                    curves.stream()
                        .map(
                            curve ->
                                i < curve.size()
                                    ? curve.get(i).get(0) + "," + curve.get(i).get(1)
                                    : ",")
                        .collect(Collectors.joining(",")))
            .collect(Collectors.joining("\n"));
  }

  /** The picture is turned by 0.03 rad. */
  private static List<Double> pixel(List<Double> value) {
    double x = 3000 * value.get(0);
    double y = 200 * (value.get(1) - 1);
    return List.of(
        50 + x * Math.cos(0.03) - y * Math.sin(0.03),
        600 - x * Math.sin(0.03) - y * Math.cos(0.03));
  }

  private static TraceFile.Mark mark(String label, List<List<Double>> values) {
    return new TraceFile.Mark(
        label, List.of(), values.stream().map(ChartFilesTest::pixel).toList());
  }

  /** Its flow is in g/s, and its speeds are tip speeds. */
  private static String trace() {
    return Json.write(
        new TraceFile(
            1,
            null,
            List.of(
                mark("50", List.of(List.of(0.05, 1.0))),
                mark("200", List.of(List.of(0.2, 1.0))),
                mark("1,5", List.of(List.of(0.0, 1.5))),
                mark("3", List.of(List.of(0.0, 3.0)))),
            List.of(mark("376.99", line(2.1)), mark("439.82", line(2.6)), mark("", List.of())),
            List.of(
                mark("66", contour(0.66)),
                mark("0.72", contour(0.72)),
                mark("76 %", contour(0.76))),
            new TraceFile.Settings("g/s", "m/s", "60", "302.6", "96", null),
            new TraceFile.Picture("chart.png", URL, 800, 650)));
  }

  private MapReading read(String text) throws IOException {
    return MapReader.read(Files.writeString(folder.resolve("chart"), text), MapOptions.NONE);
  }

  private static void assertIsTheChart(MapReading reading) {
    assertThat(reading.map().lines())
        .extracting(line -> Math.round(line.speed() / 100))
        .containsExactly(1200L, 1400L);
    assertThat(reading.map().points())
        .allSatisfy(
            point ->
                assertThat(point.efficiency())
                    .isCloseTo(efficiency(point.flow(), point.pressureRatio()), within(0.006)));
    assertThat(reading.summary()).contains("extrapolated at 0 of");
  }

  @Test
  void aSavedTraceGivesItsMapAndItsPicture() throws IOException {
    MapReading reading = read(trace());

    assertIsTheChart(reading);
    assertThat(reading.map().reference()).isEqualTo(new Inlet(302.6, 96_000));
    MapPoint first = reading.map().points().get(0);
    assertThat(new double[] {first.flow(), first.pressureRatio()})
        .containsExactly(new double[] {0.07, 2.1}, within(1e-4));
    List<Double> pixel = pixel(List.of(0.15, 2.0));
    assertThat(reading.picture().pixelOf(0.15, 2))
        .containsExactly(new double[] {pixel.get(0), pixel.get(1)}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\"439.82\"; \"\"; not finished: speed line 2 has no number",
        "\"439.82\"; \"376.99\"; each with a speed of its own",
        "\"66\"; \"6.6\"; the efficiency of contour 1 is 6.6",
        "\"200\"; \"20\"; its ticks do not make two axes",
        "\"200\"; \"50\"; its ticks do not make two axes",
        "\"g/s\"; \"\"; the unit of flow is not chosen",
        "\"60\"; \"\"; --diameter",
        "data:image/png; https://localhost/; picture.url is damaged",
        "\"volute_trace\": 1; \"volute_trace\": 3; a newer Volute"
      })
  void anUnfinishedOrDamagedTraceIsRefusedWithItsFault(String good, String bad, String message) {
    assertThatThrownBy(() -> read(trace().replace(good, bad)))
        .isInstanceOf(VoluteException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "120000|140000|66|72|76",
        "120k|140 krpm|0.66|0.72|0.76",
        "N = 120000 rpm|N2 140000|eta 66%|Efficiency 0.72|76 % (2)",
        "120000 rpm|140000 rpm|GT28 eta 66|GT28R eta 72 %|eta 12: 76 %",
        "speed_120000|Nc=140000|eff_66|contour 72|eta2 0.76"
      })
  void datasetsAreToldApartByTheirNames(String names) throws IOException {
    assertIsTheChart(read(project(names)));
    assertIsTheChart(read(csv(names)));
    assertIsTheChart(read(csv(names).replace(',', ';').replace('.', ',')));
    assertIsTheChart(read(Json.write(Map.of("wpd", Map.of("dataSeries", collection(names))))));
  }

  @Test
  void anotherDatasetIsNamedAndADoubtIsRefused() throws IOException {
    assertThat(read(csv("120000|140000|66|72|76|Surge line 10")).summary())
        .contains("Passed over: the dataset \"Surge line 10\"");
    assertThatThrownBy(() -> read(project("80|90|66|72|76")))
        .hasMessageContaining("cannot tell whether the dataset \"80\"");
    assertThatThrownBy(() -> read(project("120|140|66%|72%|76%")))
        .hasMessageContaining("--speed-unit");
    assertThatThrownBy(() -> read(csv("120,000|140,000|66%|72%|76%")))
        .hasMessageContaining("a comma");
    assertThatThrownBy(() -> read(project("120000|140000"))).hasMessageContaining("--contours");
    assertThatThrownBy(() -> read(project("120000").replace("value", "other")))
        .hasMessageContaining("calibrate");
  }

  /** Where work is the same all along a line, efficiency goes with the isentropic head. */
  @Test
  void beyondTheContoursEfficiencyFollowsFromWork() {
    List<Vector2D> points =
        IntStream.range(0, 10)
            .mapToObj(i -> new Vector2D(0.1 + 0.01 * i, 2.5 - 0.012 * i * i))
            .toList();
    DoubleUnaryOperator truth = ratio -> 0.75 * Gas.AIR.idealRise(ratio) / Gas.AIR.idealRise(2.5);
    List<TracedChart.Curve> contours =
        points.subList(0, 7).stream()
            .map(
                point ->
                    new TracedChart.Curve(
                        "",
                        truth.applyAsDouble(point.getY()),
                        List.of(
                            point.add(new Vector2D(-0.01, -0.3)),
                            point,
                            point.add(new Vector2D(0.01, 0.3)))))
            .toList();
    TracedChart.Curve line = new TracedChart.Curve("", 1e5, points);
    ChartEfficiency efficiency = new ChartEfficiency(List.of(line), contours);

    assertThat(efficiency.along(line))
        .containsExactly(
            points.stream().mapToDouble(point -> truth.applyAsDouble(point.getY())).toArray(),
            within(0.005));
    assertThat(efficiency.remark()).contains("extrapolated at 3 of the 10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg"})
  void aPictureIsCheckedAndIsNoMapByItself(String format) throws IOException {
    BufferedImage noise = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
    noise.setRGB(0, 0, 200, 200, new Random(1).ints(200 * 200).toArray(), 0, 200);
    Path file = folder.resolve("chart");
    ImageIO.write(noise, format, file.toFile());
    byte[] bytes = Files.readAllBytes(file);

    assertThat(PictureFile.urlOf(bytes)).startsWith("data:image/" + format);
    assertThatThrownBy(() -> MapReader.read(file)).hasMessageContaining("volute trace");
    assertThatThrownBy(() -> PictureFile.urlOf(Arrays.copyOf(bytes, bytes.length / 2)))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> PictureFile.urlOf(Arrays.copyOf(bytes, 10_000_001)))
        .hasMessageContaining("over 10 MB");
  }
}
