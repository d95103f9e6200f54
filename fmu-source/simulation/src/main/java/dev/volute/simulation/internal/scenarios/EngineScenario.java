package dev.volute.simulation.internal.scenarios;

import dev.volute.model.Conditions;
import dev.volute.model.internal.Numbers;
import dev.volute.simulation.internal.fmu.PackedFmu;
import dev.volute.simulation.internal.fmu.Stage;
import dev.volute.simulation.internal.parts.Engine;
import dev.volute.simulation.internal.parts.EngineDesign;
import dev.volute.simulation.internal.parts.Shaft;
import dev.volute.slave.FmuVariable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A generic petrol engine idles, takes full load, and lifts off. The numbers here are choices. */
final class EngineScenario {
  // For a car, in s.
  private static final double DURATION = 8;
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

  private EngineScenario(Stage first, ScenarioOptions options) {
    this.options = options;
    this.first = first;
    fullLoad = options.operatingPoint(first);
    design =
        EngineDesign.around(
            first.compressor(), fullLoad, newShaft(), first.topSpeed(), options.volume());
    timing =
        options.timing(
            Numbers.round(DURATION * design.size(), 1), Numbers.round(STEP * design.size(), 1));
  }

  static Run run(PackedFmu fmu, ScenarioOptions options) {
    Stage first = fmu.newStage();
    Path second = options.second();
    Map<String, Stage> stages =
        second == null
            ? Map.of("", first)
            : new TreeMap<>(Map.of("_1", first, "_2", fmu.alongside(second).newStage()));
    return new EngineScenario(first, options).run(stages);
  }

  /** Every compressor gets an engine of its own, and all of these are sized for the first. */
  private Run run(Map<String, Stage> stages) {
    Map<String, Engine> engines = new TreeMap<>();
    stages.forEach((suffix, stage) -> engines.put(suffix, idling(stage)));
    Trace trace = new Trace();
    for (int i = 0; i <= timing.count(); i++) {
      trace.put("time", i * timing.step());
      for (Map.Entry<String, Engine> entry : engines.entrySet()) {
        Stage stage = Objects.requireNonNull(stages.get(entry.getKey()));
        BiConsumer<String, Double> columns =
            (name, value) -> trace.put(name + entry.getKey(), value);
        step(
            entry.getValue(),
            stage,
            demandAt((i - 0.5) / timing.count()),
            i == 0 ? 0 : timing.step(),
            1);
        stage.record(columns, "");
        Stream.of(FmuVariable.SURGE_FLOW_MARGIN, FmuVariable.HEAT_LOSS)
            .forEach(local -> columns.accept(local.fmiName(), stage.get(local)));
        entry.getValue().record(columns);
      }
      trace.endRow();
    }
    List<String> summary = new ArrayList<>();
    summary.add(
        Numbers.format(
            "A generic petrol engine of %.3g L, sized for %s, idles, takes full load up to %.0f kPa, and lifts off %s a surge valve.",
            1000 * design.displacement(),
            first.set().name(),
            design.boostPressure() / 1000,
            options.surgeValve() ? "with" : "without"));
    stages.forEach(
        (suffix, stage) ->
            summary.add(
                (suffix.isEmpty() ? "" : suffix.substring(1) + ". ")
                    + stage.set().name()
                    + ": "
                    + describe(name -> trace.column(name + suffix), trace.pressureRatio(suffix))));
    return new Run(trace, stages, summary);
  }

  private Shaft newShaft() {
    return new Shaft(first.compressor(), first.scales(), fullLoad, options.inertia(), 0);
  }

  private Engine idling(Stage stage) {
    Engine engine = new Engine(design, newShaft());
    stage.setVolumes(design.inletVolume(), design.chargeVolume());
    stage.start(engine.conditions());
    double step = STEP * design.size();
    for (int i = 0; i < SETTLING_TIME / STEP; i++) {
      step(engine, stage, demandAt(0), step, SETTLING_HASTE);
    }
    return engine;
  }

  private static void step(
      Engine engine, Stage stage, Engine.Demand demand, double time, double shaftHaste) {
    stage.step(engine.conditions(), time);
    engine.step(
        demand,
        new Engine.Delivery(
            stage.flow(),
            stage.outletTemperature(),
            stage.torque(),
            stage.get(FmuVariable.HEAT_LOSS)),
        time,
        shaftHaste);
  }

  /** After the lift-off, the engine is still in gear and keeps its speed. */
  private Engine.Demand demandAt(double share) {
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

  private String timeToBoost(double[] pressure) {
    double goal = Numbers.between(design.ambient().pressure(), design.boostPressure(), BOOSTED);
    OptionalInt reached =
        IntStream.range(0, pressure.length).filter(i -> pressure[i] >= goal).findFirst();
    return reached.isEmpty()
        ? "boost not reached"
        : Numbers.format(
            "time to boost %.3f s", (reached.getAsInt() - TIP_IN * timing.count()) * timing.step());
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
