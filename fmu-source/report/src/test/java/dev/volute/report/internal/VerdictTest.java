package dev.volute.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.fit.EngineErrors;
import dev.volute.fit.Fitter;
import dev.volute.fit.Validation;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapReader;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  private static final CompressorMap MAP =
      MapReader.read(
          Path.of(System.getProperty("volute.checkout"), "model-params/example-map.csv"));
  private static final ParameterSet SET = Fitter.fit(MAP, ModelKind.ZONAL);

  /** The set passes through its own points, so the left-out line decides. */
  @ParameterizedTest
  @CsvSource({
    "0.5, 2, 1, Good",
    "0.5, 8, 1, Fair",
    "0.5, 2, 4, Fair",
    "4, 6, 1, Poor",
    "0.5, 119, 1, Poor"
  })
  void itFollowsTheErrorsOnALeftOutLine(double boost, double largest, double power, String grade) {
    Validation.Score score =
        new Validation.Score(
            "zonal",
            Validation.Part.MIDDLE_LINE,
            0,
            0,
            null,
            new EngineErrors(boost, largest, 0, power));
    assertThat(Verdict.of(MAP, SET, List.of(score)))
        .startsWith(grade + " fit:")
        .contains("left-out");
  }
}
