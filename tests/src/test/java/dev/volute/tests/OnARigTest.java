package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.export.internal.fmu.FmuArchive;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.model.Basis;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.StartPoint;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.slave.CompressorSlave;
import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are those of the same FMU at a fine step, or follow from a balance. */
class OnARigTest {
  private static final TurbineSet SET = TurbineSet.read(Checkout.EXAMPLE_TURBINE);
  private static Unpacked alone;
  private static Unpacked whole;
  private static ExhaustRig fine;

  @BeforeAll
  static void export() throws Exception {
    alone = Unpacked.of(SET.with(null, 17.0, null), Gases.EXHAUST);
    whole = Unpacked.of(SET, Gases.EXHAUST, Checkout.exampleSet());
    fine = ExhaustRig.run(whole, 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"0.7, true", "1, false", "1.4, true"})
  void withItsVolumeTheExhaustIsSteadyAtUnevenSteps(double misjudged, boolean isSideBySide) {
    Random random = new Random(1);
    ExhaustRig run =
        ExhaustRig.run(
            whole,
            () -> 0.01 * (0.2 + 0.8 * random.nextDouble()),
            misjudged * ExhaustRig.MANIFOLD,
            isSideBySide,
            Map.of());
    assertThat(run.boost()).isCloseTo(fine.boost(), withinPercentage(0.1));
    assertThat(run.timeToBoost()).isCloseTo(fine.timeToBoost(), withinPercentage(8));
    assertThat(run.log()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.005, true", "0.01, false", "0.01, true"})
  void withoutItTheSwingIsNamedOnce(double step, boolean isSideBySide) {
    assertThat(ExhaustRig.run(whole, () -> step, 0, isSideBySide, Map.of()).log())
        .filteredOn(message -> message.contains("set inlet_volume_turbine"))
        .hasSize(1);
  }

  @Test
  void theManualHasTheTableOfStepSizes() throws Exception {
    String page = Files.readString(StepSizeStudy.PAGE);
    assertThat(Tables.putInto(page, StepSizeStudy.exhaustTable(whole))).isEqualTo(page);
  }

  @ParameterizedTest
  @CsvSource({
    "p_in, 120",
    "p_out, 1e6",
    "p_in_turbine, 120",
    "p_in_turbine, 1e6",
    "T_in_turbine, 1"
  })
  void oneBadSampleDoesNoHarm(String input, double value) {
    ExhaustRig run =
        ExhaustRig.run(whole, () -> 2e-3, ExhaustRig.MANIFOLD, false, Map.of(input, value));
    assertThat(run.mostFlow()).isLessThan(Checkout.exampleSet().basis().map().maxFlow());
    assertThat(run.lastBoost()).isCloseTo(fine.lastBoost(), withinPercentage(1));
  }

  /** The FMUs share one predictor in C, and the slave has its own. */
  @Test
  void norDoesOneInTheSlave() {
    CompressorSlave slave = new CompressorSlave(List.of(Checkout.exampleSet()), FlowMode.DYNAMIC);
    slave.setReal(new int[] {FmuVariable.OUTLET_VOLUME.reference()}, new double[] {0.005});
    for (int i = 0; i < 100; i++) {
      slave.setReal(new int[] {FmuVariable.P_IN.reference()}, new double[] {i == 20 ? 120 : 1e5});
      slave.doStep(1e-3);
      assertThat(slave.getReal(FmuVariable.W.reference())[0])
          .isLessThan(Checkout.exampleSet().basis().map().maxFlow());
    }
  }

  @Test
  void aRefusedValueIsLoggedOnceAndFlaggedAndSparesTheOthers() {
    try (Instance turbine = new Instance(alone).start()) {
      int[] references = {turbine.reference("p_in"), turbine.reference("N")};
      for (int i = 0; i < 5; i++) {
        turbine.step(1e-3);
        assertThat(turbine.is("inputs_held")).isEqualTo(i > 0);
        assertThat(turbine.call("SetReal", references, 2L, new double[] {Double.NaN, 1e5 + i}))
            .isEqualTo(Instance.ERROR);
        assertThat(turbine.get("N")).isEqualTo(1e5 + i);
      }
      assertThat(turbine.set(Map.of("p_in", 2e5)).is("inputs_held")).isFalse();
      assertThat(turbine.set(Map.of("p_out", 0.0)).step(1e-3)).isEqualTo(Instance.WARNING);
      assertThat(turbine.is("inputs_held")).isTrue();
      assertThat(turbine.log)
          .satisfiesExactly(
              first -> assertThat(first).startsWith("p_in must be a finite"),
              second -> assertThat(second).startsWith("p_out is not positive"));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 10})
  void aLongStepEndsWhereShortOnesDo(double step) {
    try (Instance brief = new Instance(whole);
        Instance lasting = new Instance(whole)) {
      Stream.of(brief, lasting)
          .forEach(
              turbo -> turbo.set(Map.of("p_in_turbine", 0.92 * turbo.get("p_in_turbine"))).start());
      IntStream.range(0, 4000).forEach(i -> brief.step(1e-3));
      IntStream.range(0, (int) Math.ceil(4 / step)).forEach(i -> lasting.step(step));
      assertThat(lasting.get("N")).isCloseTo(brief.get("N"), withinPercentage(0.02));
    }
  }

  /** J·dω/dt gains the motor's torque, at once. */
  @Test
  void aMotorAndAFaultActDuringARun() {
    try (Instance turbo = new Instance(whole).start()) {
      turbo.step(1e-3);
      double before = turbo.get("der(N)");
      turbo.set(Map.of("torque_external", 0.5, "bearing_friction", 1e-5, "wastegate_area", 1e-4));
      double torque = 0.5 - 1e-5 * turbo.get("N") * Basis.RAD_S_PER_RPM;
      assertThat((turbo.get("der(N)") - before) * Basis.RAD_S_PER_RPM * turbo.get("inertia"))
          .isCloseTo(torque, within(1e-9));
    }
  }

  @Test
  void heatComesOffTheOutletsTemperatureAndLeavesTheTorque() {
    try (Instance cooled = new Instance(alone).set(Map.of("T_housing", 400.0)).start();
        Instance adiabatic = new Instance(alone).set(Map.of("heat_conductance", 0.0)).start()) {
      double heat = 17 * Math.pow(cooled.get("W") / 0.2, 0.7) * (900 - 400);
      assertThat(cooled.get("heat_loss")).isCloseTo(heat, withinPercentage(1e-6));
      assertThat(
              (adiabatic.get("T_out") - cooled.get("T_out")) * cooled.get("W") * cooled.get("cp"))
          .isCloseTo(heat, withinPercentage(1e-6));
      assertThat(cooled.get("torque")).isEqualTo(adiabatic.get("torque"));
      assertThat(cooled.set(Map.of("p_in", cooled.get("p_out") + 1e-6)).get("T_out"))
          .isBetween(400.0, 900.0);
    }
  }

  @Test
  void gasFlowsBackOnlyIfItMay() {
    Map<String, Double> reversed = Map.of("p_in", 8e4, "p_out", 1e5, "wastegate", 1.0);
    try (Instance usual = new Instance(alone).set(reversed).start();
        Instance forward =
            new Instance(alone)
                .set(Map.of("p_in", 1e5, "p_out", 8e4, "wastegate", 1.0, "N", 0.0))
                .start();
        Instance open =
            new Instance(alone).set("Boolean", "allow_backflow", 1).set(reversed).start()) {
      assertThat(usual.get("W") + usual.get("W_wastegate")).isZero();
      assertThat(new double[] {-open.get("W"), -open.get("W_wastegate"), open.get("torque")})
          .containsExactly(
              new double[] {forward.get("W"), forward.get("W_wastegate"), 0}, within(1e-12));
    }
  }

  /** The wastegate's flow is straight in its opening, up to both limits. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void aDerivativeAtALimitIsThatOfTheSideThatMoves(double opening) {
    try (Instance turbine = new Instance(alone).set(Map.of("wastegate", 1.0)).start()) {
      double full = turbine.get("W_wastegate");
      double[] slope = new double[1];
      turbine
          .set(Map.of("wastegate", opening))
          .call(
              "GetDirectionalDerivative",
              new int[] {turbine.reference("W_wastegate")},
              1L,
              new int[] {turbine.reference("wastegate")},
              1L,
              new double[] {1},
              slope);
      assertThat(slope[0]).isCloseTo(full, withinPercentage(1e-3));
    }
  }

  @Test
  void aSmallTableKeepsToItsSizeAndItsError() throws Exception {
    FmuArchive small =
        FmuArchive.of(
            "unit.fmu",
            Assembly.of(Checkout.exampleSet()),
            ExportOptions.of(FmuRuntime.NATIVE),
            64_000);
    Unpacked fmu = Unpacked.of(small.archive().toBytes());
    assertThat(Files.size(fmu.resources().resolve("fmu_data.bin"))).isBetween(55_000L, 64_000L);
    assertThat(small.tables().get(0).accuracy().onMap().distance()).isLessThan(0.003);
    try (Instance compressor = new Instance(fmu).start()) {
      assertThat(compressor.get("W"))
          .isCloseTo(
              Checkout.exampleSet()
                  .compressor()
                  .in(StartPoint.of(Checkout.exampleSet()))
                  .steadyFlow(),
              withinPercentage(0.5));
    }
  }
}
