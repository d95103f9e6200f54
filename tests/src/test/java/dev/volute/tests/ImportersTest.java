package dev.volute.tests;

import static dev.volute.slave.FmuVariable.DER_W;
import static dev.volute.slave.FmuVariable.DUCT_LENGTH;
import static dev.volute.slave.FmuVariable.FLOW_SCALE;
import static dev.volute.slave.FmuVariable.N;
import static dev.volute.slave.FmuVariable.ON_MAP;
import static dev.volute.slave.FmuVariable.P_IN;
import static dev.volute.slave.FmuVariable.P_OUT;
import static dev.volute.slave.FmuVariable.REGION;
import static dev.volute.slave.FmuVariable.STEADY_START;
import static dev.volute.slave.FmuVariable.T_IN;
import static dev.volute.slave.FmuVariable.W;
import static dev.volute.slave.FmuVariable.W_MAX;
import static dev.volute.slave.FmuVariable.W_START;
import static dev.volute.tests.Instance.ERROR;
import static dev.volute.tests.Instance.OK;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.model.Duct;
import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Calls an FMU in the orders that real importers use. An FMU that was set in time gives the
 * expected values.
 */
@EnabledOnOs(OS.LINUX)
class ImportersTest {
  private static Instance modelExchange() throws Exception {
    Unpacked fmu = Unpacked.example(FmuRuntime.NATIVE);
    return new Instance(fmu, 0, fmu.guid(), fmu.resources().toString());
  }

  private static Instance setInputs(Instance unit, double outletPressure, double speed) {
    return unit.set(P_IN, 1e5).set(P_OUT, outletPressure).set(T_IN, 298).set(N, speed);
  }

  private static double state(Instance unit) {
    double[] state = new double[1];
    assertThat(unit.call("GetContinuousStates", state, 1L)).isEqualTo(OK);
    return state[0];
  }

  private static boolean needsEvent(Instance unit) {
    int[] event = new int[1];
    assertThat(unit.call("CompletedIntegratorStep", 1, event, new int[1])).isEqualTo(OK);
    return event[0] != 0;
  }

  /** Returns whether the state has changed. */
  private static boolean handleEvent(Instance unit) {
    int[] info = new int[8];
    assertThat(
            List.of(
                unit.call("EnterEventMode"),
                unit.call("NewDiscreteStates", info),
                unit.call("EnterContinuousTimeMode")))
        .containsOnly(OK);
    return info[3] != 0;
  }

  @EachRuntime
  void lateParametersAndInputsGiveTheSameStart(FmuRuntime runtime) throws Exception {
    try (Instance early = new Instance(Unpacked.example(runtime));
        Instance late = new Instance(Unpacked.example(runtime))) {
      setInputs(early.set(DUCT_LENGTH, 3).set(FLOW_SCALE, 1.5), 1.3e5, 9e4).start();
      setInputs(late.start().set(DUCT_LENGTH, 3).set(FLOW_SCALE, 1.5), 1.3e5, 9e4);
      assertThat(late.all()).isEqualTo(early.all());
      for (Instance unit : List.of(early, late)) {
        unit.step(1e-3);
        setInputs(unit, 1.2e5, 9e4).step(1e-4);
      }
      assertThat(late.all()).isEqualTo(early.all());
      assertThat(
              List.of(
                  late.trySet(DUCT_LENGTH, 3),
                  late.trySet(STEADY_START, 1),
                  late.trySet(DUCT_LENGTH, 2)))
          .containsExactly(OK, OK, ERROR);
    }
  }

  @EachRuntime
  void afterAStartOnZerosFlowWaitsForAStep(FmuRuntime runtime) throws Exception {
    try (Instance unit = new Instance(Unpacked.example(runtime))) {
      unit.set(P_IN, 0).set(P_OUT, 0).start();
      assertThat(setInputs(unit, 1.3e5, 9e4).get(W)).isZero();
      unit.step(1e-6);
      assertThat(unit.get(W))
          .isCloseTo(
              Checkout.exampleSet().compressor().atReference(9e4, 1.3).steadyFlow(),
              withinPercentage(0.1));
    }
  }

  /** The importer has read the state too early, but has not set it. */
  @Test
  void inModelExchangeLateInputsAreAnnouncedByAnEvent() throws Exception {
    try (Instance unit = modelExchange().start()) {
      unit.call("EnterContinuousTimeMode");
      assertThat(state(unit)).isPositive();
      setInputs(unit, 1e5, 0);
      assertThat(List.of(needsEvent(unit), handleEvent(unit))).containsOnly(true);
      assertThat(state(unit)).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"1.3e5, 0.9", "1.3e5, 1", "0, 1"})
  void aStateThatTheImporterHasSetStays(double firstOutletPressure, double share) throws Exception {
    try (Instance unit = modelExchange()) {
      if (firstOutletPressure == 0) {
        unit.set(P_OUT, 0); // The steady start then waits.
      }
      unit.start().call("EnterContinuousTimeMode");
      double flow = share * state(unit);
      unit.call("SetContinuousStates", new double[] {flow}, 1L);
      setInputs(unit.set(FLOW_SCALE, 1.1).set(DUCT_LENGTH, 2), 1.2e5, 9e4);
      assertThat(handleEvent(unit)).isFalse();
      assertThat(state(unit)).isEqualTo(flow);
      assertThat(unit.get(DER_W)).isNotZero();
    }
  }

