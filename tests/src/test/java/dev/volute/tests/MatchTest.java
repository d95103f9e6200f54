package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.export.internal.fmu.FmuArchive;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.model.Calibration;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Expansion;
import dev.volute.model.Gas;
import dev.volute.model.OperatingPoint;
import dev.volute.model.Turbine;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.simulation.internal.engine.Engine;
import dev.volute.simulation.internal.engine.EngineFile;
import dev.volute.simulation.internal.engine.Limit;
import dev.volute.simulation.internal.engine.Match;
import dev.volute.simulation.internal.engine.SteadyState;
import dev.volute.simulation.internal.engine.Turbo;
import dev.volute.simulation.internal.parts.SizedCompressor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchTest {
  private static final Path PETROL = Checkout.EXAMPLE_SET.resolveSibling("petrol.toml");
  private static final Path DIESEL = PETROL.resolveSibling("diesel.toml");
  private static final String FIVE_LINES =
      "displacement_L = 2\nfuel = \"petrol\"\nspeed_rpm = [4000]\ntorque_Nm = 300\n";

  @TempDir Path folder;

  private Engine engine(String text) throws IOException {
    return EngineFile.read(Files.writeString(folder.resolve("engine.toml"), text));
  }

  private static Match match(Engine engine, TurbineSet turbine) {
    TurbineTable table = new TurbineTable(new TurbineModel(turbine, Gases.EXHAUST));
    return Match.of(
        "c",
        "t",
        engine,
        Turbo.of(
            new SizedCompressor(Checkout.exampleSet(), Gas.AIR),
            table,
            null,
            engine.points().get(0)));
  }

  private Match.Row row(String text, double size) throws IOException {
    return match(
            engine(text),
            TurbineSet.read(Checkout.EXAMPLE_TURBINE)
                .with(null, null, new Calibration("", size, 1, 1)))
        .rows()
        .get(0);
  }

  /**
   * The engine's side is worked out by hand from docs/matching.md, and each machine by the public
   * API.
   */
  @Test
  void oneWholeRowAgreesWithACalculationByHand() throws IOException {
    Match.Row row = row(FIVE_LINES + "[losses]\nair_flow_kg_s = 0.2\n", 1);
    SteadyState state = row.load().state();
    double flow = state.flow();
    double share = Math.pow(flow / 0.2, 2);
    double inlet = 101_325 - 4000 * share;
    double tail = 101_325 + 30_000 * share;
    Compressor.Running running =
        Checkout.exampleSet()
            .compressor()
            .in(new Conditions(inlet, state.outletPressure(), 298, state.speed()));
    OperatingPoint point = running.at(running.steadyFlow());
    double manifold = state.outletPressure() - 8000 * share;
    double cooled = point.outletTemperature() - 0.75 * (point.outletTemperature() - 298);
    double back = state.exhaust().pressure();
    Expansion wheel =
        Turbine.read(Checkout.EXAMPLE_TURBINE)
            .at(new Conditions(back, tail, 1150, state.speed()), 0);
    // An isentropic nozzle, with the exhaust's R of 287.8 and gamma of 1.302.
    double nozzle =
        Math.sqrt(
            2
                * 1.302
                / 0.302
                * (Math.pow(tail / back, 2 / 1.302) - Math.pow(tail / back, 2.302 / 1.302)));
    double wasted =
        state.control()
            * row.load().turbo().wastegateArea()
            * back
            / Math.sqrt(287.8 * 1150)
            * nozzle;

    assertThat(row.load().limit()).isEqualTo(Limit.NONE);
    assertThat(point.flow()).isCloseTo(flow, withinPercentage(0.01));
    assertThat(0.9 * manifold / (287.14 * cooled) * 0.002 * 4000 / 120)
        .isCloseTo(flow, withinPercentage(0.01));
    assertThat(0.335 * flow / 14.6 * 43e6 / 418.88 - 0.002 / (4 * Math.PI) * (back - manifold))
        .isCloseTo(300, withinPercentage(0.01));
    assertThat(wheel.torque()).isCloseTo(point.torque(), withinPercentage(0.1));
    assertThat(wheel.flow() + wasted)
        .isCloseTo(flow * (1 + 1 / (0.9 * 14.6)), withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4000 | 300 | 3 | | TURBINE",
        "1500 | 400 | 0.4 | | SURGE",
        "4000 | 300 | 1 | limits.turbo_speed = 0.5 | SPEED",
        "4000 | 250 | 0.5 | wastegate_cm2 = 0.1 | WASTEGATE",
        "4000 | 300 | 1 | limits.compressor_outlet_K = 350 | TEMPERATURE",
        "4000 | 300 | 1 | limits.turbine_inlet_kPa = 160 | BACK_PRESSURE",
        "4000 | 60 | 1 | | NONE"
      })
  void itNamesWhatStopsAPair(String speed, String torque, double size, String more, Limit limit)
      throws IOException {
    Match.Row row =
        row(
            FIVE_LINES.replace("4000", speed).replace("300", torque) + Objects.toString(more, ""),
            size);

    assertThat(row.load().limit()).isEqualTo(limit);
    assertThat(row.load().reached() > 0.999)
        .isEqualTo(limit == Limit.NONE || limit == Limit.WASTEGATE);
  }

  @Test
  void twinTurbochargersAndTwoStrokesDoubleTheEngine() throws IOException {
    Match.Row single = row(FIVE_LINES, 1);

    assertThat(
            row(FIVE_LINES.replace("= 2", "= 4").replace("300", "600") + "turbochargers = 2", 1)
                .total(SteadyState::flow))
        .isCloseTo(2 * single.total(SteadyState::flow), withinPercentage(0.1));
    assertThat(row(FIVE_LINES.replace("= 2", "= 1") + "strokes = 2", 1).of(SteadyState::speed))
        .isCloseTo(single.of(SteadyState::speed), withinPercentage(0.1));
  }

  @Test
  void vanesHoldTheBoostBeforeTheWastegateOpens() throws IOException {
    Match match =
        match(
            engine(FIVE_LINES.replace("[4000]", "[2200, 3000, 4500]").replace("300\n", "240\n")),
            TurbineSet.read(Release.FROZEN_FILES.resolve("format-3/moving-vanes.json")));

    assertThat(match.rows())
        .allMatch(row -> row.load().limit() == Limit.NONE && row.timeToTorque() > 0);
    assertThat(match.rows().stream().map(row -> row.of(SteadyState::control)).toList())
        .isSorted()
        .first()
        .matches(control -> control < 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lamda = 1 | line 5: lamda is unknown. The nearest key is lambda",
        "surge_margin = 0.1 | nearest key is limits.surge_margin",
        "lambda = [1, 1] | line 5: lambda has 2 numbers",
        "efficiency = 33.5 | line 5: efficiency has 33.5",
        "efficiency = nan | takes numbers from",
        "boost_psi = 12 | the aim must be one of",
        "lambda = \"1\" | line 5: lambda has a text in quotes",
        "strokes = 3 | must be 2 or 4",
        "lambda = | line 5 is not valid TOML",
        "ambient = 3 | [[ambient]]"
      })
  void aBadFileIsRefusedWithItsLine(String line, String message) {
    assertThatThrownBy(() -> engine(FIVE_LINES + line)).hasMessageContaining(message);
  }

  @Test
  void theExamplesFindTheirPairs() throws Exception {
    List<Path> sets =
        Stream.of("map", "small", "large", "turbine", "turbine_small")
            .map(name -> PETROL.resolveSibling("example_" + name + ".json"))
            .toList();
    for (Map.Entry<Path, String> winner :
        Map.of(
                PETROL,
                "example_small with example_turbine_small",
                DIESEL,
                "example_map with example_turbine")
            .entrySet()) {
      assertThat(
              Checkout.volute(
                      folder,
                      Stream.concat(Stream.of("match", winner.getKey()), sets.stream()).toArray())
                  .done()
                  .out())
          .contains("Take " + winner.getValue() + ". It");
    }
  }

  @Test
  void aLoadStepOfTheFmuEndsAtTheRowInItsTime() throws Exception {
    Files.write(
        folder.resolve("turbo.fmu"),
        FmuArchive.of(
                "turbo.fmu",
                new Assembly(
                    List.of(Checkout.exampleSet()),
                    List.of(
                        new TurbineModel(TurbineSet.read(Checkout.EXAMPLE_TURBINE), Gases.EXHAUST)),
                    null),
                ExportOptions.of(FmuRuntime.NATIVE))
            .archive()
            .toBytes());
    Match.Row row = row(FIVE_LINES, 1);
    String summary =
        Checkout.volute(
                folder,
                "simulate",
                "turbo.fmu",
                "--engine",
                "engine.toml",
                "--step",
                1e-3,
                "--duration",
                3,
                "-o",
                "run.csv")
            .done()
            .out();

    assertThat(Double.valueOf(summary.replaceAll("(?s).*time to torque (\\S+) s.*", "$1")))
        .isCloseTo(row.timeToTorque(), withinPercentage(2));
    Map<String, ToDoubleFunction<SteadyState>> columns =
        Map.of(
            "N",
            SteadyState::speed,
            "W",
            SteadyState::flow,
            "torque_engine",
            SteadyState::torque,
            "p_exhaust",
            state -> state.exhaust().pressure());
    for (Map.Entry<String, ToDoubleFunction<SteadyState>> column : columns.entrySet()) {
      assertThat(Checkout.column(folder.resolve("run.csv"), column.getKey())[3000])
          .isCloseTo(row.of(column.getValue()), withinPercentage(0.2));
    }
  }

  @Test
  void compareGivesTheSameInEitherOrderAndMindsTheInlet() throws Exception {
    Path other = PETROL.resolveSibling("example_large.json");
    List<List<String>> times = new ArrayList<>();
    for (List<Object> arguments :
        List.<List<Object>>of(
            List.of(Checkout.EXAMPLE_SET, other),
            List.of(other, Checkout.EXAMPLE_SET),
            List.of(other, Checkout.EXAMPLE_SET, "--p-in", 75_000))) {
      String out =
          Checkout.volute(
                  folder,
                  Stream.concat(
                          Stream.of("compare", "--turbine", Checkout.EXAMPLE_TURBINE),
                          arguments.stream())
                      .toArray())
              .done()
              .out();
      assertThat(out).contains("made-up");
      times.add(
          out.lines()
              .filter(line -> line.contains("time to boost"))
              .map(line -> line.substring(3))
              .sorted()
              .toList());
    }
    assertThat(times.get(0)).hasSize(2).isEqualTo(times.get(1)).isNotEqualTo(times.get(2));
  }
}
