package dev.volute.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Inlet;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeatCorrectionTest {
  /** The expected values come from an independent calculation with R = 287 J/(kg K). */
  @Test
  void coefficientsMatchAWorkedExample() {
    MapPoint point = new MapPoint(93_000, 0.015, 1.15, 0.62);
    HeatCorrection correction =
        new HeatCorrection(
            CompressorMap.of("one.csv", List.of(point), Inlet.STANDARD, OptionalDouble.of(0.03)));
    assertThat(correction.inletFlowCoefficient(point)).isCloseTo(0.0976, within(2e-4));
    assertThat(correction.exit(point, 0).flowCoefficient()).isCloseTo(0.2956, within(2e-4));
  }

  /** The example map comes from an adiabatic loss model. */
  @ParameterizedTest
  @ValueSource(doubles = {300, 800})
  void aKnownHeatFlowIsRecovered(double watts) {
    CompressorMap adiabatic = Maps.example();
    CompressorMap heated =
        Maps.changed(
            adiabatic,
            point -> {
              double ideal = Maps.BASIS.idealWork(point.pressureRatio());
              return new MapPoint(
                  point.speed(),
                  point.flow(),
                  point.pressureRatio(),
                  ideal / (ideal / point.efficiency() + watts / point.flow()));
            });
    HeatCorrection correction = new HeatCorrection(heated);

    assertThat(correction.heatFlow(correction.bestConstant()))
        .isCloseTo(watts, withinPercentage(10));
    assertThat(correction.corrected(watts / correction.heatFlow(1)).points().get(3).efficiency())
        .isCloseTo(adiabatic.points().get(3).efficiency(), within(1e-9));
  }

  @Test
  void aConstantThatIsTooLargeIsRefused() {
    assertThatThrownBy(() -> new HeatCorrection(Maps.example()).corrected(1))
        .hasMessageContaining("must be from 0 to");
  }
}
