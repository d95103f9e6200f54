package dev.volute.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.fit.internal.calibration.Factor;
import dev.volute.fit.internal.calibration.Log;
import dev.volute.fit.internal.calibration.LogFit;
import dev.volute.fit.internal.calibration.Machines;
import dev.volute.maps.MapReader;
import dev.volute.maps.internal.logs.LogFile;
import dev.volute.maps.internal.logs.Signal;
import dev.volute.model.Compressor;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.Scales;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values are those that each synthetic log was made with. */
class CalibrationTest {
  private static final ParameterSet SMALL =
      ParameterFile.read(Checkout.EXAMPLE_SET.resolveSibling("example_small.json"));
  private static final TurbineSet TURBINE =
      TurbineSet.read(Checkout.EXAMPLE_SET.resolveSibling("example_turbine_small.json"));
  private static final Machines BOTH = Machines.of(SMALL, new TurbineModel(TURBINE, Gases.EXHAUST));
  private static final SyntheticLog LOG = new SyntheticLog(SMALL, TURBINE, 30);
  private static final LogFile.Options PLAIN = new LogFile.Options(Map.of(), Map.of(), null, false);

  @TempDir Path folder;

  private LogFile read(String text, LogFile.Options options) throws IOException {
    return LogFile.read(Files.writeString(folder.resolve("log.csv"), text), options);
  }

  private LogFit fit(List<double[]> rows, long seed) throws IOException {
    return new LogFit(
        BOTH, new Log(List.of(read(SyntheticLog.text(rows, seed), PLAIN)), BOTH.size()));
  }

  @Test
  void aNoisyLogGivesTheInertiaAndTheFactors() throws IOException {
    Map<Factor, LogFit.Estimate> found = fit(LOG.rows, 1).estimates();

    assertThat(found.get(Factor.INERTIA).value()).isCloseTo(LOG.inertia, withinPercentage(5));
    SyntheticLog.TRUTH.forEach(
        (factor, truth) ->
            assertThat(found.get(factor).value())
                .as("%s", factor)
                .isCloseTo(truth, withinPercentage(factor == Factor.CONDUCTANCE ? 3 : 1)));
  }

  @Test
  void theIntervalsHoldTheTruth() throws IOException {
    Map<Factor, Double> truth = new EnumMap<>(SyntheticLog.TRUTH);
    truth.put(Factor.INERTIA, LOG.inertia);
    Map<Factor, Integer> held = new EnumMap<>(Factor.class);
    for (int seed = 0; seed < 50; seed++) {
      Map<Factor, LogFit.Estimate> found = fit(LOG.rows.subList(0, 900), seed).estimates();
      truth.forEach(
          (factor, value) ->
              held.merge(
                  factor,
                  Math.abs(found.get(factor).value() - value) <= found.get(factor).uncertainty()
                      ? 1
                      : 0,
                  Integer::sum));
    }
    System.out.println("Of 50 intervals, these hold the truth: " + held);

    assertThat(held.values()).allMatch(count -> count >= 43);
  }

  @Test
  void oneSteadyPointTellsNeitherTheInertiaNorFlowFromPressure() throws IOException {
    double[] steady =
        IntStream.range(1, LOG.rows.size())
            .filter(i -> i % 60 == 59)
            .mapToObj(LOG.rows::get)
            .max(Comparator.comparingDouble(row -> row[1]))
            .orElseThrow();
    List<double[]> rows =
        IntStream.range(0, 4000)
            .mapToObj(
                i ->
                    DoubleStream.concat(DoubleStream.of(0.05 * i), Arrays.stream(steady).skip(1))
                        .toArray())
            .toList();
    for (int count : new int[] {1, 4000}) {
      assertThat(fit(rows.subList(0, count), 2).estimates())
          .doesNotContainKeys(Factor.INERTIA, Factor.FLOW, Factor.PRESSURE, Factor.LAG)
          .containsKey(Factor.TURBINE_FLOW);
    }
  }

