package dev.volute.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Compressor;
import dev.volute.model.Inlet;
import dev.volute.model.Llamas;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.Scales;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LlamasFitTest {
  @Test
  void knownParametersAreRecovered() {
    ParameterSet set = Fitter.fit(Maps.known(), ModelKind.LLAMAS);

    assertThat(
            set.fitErrors().flow().largest()
                + set.fitErrors().pressureRatio().largest()
                + set.fitErrors().efficiency().largest())
        .isLessThan(0.02);
    // Gains are shares of the sample's extent, so exponents are compared, and lines off the sample.
    Llamas fitted = (Llamas) set.coefficients();
    assertThat(fitted.zeroSlopeRatio().exponent()).isCloseTo(2.4, withinPercentage(0.1));
    assertThat(fitted.zeroSlopeFlow().exponent()).isCloseTo(1.9, withinPercentage(2));
    assertThat(fitted.chokeFlow().steepness()).isCloseTo(3, withinPercentage(2));
    assertThat(fitted.curvature().offset()).isCloseTo(2.3, withinPercentage(2));
    assertThat(fitted.friction()).isCloseTo(0.013, withinPercentage(2));
    Compressor truth = new Compressor(Maps.BASIS, Maps.KNOWN.model(Maps.BASIS), Scales.NONE);
    for (double speed : new double[] {30_000, 123_456, 205_000}) {
      assertThat(set.compressor().line(speed).steadyFlow(1))
          .isCloseTo(truth.line(speed).steadyFlow(1), withinPercentage(0.5));
    }
  }

  @Test
  void theOrderOfPointsDoesNotMatter() {
    List<MapPoint> shuffled = new ArrayList<>(Maps.example().points());
    Collections.shuffle(shuffled, new Random(3));
    assertThat(Fitter.fit(Maps.example().withPoints(shuffled), ModelKind.LLAMAS))
        .isEqualTo(Fitter.fit(Maps.example(), ModelKind.LLAMAS));
  }

  static Stream<Llamas> hardToFind() {
    Llamas usual = Maps.KNOWN;
    return Stream.of(
        // Narrow lines, as behind a vaned diffuser. They choke far sooner than the fit expects.
        new Llamas(
            new Llamas.ChokeFlow(0.72, 0.38, 6, 4.6),
            new Llamas.ChokeRatio(0.2, 0.55, 3),
            new Llamas.ZeroSlopeFlow(0.75, 1.9),
            new Llamas.ZeroSlopeRatio(1, 3.2),
            new Llamas.Curvature(3.2, 3.5, 2),
            1,
            new Llamas.WorkIntercept(0.85, 0.35),
            new Llamas.WorkSlope(0.3, 0.03, 3),
            0.01,
            usual.maxWork()),
        // Work that falls with flow at low speed alone, which lies in a valley of its own.
        new Llamas(
            usual.chokeFlow(),
            usual.chokeRatio(),
            usual.zeroSlopeFlow(),
            usual.zeroSlopeRatio(),
            usual.curvature(),
            1,
            new Llamas.WorkIntercept(0.9, 0.02),
            new Llamas.WorkSlope(1, 0.5, 16),
            0.02,
            usual.maxWork()));
  }

  @ParameterizedTest
  @MethodSource("hardToFind")
  void theBestMinimumIsFoundWhateverTheDiameter(Llamas truth) {
    List<MapPoint> points = Maps.sample(Maps.BASIS, truth, 7, 8, 1).points();
    for (double diameter : new double[] {0.0545, 0.055, 0.0555}) {
      CompressorMap map =
          CompressorMap.of("hard.csv", points, Inlet.STANDARD, OptionalDouble.of(diameter));
      assertThat(Fitter.fit(map, ModelKind.LLAMAS).fitErrors().worstMean()).isLessThan(0.1);
    }
  }
}
