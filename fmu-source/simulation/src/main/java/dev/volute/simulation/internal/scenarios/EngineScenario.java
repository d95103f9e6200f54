package dev.volute.simulation.internal.scenarios;

import dev.volute.model.Basis;
import dev.volute.model.Conditions;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.simulation.internal.fmu.PackedFmu;
import dev.volute.simulation.internal.fmu.Stage;
import dev.volute.simulation.internal.parts.Engine;
import dev.volute.simulation.internal.parts.EngineDesign;
import dev.volute.simulation.internal.parts.Shaft;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A generic petrol engine idles, takes full load, and lifts off, or only spools up from rest. Its
 * times are those of a car.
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
  private static final double IDLE_THROTTLE = 0.017;
  private static final double SURGE_VALVE = 0.25;

  /** Boost counts as reached at this share of the wastegate's aim. */
  private static final double BOOSTED = 0.9;

  /** Below this pressure ratio nothing surges, and the margin is not looked at. */
  private static final double LOADED_RATIO = 1.1;

  private final ScenarioOptions options;
  private final Stage first;
  private final Conditions fullLoad;
  private final EngineDesign design;
  private final Timing timing;
  private final boolean isSpoolUp;

  private EngineScenario(Stage first, ScenarioOptions options, boolean isSpoolUp) {
    this.isSpoolUp = isSpoolUp;
    this.options = options;
    this.first = first;
    fullLoad = options.operatingPoint(first);
    design =
        EngineDesign.around(
            first.compressor(),
            fullLoad,
            newShaft(first.sized().usualRotor(options.inertia())),
            first.sized().topSpeed(),
            options.volume());
    timing =
        options.timing(
            Numbers.round((isSpoolUp ? SPOOL_UP_DURATION : DURATION) * design.size(), 1),
            Numbers.round(STEP * design.size(), 1));
  }

  static Run run(PackedFmu fmu, ScenarioOptions options, boolean isSpoolUp) {
    Path second = options.second();
    return run(
        second == null ? List.of(fmu) : List.of(fmu, fmu.alongside(second)), options, isSpoolUp);
  }

  /** Runs up to nine FMUs. */
  public static Run run(List<PackedFmu> fmus, ScenarioOptions options, boolean isSpoolUp) {
    List<Stage> all = fmus.stream().map(PackedFmu::newStage).toList();
    Map<String, Stage> stages = new TreeMap<>();
    IntStream.range(0, all.size())
        .forEach(i -> stages.put(all.size() == 1 ? "" : "_" + (i + 1), all.get(i)));
    return new EngineScenario(all.get(0), options, isSpoolUp).run(stages);
  }

  /** Every compressor gets an engine of its own, and all of these are sized for the first. */
  private Run run(Map<String, Stage> stages) {
    Map<String, Installation> engines = new TreeMap<>();
    stages.forEach((suffix, stage) -> engines.put(suffix, started(stage)));
    Trace trace = new Trace();
    for (int i = 0; i <= timing.count(); i++) {
      trace.put("time", i * timing.step());
      for (Map.Entry<String, Installation> entry : engines.entrySet()) {
        entry.getValue().step(demandAt((i - 0.5) / timing.count()), i == 0 ? 0 : timing.step(), 1);
        entry.getValue().record((name, value) -> trace.put(name + entry.getKey(), value));
      }
      trace.endRow();
    }
    List<String> summary = new ArrayList<>();
    summary.add(
        Numbers.format(
            isSpoolUp
                ? "A generic petrol engine of %.3g L, sized for %s, takes full load up to %.0f kPa, with its turbocharger at rest."
                : "A generic petrol engine of %.3g L, sized for %s, idles, takes full load up to %.0f kPa, and lifts off %s a surge valve.",
            1000 * design.displacement(),
            first.set().name(),
            design.boostPressure() / 1000,
            options.surgeValve() ? "with" : "without"));
    List<Run.Unit> units = new ArrayList<>();
    engines.forEach(
        (suffix, engine) -> {
          Function<String, double[]> column = name -> trace.column(name + suffix);
          units.add(
              new Run.Unit(suffix, engine.stage().sized(), engine.realTurbine().orElse(null)));
          summary.add(
              (suffix.isEmpty() ? "" : suffix.substring(1) + ". ")
                  + engine.stage().set().name()
                  + engine.realTurbine().map(turbine -> " with " + turbine.name()).orElse("")
                  + ": "
                  + (isSpoolUp
                      ? describeSpoolUp(column, engine.shaft())
                      : describe(column, trace.pressureRatio(suffix))));
        });
    engines.values().stream()
        .flatMap(engine -> engine.shaft().rotor().estimate().stream())
        .distinct()
        .forEach(summary::add);
    return new Run(trace, units, List.of(), summary);
  }

  private Shaft newShaft(Rotor rotor) {
    return new Shaft(first.compressor(), fullLoad, rotor, 0);
  }

  private Installation started(Stage stage) {
    Installation engine = new Installation(stage, design, this::newShaft, options);
    for (int i = 0; !isSpoolUp && i < SETTLING_TIME / STEP; i++) {
      engine.step(demandAt(0), STEP * design.size(), SETTLING_HASTE);
    }
    return engine;
  }

  /** After the lift-off, the engine is still in gear and keeps its speed. */
  private Engine.Demand demandAt(double share) {
    if (isSpoolUp) {
      return new Engine.Demand(1, 1, 0);
    }
    double lifted = Numbers.clamp((share - LIFT_OFF) / PEDAL_TIME, 0, 1);
    double pedal = Numbers.clamp((share - TIP_IN) / PEDAL_TIME, 0, 1) - lifted;
    return new Engine.Demand(
        Numbers.between(IDLE_SPEED, 1, Numbers.clamp((share - TIP_IN) / RUN_UP_TIME, 0, 1)),
        Numbers.between(IDLE_THROTTLE, 1, pedal),
        options.surgeValve() ? SURGE_VALVE * lifted : 0);
  }

  private String describe(Function<String, double[]> column, double[] ratio) {
    double[] margin = column.apply("surge_flow_margin");
    int liftOff = (int) (LIFT_OFF * timing.count());
    return Numbers.format(
        "%s, least surge margin %s under load and %s after the lift-off, peak speed %.0f rpm. Energy balances to %.2f %% of the compressor's work.",
        timeToBoost(column.apply("p_out")),
        leastMargin(margin, ratio, 0, liftOff),
        leastMargin(margin, ratio, liftOff, margin.length),
        Arrays.stream(column.apply("N")).max().orElseThrow(),
        100 * imbalance(column));
  }

  private String describeSpoolUp(Function<String, double[]> column, Shaft shaft) {
    double[] speed = column.apply("N");
    ToDoubleFunction<String> work =
        name -> {
          double[] torque = column.apply(name);
          return IntStream.range(1, speed.length)
              .mapToDouble(i -> torque[i] * speed[i] * Basis.RAD_S_PER_RPM * timing.step())
              .sum();
        };
    double driven = work.applyAsDouble("torque_turbine");
    double stored =
        shaft.rotor().inertia()
            / 2
            * (Math.pow(speed[speed.length - 1], 2) - Math.pow(speed[0], 2))
            * Math.pow(Basis.RAD_S_PER_RPM, 2);
    return Numbers.format(
        "%s with a rotor of %s kg m2. It ends at %.0f rpm and %.0f kPa, with the wastegate %.0f %% open. The shaft's energy balances to %.2f %% of the turbine's work.",
        timeToBoost(column.apply("p_out")),
        Numbers.brief(shaft.rotor().inertia()),
        speed[speed.length - 1],
        column.apply("p_out")[speed.length - 1] / 1000,
        100 * column.apply("wastegate")[speed.length - 1],
        100
            * Math.abs(
                driven
                    - work.applyAsDouble("torque")
                    - work.applyAsDouble("torque_friction")
                    - stored)
            / driven);
  }

  private String timeToBoost(double[] pressure) {
    double goal = Numbers.between(design.ambient().pressure(), design.boostPressure(), BOOSTED);
    OptionalInt reached =
        IntStream.range(0, pressure.length).filter(i -> pressure[i] >= goal).findFirst();
    return reached.isEmpty()
        ? "boost not reached"
        : Numbers.format(
            "time to boost %.3f s",
            (reached.getAsInt() - (isSpoolUp ? 0 : TIP_IN) * timing.count()) * timing.step());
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
