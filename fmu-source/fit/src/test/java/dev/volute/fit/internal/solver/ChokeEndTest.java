package dev.volute.fit.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.volute.fit.Maps;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Gas;
import dev.volute.model.MapExtent;
import dev.volute.model.Surge;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChokeEndTest {
  private static List<MapPoint> expectedAfter(double lastEfficiency) {
    CompressorMap known = Maps.known();
    MapExtent extent = known.extent();
    Basis basis =
        new Basis(known.reference(), Gas.AIR, known.impeller(), extent, Surge.typical(0.5, extent));
    // Work rises along this line, so it is held at the last point's.
    return ChokeEnd.expected(
        basis,
        known.withPoints(
            List.of(
                new MapPoint(1e5, 0.06, 1.8, 0.75),
                new MapPoint(1e5, 0.08, 1.9, 0.75),
                new MapPoint(1e5, 0.1, 2, lastEfficiency))));
  }

  /**
   * By hand: 0.8 of the ideal rise of a ratio of 2 is that of 1.7595, and 1.65 * 0.05 * 1.7595 =
   * 0.14516.
   */
  @Test
  void aLineThatEndsAtPeakEfficiencyGoesOn() {
    MapPoint point = expectedAfter(0.75).get(0);
    assertThat(point.efficiency()).isCloseTo(0.6, within(1e-9));
    assertThat(point.pressureRatio()).isCloseTo(1.7595, within(1e-3));
    assertThat(point.flow()).isCloseTo(0.14516, within(1e-4));
  }

  @Test
  void aLineThatHasLostItsEfficiencyIsLeftAlone() {
    assertThat(expectedAfter(0.6)).isEmpty();
  }
}
