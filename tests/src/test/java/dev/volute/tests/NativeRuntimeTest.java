package dev.volute.tests;

import static dev.volute.slave.FmuVariable.DER_W;
import static dev.volute.slave.FmuVariable.EFFICIENCY_SCALE;
import static dev.volute.slave.FmuVariable.ETA;
import static dev.volute.slave.FmuVariable.FLOW_SCALE;
import static dev.volute.slave.FmuVariable.N;
import static dev.volute.slave.FmuVariable.ON_MAP;
import static dev.volute.slave.FmuVariable.PRESSURE_SCALE;
import static dev.volute.slave.FmuVariable.P_IN;
import static dev.volute.slave.FmuVariable.P_OUT;
import static dev.volute.slave.FmuVariable.REGION;
import static dev.volute.slave.FmuVariable.SPEED_SCALE;
import static dev.volute.slave.FmuVariable.STEADY_START;
import static dev.volute.slave.FmuVariable.SURGE_MARGIN;
import static dev.volute.slave.FmuVariable.TORQUE;
import static dev.volute.slave.FmuVariable.T_IN;
import static dev.volute.slave.FmuVariable.T_OUT;
import static dev.volute.slave.FmuVariable.W;
import static dev.volute.slave.FmuVariable.W_START;
import static dev.volute.tests.Instance.ERROR;
import static dev.volute.tests.Instance.OK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.fit.Fitter;
import dev.volute.maps.MapReader;
import dev.volute.model.Compressor;
import dev.volute.model.Duct;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.StartPoint;
import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JavaFMI slave, with the exact equations, gives the expected values. */
@EnabledOnOs(OS.LINUX)
class NativeRuntimeTest {
  @ParameterizedTest
  @CsvSource({
    "LLAMAS, DYNAMIC",
    "LEUFVEN, DYNAMIC",
    "ZONAL, DYNAMIC",
    "GALINDO, DYNAMIC",
    "LLAMAS, STATIC",
    "ZONAL, STATIC"
  })
  void bothRuntimesAgreeAtRandomStatesAndScales(ModelKind model, FlowMode flow) throws Exception {
    ParameterSet set = Fitter.fit(MapReader.read(Checkout.EXAMPLE_MAP), model);
    Random random = new Random(6);
    int disagreements = 0;
    try (Instance exact =
            new Instance(Unpacked.of(new ExportOptions(FmuRuntime.JAVA, 2, flow), set));
        Instance table =
            new Instance(Unpacked.of(new ExportOptions(FmuRuntime.NATIVE, 2, flow), set))) {
      for (int i = 0; i < 600; i++) {
        Map<FmuVariable, Double> values = new EnumMap<>(FmuVariable.class);
        for (FmuVariable scale :
            List.of(FLOW_SCALE, PRESSURE_SCALE, EFFICIENCY_SCALE, SPEED_SCALE)) {
          values.put(scale, i % 2 == 0 ? 1 : random.nextDouble(0.7, 1.2));
        }
        double inlet = random.nextDouble(7e4, 1.3e5);
        values.putAll(
            Map.of(
                P_IN,
                inlet,
                P_OUT,
                inlet * random.nextDouble(0.5, 3.5),
                T_IN,
                random.nextDouble(260, 350),
                N,
                random.nextDouble(-1e4, 2e5),
                STEADY_START,
                0.0,
                W_START,
                random.nextDouble(-0.06, 0.2)));
        values.put(FmuVariable.GAS_CONSTANT, i % 7 < 2 ? 260.0 + i / 10.0 : 0);
        values.put(FmuVariable.GAS_GAMMA, i % 7 < 3 ? 1.2 + i / 1500.0 : 0);
        values.put(FmuVariable.OUTLET_VOLUME, i % 3 == 0 ? 0.002 : 0);
        values.put(FmuVariable.INLET_VOLUME, i % 5 == 0 ? 0.004 : 0);
        for (Instance unit : List.of(exact, table)) {
          unit.call("Reset");
          values.forEach(unit::set);
          unit.start().step(1e-3);
        }
        // On the static ramp and at a flat peak, flow is ill conditioned.
        assertThat(table.get(W))
            .as("%s", values)
            .isCloseTo(exact.get(W), within(flow == FlowMode.STATIC ? 4e-3 : 4e-4));
        assertThat(table.get(TORQUE))
            .as("%s", values)
            .isCloseTo(exact.get(TORQUE), within(0.01 + 0.01 * Math.abs(exact.get(TORQUE))));
        assertThat(table.get(T_OUT))
            .as("%s", values)
            .isCloseTo(exact.get(T_OUT), withinPercentage(1));
        assertThat(table.get(ETA)).as("%s", values).isCloseTo(exact.get(ETA), within(0.01));
        assertThat(table.get(SURGE_MARGIN)).isCloseTo(exact.get(SURGE_MARGIN), within(0.02));

        disagreements +=
            table.get(REGION) != exact.get(REGION) || table.get(ON_MAP) != exact.get(ON_MAP)
                ? 1
                : 0;
        if (flow == FlowMode.DYNAMIC) {
          Stream.of(exact, table)
              .forEach(unit -> unit.set(P_OUT, 1.01 * unit.get(P_OUT)).step(5e-4));
          assertThat(table.get(W))
              .as("a second step from %s", values)
              .isCloseTo(exact.get(W), within(4e-4));
          assertThat(table.get(FmuVariable.SURGE_FLOW_MARGIN))
              .isCloseTo(exact.get(FmuVariable.SURGE_FLOW_MARGIN), within(0.1));
        }
      }
    }
    assertThat(disagreements).as("points on the edge of a region or of the map").isLessThan(6);
  }

