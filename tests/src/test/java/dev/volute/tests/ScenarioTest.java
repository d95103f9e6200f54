package dev.volute.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.export.Fmu;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks each scenario's trace against the conservation laws. */
class ScenarioTest {
  private static final double VOLUME = 0.01;
  private static final double INERTIA = 2e-5;
  private static final double CP = 1005;
  private static final double R = CP * 0.4 / 1.4;

  @TempDir static Path folder;

  @BeforeAll
  static void export() throws IOException {
    for (FmuRuntime runtime : FmuRuntime.values()) {
      Files.write(
          folder.resolve(runtime + ".fmu"),
          Fmu.of(runtime + ".fmu", List.of(Checkout.exampleSet()), ExportOptions.of(runtime))
              .toBytes());
    }
  }

  private static String simulate(FmuRuntime runtime, Object... options) throws Exception {
    return Checkout.volute(
            folder,
            Stream.concat(
                    Stream.of("simulate", runtime + ".fmu", "-o", "out.csv", "--volume", VOLUME),
                    Stream.of(options))
                .toArray())
        .done()
        .out();
  }

  private static double[] column(String name) throws IOException {
    return Checkout.column(folder.resolve("out.csv"), name);
  }

  private static double last(String name) throws IOException {
    double[] values = column(name);
    return values[values.length - 1];
  }

  /** Sums a rate over the steps. A row holds the values at the end of its step. */
  private static double integral(IntToDoubleFunction rate) throws IOException {
    double[] time = column("time");
    return IntStream.range(1, time.length)
        .mapToDouble(i -> rate.applyAsDouble(i) * (time[i] - time[i - 1]))
        .sum();
  }

  private static void assertPlenumBalances() throws IOException {
    double[] in = column("W");
    double[] out = column("W_out");
    double[] delivered = column("T_out");
    double[] pressure = column("p_plenum");
    double[] temperature = column("T_plenum");
    double massGained =
        VOLUME / R * (last("p_plenum") / last("T_plenum") - pressure[0] / temperature[0]);
    assertThat(integral(i -> in[i] - out[i])).isCloseTo(massGained, within(1e-8));
    assertThat(
            CP
                * integral(
                    i ->
                        in[i] * (in[i] > 0 ? delivered[i] : temperature[i - 1])
                            - out[i] * (out[i] > 0 ? temperature[i - 1] : 298)))
        .isCloseTo(VOLUME * (last("p_plenum") - pressure[0]) / 0.4, within(0.01));
  }

  private static void assertShaftBalances() throws IOException {
    double[] speed = column("N");
    double[] turbine = column("torque_turbine");
    double[] load = column("torque");
    double[] friction = column("torque_friction");
    double energyGained =
        INERTIA / 2 * Math.pow(Math.PI / 30, 2) * (Math.pow(last("N"), 2) - Math.pow(speed[0], 2));
    assertThat(integral(i -> (turbine[i] - load[i] - friction[i]) * speed[i] * Math.PI / 30))
        .isCloseTo(energyGained, withinPercentage(0.5));
  }

  @EachRuntime
  void aClosingThrottleCausesDeepSurge(FmuRuntime runtime) throws Exception {
    assertThat(simulate(runtime, "--scenario", "surge")).contains("Surge: period", "reverses");
    assertPlenumBalances();
  }

  @Test
  void theRigScenarioHasThePapersPeriodAndDepth() throws Exception {
    Checkout.volute(
            folder,
            "export",
            Checkout.EXAMPLE_SET.resolveSibling("surge-rig.json"),
            "-o",
            "rig.fmu")
        .done();
    assertThat(
            Checkout.volute(
                    folder, "simulate", "rig.fmu", "--scenario", "surge-rig", "-o", "out.csv")
                .done()
                .out())
        .containsPattern("period 81\\.0 ms, depth (53\\.9|54\\.0) %");
  }

