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
import dev.volute.fit.internal.calibration.Observation;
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
import java.util.stream.Stream;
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

  @Test
  void aClockThatTicksSlowlyAndASlowSensorAreFilledIn() throws IOException {
    LogFile log =
        read(
            """
        Timestamp,p_out [kPa],T_out [K],W [kg/s]
        2026-03-01 23:59:59,150,340,0.1
        2026-03-01 23:59:59,151,,0.1
        2026-03-02 00:00:00,152,344,0.1
        2026-03-02 00:00:00,153,,0.1
        2026-03-02 00:00:01,154,346,0.1
        """,
            PLAIN);
    assertThat(log.samples()).map(sample -> sample[0]).containsExactly(0.0, 0.5, 1.0, 1.5, 2.0);
    assertThat(log.samples())
        .map(sample -> sample[5])
        .containsExactly(340.0, 342.0, 344.0, 345.0, 346.0);
    assertThat(log.assumptions()).anyMatch(text -> text.startsWith("T_out changes evenly"));
  }

  @Test
  void steadyPointsAreNotFilledInAndADeadSensorIsPassedOver() throws IOException {
    LogFile log =
        read(
            "time [s],N [rpm],p_out [kPa],T_out [K],W [kg/s]\n0,0,150,340,0.1\n60,0,160,,0.1\n120,0,170,360,0.1\n",
            PLAIN);
    assertThat(log.samples().get(1)[5]).isNaN();
    assertThat(log.signals()).contains(Signal.T_OUT).doesNotContain(Signal.SPEED);
    assertThat(log.assumptions()).anyMatch(text -> text.startsWith("N was not logged"));
  }

  @Test
  void valuesWithNoUnitThatCannotBeInSiAreRefused() {
    assertThatThrownBy(() -> read("time,p_out,T_in,W\n0,150000,25,0.1\n1,151000,25,0.1\n", PLAIN))
        .hasMessageContaining("T_in is about 25, which cannot be in K");
    assertThatThrownBy(() -> read("time,p_out,T_in,W\n0,150,298,0.1\n1,150,298,0.1\n", PLAIN))
        .hasMessageContaining("p_out is about 150, which cannot be in Pa");
  }

  @Test
  void aThermocouplesSpikesAreLeftOut() throws IOException {
    List<double[]> rows = LOG.rows.stream().map(double[]::clone).toList();
    IntStream.range(1, rows.size() / 89).forEach(i -> rows.get(89 * i)[5] = 1273);
    LogFit fit = fit(rows, 1);
    assertThat(fit.estimates().get(Factor.EFFICIENCY).value()).isCloseTo(0.97, within(0.005));
    assertThat(fit.isPoor(Observation.Check.TEMPERATURE, true)).isFalse();
  }

  @Test
  void withoutTheShaftsSpeedNeitherFlowNorPressureIsClaimed() throws IOException {
    LogFile log =
        LogFile.read(
            SyntheticLog.EXAMPLE,
            new LogFile.Options(Map.of(Signal.SPEED, ""), Map.of(), null, false));
    Machines alone = Machines.of(Checkout.exampleSet(), null);
    assertThat(new LogFit(alone, new Log(List.of(log), alone.size())).estimates())
        .containsOnlyKeys(Factor.EFFICIENCY, Factor.LAG);
  }

  /** This log's inlet is far too cold, so no factor can mend it. */
  @Test
  void whereNothingIsTunedTheErrorsStayAsTheyWere() throws IOException {
    List<double[]> rows = LOG.rows.stream().map(double[]::clone).toList();
    rows.forEach(
        row -> {
          row[3] -= 273.15;
          row[5] -= 273.15;
        });
    LogFit fit = fit(rows, 1);
    assertThat(fit.estimates()).doesNotContainKeys(Factor.FLOW, Factor.PRESSURE);
    assertThat(fit.meanError(Observation.Check.BOOST, true))
        .isEqualTo(fit.meanError(Observation.Check.BOOST, false));
  }

  @Test
  void anEnginesSpeedIsNotTakenForTheShafts() throws Exception {
    Files.writeString(
        folder.resolve("car.csv"),
        "RPM,p_in,T_in,p_out,W\n3000,99000,298,180000,0.1\n4000,99000,298,190000,0.12\n");
    Checkout.volute(folder, "calibrate", Checkout.EXAMPLE_SET, "--log", "car.csv")
        .refused(1, "N reaches only 4000 rpm", "--column N=");
  }

  @Test
  void aBarometerIsNeverTakenForGaugePressure() throws IOException {
    LogFile log =
        read(
            "Baro [kPa],Boost [kPa],MAF [g/s]\n99,80,100\n99,81,101\n",
            new LogFile.Options(Map.of(Signal.P_IN, "Baro"), Map.of(), 99e3, false));
    assertThat(List.of(log.highest(Signal.P_IN), log.highest(Signal.P_OUT)))
        .containsExactly(99e3, 180e3);
  }

  @Test
  void anOptionThatWouldDoNothingIsRefused() throws Exception {
    List<Object> command =
        List.of("calibrate", Checkout.EXAMPLE_SET, "--log", SyntheticLog.EXAMPLE);
    Checkout.volute(
            folder, Stream.concat(command.stream(), Stream.of("--hold", "vane=0.5")).toArray())
        .refused(2, "no use for vane");
    Checkout.volute(
            folder,
            Stream.concat(command.stream(), Stream.of("--ambient-pressure", 1.013)).toArray())
        .refused(2, "is in Pa");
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
