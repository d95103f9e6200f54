package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.fit.Fitter;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MapReader;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The example map is synthetic, and its lines slope upward at their left end. */
@EnabledOnOs(OS.LINUX)
class InAnEngineTest {
  private static final CompressorMap MAP = MapReader.read(Checkout.EXAMPLE_MAP);
  private static final ParameterSet SET = Checkout.exampleSet();
  private static final double SPEED = MAP.lines().get(3).speed();
  private static final double SURGE_FLOW = MAP.lines().get(3).points().get(0).flow();
  private static final double STEADY = 0.05;
  private static final double SURGING = 0.3;

  @ParameterizedTest
  @EnumSource
  void everyModelStartsForwardIdlesQuietlyAndSurgesAtTheMeasuredLine(ModelKind model)
      throws Exception {
    ParameterSet set = Fitter.fit(MAP, model);
    for (FmuRuntime runtime : FmuRuntime.values()) {
      try (Instance unit = new Instance(Unpacked.of(ExportOptions.of(runtime), set))) {
        for (MapPoint point : MAP.points()) {
          assertThat(
                  unit.set(FmuVariable.N, point.speed())
                      .set(FmuVariable.P_OUT, 1e5 * point.pressureRatio())
                      .get(FmuVariable.W))
              .isPositive();
        }
        TestStand stand = new TestStand(unit, set);
        assertThat(stand.swing(SPEED, 1.05 * SURGE_FLOW, () -> 1e-3, TestStand.OUTLET_VOLUME))
            .isLessThan(STEADY);
        assertThat(stand.swing(SPEED, 0.9 * SURGE_FLOW, () -> 1e-3, TestStand.OUTLET_VOLUME))
            .isGreaterThan(SURGING);
        assertThat(stand.swing(19_000, 0.003, () -> 1e-3, TestStand.OUTLET_VOLUME))
            .isLessThan(STEADY);
      }
    }
  }

  @EachRuntime
  void theOutletVolumeKeepsCoarseAndVariableStepsStable(FmuRuntime runtime) throws Exception {
    try (Instance unit = new Instance(Unpacked.example(runtime))) {
      TestStand stand = new TestStand(unit, SET);
      Random random = new Random(10);
      for (double told : new double[] {0.7, 1, 1.4}) {
        assertThat(stand.swing(SPEED, 1.1 * SURGE_FLOW, () -> 0.01, told * TestStand.OUTLET_VOLUME))
            .isLessThan(STEADY);
        assertThat(
                stand.swing(
                    SPEED,
                    1.1 * SURGE_FLOW,
                    () -> random.nextDouble(1e-3, 0.01),
                    told * TestStand.OUTLET_VOLUME))
            .isLessThan(STEADY);
      }
      assertThat(unit.log).isEmpty();
    }
  }

  @EachRuntime
  void onlyFalseSurgeLogsTheRemedy(FmuRuntime runtime) throws Exception {
    try (Instance unit = new Instance(Unpacked.example(runtime))) {
      TestStand stand = new TestStand(unit, SET);
      // A slow line is flat, so it has false surge at a shorter step.
      Map.of(MAP.lines().get(1), 2e-3, MAP.lines().get(3), 4e-3)
          .forEach(
              (line, step) -> {
                assertThat(
                        stand.swing(
                            line.speed(), 1.05 * line.points().get(0).flow(), () -> step, 0))
                    .isGreaterThan(SURGING);
                assertThat(unit.log)
                    .singleElement()
                    .asString()
                    .contains("set outlet_volume and inlet_volume");
              });
      assertThat(stand.swing(SPEED, 0.7 * SURGE_FLOW, () -> 5e-4, 0)).isGreaterThan(SURGING);
      assertThat(unit.log).as("in real surge").isEmpty();
      unit.call("Reset");
      double middle = unit.start().get(FmuVariable.P_OUT);
      for (int i = 0; i < 2000; i++) {
        unit.set(FmuVariable.P_OUT, middle * (1 + 0.03 * Math.sin(i / 20.0)))
            .call("DoStep", i * 1e-3, 1e-3, 1);
      }
      assertThat(unit.log).as("following a back pressure").isEmpty();
    }
  }