  /** The duct's equation is linear in p_out. Without gas at the inlet, p_out pushes flow back. */
  @Test
  void noGuessOfASolverLooksSteady() throws Exception {
    try (Instance unit = modelExchange().start()) {
      unit.call("EnterContinuousTimeMode");
      unit.set(W, state(unit));
      double outlet = unit.get(P_OUT);
      double areaOverLength =
          Duct.around(Checkout.exampleSet().basis().impeller()).areaOverLength();
      for (double guess : new double[] {0, -5e4}) {
        assertThat(unit.set(P_OUT, guess).get(DER_W))
            .isCloseTo(areaOverLength * (outlet - guess), withinPercentage(1e-6));
      }
      assertThat(derivative(unit.set(P_OUT, 0), DER_W, P_OUT))
          .isCloseTo(-areaOverLength, withinPercentage(1e-3));
      assertThat(unit.set(P_OUT, outlet).set(P_IN, 0).get(DER_W)).isLessThan(-1);
      assertThat(Math.abs(unit.set(P_IN, 1e5).set(T_IN, 0).get(DER_W))).isGreaterThan(1);
      assertThat(unit.set(P_IN, 0).set(P_OUT, 0).set(N, 0).get(DER_W)).isLessThan(-1);
      assertThat(DoubleStream.of(unit.all())).allMatch(Double::isFinite);
    }
  }

  @Test
  void aNewFlowScaleAnnouncesTheStatesNewNominalValue() throws Exception {
    try (Instance unit = modelExchange().start()) {
      int[] info = new int[8];
      unit.set(FLOW_SCALE, 2).call("NewDiscreteStates", info);
      assertThat(info[2]).isOne();
      unit.call("NewDiscreteStates", info);
      assertThat(info[2]).isZero();
    }
  }

  @Test
  void inModelExchangeDiscreteValuesChangeOnlyAtEventsAndTheStateCanBeSetAsAReal()
      throws Exception {
    try (Instance unit = modelExchange().start()) {
      unit.call("EnterContinuousTimeMode");
      assertThat(needsEvent(unit)).isFalse();
      assertThat(state(unit.set(W, -0.01))).isEqualTo(-0.01);
      assertThat(List.of(unit.get(REGION), unit.get(ON_MAP))).containsExactly(3.0, 1.0);
      assertThat(List.of(needsEvent(unit), handleEvent(unit))).containsExactly(true, false);
      assertThat(List.of(unit.get(REGION), unit.get(ON_MAP))).containsExactly(1.0, 0.0);
    }
  }

  /** The steady flow is proportional to flow_scale, and der(W) to 1 / duct_length. */
  @Test
  void initialisationHasDerivativesByParameters() throws Exception {
    try (Instance unit = modelExchange()) {
      unit.call("EnterInitializationMode");
      assertThat(derivative(unit, W, FLOW_SCALE)).isCloseTo(unit.get(W), withinPercentage(1e-3));
      assertThat(derivative(unit, W_MAX, FLOW_SCALE))
          .isCloseTo(unit.get(W_MAX), withinPercentage(1e-3));
      unit.set(STEADY_START, 0).set(W_START, 0.1);
      assertThat(derivative(unit, W, W_START)).isCloseTo(1, within(1e-6));
      assertThat(derivative(unit, DER_W, DUCT_LENGTH))
          .isCloseTo(-unit.get(DER_W) / 1.4, withinPercentage(1e-3));
    }
  }

  private static double derivative(Instance unit, FmuVariable unknown, FmuVariable known) {
    double[] result = new double[1];
    assertThat(
            unit.call(
                "GetDirectionalDerivative",
                new int[] {unknown.reference()},
                1L,
                new int[] {known.reference()},
                1L,
                new double[] {1},
                result))
        .isEqualTo(OK);
    return result[0];
  }

  @Test
  void theArchiveHasWhatTheStandardAsksFor() throws Exception {
    Path folder = Unpacked.example(FmuRuntime.JAVA).folder();
    assertThat(folder.resolve("documentation/externalDependencies.txt"))
        .content(UTF_8)
        .contains("Java 17");
    assertThat(folder.resolve("documentation/licenses/lgpl_v3.txt"))
        .content(UTF_8)
        .contains("GNU LESSER GENERAL PUBLIC LICENSE");
    assertThat(
            Unpacked.of(
                    new ExportOptions(FmuRuntime.NATIVE, 3, FlowMode.DYNAMIC),
                    Checkout.exampleSet())
                .folder()
                .resolve("sources/buildDescription.xml"))
        .content(UTF_8)
        .doesNotContain("OVERRIDE");
  }
}
