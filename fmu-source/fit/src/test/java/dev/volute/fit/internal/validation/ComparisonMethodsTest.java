package dev.volute.fit.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.volute.fit.Maps;
import dev.volute.fit.internal.zonal.Jensen;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Each method must recover a map that its own equation in Galindo 2019 has made. */
class ComparisonMethodsTest {
  private static void assertRecovers(
      BiFunction<Basis, CompressorMap, DoubleBinaryOperator> method, DoubleBinaryOperator truth) {
    List<MapPoint> points = new ArrayList<>();
    for (double speed = 60_000; speed <= 180_000; speed += 30_000) {
      for (int i = 0; i < 7; i++) {
        double flow = speed * 1e-6 * (0.5 + 0.1 * i);
        points.add(new MapPoint(speed, flow, truth.applyAsDouble(speed, flow), 0.7));
      }
    }
    assertThat(
            method.apply(Maps.BASIS, Maps.known().withPoints(points)).applyAsDouble(105_000, 0.1))
        .isCloseTo(truth.applyAsDouble(105_000, 0.1), within(1e-3));
  }

  private static DoubleBinaryOperator ofHead(ToDoubleFunction<Jensen.Coefficient> psi) {
    return (speed, flow) ->
        Jensen.ratioOfHead(
            Maps.BASIS,
            speed,
            psi.applyAsDouble(Jensen.Coefficient.of(Maps.BASIS, speed, new Point(flow, 1))));
  }

  @Test
  void jensenRecoversEquation4() {
    assertRecovers(
        ComparisonMethods::jensen,
        ofHead(
            at ->
                (0.24 - 0.01 * at.mach() - at.phi() - 0.1 * at.mach() * at.phi())
                    / (0.2 - 0.02 * at.mach() - at.phi())));
  }

  @Test
  void martinRecoversEquation5() {
    assertRecovers(
        ComparisonMethods::martin, ofHead(at -> (0.22 - 1.25 * at.phi()) / (0.19 - at.phi())));
  }

  @Test
  void muellerRecoversEquations6And7() {
    assertRecovers(
        ComparisonMethods::mueller,
        (speed, flow) ->
            Math.pow(
                1 + (4e-6 * speed * speed - 1e6 * flow * flow + 5e4 * flow + 900) / (1005 * 298),
                3.5));
  }
}
