package dev.volute.simulation.internal.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.internal.Valve;
import org.junit.jupiter.api.Test;

/** Expected values are the textbook relations of an ideal gas. */
class PartsTest {
  @Test
  void aPlenumThatEmptiesExpandsIsentropically() {
    Plenum plenum = new Plenum(Gas.AIR, 0.01, new Inlet(400, 2e5));
    for (int i = 0; i < 10_000; i++) {
      plenum.exchange(0, 300, 0.05, 300, 1e-5);
    }
    assertThat(plenum.pressure()).isLessThan(1.5e5);
    assertThat(plenum.temperature())
        .isCloseTo(400 * Math.pow(plenum.pressure() / 2e5, 0.4 / 1.4), withinPercentage(0.01));
  }

  @Test
  void aStepThatEmptiesAPlenumIsRefused() {
    assertThatThrownBy(
            () -> new Plenum(Gas.AIR, 0.001, new Inlet(300, 1e5)).exchange(0, 300, 1, 300, 1))
        .hasMessageContaining("--step");
  }

  /** Fliegner's formula: choked air flows at 0.0404 A p / sqrt(T). */
  @Test
  void aValveChokesInBothDirections() {
    Valve valve = new Valve(Gas.AIR, 1e-4);
    Inlet high = new Inlet(400, 3e5);
    assertThat(valve.flowBetween(high, Inlet.STANDARD))
        .isCloseTo(0.0404 * 1e-4 * 3e5 / 20, withinPercentage(0.1));
    assertThat(valve.flowBetween(Inlet.STANDARD, high))
        .isEqualTo(-valve.flowBetween(high, Inlet.STANDARD));
  }
}
