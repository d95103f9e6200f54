package dev.volute.simulation.internal.scenarios;

import dev.volute.model.Inlet;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.simulation.internal.engine.Balance;
import dev.volute.simulation.internal.engine.Balance.FullLoad;
import dev.volute.simulation.internal.engine.Engine;
import dev.volute.simulation.internal.engine.EnginePoint;
import dev.volute.simulation.internal.engine.Key;
import dev.volute.simulation.internal.engine.Limit;
import dev.volute.simulation.internal.engine.RunningEngine;
import dev.volute.simulation.internal.engine.Supply;
import dev.volute.simulation.internal.engine.Turbo;
import dev.volute.simulation.internal.fmu.PackedFmu;
import dev.volute.simulation.internal.fmu.Stage;
import dev.volute.simulation.internal.parts.SizedCompressor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs turbochargers in one engine: through idle, full load and a lift-off, from rest, or from a
 * light load. Its times are those of a car, and grow with the turbocharger.
 */
public final class EngineScenario {
  // For a car, in s.
  private static final double DURATION = 8;
  private static final double SPOOL_UP_DURATION = 3;
  private static final double STEP = 1e-3;
  private static final double SETTLING_TIME = 4;

  /**
   * Before the trace begins, the shaft finds its idle speed this many times sooner than it would.
   */
  private static final double SETTLING_HASTE = 10;

  // Moments and spans, as shares of the run.
  private static final double TIP_IN = 0.125;
  private static final double LIFT_OFF = 0.7;
  private static final double PEDAL_TIME = 0.0125;
  private static final double RUN_UP_TIME = 0.1;

  private static final double IDLE_SPEED = 0.2;
  private static final double SURGE_VALVE = 0.25;

  /** Below this pressure ratio nothing surges, and the margin is not looked at. */
  private static final double LOADED_RATIO = 1.1;

  private final Scenario scenario;
  private final ScenarioOptions options;
  private final EnginePoint engine;
  private final double size;
  private final Timing timing;
  private final Trace trace = new Trace();

  private EngineScenario(
      Scenario scenario, ScenarioOptions options, EnginePoint engine, List<Turbo> turbos) {
    this.scenario = scenario;
    this.options = options;
    this.engine = engine;
    size = turbos.stream().mapToDouble(Turbo::size).max().orElseThrow();
    timing =
        options.timing(
            Numbers.round((scenario == Scenario.SPOOL_UP ? SPOOL_UP_DURATION : DURATION) * size, 1),
            Numbers.round(STEP * size, 1));
  }

  /** Runs an FMU, and the options' second one. */
  static Run run(Scenario scenario, PackedFmu fmu, ScenarioOptions options) {
    List<Stage> stages =
        Stream.concat(Stream.of(fmu), Stream.ofNullable(options.second()).map(fmu::alongside))
            .map(PackedFmu::newStage)
            .toList();
    List<SizedCompressor> compressors = stages.stream().map(Stage::sized).toList();
    EnginePoint engine =
        Objects.requireNonNullElseGet(
            options.engine(), () -> Engine.madeUp(compressors, options.speed(), null));
    List<Turbo> turbos = new ArrayList<>();
    for (Stage stage : stages) {
      Optional.ofNullable(options.inertia())
          .ifPresent(chosen -> stage.fmu().suggest("inertia", chosen));
      Optional<TurbineTable> real =
          stage
              .turbine()
              .or(() -> Optional.ofNullable(options.turbine()))
              .map(set -> new TurbineTable(new TurbineModel(set, Gases.EXHAUST)));
      Turbo turbo =
          Turbo.of(
              stage.sized(),
              real.orElseGet(() -> Turbo.madeUpTurbine(engine, stage.sized(), compressors)),
              options.inertia(),
              engine);
      turbos.add(
          turbo.withRotor(
              real.isEmpty()
                  ? stage.sized().usualRotor(options.inertia())
                  : stage.rotorInside().orElse(turbo.rotor())));
    }
    return new EngineScenario(scenario, options, engine, turbos)
        .run(turbos, i -> new FmuSupply(stages.get(i), turbos.get(i)));
  }

  /** Runs turbochargers on their own equations. */
  public static Run run(Scenario scenario, EnginePoint engine, List<Turbo> turbos) {
    return new EngineScenario(scenario, ScenarioOptions.NONE, engine, turbos)
        .run(turbos, i -> new Supply.Equations(turbos.get(i).compressor()));
  }

