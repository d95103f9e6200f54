package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.volute.maps.internal.files.Limits;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TextMapTest {
  private static final String CSV = "N,Wc,PR,eta\n" + Sample.rows("%.0f,%s,%s,%s\n");

  @TempDir Path folder;

  private MapReading read(String text, MapOptions options) throws IOException {
    return MapReader.read(Files.writeString(folder.resolve("map.txt"), text), options);
  }

  private MapReading read(String text) throws IOException {
    return read(text, MapOptions.NONE);
  }

  static Stream<String> layouts() {
    return Stream.of(
        CSV,
        CSV.replace("\n", "\r\n") + "\r\n\r\n",
        CSV.replace("\n", "\r"),
        "sep=;\nDrehzahl;Massenstrom;Druckverhältnis;Wirkungsgrad\n"
            + Sample.rows(Locale.GERMANY, "%,.0f;%.4f;%.3f;%.3f\n", 1, 1, 1),
        "\"speed\",\"mass flow\",\"pressure ratio\",\"efficiency\"\n"
            + Sample.rows(Locale.GERMANY, "\"%.0f\",\"%.2f\",\"%.2f\",\"%.2f\"\n", 1, 1, 1),
        "RPM,MDOT,PRC,EFF\n" + Sample.rows("\"%,.0f\", %s, %s, %s\n"),
        "Rig 4, run 7,,,\n,,,,\nETA,PiC,mdot,Nc,remark\n-,-,kg/s,rpm,\n"
            + Sample.rows("%4$s,%3$s,%2$s,%1$s,ok\n\n"),
        "% title\n%  NC     WC     PRC    ETAC\n%  RPM    KG/S   T-T    ----\n"
            + Sample.rows("%s\t%s\t%s\t%s\n"),
        " # Data : N (rpm), mdot (kg/s), PR (none), Eff (none)\n"
            + Sample.rows("   %10.1f  %.6E  %8.4f  %8.4f # checked\n"),
        "Type X\n0.1  0.2\n\n"
            + Sample.rows(" %s %s %s %s\n")
            + "\n\nSurge Line\n60000 0.03 1.25\n120000 0.08 2.1\n",
        Sample.rows(Locale.GERMANY, "%.0f %.2f %.2f %.2f\n", 1, 1, 1),
        "Corrected speed [rpm]   Corrected mass flow [kg/s]   Pressure ratio   Isentropic efficiency [%]\n"
            + Sample.rows(Locale.ROOT, "%.0f  %.2f  %.2f  %.0f\n", 1, 1, 100),
        "| n | w | π | η |\n|---|---|---|---|\n"
            + Sample.rows(Locale.ROOT, "| %.0f | %s | %s | %.0f%% |\n", 1, 1, 100),
        "TcSpeed,MassFlow_kgps,P2c/P1c,Eff\n" + Sample.rows("%s,%s,%s,%s\n"),
        "spd,mflow,pratio,eff\n" + Sample.rows("%s,%s,%s,%s\n"),
        "N\t\tW\tPR\tETA\n" + Sample.rows("%s\t%s\t%s\t%s\t\n"),
        CSV.replace("\n120000,0.08", "\n\nSpeed line two\nN,Wc,PR,eta\n120000,0.08"),
        CSV.replace("\n120000,0.08", "\nNext line\n120000,0.08")
            + "\nSurge line\n60000,0.02,1.25,0.6\n120000,0.07,2.1,0.6\n",
        CSV.replaceAll("(?m)^\\d+,(?!0.03|0.08)", ","),
        CSV + CSV.substring(CSV.indexOf('\n') + 1) + "END\n",
        "N,W,Wc,PR,eta\n" + Sample.rows("%s,0.1,%s,%s,%s\n"));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesTheSamePoints(String text) throws IOException {
    Sample.assertIsSample(read(text).map());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void everyEncodingGivesTheSamePoints(String charset, boolean marked) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("map.csv"),
            (marked ? "\uFEFF" : "") + "# T_ref: 20 °C\n" + CSV.replace("PR", "Druckverhältnis"),
            Charset.forName(charset));
    Sample.assertIsSample(MapReader.read(file));
    assertThat(MapReader.read(file).reference().temperature()).isEqualTo(293.15);
  }

  /**
   * Factors are from NIST SP 811, and the density of air at 298 K and 100 kPa is 1.168654 kg/m³.
   */
  @ParameterizedTest
  @CsvSource({
    "N [krpm], 0.001, W (g/s), 1000",
    "omega_rad_s, 0.10471976, flow_kg_h, 3600",
    "n [1/min], 1, Wc-lb/min, 132.27736",
    "N_rpm, 1, mdot (lbm/s), 2.2046226",
    "N, 1, V [m³/s], 0.85568571",
    "N, 1, Flow CFM, 1813.0953",
    "Nred [rpm/√K], 0.057928445, mred [kg/s·√K/kPa], 0.17262677",
    "N (rpm/sqrt(K)), 0.057928445, m [kgK^0.5/sbar], 17.262677",
    "U2 [m/s], 0.0026179939, W, 1"
  })
  void everyUnitGivesTheSamePoints(String speed, double speedFactor, String flow, double flowFactor)
      throws IOException {
    Sample.assertIsSample(
        read("# Impeller diameter: 50 mm\n"
                + speed
                + ","
                + flow
                + ",PR,eta\n"
                + Sample.rows(Locale.ROOT, "%s,%s,%s,%s\n", speedFactor, flowFactor, 100))
            .map());
  }

  @Test
  void uncorrectedDataAreCorrectedByTheirInletColumns() throws IOException {
    String rows =
        Sample.POINTS.stream()
            .map(
                point ->
                    Numbers.format(
                        "%s,%s,87.43,80,%s,%s\n",
                        point.speed() * 1.1,
                        point.flow() * 0.8 / 1.1,
                        80 * point.pressureRatio(),
                        360.58
                            * (1
                                + (Math.pow(point.pressureRatio(), 0.4 / 1.4) - 1)
                                    / point.efficiency())))
            .collect(Collectors.joining());
    Sample.assertIsSample(read("N,mdot,T_in [°C],p_in [kPa],p_out [kPa],T_out [K]\n" + rows).map());
  }

  @Test
  void optionsNameColumnsAndUnits() throws IOException {
    String text = "A1,B2,C3,D4,E5\n" + Sample.rows(Locale.ROOT, "9,%s,%s,%s,%s\n", 1, 132.27736, 1);
    assertThatThrownBy(() -> read(text))
        .hasMessageContainingAll("which of the 5 columns", "--speed-column", "\"B2\"");
    Map<Measure, String> columns =
        Map.of(
            Measure.SPEED, "b2", Measure.FLOW, "C3", Measure.RATIO, "4", Measure.EFFICIENCY, "E5");
    assertThatThrownBy(() -> read(text, Sample.options(columns, Map.of())))
        .hasMessageContainingAll("reaches 22.4872", "would suit", "lb/min", "--flow-unit");
    Sample.assertIsSample(
        read(text, Sample.options(columns, Map.of(Measure.FLOW, "lb/min"))).map());
  }

  /** A similar wheel of 12 times the size has 144 times the flow, at a twelfth of the speed. */
  @Test
  void aShipsFlowIsInKgPerSecondOnlyInSaeOrder() throws IOException {
    String rows = Sample.rows(Locale.ROOT, "%s %s %s %s\n", 1 / 12.0, 144, 1);
    assertThat(read(rows).map().extent().maxFlow()).isEqualTo(0.17 * 144);
    assertThatThrownBy(() -> read("Nc Wc PR eta\n" + rows)).hasMessageContaining("kg/s, lbm/s");
    assertThatThrownBy(() -> read(Sample.rows(Locale.ROOT, "%s %s %s %s\n", 1, 144, 1)))
        .hasMessageContaining("lb/min");
  }

  @Test
  void whatWasAssumedIsSaidAndTheCleanFormatNeedsNoAssumptions() throws IOException {
    MapReading reading = read(Sample.rows("%s %s %s %s\n"));
    assertThat(reading.summary()).contains("2 speed lines, 7 points", "298 K");
    assertThat(String.join(";", reading.assumptions()))
        .contains("column 1 is speed", "flow is in kg/s", "reference conditions");
    MapReading again = read(CleanFormat.of(reading.map()));
    assertThat(again.map()).isEqualTo(reading.map());
    assertThat(again.assumptions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1.22,0.75   | 1.22,7.4       | line 3: efficiency 7.4 is above 1, but the other rows are fractions. Is it 0.74?
      1.22,0.75   | 0,0.75         | line 3: pressure ratio is 0, but
      1.22,0.75   | 1.2x,0.75      | line 3: pressure ratio is "1.2x", which is not a number
      1.8,0.7     | n/a,NaN        | line 7: pressure ratio is "n/a"
      1.25,0.66   | n/a,n/a        | line 2: pressure ratio is "n/a"
      1.22,0.75   | n/a,n/a        | line 3: pressure ratio is "n/a"
      ,1.22,0.75  | ,1.22          | line 3: efficiency is missing
      0.06,       | -0.06,         | line 3: flow is -0.06, but
      Wc          | Wc [slug/s]    | the unit "slug/s" of the flow is unknown
      N,          | U2 [m/s],      | --diameter
      ,eta        | ,x             | --efficiency-column
      N,Wc        | '#T_ref_K: 25;N,Wc' | line 1: the reference temperature
      """)
  void aFaultIsNamedWithItsPlace(String good, String bad, String message) {
    assertThatThrownBy(() -> read(CSV.replace(good, bad.replace(';', '\n'))))
        .isInstanceOf(VoluteException.class)
        .hasMessageContainingAll("map.txt", message);
  }

  @Test
  void linesAreFoundDespiteDriftAndOrder() throws IOException {
    List<String> rows =
        new ArrayList<>(
            CSV.replace("60000,0.06", "60300,0.06")
                .replace("120000,0.17,1.5", "122500,0.17,1.5")
                .lines()
                .skip(1)
                .toList());
    Collections.shuffle(rows, new Random(1));
    assertThat(read(String.join("\n", rows)).map().lines())
        .map(line -> line.points().stream().map(MapPoint::pressureRatio).toList())
        .containsExactly(List.of(1.25, 1.22, 1.12), List.of(2.1, 2.02, 1.8, 1.5));
  }

  @Test
  void tooManyPointsAreRefused() {
    assertThatThrownBy(() -> read(CSV + "60000,0.03,1.25,0.66\n".repeat(Limits.MOST_POINTS)))
        .hasMessageContaining("over 50,000 points");
  }

  @Test
  void anyMutationGivesAMapOrAClearRefusal() throws IOException {
    List<String> seeds =
        Stream.concat(layouts(), Stream.of(GridMapTest.BETA, GridMapTest.MODELICA)).toList();
    String[] pieces = {
      "",
      "\n",
      "\n\n",
      ",",
      ";",
      "\t",
      " ",
      "\"",
      "#",
      "%",
      "-",
      "0",
      ".",
      "e999",
      "e-999",
      "NaN",
      "(",
      "]",
      "\0",
      "é",
      "T_ref:",
      "N,W\n",
      "1 2\n",
      "double x(9,9)\n"
    };
    Random random = new Random(2);
    int maps = 0;
    for (int i = 0; i < 2000; i++) {
      StringBuilder text = new StringBuilder(seeds.get(random.nextInt(seeds.size())));
      for (int left = random.nextInt(1, 5); left > 0; left--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + (random.nextInt(10) == 0 ? random.nextInt(300) : random.nextInt(3)),
            pieces[random.nextInt(pieces.length)]);
      }
      try {
        assertThat(read(text.toString(), GridMapTest.DESIGN).map().points())
            .as("%s", text)
            .isNotEmpty()
            .allMatch(
                point ->
                    point.speed() > 0
                        && point.flow() > 0
                        && point.pressureRatio() > 0
                        && point.efficiency() <= 1
                        && Double.isFinite(point.speed() + point.flow() + point.efficiency()));
        maps++;
      } catch (VoluteException refusal) {
        assertThat(refusal).hasMessageContaining("map.txt: ");
      }
    }
    assertThat(maps).isBetween(200, 1800);
  }
}
