package dev.volute.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The trace is a sine with the figures of Leufvén 2011, figure 2: 71 ms, from 1.59 to 1.85. */
class SurgeCycleTest {
  private static final double[] TIME =
      IntStream.range(0, 6000).mapToDouble(i -> 5 + i * 1e-4).toArray();

  private static Optional<SurgeCycle> measure(DoubleUnaryOperator ratio, double noise) {
    Random random = new Random(5);
    return SurgeCycle.of(
        TIME,
        Arrays.stream(TIME)
            .map(time -> ratio.applyAsDouble(time) + noise * random.nextGaussian())
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.002, 0.015})
  void periodAndDepthAreFoundThroughNoise(double noise) {
    SurgeCycle cycle =
        measure(time -> 1.72 + 0.13 * Math.sin(2 * Math.PI * time / 0.071), noise).orElseThrow();
    assertThat(cycle.period()).isCloseTo(0.071, within(5e-4));
    assertThat(cycle.depth()).isCloseTo(0.26 / 0.85, within(0.008));
  }

  @Test
  void aFallingTrendDoesNotHideTheCycles() {
    SurgeCycle cycle =
        measure(
                time ->
                    1 + (0.72 + 0.13 * Math.sin(2 * Math.PI * time / 0.071)) * Math.exp(5 - time),
                0)
            .orElseThrow();
    assertThat(cycle.period()).isCloseTo(0.071, within(1e-3));
  }

  @Test
  void noiseAndRampsAreNoSurge() {
    assertThat(measure(time -> 1.8, 0.01)).isEmpty();
    assertThat(measure(time -> time - 3, 0.01)).isEmpty();
  }
}
