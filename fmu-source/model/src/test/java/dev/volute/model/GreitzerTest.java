package dev.volute.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.volute.model.internal.Numbers;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values come from Commons Math's Dormand-Prince 8(5,3) solver at a tight tolerance. */
class GreitzerTest {
  private static final double SPEED = 140_000;
  private static final double GAIN = Sets.DUCT.areaOverLength() * 1e5;
  private static final Characteristic LINE = Sets.typical().line(SPEED);

  private interface Rates {
    double[] of(double[] state);
  }

  private static double[] reference(Rates rates, double time, double... start) {
    double[] end = new double[start.length];
    new DormandPrince853Integrator(1e-16, 1e-4, 1e-12, 1e-12)
        .integrate(
            new FirstOrderDifferentialEquations() {
              @Override
              public int getDimension() {
                return start.length;
              }

              @Override
              public void computeDerivatives(double t, double[] state, double[] change) {
                System.arraycopy(rates.of(state), 0, change, 0, state.length);
              }
            },
            0,
            start,
            time,
            end);
    return end;
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "stable, 0.10, 1.9",
    "into choke, 0.10, 0.6",
    "out of choke, 0.195, 2.0",
    "into reverse flow, 0.12, 2.6",
    "out of reverse flow, -0.05, 1.3",
    "past the pole, -0.09, 1.8"
  })
  void oneStepOfAnySizeMatchesTheReference(String name, double flow, double ratio) {
    for (double time : new double[] {1e-6, 1e-4, 1e-3, 4e-3}) {
      double expected =
          reference(
              state -> new double[] {GAIN * (LINE.pressureRatio(state[0]) - ratio)}, time, flow)[0];
      assertThat(Sets.typical().atReference(SPEED, ratio).flowAfter(flow, Sets.DUCT, time))
          .as("after %s s", time)
          .isCloseTo(expected, within(1e-5));
    }
  }

  @Test
  void surgeCyclesMatchTheReference() {
    double stiffness = 300; // pressure ratio per kg
    DoubleUnaryOperator throttle = ratio -> 0.04 * Math.sqrt(ratio - 1);
    double[] expected =
        reference(
            state ->
                new double[] {
                  GAIN * (LINE.pressureRatio(state[0]) - state[1]),
                  stiffness * (state[0] - throttle.applyAsDouble(state[1]))
                },
            0.15,
            0.1,
            2);
    double step = 2e-6;
    double flow = 0.1;
    double ratio = 2;
    double lowest = flow;
    for (int i = 0; i < 75_000; i++) {
      ratio += step / 2 * stiffness * (flow - throttle.applyAsDouble(ratio));
      flow = Sets.typical().atReference(SPEED, ratio).flowAfter(flow, Sets.DUCT, step);
      ratio += step / 2 * stiffness * (flow - throttle.applyAsDouble(ratio));
      lowest = Math.min(lowest, flow);
    }
    assertThat(lowest).isNegative();
    assertThat(flow).isCloseTo(expected[0], within(1e-4));
    assertThat(ratio).isCloseTo(expected[1], within(1e-3));
  }

  @Test
  void flowMovesOneWayAndNeverPassesAnEquilibrium() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      Compressor.Running running =
          Sets.typical().atReference(random.nextDouble(230_000), random.nextDouble(0.2, 5));
      double from = random.nextDouble(-0.1, 0.3);
      double to = running.flowAfter(from, Sets.DUCT, Math.pow(10, random.nextDouble(-6, 2)));
      for (double share = 0; share < 1; share += 0.05) {
        assertThat(running.acceleration(Numbers.between(from, to, share), Sets.DUCT) * (to - from))
            .isGreaterThanOrEqualTo(0);
      }
    }
  }
}
