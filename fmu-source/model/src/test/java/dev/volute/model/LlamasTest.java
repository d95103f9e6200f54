package dev.volute.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are the equations of Llamas 2017, written out as the paper prints them. */
class LlamasTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.7, 1})
  void steadyFlowIsEquation8SolvedForFlow(double n) {
    double chokeFlow = 0.2 * (0.795 + 0.278 * Math.atan(2.491 * n - 1.441));
    double chokeRatio = 3 * (0.109 + 0.387 * Math.pow(n, 3.493));
    double peakFlow = 0.2 * 0.671 * Math.pow(n, 2.155);
    double peakRatio = 1 + 2 * 0.995 * Math.pow(n, 2.274);
    double cur = 2.092 + 0.984 * Math.pow(n, 5.001);
    for (double share : new double[] {0.05, 0.4, 0.8, 0.999}) {
      double flow = peakFlow + (chokeFlow - peakFlow) * Math.pow(1 - Math.pow(share, cur), 1 / cur);
      Compressor.Running running =
          Sets.typical().atReference(n * 180_000, chokeRatio + share * (peakRatio - chokeRatio));
      assertThat(running.steadyFlow()).isCloseTo(flow, within(1e-12));
      assertThat(running.flowAfter(chokeFlow, Sets.DUCT, 100)).isCloseTo(flow, within(1e-9));
    }
  }

  @Test
  void workAndEfficiencyAreEquations19To21And29() {
    double n = 0.8;
    double flow = 0.13;
    double b = 190_000 * (1.022 * n * n + 0.0979 * n * n * n);
    double a = 190_000 / 0.2 * 0.403 * n / Math.pow(1 + 0.0177 * n * n, 2.568);
    double density = 1e5 / (1005 * 0.4 / 1.4 * 298);
    double work =
        (1 + 0.0111 * density * Math.pow(0.05, 3) * Math.PI * n * 180_000 / (60 * flow))
            * (b - a * flow);
    double ratio = Sets.typical().line(n * 180_000).pressureRatio(flow);

    OperatingPoint point = Sets.typical().atReference(n * 180_000, ratio).at(flow);

    assertThat(point.outletTemperature()).isCloseTo(298 + work / 1005, within(1e-9));
    assertThat(point.efficiency())
        .isCloseTo(1005 * 298 * (Math.pow(ratio, 0.4 / 1.4) - 1) / work, within(1e-12));
    assertThat(point.power()).isCloseTo(flow * work, within(1e-6));
  }

  @Test
  void zeroFlowLosesTheSurgeDepthAndReverseBranchesMeet() {
    for (double speed : new double[] {0, 90_000, 180_000}) {
      Characteristic line = Sets.typical().line(speed);
      assertThat(line.pressureRatio(0) - 1)
          .isCloseTo(0.5 * (line.peak().ratio() - 1), within(1e-12));
      assertThat(line.pressureRatio(-0.07)).isCloseTo(12, within(1e-9));
    }
  }

  /**
   * Halfway to the peak, eq. 13 gives W_el/W_ZS = √0.75 for c15 = 2, and (1 − √0.5)² for c15 = 0.5.
   */
  @ParameterizedTest
  @CsvSource({"2, 0.950962", "0.5, 0.020815", "1, 0.5"})
  void theArcIsEquations12To14(double c15, double shareOfRise) {
    Llamas t = Sets.TYPICAL;
    SpeedLine line =
        new Llamas(
                t.chokeFlow(),
                t.chokeRatio(),
                t.zeroSlopeFlow(),
                t.zeroSlopeRatio(),
                t.curvature(),
                c15,
                t.workIntercept(),
                t.workSlope(),
                t.friction(),
                t.maxWork())
            .model(Sets.BASIS)
            .line(180_000);
    // At the highest speed, the peak is at 0.1342 kg/s and 2.99, and zero flow at 1.995.
    assertThat(line.pressureRatio(0.0671)).isCloseTo(1.995 + 0.995 * shareOfRise, within(1e-6));
  }
}
