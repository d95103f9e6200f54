package dev.volute.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are eqs. 11 and 12 of Leufvén 2011, worked out by hand. */
class LeufvenTest {
  /** With χ = (W − 0.065, √(Π − 1) − 0.8), the loss is 110·χ₁² − 12·χ₁χ₂ + 0.8·χ₂². */
  @ParameterizedTest
  @CsvSource({
    "0.065, 1.64, 0.74",
    "0.085, 1.64, 0.696",
    "0.065, 2, 0.708",
    "0.085, 2, 0.712",
    "0.045, 2, 0.616",
    "0.085, 1.25, 0.552",
    "0.2, 1.25, 0.2"
  })
  void efficiencyIsAQuadraticFormWithAFloor(double flow, double ratio, double expected) {
    assertThat(new Leufven.Efficiency(0.74, 0.065, 1.8, 110, -6, 0.8).at(flow, ratio))
        .isCloseTo(expected, within(1e-12));
  }
}
