package dev.volute.tests;

import static dev.volute.slave.FmuVariable.FLOW_SCALE;
import static dev.volute.slave.FmuVariable.INLET_VOLUME;
import static dev.volute.slave.FmuVariable.N;
import static dev.volute.slave.FmuVariable.OUTLET_VOLUME;
import static dev.volute.slave.FmuVariable.P_IN;
import static dev.volute.slave.FmuVariable.P_OUT;
import static dev.volute.slave.FmuVariable.STEADY_START;
import static dev.volute.slave.FmuVariable.SURGE_MARGIN;
import static dev.volute.slave.FmuVariable.W;
import static dev.volute.slave.FmuVariable.W_START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.model.ParameterSet;
import dev.volute.slave.FlowMode;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The help for a rig's step. A fine step, or the steady state, gives the expected values. */
@EnabledOnOs(OS.LINUX)
class CoarseStepTest {
  private static final ParameterSet SET = Checkout.exampleSet();
  private static final double SPEED = 114_000;

  /** On the flat part of that line, in kg/s. */
  private static final double FLOW = 0.08;

  private static final double STIFFNESS = 1.4 * 287 * 330; // γRT, in m²/s²

  private static Instance unit(FmuRuntime runtime, FlowMode mode) throws Exception {
    return new Instance(
        mode == FlowMode.DYNAMIC
            ? Unpacked.example(runtime)
            : Unpacked.of(new ExportOptions(runtime, 2, mode), SET));
  }

  @Test
  void aDriveCycleIsRightAtARigsStepAndTheManualSaysHowFar() throws Exception {
    DriveCycle fine = DriveCycle.run(FlowMode.DYNAMIC, StepSizeStudy.FINE, false);
    for (double step : new double[] {1e-3, 5e-3, 1e-2}) {
      DriveCycle coarse = DriveCycle.run(FlowMode.DYNAMIC, step, true);
      assertThat(coarse.boost()).isCloseTo(fine.boost(), withinPercentage(0.1));
      assertThat(coarse.recoveredBoost()).isCloseTo(fine.recoveredBoost(), withinPercentage(0.1));
      assertThat(coarse.surgePeriod())
          .isCloseTo(fine.surgePeriod(), withinPercentage(step == 1e-3 ? 10 : 35));
    }
    Tables.assertUpToDate(Files.readString(StepSizeStudy.PAGE), StepSizeStudy.tables(fine), 0.3);
  }

  /** On the steep flanks of surge, a tiny shift in time is a large one in flow. */
  @ParameterizedTest
  @EnumSource
  void theRuntimesAgreeStepByStep(FlowMode mode) throws Exception {
    double[] exact = flowsWhileTheThrottleCloses(FmuRuntime.JAVA, mode);
    double[] table = flowsWhileTheThrottleCloses(FmuRuntime.NATIVE, mode);
    for (int i = 0; i < exact.length; i++) {
      assertThat(table[i]).as("step %d", i).isCloseTo(exact[i], within(i < 90 ? 1e-4 : 6e-3));
    }
  }

  /** With dynamic flow, surge begins after about 110 of these uneven steps. */
  private static double[] flowsWhileTheThrottleCloses(FmuRuntime runtime, FlowMode mode)
      throws Exception {
    try (Instance unit = unit(runtime, mode)) {
      unit.set(OUTLET_VOLUME, 0.005).set(INLET_VOLUME, 0.01).start();
      double pressure = unit.get(P_OUT);
      double throttle = unit.get(W) / pressure;
      double[] flows = new double[300];
      for (int i = 0; i < flows.length; i++) {
        double step = new double[] {1e-3, 5e-3, 1e-6, 2e-3}[i % 4];
        unit.set(P_OUT, pressure).set(N, SPEED + 20 * i).step(step);
        flows[i] = unit.get(W);
        pressure +=
            step
                * STIFFNESS
                / 0.005
                * (flows[i] - Math.max(0.3, 1 - i / 200.0) * throttle * pressure);
      }
      return flows;
    }
  }

  @EachRuntime
  void staticFlowIsSteadyOnceItKnowsTheVolumeAndElseSaysSo(FmuRuntime runtime) throws Exception {
    try (Instance unit = unit(runtime, FlowMode.STATIC)) {
      TestStand stand = new TestStand(unit, SET);
      assertThat(stand.swing(SPEED, FLOW, () -> 0.01, TestStand.OUTLET_VOLUME)).isLessThan(1e-3);
      assertThat(unit.log).isEmpty();
      assertThat(stand.swing(SPEED, FLOW, () -> 5e-3, 0)).isGreaterThan(0.3);
      assertThat(unit.log).singleElement().asString().contains("outlet_volume and inlet_volume");
    }
  }