  private Run run(List<Turbo> turbos, IntFunction<Supply> supplies) {
    List<Run.Unit> units = new ArrayList<>();
    List<FullLoad> aims = new ArrayList<>();
    List<RunningEngine> engines = new ArrayList<>();
    for (Turbo turbo : turbos) {
      Balance balance = new Balance(engine, turbo);
      FullLoad aim = balance.fullLoad();
      RunningEngine running =
          new RunningEngine(
              aim,
              scenario == Scenario.LOAD_STEP ? balance.lightLoad() : null,
              supplies.apply(engines.size()),
              options.volume());
      for (int i = 0; scenario == Scenario.ENGINE && i < SETTLING_TIME / STEP; i++) {
        running.step(demandAt(0), STEP * size, SETTLING_HASTE);
      }
      aims.add(aim);
      engines.add(running);
      units.add(
          new Run.Unit(
              turbos.size() == 1 ? "" : "_" + engines.size(),
              turbo.compressor(),
              turbo.turbineSet().orElseThrow()));
    }
    for (int i = 0; i <= timing.count(); i++) {
      trace.put("time", i * timing.step());
      for (int k = 0; k < engines.size(); k++) {
        String suffix = units.get(k).suffix();
        engines.get(k).step(demandAt((i - 0.5) / timing.count()), i == 0 ? 0 : timing.step(), 1);
        engines.get(k).record((name, value) -> trace.put(name + suffix, value));
      }
      trace.endRow();
    }
    List<String> summary = new ArrayList<>(List.of(describeEngine()));
    List<String> problems = new ArrayList<>();
    for (int k = 0; k < engines.size(); k++) {
      Run.Unit unit = units.get(k);
      summary.add(
          (turbos.size() == 1 ? "" : (k + 1) + ". ")
              + unit.name()
              + ": "
              + describe(unit.suffix(), aims.get(k)));
      if (aims.get(k).limit() != Limit.NONE) {
        problems.add(unit.name() + " misses the aim: " + aims.get(k).limit().advice() + ".");
      }
    }
    turbos.stream()
        .flatMap(turbo -> turbo.rotor().estimate().stream())
        .distinct()
        .forEach(summary::add);
    return new Run(trace, units, problems, summary);
  }

  private String describeEngine() {
    String course =
        switch (scenario) {
          case SPOOL_UP -> "takes full load with its turbocharger at rest";
          case LOAD_STEP -> "goes from a light load to full load";
          default ->
              "idles, takes full load, and lifts off "
                  + (options.surgeValve() ? "with" : "without")
                  + " a surge valve";
        };
    Inlet ambient = engine.ambient().state();
    return Numbers.format(
        "%s %s, at %.0f rpm, in air of %.0f K and %.1f kPa.",
        engine.engine().name(),
        course,
        engine.speed(),
        ambient.temperature(),
        ambient.pressure() / 1000);
  }

  /** After the lift-off, the engine is still in gear and keeps its speed. */
  private RunningEngine.Demand demandAt(double share) {
    if (scenario != Scenario.ENGINE) {
      return new RunningEngine.Demand(engine, 1, 0);
    }
    double lifted = Numbers.clamp((share - LIFT_OFF) / PEDAL_TIME, 0, 1);
    double speed =
        engine.speed()
            * Numbers.between(IDLE_SPEED, 1, Numbers.clamp((share - TIP_IN) / RUN_UP_TIME, 0, 1));
    return new RunningEngine.Demand(
        new EnginePoint(engine.engine(), speed, engine.ambient()),
        Numbers.clamp((share - TIP_IN) / PEDAL_TIME, 0, 1) - lifted,
        options.surgeValve() ? SURGE_VALVE * lifted : 0);
  }

  private String describe(String suffix, FullLoad aim) {
    Function<String, double[]> column = name -> trace.column(name + suffix);
    String time =
        scenario == Scenario.LOAD_STEP
            ? timeTo(
                "torque",
                column.apply("torque_engine"),
                aim.nearlyAimedTorque() * engine.get(Key.TURBOCHARGERS))
            : timeTo(
                "boost",
                column.apply("p_out"),
                Numbers.between(
                    engine.ambient().state().pressure(),
                    aim.state().outletPressure() / Math.min(1, aim.reached()),
                    0.9));
    double[] margin = column.apply("surge_flow_margin");
    double[] ratio = trace.pressureRatio(suffix);
    int liftOff = (int) (LIFT_OFF * timing.count());
    String course =
        scenario == Scenario.ENGINE
            ? Numbers.format(
                ", least surge margin %s under load and %s after the lift-off, peak speed %.0f rpm",
                leastMargin(margin, ratio, 0, liftOff),
                leastMargin(margin, ratio, liftOff, margin.length),
                trace.range("N" + suffix).getMax())
            : Numbers.format(
                " with a rotor of %s kg m2. It ends at %.0f rpm, %.0f kPa and %.4g N m, with the wastegate %.0f %% open",
                Numbers.brief(aim.turbo().rotor().inertia()),
                trace.last("N" + suffix),
                trace.last("p_out" + suffix) / 1000,
                trace.last("torque_engine" + suffix),
                100 * trace.last("wastegate" + suffix));
    return Numbers.format(
        "%s%s. Energy balances to %.2f %% of the compressor's work.",
        time, course, 100 * imbalance(column));
  }

  private String timeTo(String what, double[] values, double goal) {
    OptionalInt reached =
        IntStream.range(0, values.length).filter(i -> values[i] >= goal).findFirst();
    double start = scenario == Scenario.ENGINE ? TIP_IN * timing.count() : 0;
    return reached.isEmpty()
        ? what + " not reached"
        : Numbers.format("time to %s %.3f s", what, (reached.getAsInt() - start) * timing.step());
  }

  private static String leastMargin(double[] margin, double[] ratio, int from, int to) {
    OptionalDouble least =
        IntStream.range(from, to)
            .filter(i -> ratio[i] > LOADED_RATIO)
            .mapToDouble(i -> margin[i])
            .min();
    return least.isEmpty() ? "none" : Numbers.format("%.0f %%", 100 * least.getAsDouble());
  }

  private static double imbalance(Function<String, double[]> column) {
    ToDoubleFunction<String> gained =
        name -> {
          double[] total = column.apply(name);
          return total[total.length - 1] - total[0];
        };
    double lost = Stream.of("E_stored", "E_cooling", "E_exhaust").mapToDouble(gained).sum();
    return Math.abs(gained.applyAsDouble("E_combustion") - lost)
        / gained.applyAsDouble("E_compressor");
  }
}
