package dev.volute.tests;

import static dev.volute.slave.FmuVariable.CP;
import static dev.volute.slave.FmuVariable.DER_W;
import static dev.volute.slave.FmuVariable.ETA;
import static dev.volute.slave.FmuVariable.GAMMA;
import static dev.volute.slave.FmuVariable.GAS_CONSTANT;
import static dev.volute.slave.FmuVariable.GAS_GAMMA;
import static dev.volute.slave.FmuVariable.HEAT_LOSS;
import static dev.volute.slave.FmuVariable.N;
import static dev.volute.slave.FmuVariable.POWER;
import static dev.volute.slave.FmuVariable.P_IN;
import static dev.volute.slave.FmuVariable.P_OUT;
import static dev.volute.slave.FmuVariable.TORQUE;
import static dev.volute.slave.FmuVariable.T_IN;
import static dev.volute.slave.FmuVariable.T_OUT;
import static dev.volute.slave.FmuVariable.W;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.model.Duct;
import dev.volute.model.Gas;
import dev.volute.slave.FlowMode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected values follow from the definitions of the coefficients, and the duct's equation. */
class OtherGasesTest {
  private static final List<Gas> GASES =
      List.of(Gas.of(188.9, 1.289), Gas.of(208.1, 1.667), Gas.of(4124, 1.405));

  private static double sound(Instance unit) {
    return Math.sqrt((unit.get(GAMMA) - 1) * unit.get(CP) * unit.get(T_IN));
  }

  /** Returns the tip Mach number and the coefficients of flow, head and work, but for constants. */
  private static double[] coefficients(Instance unit) {
    double gamma = unit.get(GAMMA);
    double square = Math.pow(sound(unit), 2);
    return new double[] {
      unit.get(N) / sound(unit),
      unit.get(W) * sound(unit) / (gamma * unit.get(P_IN)),
      (Math.pow(unit.get(P_OUT) / unit.get(P_IN), 1 - 1 / gamma) - 1) / (gamma - 1),
      unit.get(CP) * (unit.get(T_OUT) - unit.get(T_IN)) / square,
      unit.get(TORQUE) * unit.get(N) / (unit.get(W) * square),
      unit.get(POWER) / (unit.get(W) * square),
      unit.get(ETA)
    };
  }

  @EachRuntime
  void anFmuForAnotherGasStartsAtTheSimilarPoint(FmuRuntime runtime) throws Exception {
    double[] inAir;
    try (Instance unit = new Instance(Unpacked.example(runtime)).start()) {
      inAir = coefficients(unit);
    }
    for (FlowMode flow : FlowMode.values()) {
      Gas gas = GASES.get(flow == FlowMode.STATIC ? 1 : 0);
      ExportOptions options = new ExportOptions(runtime, 2, flow).withGas(gas, false);
      try (Instance unit = new Instance(Unpacked.of(options, Checkout.exampleSet())).start()) {
        IntStream.range(0, 3).forEach(i -> unit.step(0.01));
        double[] found = coefficients(unit);
        IntStream.range(0, found.length)
            .forEach(i -> assertThat(found[i]).isCloseTo(inAir[i], withinPercentage(0.1)));
        assertThat(Math.abs(unit.get(HEAT_LOSS))).isLessThan(1e-9 * unit.get(POWER));
        assertThat(unit.log).singleElement().asString().contains("far from");
      }
    }
  }

  @EachRuntime
  void theRealPressuresDriveTheDuct(FmuRuntime runtime) throws Exception {
    double areaOverLength = Duct.around(Checkout.exampleSet().basis().impeller()).areaOverLength();
    try (Instance unit = new Instance(Unpacked.example(runtime))) {
      for (Gas gas : GASES) {
        unit.call("Reset");
        unit.set(N, unit.get(N) * Math.sqrt(gas.gasConstant() / 287));
        unit.set(GAS_CONSTANT, gas.gasConstant())
            .set(GAS_GAMMA, gas.gamma())
            .set(P_OUT, 1.7e5)
            .start();
        double before = unit.get(W);
        assertThat(unit.set(P_OUT, 0.9e5).get(DER_W))
            .isCloseTo(0.8e5 * areaOverLength, withinPercentage(1e-4));
        unit.step(1e-9);
        assertThat(unit.get(W) - before)
            .isCloseTo(1e-9 * 0.8e5 * areaOverLength, withinPercentage(0.01));
      }
    }
  }

  @EachRuntime
  void theGasMayChangeInARunAndComeBack(FmuRuntime runtime) throws Exception {
    Unpacked fmu =
        Unpacked.of(ExportOptions.of(runtime).withGas(null, true), Checkout.exampleSet());
    assertThat(fmu.elements("ScalarVariable"))
        .filteredOn(variable -> variable.getAttribute("causality").equals("input"))
        .extracting(variable -> variable.getAttribute("name"))
        .containsExactly("p_in", "p_out", "T_in", "N", "gas_constant", "gas_gamma");
    try (Instance unit = new Instance(fmu).start()) {
      double dry = unit.get(W);
      unit.step(0.1);
      assertThat(unit.set(GAS_CONSTANT, 295).get(W)).isCloseTo(dry, withinPercentage(1e-9));
      unit.step(0.1);
      assertThat(unit.get(W)).isLessThan(0.98 * dry);
      assertThat(unit.get(CP)).isCloseTo(3.5 * 295, withinPercentage(1e-9));
      unit.set(GAS_CONSTANT, 0).step(0.1);
      assertThat(unit.get(W)).isCloseTo(dry, withinPercentage(1e-6));
      assertThat(unit.log).isEmpty();
      assertThat(unit.trySet(GAS_GAMMA, 1)).isEqualTo(Instance.ERROR);
      assertThat(unit.log).last().asString().contains("from 1.05 to 1.7, or 0");
    }
  }

  @Test
  void theCommandsCarryAMapOverAndBack() throws Exception {
    Path folder = Checkout.scratch("gas");
    Checkout.volute(folder, "extend", Checkout.EXAMPLE_SET, "--speeds", 114_000, "-o", "air.csv")
        .done();
    // With air's gamma and a quarter of its gas constant, sound is half as fast.
    String heavy = Gas.AIR.gasConstant() / 4 + ",1.4";
    assertThat(
            Checkout.volute(
                    folder,
                    "extend",
                    Checkout.EXAMPLE_SET,
                    "--speeds",
                    57_000,
                    "--gas",
                    heavy,
                    "-o",
                    "heavy.csv")
                .done()
                .err())
        .contains("rough");
    assertThat(Checkout.column(folder.resolve("heavy.csv"), "mass_flow_kg_s")[20])
        .isCloseTo(
            2 * Checkout.column(folder.resolve("air.csv"), "mass_flow_kg_s")[20],
            withinPercentage(0.001));
    assertThat(
            Checkout.volute(
                    folder, "compare", Checkout.EXAMPLE_SET, "--gas", heavy, "--point", "0.28,1.8")
                .done()
                .out())
        .containsPattern(" 55\\d{3} ");
    Checkout.volute(folder, "export", Checkout.EXAMPLE_SET, "--runtime", "native", "-o", "unit.fmu")
        .done();
    assertThat(
            Checkout.volute(
                    folder,
                    "simulate",
                    "unit.fmu",
                    "--scenario",
                    "surge",
                    "--gas",
                    "co2",
                    "-o",
                    "run.csv")
                .done()
                .out())
        .contains("Surge: period");
    Checkout.volute(folder, "extend", Checkout.EXAMPLE_SET, "--gas", "fog", "-o", "fog.csv")
        .refused(2, "fog", "humid-air:80%,30C");
  }
}
