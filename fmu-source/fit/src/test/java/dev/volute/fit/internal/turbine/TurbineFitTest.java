package dev.volute.fit.internal.turbine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.maps.internal.turbines.TurbineMap;
import dev.volute.model.Inlet;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Valve;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbinePoint;
import dev.volute.model.internal.turbine.TurbineSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TurbineFitTest {
  private static TurbineMap mapOf(Stream<TurbinePoint> points) {
    return new TurbineMap(
        "t.csv",
        new TreeMap<>(Map.of(0.0, points.toList())),
        Gases.EXHAUST,
        OptionalDouble.of(0.06),
        true);
  }

  /** An ideal nozzle, which chokes at a ratio of 1.83. */
  private static double nozzle(double ratio) {
    return 1000
        * new Valve(Gases.EXHAUST, 5e-4).flowBetween(new Inlet(1, ratio), new Inlet(1, 1))
        / ratio;
  }

  @Test
  void aSingleCurveHoldsAtEverySpeedAndItsEfficiencyIsAParabola() {
    DoubleUnaryOperator best = ratio -> TurbinePoint.bestSpeed(Gases.EXHAUST, ratio, 0.06);
    TurbineSet set =
        TurbineFit.of(
            mapOf(
                Stream.of(1.2, 1.4, 1.6, 1.9, 2.4, 3.0)
                    .map(
                        ratio ->
                            new TurbinePoint(
                                best.applyAsDouble(ratio), nozzle(ratio), ratio, 0.72))),
            null,
            null);
    TurbineModel turbine = new TurbineModel(set, set.gas());

    for (double share : new double[] {0, 0.5, 1, 1.3}) {
      TurbineModel.State state = turbine.at(share * best.applyAsDouble(2), 2);
      assertThat(state.flow()).isCloseTo(nozzle(2), withinPercentage(1));
      assertThat(state.efficiency()).isCloseTo(0.72 * share * (2 - share), within(0.002));
    }
  }

  /**
   * The squares of the flows are 1, 2.5 and 4 times one line's, which is straight in the position.
   */
  @Test
  void aLeftOutPositionIsPredictedThroughTheSquareOfTheFlow() {
    NavigableMap<Double, List<TurbinePoint>> positions = new TreeMap<>();
    for (double position : new double[] {1, 2.5, 4}) {
      positions.put(
          position,
          Stream.of(1.4, 1.6, 1.9, 2.4, 3.0)
              .map(ratio -> new TurbinePoint(4000, Math.sqrt(position) * nozzle(ratio), ratio, 0.7))
              .toList());
    }
    assertThat(
            TurbineErrors.onLeftOutParts(
                new TurbineMap("t.csv", positions, Gases.EXHAUST, OptionalDouble.empty(), true)))
        .singleElement()
        .satisfies(errors -> assertThat(errors.flow().getMax()).isLessThan(0.1));
  }

  @Test
  void tooFewPointsAreRefused() {
    assertThatThrownBy(
            () -> TurbineFit.of(mapOf(Stream.of(new TurbinePoint(3000, 0.01, 2, 0.7))), null, null))
        .hasMessageContaining("at least 4");
  }
}
