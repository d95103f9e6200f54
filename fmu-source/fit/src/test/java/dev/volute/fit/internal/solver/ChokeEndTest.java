package dev.volute.fit.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.fit.Maps;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Gas;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChokeEndTest {

  /**
   * A point of a line with constant work, whose efficiency is 0.8 · (1 − 0.65 x²), at 1 + x times
   * the exit flow of its peak.
   */
  private static MapPoint onParabola(double x) {
    double efficiency = 0.8 * (1 - 0.65 * x * x);
    double ratio = Gas.AIR.pressureRatio(Gas.AIR.idealRise(2) * efficiency / 0.8);
    return new MapPoint(1e5, 0.1 * (1 + x) * Math.pow(ratio / 2, 0.8), ratio, efficiency);
  }

  private static List<MapPoint> beyond(List<MapPoint> points, Double... losses) {
    return ChokeEnd.beyond(Maps.BASIS, new MeasuredLine(points), List.of(losses));
  }

  /**
   * By hand: 0.65 x² = 0.2 gives x = 0.5547. At constant work, 0.8 of the ideal rise of a ratio of
   * 2 is that of 1.7595. So the flow is 0.1 · 1.6030 · (1.7595 / 2)^0.8 = 0.14032.
   */
  @Test
  void aLineThatEndsAtPeakEfficiencyGoesOn() {
    MapPoint point =
        beyond(List.of(onParabola(-0.3), onParabola(-0.15), onParabola(0)), 0.2).get(0);
    assertThat(point.efficiency()).isCloseTo(0.64, within(1e-9));
    assertThat(point.pressureRatio()).isCloseTo(1.7595, within(1e-3));
    assertThat(point.flow()).isCloseTo(0.14032, within(1e-4));
  }

  @Test
  void aLineThatEndsBeforeItsPeakGoesOnPastIt() {
    List<MapPoint> points = List.of(onParabola(-0.3), onParabola(-0.25), onParabola(-0.2));
    MapPoint truth = onParabola(0.5);
    double loss = 1 - truth.efficiency() / points.get(2).efficiency();
    assertThat(beyond(points, loss).get(0).flow()).isCloseTo(truth.flow(), withinPercentage(15));
  }

  @Test
  void aChokedLineStaysChoked() {
    List<MapPoint> choked =
        Stream.of(4.0, 3.8, 3.6, 3.4)
            .map(ratio -> new MapPoint(1e5, 0.2, ratio, Maps.BASIS.idealWork(ratio) / 200_000))
            .toList();
    assertThat(beyond(choked, 0.05, 0.15))
        .hasSize(2)
        .allSatisfy(point -> assertThat(point.flow()).isBetween(0.2, 0.202));
  }

  @Test
  void aLineThatReachesARatioOfOneIsLeftAlone() {
    assertThat(beyond(List.of(onParabola(0), new MapPoint(1e5, 0.2, 0.95, -0.1)), 0.2)).isEmpty();
  }
}