  @EachRuntime
  void readingStaticFlowChangesNothing(FmuRuntime runtime) throws Exception {
    try (Instance unit = unit(runtime, FlowMode.STATIC)) {
      unit.set(OUTLET_VOLUME, 0.005).start().step(5e-3);
      unit.set(P_OUT, 1.9e5).step(5e-3);
      double stepped = unit.get(W);
      unit.get(SURGE_MARGIN);
      double guessed = unit.set(P_OUT, 1.8e5).get(W);
      assertThat(guessed).isGreaterThan(stepped);
      for (int i = 0; i < 3; i++) {
        assertThat(unit.set(P_OUT, 1.9e5).get(W)).isEqualTo(stepped);
        assertThat(unit.set(P_OUT, 1.8e5).get(W)).isEqualTo(guessed);
      }
    }
  }

  /**
   * The second stage is smaller, and runs at the same point of its map. All parts run side by side.
   */
  @ParameterizedTest
  @CsvSource({"1e-3", "5e-3", "1e-2"})
  void twoStagesInSeriesSettle(double step) throws Exception {
    double volume = 0.003;
    double ratio = SET.compressor().line(SPEED).pressureRatio(FLOW);
    try (Instance low = unit(FmuRuntime.NATIVE, FlowMode.DYNAMIC);
        Instance high = unit(FmuRuntime.NATIVE, FlowMode.DYNAMIC)) {
      double between = 1e5 * ratio;
      double outlet = between * ratio;
      double throttle = FLOW / outlet;
      low.set(W_START, 1.05 * FLOW);
      high.set(W_START, FLOW).set(FLOW_SCALE, 1 / ratio).set(INLET_VOLUME, volume);
      List.of(low, high)
          .forEach(
              unit -> unit.set(N, SPEED).set(STEADY_START, 0).set(OUTLET_VOLUME, volume).start());
      for (int i = 0; i < 1000; i++) {
        double first = low.get(W);
        double second = high.get(W);
        low.set(P_OUT, between).step(step);
        high.set(P_IN, between).set(P_OUT, outlet).step(step);
        between += step * STIFFNESS / volume * (first - second);
        outlet -= Math.expm1(-STIFFNESS / volume * throttle * step) * (second / throttle - outlet);
      }
      assertThat(List.of(low.get(W), high.get(W)))
          .allSatisfy(flow -> assertThat(flow).isCloseTo(FLOW, withinPercentage(0.2)));
    }
  }

  @ParameterizedTest
  @CsvSource({"JAVA, DYNAMIC", "NATIVE, DYNAMIC", "JAVA, STATIC", "NATIVE, STATIC"})
  void theEstimatesAreSavedAndReset(FmuRuntime runtime, FlowMode mode) throws Exception {
    try (Instance unit = unit(runtime, mode);
        Instance twin = unit(runtime, mode)) {
      double[] first = twoSteps(unit);
      assertThat(twin.restore(unit.save())).isEqualTo(Instance.OK);
      List.of(unit, twin).forEach(each -> each.set(P_OUT, 1.7e5).step(2e-3));
      assertThat(twin.all()).isEqualTo(unit.all());
      unit.call("Reset");
      assertThat(twoSteps(unit)).isEqualTo(first);
    }
  }

  private static double[] twoSteps(Instance unit) {
    unit.set(OUTLET_VOLUME, 0.005).set(INLET_VOLUME, 0.01).start().step(5e-3);
    unit.set(P_OUT, 1.8e5).step(5e-3);
    return unit.all();
  }

  @EachRuntime
  void anAbsurdVolumeLeavesTheOutputsFinite(FmuRuntime runtime) throws Exception {
    try (Instance unit = unit(runtime, FlowMode.DYNAMIC)) {
      unit.set(OUTLET_VOLUME, 1e-320).start();
      for (double step : new double[] {1e-3, 1e-300, 1e300, 1e-3}) {
        assertThat(unit.set(P_OUT, 0.99 * unit.get(P_OUT)).step(step)).isEqualTo(Instance.OK);
        assertThat(unit.get(W)).isFinite();
      }
    }
  }
}