  @Test
  void modelExchangeHasTheDuctsEquationAndItsDerivatives() throws Exception {
    Unpacked fmu = Unpacked.example(FmuRuntime.NATIVE);
    Compressor.Running exact =
        Checkout.exampleSet().compressor().in(StartPoint.of(Checkout.exampleSet()));
    Duct duct = Duct.around(Checkout.exampleSet().basis().impeller());
    try (Instance unit = new Instance(fmu, 0, fmu.guid(), fmu.resources().toString()).start()) {
      double[] result = new double[1];
      assertThat(
              List.of(
                  unit.call("EnterContinuousTimeMode"),
                  unit.call("SetContinuousStates", new double[] {0.16}, 1L),
                  unit.call("GetDerivatives", result, 1L)))
          .containsOnly(OK);
      assertThat(result[0]).isCloseTo(exact.acceleration(0.16, duct), withinPercentage(1));

      unit.call(
          "GetDirectionalDerivative",
          new int[] {DER_W.reference()},
          1L,
          new int[] {P_OUT.reference()},
          1L,
          new double[] {2},
          result);
      assertThat(result[0]).isCloseTo(-2 * duct.areaOverLength(), withinPercentage(1e-3));
      unit.call(
          "GetDirectionalDerivative",
          new int[] {DER_W.reference()},
          1L,
          new int[] {W.reference()},
          1L,
          new double[] {1},
          result);
      assertThat(result[0])
          .isCloseTo(
              (exact.acceleration(0.16001, duct) - exact.acceleration(0.16, duct)) / 1e-5,
              withinPercentage(5));
      assertThat(unit.step(1e-3)).isEqualTo(ERROR);
    }
  }

  @Test
  void inModelExchangeALateSteadyStartIsAnEvent() throws Exception {
    Unpacked fmu = Unpacked.example(FmuRuntime.NATIVE);
    try (Instance unit = new Instance(fmu, 0, fmu.guid(), fmu.resources().toString())) {
      double steady = unit.get(W);
      double outlet = unit.get(P_OUT);
      unit.set(P_OUT, 0).start().call("EnterContinuousTimeMode");
      int[] event = new int[1];
      int[] info = new int[8];
      double[] state = new double[1];
      unit.set(P_OUT, outlet).call("CompletedIntegratorStep", 1, event, new int[1]);
      assertThat(
              List.of(
                  unit.call("EnterEventMode"),
                  unit.call("NewDiscreteStates", info),
                  unit.call("GetContinuousStates", state, 1L)))
          .containsOnly(OK);
      assertThat(List.of(event[0], info[3])).containsOnly(1);
      assertThat(state[0]).isEqualTo(steady);
    }
  }
}