  /** The engine surges for some 80 samples by itself, and 100 more are added. */
  @Test
  void surgeIsLeftOutAndCounted() throws IOException {
    List<double[]> rows = LOG.rows.stream().map(double[]::clone).toList();
    IntStream.range(300, 400).forEach(i -> rows.get(i)[6] *= i % 2 == 0 ? -0.4 : 1.3);
    Log log = new Log(List.of(read(SyntheticLog.text(rows, 1), PLAIN)), BOTH.size());

    assertThat(log.describe())
        .containsPattern("Of 1800 samples, 1[6-9]\\d in surge .* with a drop-out");
    assertThat(new LogFit(BOTH, log).estimates().get(Factor.PRESSURE).value())
        .isCloseTo(1.04, within(0.005));
  }

  @Test
  void aCarsNamesUnitsAndGaugePressuresAreRead() throws IOException {
    String text =
        "Time [ms];Boost [psig];MAF [g/s];IAT [°C];Engine speed [rpm]\n0;10,0;120;25;3000\n50;;121;25;3000\n100;10,5;122;25;3000\n";
    Map<Signal, String> columns = Map.of(Signal.T_IN, "IAT");

    assertThat(
            read(text, new LogFile.Options(columns, Map.of(Signal.P_IN, 99e3), 1e5, false))
                .samples()
                .get(0))
        .startsWith(new double[] {0})
        .contains(new double[] {168_947.57, 0.12, 298.15, 99e3}, within(0.01));
    assertThatThrownBy(() -> read(text, new LogFile.Options(columns, Map.of(), null, false)))
        .hasMessageContaining("--ambient-pressure");
  }

  /** A tuned set is the given one with the FMU's own factors, and those act on top of it. */
  @EachRuntime
  void bothRuntimesHonourATunedSet(FmuRuntime runtime) throws Exception {
    String json =
        Machines.of(Checkout.exampleSet(), null).tuned(SyntheticLog.TRUTH, "a log").get(0);
    try (Instance tuned =
        new Instance(
            Unpacked.of(ExportOptions.of(runtime), ParameterFile.parse(json.getBytes(UTF_8))))) {
      Compressor.Running scaled =
          Checkout.exampleSet()
              .compressor(new Scales(0.96 * 1.1, 1.04, 0.97, 1))
              .atReference(120_000, 1.9);
      tuned.set(Map.of("flow_scale", 1.1, "N", 120_000.0, "p_out", 1.9e5));

      assertThat(tuned.get("W")).isCloseTo(scaled.steadyFlow(), withinPercentage(0.05));
      assertThat(tuned.get("T_out"))
          .isCloseTo(scaled.at(scaled.steadyFlow()).outletTemperature(), within(0.05));
    }
  }

  @Test
  void theCommandWritesASetForEachMachineOrEstimatesTheSpeed() throws Exception {
    Checkout.volute(
            folder,
            "calibrate",
            Checkout.EXAMPLE_SET,
            Checkout.EXAMPLE_TURBINE,
            "--log",
            SyntheticLog.EXAMPLE,
            "-o",
            "tuned.json")
        .done();
    ParameterSet tuned = ParameterFile.read(folder.resolve("tuned.json"));
    assertThat(tuned.calibration().source()).isEqualTo("example-log.csv");
    assertThat(Rotor.of(tuned, TurbineSet.read(folder.resolve("tuned_turbine.json"))).inertia())
        .isCloseTo(1.3 * 2.7e-5, withinPercentage(5));

    Files.writeString(
        folder.resolve("car.csv"),
        Files.readString(SyntheticLog.EXAMPLE).replace("N [rpm]", "gear"));
    assertThat(Checkout.volute(folder, "calibrate", "tuned.json", "--log", "car.csv").done().err())
        .contains("cannot be checked");
    assertThat(Checkout.column(folder.resolve("calibrate_speed.csv"), "N [rpm]")[100])
        .isBetween(5e4, 1.7e5);
    assertThatThrownBy(() -> MapReader.read(SyntheticLog.EXAMPLE))
        .hasMessageContaining("volute calibrate");
  }
}
