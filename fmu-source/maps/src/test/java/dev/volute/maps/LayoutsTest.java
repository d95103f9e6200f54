package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.volute.model.Inlet;
import dev.volute.model.internal.Numbers;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every file here is synthetic, and holds {@link Sample}'s points unless a test says otherwise. */
class LayoutsTest {
  private static final String HEAD = "N [rpm],flow [kg/s],PR,eta\n";
  private static final String ROWS = Sample.rows("%.0f,%s,%s,%s\n");
  private static final String LOW = "0.03,1.25,0.66\n0.06,1.22,0.75\n0.09,1.12,0.6\n";
  private static final String HIGH = "0.08,2.1,0.68\n0.13,2.02,0.77\n0.17,1.8,0.7\n0.17,1.5,0.55\n";
  private static final String LARGER = Sample.rows(Locale.ROOT, "%.0f,%s,%s,%s\n", 1, 1.2, 1);
  private static final String BESIDE =
      "0.03,1.25,0.66,0.08,2.1,0.68\n0.06,1.22,0.75,0.13,2.02,0.77\n0.09,1.12,0.6,0.17,1.8,0.7\n,,,0.17,1.5,0.55\n";

  @TempDir Path folder;

  private MapReading read(String text, MapOptions options) throws IOException {
    return MapReader.read(Files.writeString(folder.resolve("map.txt"), text), options);
  }

  private MapReading read(String text) throws IOException {
    return read(text, MapOptions.NONE);
  }

  private static String converted(String heading, Function<MapPoint, String> row) {
    return heading + "\n" + Sample.POINTS.stream().map(row).collect(Collectors.joining("\n"));
  }

  private static double idealRise(MapPoint point) {
    return Math.pow(point.pressureRatio(), 0.4 / 1.4) - 1;
  }

  static Stream<String> layouts() {
    return Stream.of(
        "Speed line 1: n = 60 krpm\nflow,PR,eta\n" + LOW + "\nSpeed line 2: n = 120 krpm\n" + HIGH,
        "# 60,000 rpm\n" + LOW + "# 120,000 rpm\n" + HIGH,
        "60000 rpm,,,120000 rpm,,\nflow,PR,eta,flow,PR,eta\n" + BESIDE,
        "Wc_60000,PR_60000,eta_60000,Wc_120000,PR_120000,eta_120000\n" + BESIDE,
        "flow (60 krpm),PR (60 krpm),eta (60 krpm),flow (120 krpm),PR (120 krpm),eta (120 krpm)\n"
            + BESIDE,
        "Shaft,Mass,Pressure,Isentropic\nspeed,flow,ratio,efficiency\nrpm,kg/s,-,-\n" + ROWS,
        "\"Speed\n[rpm]\",\"Mass\nflow\",PR,eta\n" + ROWS,
        "N,W,PR,eta\n"
            + Sample.rows(Locale.ROOT, "%.0f krpm,%.0f g/s,%s,%.0f %%\n", 1e-3, 1e3, 100),
        "All flows in g/s, speed in krpm\nN,W,PR,eta\n"
            + Sample.rows(Locale.ROOT, "%s,%s,%s,%s\n", 1e-3, 1e3, 1),
        "krpm,g/s,-,-\nN,W,PR,eta\n" + Sample.rows(Locale.ROOT, "%s,%s,%s,%s\n", 1e-3, 1e3, 1),
        HEAD + Sample.rows("%,.0f,%s,%s,%s\n"),
        HEAD.replace(',', '\t') + Sample.rows("%,.0f\t%s\t%s\t%s\n").replace(',', ' '),
        HEAD + ROWS.replace("120000,0.13,2.02,0.77", "120000;0.13;2.02;0.77"),
        "Velocità [giri/min];Portata corretta [kg/s];Rapporto di compressione;Rendimento\n"
            + ROWS.replace(',', ';'),
        "回転数 [rpm],修正流量 [kg/s],圧力比,断熱効率\n" + ROWS,
        "Turbine\n"
            + HEAD
            + "6e4,0.05,1.2,0.6\n6e4,0.07,1.5,0.6\n6e4,0.08,1.9,0.6\nCompressor\n"
            + HEAD
            + ROWS,
        """
        Pressure ratio
        x,60000
        0.03,1.25
        0.06,1.22
        0.09,1.12

        x,120000
        0.08,2.1
        0.13,2.02
        0.17,1.8
        0.17,1.5

        Efficiency
        x,60000
        0.03,0.66
        0.06,0.75
        0.09,0.6

        x,120000
        0.08,0.68
        0.13,0.77
        0.17,0.7
        0.17,0.55
        """,
        """
        Mass flow [kg/s]
        PR\\N,60000,120000
        1.12,0.09,
        1.22,0.06,
        1.25,0.03,
        1.5,,0.17
        1.8,,0.17
        2.02,,0.13
        2.1,,0.08

        Efficiency
        PR\\N,60000,120000
        1.12,0.6,
        1.22,0.75,
        1.25,0.66,
        1.5,,0.55
        1.8,,0.7
        2.02,,0.77
        2.1,,0.68
        """,
        "c.N = [60 120]*1000;\nc.flow = [30 60 90 NaN; ... g/s\n 80 130 170 170]'; % g/s\nc.PR = [1.25 1.22 1.12 NaN\n2.1 2.02 1.8 1.5]';\nc.eta = [0.66,0.75,0.6,NaN;0.68,0.77,0.7,0.55]';\nplot(c.flow, c.PR)\n",
        // The definitions of these three quantities, for air at 298 K.
        converted(
            "N,W,PR,eta_poly",
            p ->
                Numbers.format(
                    "%s,%s,%s,%s",
                    p.speed(),
                    p.flow(),
                    p.pressureRatio(),
                    Math.log1p(idealRise(p)) / Math.log1p(idealRise(p) / p.efficiency()))),
        converted(
            "N,W,PR,T2/T1",
            p ->
                Numbers.format(
                    "%s,%s,%s,%s",
                    p.speed(), p.flow(), p.pressureRatio(), 1 + idealRise(p) / p.efficiency())),
        converted(
            "N,W,Head [J/kg],eta",
            p ->
                Numbers.format(
                    "%s,%s,%s,%s", p.speed(), p.flow(), 1005 * 298 * idealRise(p), p.efficiency())),
        converted(
            "N [rpm],W,PR,eta,Température d'entrée [K]",
            p ->
                Numbers.format(
                    "%s,%s,%s,%s,360.58",
                    1.1 * p.speed(), p.flow() / 1.1, p.pressureRatio(), p.efficiency())),
        converted(
            "Nc,W,PR,eta,p_in [bar]",
            p ->
                Numbers.format(
                    "%s,%s,%s,%s,0.8",
                    p.speed(), 0.8 * p.flow(), p.pressureRatio(), p.efficiency())));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesTheSamePoints(String text) throws IOException {
    Sample.assertIsSample(read(text).map());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Corrected to 15 °C and 1.01325 bar", "Tref = 518.67 deg R, Pref = 101,325 Pa",
            "Reference conditions: 288,15 K / 101,325 kPa",
        "Bezugstemperatur: 15 °C; Bezugsdruck: 1013,25 mbar", "Wc = W*sqrt(T1/288.15)/(p1/101325)",
            "T_ref [K],288.15,p_ref [kPa],101.325"
      })
  void aStatedReferenceWins(String title) throws IOException {
    assertThat(read(title + "\n" + HEAD + ROWS).map().reference())
        .isEqualTo(new Inlet(288.15, 101_325));
  }

