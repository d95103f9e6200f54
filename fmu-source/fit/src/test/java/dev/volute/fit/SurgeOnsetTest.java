package dev.volute.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.fit.internal.OnsetFit;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Characteristic;
import dev.volute.model.Compressor;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Expected values are the synthetic maps' own lowest flows, and the rules of docs/surge.md. */
class SurgeOnsetTest {
  /** Lines that begin at 0.7 of their peak's flow slope upward. Those that begin past it do not. */
  @ParameterizedTest
  @CsvSource({
    "LLAMAS, 0.7",
    "LLAMAS, 1.25",
    "LEUFVEN, 0.7",
    "LEUFVEN, 1.25",
    "ZONAL, 0.7",
    "ZONAL, 1.25"
  })
  void theArcEndsAtTheLowestMeasuredFlow(ModelKind model, double firstPosition) {
    CompressorMap map = Maps.sample(Maps.BASIS, Maps.KNOWN, 5, 9, firstPosition);
    ParameterSet set = Fitter.fit(map, model, 0.4);
    for (MeasuredLine measured : map.lines()) {
      Characteristic line = set.compressor().line(measured.speed());
      double surgeFlow = measured.points().get(0).flow();
      assertThat(line.peak().flow()).isCloseTo(surgeFlow, withinPercentage(2));
      assertThat(line.pressureRatio(1.02 * surgeFlow)).isLessThanOrEqualTo(line.peak().ratio());
      double depth = 0.4 * Math.min(1, (line.peak().ratio() - 1.1) / 0.3);
      assertThat(line.pressureRatio(0) - 1)
          .isCloseTo((1 - depth) * (line.peak().ratio() - 1), within(1e-9));
    }
    Characteristic idle = set.compressor().line(20_000);
    assertThat(idle.pressureRatio(0)).isEqualTo(idle.peak().ratio());
  }

  @Test
  void theZeroSlopeLineCanBeKeptAndItsDistanceIsTold() {
    CompressorMap map = Maps.sample(Maps.BASIS, Maps.KNOWN, 5, 9, 0.8);
    ParameterSet set =
        Fitter.fit(
            map, ModelKind.LLAMAS, FitOptions.USUAL.withSurgeLine(FitOptions.SurgeLine.ZERO_SLOPE));
    assertThat(set.compressor().line(180_000).peak().flow()).isCloseTo(0.12, withinPercentage(1));
    assertThat(OnsetFit.describe(map, set).orElseThrow())
        .matches(".*from \\+2[45]\\.\\d to \\+2[45]\\.\\d % in flow.*");
  }

  @Test
  void aDepthThatWasMeasuredAtLowSpeedHoldsThere() {
    ParameterSet set =
        Fitter.fit(
            Maps.known(),
            ModelKind.LLAMAS,
            new FitOptions(FitOptions.SurgeLine.MEASURED, 0.6, 1.2));
    Characteristic lowest = set.compressor().line(72_000);
    assertThat(lowest.peak().ratio()).isBetween(1.2, 1.25);
    assertThat(lowest.pressureRatio(0) - 1)
        .isCloseTo(0.4 * (lowest.peak().ratio() - 1), within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void aLevelStretchKeepsTheModelsOwnEfficiency(ModelKind model) {
    CompressorMap map = Maps.sample(Maps.BASIS, Maps.KNOWN, 5, 9, 0.8);
    Compressor level = Fitter.fit(map, model).compressor();
    Compressor own =
        Fitter.fit(map, model, FitOptions.USUAL.withSurgeLine(FitOptions.SurgeLine.ZERO_SLOPE))
            .compressor();
    for (MeasuredLine line : map.lines().subList(2, 5)) {
      double speed = line.speed();
      double flow = line.points().get(0).flow();
      assertThat(level.line(speed).pressureRatio(flow))
          .isGreaterThan(1.002 * own.line(speed).pressureRatio(flow));
      assertThat(level.atReference(speed, 1).at(flow).efficiency())
          .isCloseTo(own.atReference(speed, 1).at(flow).efficiency(), within(1e-4));
    }
  }

  /** The synthetic compressor's surge flow goes with speed to the power 1.9. */
  @Test
  void belowTheMapTheSurgeLineKeepsItsCurve() {
    assertThat(Fitter.fit(Maps.known(), ModelKind.LLAMAS).compressor().line(45_000).peak().flow())
        .isCloseTo(0.2 * 0.6 * Math.pow(0.25, 1.9), withinPercentage(1));
  }
}
