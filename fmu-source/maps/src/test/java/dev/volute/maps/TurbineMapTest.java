package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.maps.internal.turbines.BearingLoss;
import dev.volute.maps.internal.turbines.TurbineMap;
import dev.volute.maps.internal.turbines.TurbineReader;
import dev.volute.model.internal.turbine.TurbinePoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file holds the same synthetic points, at 900 K. The units are converted in place. */
class TurbineMapTest {
  private static final double[][] POINTS = {
    {3000, 0.012, 1.3, 0.7},
    {3000, 0.014, 1.5, 0.72},
    {3000, 0.016, 1.9, 0.68},
    {4000, 0.013, 1.6, 0.7},
    {4000, 0.015, 2, 0.73},
    {4000, 0.016, 2.6, 0.7}
  };

  @TempDir Path folder;

  private static String rows(Function<double[], String> row) {
    return Stream.of(POINTS).map(row).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String plainRows(String ending) {
    return rows(point -> point[0] + "," + point[1] + "," + point[2] + "," + point[3] + ending);
  }

  private TurbineMap read(String text) throws IOException {
    return TurbineReader.read(
            Files.writeString(folder.resolve("map.csv"), text),
            new TurbineReader.Options(MapOptions.NONE))
        .map();
  }

  static Stream<String> files() {
    return Stream.of(
        "speed_parameter,flow_parameter,expansion_ratio,efficiency\n" + plainRows(""),
        plainRows(""),
        "# SP(rpm/sqrt(K)), mfp (kg-sqrt(K)/s-kPa), ER, Eff\n"
            + plainRows("")
            + "4000,0.005,1.1,0.001\n",
        "n_red [rpm/sqrt(K)];m_red [kg*sqrt(K)/s/bar];p4/p3;eta_T [%]\n"
            + rows(p -> p[0] + ";" + 100 * p[1] + ";" + 1 / p[2] + ";" + 100 * p[3]),
        "Turbine map\nT_ref = 900 K\np_ref = 1 bar\nNc [rpm],Wc [kg/s],PR,eta\n"
            + rows(p -> 30 * p[0] + "," + p[1] * 100 / 30 + "," + p[2] + "," + p[3]),
        "N [rpm],W [kg/s],T_in [K],p_in [kPa],p_out [kPa],eta\n"
            + rows(
                p ->
                    30 * p[0]
                        + ","
                        + p[1] * 110 * p[2] / 30
                        + ",900,"
                        + 110 * p[2]
                        + ",110,"
                        + p[3]),
        "Speed [rpm·K^-0.5],Flow [g/s*K^(1/2)/kPa],ER,eta\n"
            + rows(p -> p[0] + "," + 1000 * p[1] + "," + p[2] + "," + p[3]),
        "n [rpm],mdot [kg/s],T3 [degC],p3 [bar],p4 [bar],eta\n"
            + rows(
                p -> 30 * p[0] + "," + p[1] * 100 * p[2] / 30 + ",626.85," + p[2] + ",1," + p[3]),
        "Speed corr. to 900 K [rpm],Flow corr. to 900 K / 1 bar [kg/s],ER,eta\n"
            + rows(p -> 30 * p[0] + "," + p[1] * 100 / 30 + "," + p[2] + "," + p[3]),
        "N [rpm],W [kg/s],PR,eta,T3 [degC],M3red [kg*sqrt(K)/s/kPa],PiT,etaT\n"
            + rows(p -> 30 * p[0] + ",0.1,1.5,0.6,626.85," + p[1] + "," + p[2] + "," + p[3]));
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyFormGivesTheSamePointsAndSoDoesItsCleanCopy(String text) throws IOException {
    for (TurbineMap map : List.of(read(text), read(read(text).toCsv()))) {
      assertThat(
              map.points()
                  .flatMapToDouble(
                      point ->
                          DoubleStream.of(
                              point.speed(), point.flow(), point.ratio(), point.efficiency()))
                  .toArray())
          .containsExactly(
              Stream.of(POINTS).flatMapToDouble(Arrays::stream).toArray(), within(1e-6));
    }
  }

  @Test
  void positionsComeFromAColumnOrFromTitles() throws IOException {
    String heading = "speed_parameter,flow_parameter,ER,eta";
    String wider = rows(p -> p[0] + "," + 1.3 * p[1] + "," + p[2] + "," + p[3]);

    assertThat(
            read(heading + ",rack\n" + plainRows(",0.1") + wider.replace("\n", ",0.9\n"))
                .positions())
        .containsOnlyKeys(0.1, 0.9);
    assertThat(
            read("Vane position 20 %\n"
                    + heading
                    + "\n"
                    + plainRows("")
                    + "\nVane position 60 %\n"
                    + heading
                    + "\n"
                    + wider)
                .positions())
        .containsOnlyKeys(20.0, 60.0);
    assertThatThrownBy(
            () ->
                read(
                    "Housing A\n"
                        + heading
                        + "\n"
                        + plainRows("")
                        + "\nHousing B\n"
                        + heading
                        + "\n"
                        + wider))
        .hasMessageContaining("--map");
  }

  @Test
  void curvesAtOneSpeedAreNeverMerged() {
    String wider = rows(p -> p[0] + "," + 1.3 * p[1] + "," + p[2] + "," + p[3]);
    String heading = "speed_parameter,flow_parameter,ER,eta";

    assertThatThrownBy(
            () -> read(heading + ",läge\n" + plainRows(",1") + wider.replace("\n", ",2\n")))
        .hasMessageContainingAll("läge = 2", "--position-column");
    assertThatThrownBy(
            () ->
                read(
                    heading
                        + "\n"
                        + rows(
                            p ->
                                p[0]
                                    + ","
                                    + p[1]
                                    + ","
                                    + p[2]
                                    + ","
                                    + p[3]
                                    + "\n"
                                    + p[0]
                                    + ","
                                    + 1.3 * p[1]
                                    + ","
                                    + p[2]
                                    + ","
                                    + p[3])))
        .hasMessageContaining("several curves");
  }

  @Test
  void anOutletTemperatureIsNoSpeed() throws IOException {
    assertThat(
            read("speed_parameter,flow_parameter,ER,eta,T_out\n" + plainRows(",800"))
                .points()
                .map(TurbinePoint::speed))
        .allMatch(speed -> speed > 2999);
  }

  @Test
  void anActualFlowNeedsItsInletState() {
    assertThatThrownBy(
            () ->
                read(
                    "T_ref = 900 K\nNc [rpm],actual flow [kg/s],ER,eta\n"
                        + rows(p -> 30 * p[0] + "," + 3 * p[1] + "," + p[2] + "," + p[3])))
        .hasMessageContaining("the flow is uncorrected");
  }

  @Test
  void aNegationIsUnderstoodOrIsADoubt() throws IOException {
    assertThat(
            read("speed_parameter,flow_parameter,ER,eta (no mech)\n" + plainRows(""))
                .includesBearings())
        .isFalse();
    assertThatThrownBy(
            () ->
                read(
                    "Hardly any bearing losses are in the efficiency\nspeed_parameter,flow_parameter,ER,eta\n"
                        + plainRows("")))
        .hasMessageContaining("--bearings-included");
  }

  @Test
  void webPlotDigitizersCurvesHaveTheRatioAlongTheLevelAxis() throws IOException {
    String file =
        "Wheel diameter: 60 mm\nMax efficiency: 72 %\nT_ref = 900 K\np_ref = 1 bar\nA/R 0.6,\nX,Y\n1.3,0.04\n1.6,0.047\n2,0.05\n2.6,0.052\n";

    assertThat(read(file).points().map(TurbinePoint::ratio)).containsExactly(1.3, 1.6, 2.0, 2.6);
  }

  @Test
  void theTextSaysWhetherTheBearingsAreIncluded() throws IOException {
    String table = "speed_parameter,flow_parameter,ER,eta\n" + plainRows("");
    TurbineMap without = read("Mechanical losses are not included in the efficiency\n" + table);

    assertThat(List.of(read(table), read("Efficiency includes bearing losses\n" + table)))
        .allMatch(TurbineMap::includesBearings);
    assertThat(List.of(without, read(without.toCsv()))).noneMatch(TurbineMap::includesBearings);
  }

  /**
   * With cp = 1241 and gamma = 1.302, a ratio of 2 gives 19.2 m/(s·√K). The tip has 0.7 of that.
   */
  @Test
  void aSingleCurveRunsAtItsBestSpeed() throws IOException {
    String curve = "PR,flow_parameter\n2,0.015\n1.3,0.012\n1.6,0.014\n2.6,0.016\n";
    TurbinePoint first =
        read("Wheel diameter: 60 mm\nMax efficiency: 72 %\n" + curve)
            .points()
            .findFirst()
            .orElseThrow();

    assertThat(first.speed()).isCloseTo(0.7 * 19.2 * 60 / (Math.PI * 0.06), withinPercentage(0.2));
    assertThat(first.efficiency()).isEqualTo(0.72);
    assertThatThrownBy(() -> read(curve)).hasMessageContaining("--diameter");
  }

  @Test
  void whatWouldBeAGuessIsRefused() {
    assertThatThrownBy(
            () ->
                read(
                    "N [rpm],W [kg/s],ER,eta\n"
                        + rows(p -> 30 * p[0] + "," + 3 * p[1] + "," + p[2] + "," + p[3])))
        .hasMessageContaining("--t-ref");
    assertThatThrownBy(
            () ->
                read(
                    "speed_parameter,flow_parameter,ER,eta\n"
                        + rows(p -> p[0] + "," + 100 * p[1] + "," + p[2] + "," + p[3])))
        .hasMessageContaining("--flow-unit");
    assertThatThrownBy(() -> read("speed_parameter,flow_parameter,PR,eta,PiT\n" + plainRows(",2")))
        .hasMessageContaining("compressor's values too");
    assertThatThrownBy(() -> read(Sample.rows(Locale.ROOT, "%s,%s,%s,%s\n", 1, 1, 1)))
        .hasMessageContaining("Leave --turbine out");
  }

  @Test
  void withoutTheOptionATurbineIsRefusedWithThatAdvice() {
    files()
        .filter(text -> !text.contains("M3red"))
        .forEach(
            text ->
                assertThatThrownBy(
                        () -> MapReader.read(Files.writeString(folder.resolve("map.csv"), text)))
                    .as(text)
                    .hasMessageContaining("Give --turbine"));
  }

  @Test
  void theBearingsLossIsFittedAsViscousFriction() throws IOException {
    for (String table :
        List.of(
            "speed [1/s],Loss [W],Loss [Nm]\n1,200,0.2\n2,800,0.4\n",
            "N [rad/s],P [kW]\n1000,0.2\n2000,0.8\n")) {
      assertThat(BearingLoss.friction(Files.writeString(folder.resolve("loss.csv"), table)))
          .isEqualTo(2e-4);
    }
  }
}
