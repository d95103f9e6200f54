package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the text around a map may and may not change. Every file here is synthetic. */
class ProseTest {
  private static final String HEAD = "Speed [rpm],Mass flow [kg/s],PR,Efficiency";
  private static final String PLAIN = HEAD + "\n" + Sample.rows("%s,%s,%s,%s\n");

  /** 360.58 K is 1.1 squared times 298 K, so real speeds are 1.1 times the corrected ones. */
  private static final String INLET = ",T_in [K],p_in [kPa]\n";

  private static final String REAL =
      HEAD + INLET + Sample.rows(Locale.ROOT, "%s,%s,%s,%s,360.58,80\n", 1.1, 0.8 / 1.1, 1);
  private static final String CORRECTED = HEAD + INLET + Sample.rows("%s,%s,%s,%s,360.58,80\n");

  @TempDir Path folder;

  private MapReading read(String text, MapOptions options) throws IOException {
    return MapReader.read(Files.writeString(folder.resolve("map.csv"), text), options);
  }

  private CompressorMap read(String text) throws IOException {
    return read(text, MapOptions.NONE).map();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Efficiency corrected for heat transfer",
        "Heat-transfer corrected efficiency",
        "Wirkungsgrad korrigiert",
        "Values are not corrected",
        "Uncorrected data",
        "Data to be corrected",
        "Power corrected to standard conditions",
        "Map corrected for heat transfer",
        "Turbine flow is corrected"
      })
  void aWordOnOtherValuesLeavesRealOnesReal(String title) throws IOException {
    Sample.assertIsSample(read(title + "\n" + REAL));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Corrected map, not to scale",
        "Corrected map, measured on the hot gas stand",
        "GT28 corrected compressor map",
        "Speed and flow are corrected values.",
        "All values corrected",
        "Measured data, corrected to 298 K and 100 kPa",
        "Corrected speed and corrected flow",
        "Korrigierte Werte"
      })
  void aPlainSentenceMarksValuesAsCorrectedWhereverItStands(String text) throws IOException {
    Sample.assertIsSample(read(text + "\n" + CORRECTED));
    Sample.assertIsSample(read(CORRECTED + "\n" + text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Typos corrected",
        "Corrected by the lab",
        "Flow is corrected",
        "Corrected values\nUncorrected values"
      })
  void aDoubtStopsOnlyWhereItChangesNumbersAndTheOptionSettlesIt(String title) throws IOException {
    assertThatThrownBy(() -> read(title + "\n" + REAL))
        .hasMessageContainingAll("line 1", "--corrected");
    Sample.assertIsSample(read(title + "\n" + REAL, MapOptions.NONE.withCorrected(false)).map());
    Sample.assertIsSample(
        read(title + "\n" + CORRECTED, MapOptions.NONE.withCorrected(true)).map());
    Sample.assertIsSample(read(title + "\n" + PLAIN));
  }

  @Test
  void anOptionBeatsAHeadingWhichBeatsATitle() throws IOException {
    String headed =
        "Corrected map\n" + REAL.replace("Speed", "Actual speed").replace("Mass", "Actual mass");
    Sample.assertIsSample(read(headed));
    assertThat(read(headed, MapOptions.NONE.withCorrected(true)).map().extent().maxSpeed())
        .isCloseTo(132_000, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Standard oil supply 50 °C at 2 bar",
        "Standard lubricant feed 50 °C at 2 bar",
        "Coolant reference temperature: 30 °C",
        "Oil inlet temperature: 90 °C",
        "Turbine inlet 600 °C, 2 bar",
        "Power corrected to 20 °C and 99 kPa",
        "Ref. 12 page 3",
        "Measured in 20 °C air",
        "Bearing diameter 8 mm",
        "Inducer diameter 42 mm",
        "Reference temperature sensor accuracy 0.5 K"
      })
  void anotherPartsValuesChangeNothing(String title) throws IOException {
    assertThat(read(title + "\n" + PLAIN)).isEqualTo(read(PLAIN));
  }

  /** 760 mmHg is 101,325 Pa to seven digits. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "T_ref = 288.15 K\np_ref = 101325 Pa",
        "Normalised to 15 °C / 1013.25 hPa",
        "Reference: 15 °C, 760 mmHg",
        "Reference: T1 = 15 °C, p1 = 1 atm",
        "Reference: T = 15 °C, p = 1 atm",
        "Reference temperature (T1): 288.15 K; reference pressure (p1): 101.325 kPa",
        "Reference conditions used by the maker: 59 °F and 1 atm",
        "Reference temperature,K,288.15\nReference pressure,kPa,101.325",
        "Oil at 90 °C; standard day 15 °C, 1 atm",
        "Temperature ref [degC]: 15\nPref_kPa = 101.325",
        "参考温度: 15 °C\n参考压力: 101.325 kPa"
      })
  void aStatedReferenceIsTaken(String title) throws IOException {
    CompressorMap map = read(title + "\n" + PLAIN);
    assertThat(map.reference().temperature()).isCloseTo(288.15, within(1e-9));
    assertThat(map.reference().pressure()).isCloseTo(101_325, within(0.1));
    Sample.assertIsSample(map);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Viscosity reference temperature 40 °C       | --t-ref
      Reference: 15 °C, 1.03 ata                  | --p-ref
      T_ref = 288 K, T_ref = 298 K                | disagree on the reference temperature
      Wheel diameter 42 mm inducer, 56 mm exducer | --diameter
      Wheel diameter: 42/56 mm                    | --diameter
      Peak polytropic efficiency 0.8              | --polytropic
      Inlet conditions: 45 °C, 0.92 bar           | --corrected
      """)
  void whatCouldMeanTwoThingsNamesItsOption(String title, String message) {
    assertThatThrownBy(() -> read(title + "\n" + PLAIN)).hasMessageContainingAll("line 1", message);
  }

  @Test
  void aTitleOrTheOptionSaysThatEfficiencyIsPolytropic() throws IOException {
    CompressorMap headed = read(PLAIN.replace("Efficiency", "eta_poly"));
    assertThat(headed).isNotEqualTo(read(PLAIN));
    assertThat(read("Note: efficiencies are polytropic\n" + PLAIN)).isEqualTo(headed);
    assertThat(read(PLAIN, MapOptions.NONE.withPolytropic(true)).map()).isEqualTo(headed);
    Sample.assertIsSample(read("Efficiency is isentropic, not polytropic\n" + PLAIN));
  }

  @Test
  void realValuesTakeTheirInletFromASentenceButNotFromAnAmbientColumn() throws IOException {
    String actual = "Actual speed [rpm],Actual flow [kg/s],PR,eta";
    Sample.assertIsSample(
        read(
            "Inlet conditions: 87.43 °C, 0.8 bar\n"
                + actual
                + "\n"
                + Sample.rows(Locale.ROOT, "%s,%s,%s,%s\n", 1.1, 0.8 / 1.1, 1)));
    assertThatThrownBy(() -> read(REAL.replace(HEAD, actual).replace("_in", "_amb")))
        .hasMessageContainingAll("T_amb", "--temperature-column");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Speed [rpm] (x1000),W,PR,eta          | --speed-unit
      N,Mass flow [kg/s] (x100),PR,eta      | --flow-unit
      N,Mass flow [10^-3 kg/s],PR,eta       | --flow-unit
      Speed [%],W,PR,eta                    | --design-speed
      """)
  void aHeadingThatLeavesTheScaleOpenNamesItsOption(String heading, String option) {
    assertThatThrownBy(() -> read(PLAIN.replace(HEAD, heading))).hasMessageContaining(option);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "N,W,p_in [bar],p_out [bar] (gauge),eta",
        "N,W,p_in [bar],p_out [bar(g)],eta",
        "All pressures are gauge\nN,W,p_in [bar],p_out [bar],eta"
      })
  void gaugePressureIsRefused(String top) {
    assertThatThrownBy(() -> read(top + "\n" + Sample.rows("%s,%s,1,%s,%s\n")))
        .hasMessageContaining("gauge");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Average,90000,0.1,1.6,0.67",
        "Max,120000,0.17,2.1,0.77",
        "Mean,,0.1,1.6,0.67",
        "operating point,60000,0.05,1.2,0.7",
        "full load,90000,0.1,1.6,0.7"
      })
  void aRowOfAnotherKindIsSetAsideAndNamed(String row) throws IOException {
    MapReading reading =
        read("Kind," + HEAD + "\n" + Sample.rows("line,%s,%s,%s,%s\n") + row, MapOptions.NONE);
    Sample.assertIsSample(reading.map());
    assertThat(reading.summary()).contains("line 9");
  }

  @Test
  void aRemarkOnAPointKeepsIt() throws IOException {
    Sample.assertIsSample(
        read(
            PLAIN
                .replace("0.66\n", "0.66,surge\n")
                .replace("0.77\n", "0.77,max\n")
                .replace(HEAD, HEAD + ",Remark")));
  }

  @Test
  void whatLooksWrongIsWarnedOfOrRefused() throws IOException {
    assertThat(
            read(PLAIN.replace("Efficiency", "Efficiency (incl. motor)"), MapOptions.NONE)
                .warnings())
        .singleElement()
        .asString()
        .contains("motor");
    assertThat(read(PLAIN.replace("kg/s", "g/s"), MapOptions.NONE).warnings())
        .singleElement()
        .asString()
        .contains("--flow-unit");
    assertThatThrownBy(
            () -> read(HEAD + "\n" + Sample.rows(Locale.ROOT, "%s,%s,%s,%s\n", 0.01, 1, 1)))
        .hasMessageContainingAll("1200 rpm", "--speed-unit");
  }

  @Test
  void theShortCallLogsItsWarnings() throws IOException {
    List<String> logged = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.volute.maps");
    logger.setFilter(entry -> !logged.add(entry.getMessage()));
    try {
      MapReader.read(Files.writeString(folder.resolve("odd.csv"), PLAIN.replace("kg/s", "g/s")));
    } finally {
      logger.setFilter(null);
    }
    assertThat(logged).singleElement().asString().contains("odd.csv", "--flow-unit");
  }
}
