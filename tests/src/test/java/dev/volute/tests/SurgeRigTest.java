package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.volute.fit.SurgeCycle;
import dev.volute.model.Basis;
import dev.volute.model.ParameterSet;
import dev.volute.model.Surge;
import dev.volute.slave.CompressorSlave;
import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the rig of Leufvén 2011 through the JavaFMI slave. Expected values are its table 1. */
class SurgeRigTest {
  private static final SurgeCycle NOMINAL = run(Rig.SET.basis().surge());

  private static SurgeCycle run(Surge surge) {
    Basis basis = Rig.SET.basis();
    CompressorSlave slave =
        new CompressorSlave(
            List.of(
                new ParameterSet(
                    "rig",
                    Rig.SET.model(),
                    null,
                    null,
                    null,
                    new Basis(basis.reference(), basis.gas(), basis.impeller(), basis.map(), surge),
                    Rig.SET.coefficients(),
                    null)),
            FlowMode.DYNAMIC);
    double[] times = IntStream.range(0, 25_000).mapToDouble(i -> 2e-5 * i).toArray();
    double[] ratios = new double[times.length];
    double ratio = 1.72;
    for (int i = 0; i < times.length; i++) {
      slave.setReal(
          new int[] {FmuVariable.P_OUT.reference(), FmuVariable.N.reference()},
          new double[] {101_325 * ratio, 130_000});
      slave.doStep(2e-5);
      ratio = Rig.ratioAfter(ratio, slave.getReal(FmuVariable.W.reference())[0], 1, 2e-5);
      ratios[i] = ratio;
    }
    return SurgeCycle.of(times, ratios).orElseThrow();
  }

  @Test
  void theNominalRigHasThePapersPeriodAndDepth() {
    assertThat(NOMINAL.period()).isCloseTo(0.081, within(0.001));
    assertThat(NOMINAL.depth()).isCloseTo(0.54, within(0.01));
  }

  @ParameterizedTest(name = "{0} {1} %")
  @CsvSource({
    "depth, 30, 19, 26",
    "depth, -30, -20, -27",
    "depth, 10, 6, 9",
    "depth, -10, -7, -9",
    "flow, 30, -4, 1",
    "flow, -30, 5, -1",
    "flow, 10, -1, 0",
    "flow, -10, 1, -0",
    "ratio, 30, 0, -0",
    "ratio, -30, -1, 0",
    "ratio, 10, 0, -0",
    "ratio, -10, -0, 0",
    "exponent, 30, -1, 0",
    "exponent, -30, 1, -0",
    "exponent, 10, -0, 0",
    "exponent, -10, 0, -0"
  })
  void sensitivitiesAreThoseOfTable1(
      String parameter, double change, double periodChange, double depthChange) {
    ToDoubleFunction<String> factor = name -> name.equals(parameter) ? 1 + change / 100 : 1;
    SurgeCycle cycle =
        run(
            new Surge(
                0.49 * factor.applyAsDouble("depth"),
                -0.059 * factor.applyAsDouble("flow"),
                10 * factor.applyAsDouble("ratio"),
                0.5 * factor.applyAsDouble("exponent")));
    assertLikeTable(100 * (cycle.period() / NOMINAL.period() - 1), periodChange);
    assertLikeTable(100 * (cycle.depth() / NOMINAL.depth() - 1), depthChange);
  }

  /** The table rounds to whole per cent, and prints the sign of a change that rounds to zero. */
  private static void assertLikeTable(double change, double printed) {
    assertThat(Math.signum(change)).isEqualTo(Math.copySign(1, printed));
    assertThat(change).isCloseTo(printed, within(0.7 + 0.06 * Math.abs(printed)));
  }
}