  @Test
  void spoolUpRunsFromRestToItsSpeed() throws Exception {
    simulate(FmuRuntime.NATIVE, "--scenario", "spool-up", "--inertia", INERTIA, "--speed", 130_000);
    assertThat(column("N")[0]).isZero();
    assertThat(last("N")).isCloseTo(130_000, withinPercentage(1));
    assertThat(last("torque") * last("N") * Math.PI / 30)
        .isCloseTo(last("W") * CP * (last("T_out") - 298), withinPercentage(1e-4));
    assertPlenumBalances();
    assertShaftBalances();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void inATipOutTheSurgeValvePreventsFlowReversal(boolean valve) throws Exception {
    simulate(
        FmuRuntime.NATIVE, "--scenario", "tip-out", "--inertia", INERTIA, "--surge-valve=" + valve);
    assertThat(Arrays.stream(column("W")).allMatch(flow -> flow > 0)).isEqualTo(valve);
    assertPlenumBalances();
    assertShaftBalances();
  }

  @EachRuntime
  void theSecondStagePassesFromARestrictionToACompressor(FmuRuntime runtime) throws Exception {
    simulate(runtime, "--scenario", "two-stage", "--second", "native.fmu");
    assertThat(folder.resolve("out.csv")).content(UTF_8).doesNotContain("NaN", "Infinity");
    assertThat(column("p_out_2")[1000] / column("p_in_2")[1000]).isLessThan(0.98);
    assertThat(last("p_out_2") / last("p_in_2")).isGreaterThan(1.05);
    assertThat(List.of(last("W_1"), last("W_2")))
        .allSatisfy(flow -> assertThat(flow).isCloseTo(last("W_out"), withinPercentage(0.1)));
    double shaftPower =
        (last("torque_1") * last("N_1") + last("torque_2") * last("N_2")) * Math.PI / 30;
    assertThat(shaftPower)
        .isCloseTo(last("W_out") * CP * (last("T_plenum") - 298), withinPercentage(1));
  }

  @Test
  void inputsFromAFileAreInterpolatedAndParametersCanBeSet() throws Exception {
    Files.writeString(
        folder.resolve("in.csv"),
        "time,N,p_out\n2,100000,150000\n2.01,120000,150000\n2.01,120000,160000\n2.5,120000,160000\n");
    assertThat(
            Checkout.volute(
                    folder,
                    "simulate",
                    "java.fmu",
                    "-o",
                    "out.csv",
                    "--input",
                    "in.csv",
                    "--set",
                    "flow_scale=2")
                .done()
                .out())
        .contains("p_in, T_in held");
    assertThat(column("N")[6]).isCloseTo(110_000, within(1e-3));
    assertThat(last("time")).isEqualTo(2.5);
    assertThat(last("W"))
        .isCloseTo(
            2 * Checkout.exampleSet().compressor().atReference(120_000, 1.6).steadyFlow(),
            within(1e-8));
    Checkout.volute(
            folder,
            "simulate",
            "java.fmu",
            "--input",
            "in.csv",
            "--set",
            "compressor=2",
            "-o",
            "out.csv")
        .refused(1, "the choices are 1 = example_map");
  }

  @Test
  void whatIsNoFmuOfFmi2IsRefused() throws Exception {
    Checkout.volute(folder, "export", Checkout.EXAMPLE_SET, "--fmi", 3, "-o", "three.fmu").done();
    Checkout.volute(folder, "simulate", "three.fmu", "--scenario", "surge", "-o", "out.csv")
        .refused(1, "FMI 3", "--fmi 2");
    Checkout.volute(
            folder, "simulate", Checkout.EXAMPLE_MAP, "--scenario", "surge", "-o", "out.csv")
        .refused(1, "is not an FMU");
  }

  @Test
  void anOptionThatAScenarioDoesNotUseIsRefused() throws Exception {
    Checkout.volute(
            folder,
            "simulate",
            "native.fmu",
            "-o",
            "out.csv",
            "--scenario",
            "surge",
            "--inertia",
            1)
        .refused(2, "--inertia has no effect in the scenario surge");
    Checkout.volute(
            folder, "simulate", "native.fmu", "-o", "out.csv", "--input", "in.csv", "--volume", 1)
        .refused(2, "--volume has no effect with --input");
  }

  @Test
  void theEngineIdlesSteadilyAndBalancesItsEnergyAtAnyStep() throws Exception {
    List<Double> timesToBoost = new ArrayList<>();
    for (double step : new double[] {2e-4, 5e-3}) {
      String summary = simulate(FmuRuntime.NATIVE, "--scenario", "engine", "--step", step);
      timesToBoost.add(Double.valueOf(summary.replaceAll("(?s).*time to boost (\\S+) s.*", "$1")));
      assertThat(summary).contains("generic", "-100 % after the lift-off", "peak speed");
      DoubleSummaryStatistics idle =
          Arrays.stream(column("W"), 0, (int) (1 / step)).summaryStatistics();
      assertThat(idle.getMin()).isPositive().isCloseTo(idle.getMax(), withinPercentage(1));

      double[] flow = column("W");
      double[] inlet = column("T_in");
      double[] outlet = column("T_out");
      double[] loss = column("heat_loss");
      double work = last("E_compressor") - column("E_compressor")[0];
      assertThat(integral(i -> Math.max(flow[i], 0) * CP * (outlet[i] - inlet[i]) + loss[i]))
          .isCloseTo(work, withinPercentage(1));
      double unaccounted = last("E_combustion") - column("E_combustion")[0];
      for (String sink : List.of("E_stored", "E_cooling", "E_exhaust")) {
        unaccounted -= last(sink) - column(sink)[0];
      }
      assertThat(Math.abs(unaccounted)).isLessThan(0.01 * work);
    }
    assertThat(timesToBoost.get(1)).isCloseTo(timesToBoost.get(0), withinPercentage(5));
  }

  @Test
  void aSecondCompressorRunsInTheSameEngine() throws Exception {
    assertThat(
            simulate(
                FmuRuntime.NATIVE,
                "--scenario",
                "engine",
                "--second",
                "java.fmu",
                "--surge-valve",
                "--set",
                "efficiency_scale=0.9"))
        .contains(
            "1. example_map with a made-up turbine: time to boost",
            "2. example_map with a made-up turbine: time to boost")
        .doesNotContain("-100 %");
    // The engine suits the first, so the better second one needs less of the turbine.
    assertThat(column("wastegate_2")[5000]).isGreaterThan(column("wastegate_1")[5000]);
    assertThat(column("W_2")[5000]).isCloseTo(column("W_1")[5000], withinPercentage(5));
  }
}
