package dev.volute.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.maps.CompressorMap;
import dev.volute.model.Basis;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.Leufven;
import dev.volute.model.ModelKind;
import dev.volute.model.Surge;
import org.junit.jupiter.api.Test;

class LeufvenFitTest {
  private static Leufven known(Double inducerLimit) {
    return new Leufven(
        new Leufven.FlowExponent(2.4, 0.6),
        new Leufven.RatioExponent(2.8, 3, 2.5),
        new Leufven.MaxFlow(0.07, 0.15, inducerLimit),
        new Leufven.SurgeFlow(0.11, 1.7),
        new Leufven.SurgeRatio(2, 2.3),
        new Leufven.Efficiency(0.77, 0.115, 2, 55, -5, 0.62));
  }

  @Test
  void knownParametersAreRecoveredWithNoInducerLimit() {
    Leufven fitted =
        (Leufven)
            Fitter.fit(Maps.sample(Maps.BASIS, known(null), 7, 10, 1), ModelKind.LEUFVEN)
                .coefficients();
    assertThat(fitted.maxFlow().inducerLimit()).isNull();
    assertThat(fitted.maxFlow().gain()).isCloseTo(0.15, withinPercentage(1));
    assertThat(fitted.surgeRatio().exponent()).isCloseTo(2.3, withinPercentage(1));
    assertThat(fitted.flowExponent().offset()).isCloseTo(2.4, withinPercentage(2));
    assertThat(fitted.efficiency().best()).isCloseTo(0.77, within(0.002));
    assertThat(fitted.efficiency().q12()).isCloseTo(-5, withinPercentage(3));
  }

  @Test
  void anInducerLimitIsFound() {
    Leufven fitted =
        (Leufven)
            Fitter.fit(Maps.sample(Maps.BASIS, known(0.19), 7, 10, 1), ModelKind.LEUFVEN)
                .coefficients();
    assertThat(fitted.maxFlow().inducerLimit()).isCloseTo(0.19, withinPercentage(1));
  }

  @Test
  void theSurgeDepthIsFoundFromPointsLeftOfThePeak() {
    Basis basis =
        new Basis(
            Inlet.STANDARD,
            Gas.AIR,
            Maps.BASIS.impeller(),
            Maps.EXTENT,
            Surge.typical(0.22, Maps.EXTENT));
    assertThat(Fitter.surgeDepthOf(Maps.sample(basis, known(null), 5, 12, 0.6), ModelKind.LEUFVEN))
        .isCloseTo(0.22, within(0.015));
    assertThatThrownBy(() -> Fitter.surgeDepthOf(Maps.known(), ModelKind.LLAMAS))
        .hasMessageContaining("0 point(s) left of the zero-slope line");
  }

  @Test
  void theStatisticsAreSplitAt60Percent() {
    CompressorMap map = Maps.example();
    long high = map.points().stream().filter(point -> point.efficiency() >= 0.6).count();
    assertThat(Fitter.remarks(map, Fitter.fit(map, ModelKind.LEUFVEN)))
        .anyMatch(line -> line.matches("efficiency, eta from 60 % +" + high + " .*"));
  }
}