  @Test
  void theTurbinesWheelIsNotTheImpeller() throws IOException {
    assertThat(
            read("Turbine\nWheel diameter: 47 mm\nCompressor\nInducer diameter: 40 mm\nWheel diameter: 2 in\n"
                    + HEAD
                    + ROWS)
                .map()
                .impeller()
                .diameter())
        .isEqualTo(0.0508);
  }

  static Stream<String> severalMaps() {
    return Stream.of(
        "Large\n" + HEAD + LARGER + "Small\n" + HEAD + ROWS,
        HEAD + LARGER + ROWS,
        "wheel,"
            + HEAD
            + LARGER.replaceAll("(?m)^(?=.)", "B,")
            + ROWS.replaceAll("(?m)^(?=.)", "A,"));
  }

  @ParameterizedTest
  @MethodSource("severalMaps")
  void severalMapsAreNeverMerged(String text) throws IOException {
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("2 map(s)", "--map");
    MapReading second = read(text, MapOptions.NONE.withMap("2"));
    Sample.assertIsSample(second.map());
    assertThat(second.summary()).contains("Passed over");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Tref = 545;N,W,PR,eta          | must be from 250 to 330 K
      Tref = 300 Reaumur;N,W,PR,eta  | unknown unit "Reaumur"
      Flow in slug/s;N,W,PR,eta      | "slug/s" of the flow is unknown
      N,W,boost [bar],eta            | has no pressure ratio
      N,W,PR [psig],eta              | holds a pressure in psig
      N,W,PR,power [kW]              | has no efficiency
      """)
  void whatCannotBeReadIsNamed(String top, String message) {
    assertThatThrownBy(() -> read(top.replace(';', '\n') + "\n" + ROWS))
        .hasMessageContaining(message);
  }

  @Test
  void aScriptIsNeverRun() {
    assertThatThrownBy(() -> read("N = [1 2];\nflow = [1 2];\nflow = flow*k;\n"))
        .hasMessageContaining("line 3: flow is worked out");
  }

  /** The traced efficiency is linear in flow, so interpolation gives it back exactly. */
  @Test
  void aSecondFileGivesEfficiencyAtOtherFlows() throws IOException {
    Path curves =
        Files.writeString(
            folder.resolve("eta.csv"),
            "x,60000\n0.032,0.532\n0.1,0.6\n\nx,120000\n0.07,0.57\n0.18,0.68\n");
    assertThat(
            read("N,W,PR\n" + Sample.rows("%s,%s,%s\n"), MapOptions.NONE.withEfficiencyFile(curves))
                .map()
                .points())
        .hasSize(7)
        .allSatisfy(
            point -> assertThat(point.efficiency()).isCloseTo(0.5 + point.flow(), within(1e-12)));
  }

  @Test
  void aLegacyCodePageIsToldByItsWords() throws IOException {
    Sample.assertIsSample(
        MapReader.read(
            Files.writeString(
                folder.resolve("gbk.csv"), "转速,流量,压比,效率\n" + ROWS, Charset.forName("GBK"))));
  }
}