  @EachRuntime
  void staticFlowDoesNotChatterAtIdle(FmuRuntime runtime) throws Exception {
    try (Instance unit =
        new Instance(Unpacked.of(new ExportOptions(runtime, 2, FlowMode.STATIC), SET)).start()) {
      for (double speed : new double[] {0, 8000, 25_000}) {
        for (double drawn : new double[] {0.002, 0.005, 0.01}) {
          double pressure = 1e5;
          for (int i = 0; i < 200; i++) {
            double late = unit.get(FmuVariable.W);
            unit.set(FmuVariable.N, speed).set(FmuVariable.P_OUT, pressure).step(1e-3);
            pressure += 1e-3 * 1.4 * 287 * 300 / 0.005 * (late - drawn);
          }
          assertThat(unit.get(FmuVariable.W)).isCloseTo(drawn, withinPercentage(0.1));
        }
      }
    }
  }

  /** Expected values are the definitions of the two variables. */
  @EachRuntime
  void heatLossClosesTheBalanceAndTheMarginIsTheEngineers(FmuRuntime runtime) throws Exception {
    try (Instance unit = new Instance(Unpacked.example(runtime))) {
      for (double share : new double[] {-0.5, 0, 0.05, 0.8, 1.5}) {
        double flow = share * SURGE_FLOW;
        unit.set(FmuVariable.N, SPEED)
            .set(FmuVariable.STEADY_START, 0)
            .set(FmuVariable.W_START, flow);
        double carried = Math.max(flow, 0) * 1005 * (unit.get(FmuVariable.T_OUT) - 298);
        assertThat(unit.get(FmuVariable.HEAT_LOSS))
            .isGreaterThan(share < 0.1 ? 100 : -1e-6)
            .isCloseTo(unit.get(FmuVariable.TORQUE) * SPEED * Math.PI / 30 - carried, within(1e-6));
        assertThat(unit.get(FmuVariable.SURGE_FLOW_MARGIN))
            .isCloseTo(share < 0.5 ? -1 : 1 - 1 / share, within(0.002));
      }
      assertThat(
              unit.set(FmuVariable.N, 0)
                  .set(FmuVariable.W_START, 0)
                  .get(FmuVariable.SURGE_FLOW_MARGIN))
          .isZero();
    }
  }

  @EachRuntime
  void aBenchCanFoulTheCompressorDuringARun(FmuRuntime runtime) throws Exception {
    try (Instance unit = new Instance(Unpacked.example(runtime)).start()) {
      unit.step(1);
      double flow = unit.get(FmuVariable.W);
      double efficiency = unit.get(FmuVariable.ETA);
      unit.set(FmuVariable.FLOW_SCALE, 0.9).set(FmuVariable.EFFICIENCY_SCALE, 0.8);
      assertThat(unit.get(FmuVariable.W)).isEqualTo(flow);
      unit.step(10);
      assertThat(unit.get(FmuVariable.W)).isCloseTo(0.9 * flow, withinPercentage(1e-4));
      assertThat(unit.get(FmuVariable.ETA)).isCloseTo(0.8 * efficiency, withinPercentage(1e-4));
    }
  }

  @Test
  void allOutputsMakesPortsOfTheLocals() throws Exception {
    assertThat(
            Unpacked.of(new ExportOptions(FmuRuntime.NATIVE, 2, FlowMode.DYNAMIC, true, false), SET)
                .elements("ScalarVariable"))
        .filteredOn(variable -> variable.getAttribute("causality").equals("output"))
        .map(variable -> variable.getAttribute("name"))
        .containsExactly(
            "W",
            "eta",
            "T_out",
            "torque",
            "power",
            "surge_margin",
            "choke_margin",
            "region",
            "on_map",
            "heat_loss",
            "surge_flow_margin",
            "inputs_held");
  }
}
