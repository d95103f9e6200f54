package dev.volute.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules of docs/off-the-map.md, at seeded random inputs and scale factors. */
class CompressorTest {
  @ParameterizedTest
  @EnumSource
  void steadyPointsObeyThermodynamics(ModelKind model) {
    ParameterSet set = Sets.of(model);
    CompressorModel lines = set.coefficients().model(set.basis());
    Random random = new Random(2);
    for (int i = 0; i < 20_000; i++) {
      Scales scales =
          i % 2 == 0
              ? Scales.NONE
              : new Scales(
                  random.nextDouble(0.1, 10),
                  random.nextDouble(0.5, 2),
                  random.nextDouble(0.5, 1.2),
                  random.nextDouble(0.1, 10));
      double speed = scales.speed() * set.basis().map().maxSpeed() * random.nextDouble(1.5);
      double ratio = random.nextDouble(0.3, 5);
      double inlet = random.nextDouble(220, 450);
      Compressor.Running running =
          new Compressor(set.basis(), lines, scales)
              .in(new Conditions(8e4, 8e4 * ratio, inlet, speed));

      OperatingPoint point = running.at(running.steadyFlow());

      double rise = point.outletTemperature() - inlet;
      double idealRise = inlet * (Math.pow(ratio, 0.4 / 1.4) - 1);
      assertThat(point.efficiency()).isBetween(0.2, 1.0);
      assertThat(point.outletTemperature() + point.torque()).isFinite();
      if (point.flow() < 0) {
        assertThat(point.torque()).isNotNegative();
      } else {
        assertThat(rise).isGreaterThan(idealRise - 1e-6);
      }
      if (point.flow() > 0 && point.efficiency() > 0.2001) {
        assertThat(point.power()).isCloseTo(point.flow() * 1005 * rise, withinPercentage(1e-6));
        assertThat(point.efficiency()).isCloseTo(idealRise / rise, withinPercentage(1e-3));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aWheelAtRestIsARestrictionThatDoesNoWork(ModelKind model) {
    for (double ratio : new double[] {0.5, 0.99, 1.01, 2}) {
      Compressor.Running running = Sets.of(model).compressor().atReference(0, ratio);
      OperatingPoint point = running.at(running.steadyFlow());
      assertThat(Math.signum(point.flow())).isEqualTo(Math.signum(1 - ratio));
      assertThat(point.outletTemperature()).isCloseTo(298, within(1e-9));
      assertThat(point.power()).isCloseTo(0, within(1e-12));
    }
  }

  @ParameterizedTest
  @EnumSource
  void equalCorrectedInputsGiveEqualCorrectedResults(ModelKind model) {
    Compressor compressor = Sets.of(model).compressor();
    Compressor.Running cold = compressor.atReference(120_000, 1.9);
    Compressor.Running hot =
        compressor.in(new Conditions(5e4, 1.9 * 5e4, 298 * 1.44, 120_000 * 1.2));
    assertThat(hot.steadyFlow()).isCloseTo(cold.steadyFlow() * 0.5 / 1.2, within(1e-12));
    assertThat(hot.at(hot.steadyFlow()).torque())
        .isCloseTo(0.5 * cold.at(cold.steadyFlow()).torque(), within(1e-10));
  }

  @Test
  void scaleFactorsActAsTheyAreNamed() {
    ParameterSet set = Sets.of(ModelKind.LLAMAS);
    Compressor.Running plain = set.compressor().atReference(120_000, 1.9);
    Compressor.Running scaled =
        set.compressor(new Scales(2, 1.5, 0.9, 0.5)).atReference(60_000, 1 + 1.5 * 0.9);
    assertThat(scaled.steadyFlow()).isCloseTo(2 * plain.steadyFlow(), within(1e-12));
    assertThat(scaled.at(scaled.steadyFlow()).efficiency())
        .isCloseTo(0.9 * plain.at(plain.steadyFlow()).efficiency(), within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void staticFlowIsTheSteadyOneAndThenFallsToZero(ModelKind model) {
    Compressor compressor = Sets.of(model).compressor();
    Point peak = compressor.line(120_000).peak();
    DoubleUnaryOperator flowAtRise =
        share ->
            compressor.atReference(120_000, 1 + share * (peak.ratio() - 1)).withoutSurge().flow();
    assertThat(flowAtRise.applyAsDouble(0.8))
        .isCloseTo(
            compressor.line(120_000).steadyFlow(1 + 0.8 * (peak.ratio() - 1)), within(1e-12));
    // A level line's top ends right of its surge flow.
    double topFlow = compressor.line(120_000).steadyFlow(peak.ratio());
    assertThat(flowAtRise.applyAsDouble(1 + 1e-9)).isCloseTo(topFlow, within(1e-7));
    assertThat(flowAtRise.applyAsDouble(1.01)).isCloseTo(topFlow / 2, within(1e-9));
    assertThat(flowAtRise.applyAsDouble(3)).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void absurdInputsGiveFiniteOutputs(ModelKind model) {
    Compressor compressor = Sets.of(model).compressor();
    double[] sizes = {2e-15, 1, 298, 1e5, 9e14};
    Random random = new Random(3);
    DoubleSupplier any = () -> sizes[random.nextInt(sizes.length)];
    for (int i = 0; i < 3000; i++) {
      Compressor.Running running =
          compressor.in(
              new Conditions(
                  any.getAsDouble(),
                  any.getAsDouble(),
                  any.getAsDouble(),
                  i % 5 == 0 ? 1e-300 : any.getAsDouble()));
      OperatingPoint point =
          running.at(running.flowAfter(random.nextDouble(-1, 1), Sets.DUCT, any.getAsDouble()));
      assertThat(point.flow() + point.efficiency() + point.outletTemperature() + point.torque())
          .isFinite();
    }
  }
}
