package dev.volute.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.maps.MapPoint;
import dev.volute.model.Compressor;
import dev.volute.model.Llamas;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.Scales;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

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
}
