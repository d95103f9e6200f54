package dev.volute.simulation.internal.scenarios;

import dev.volute.model.Conditions;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.simulation.internal.fmu.FmuInstance;
import dev.volute.simulation.internal.fmu.Stage;
import dev.volute.simulation.internal.parts.Engine;
import dev.volute.simulation.internal.parts.EngineDesign;
import dev.volute.simulation.internal.parts.Shaft;
import dev.volute.slave.FmuVariable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A compressor's FMU in an engine, with the turbine that drives it: its own, a real one or a
 * made-up one.
 */
final class Installation {
  private final Stage stage;
  private final Shaft shaft;
  private final Engine engine;
  private final @Nullable TurbineSet realTurbine;
  private TurbineTable.Flows expansion = new TurbineTable.Flows(0, 0, 0);

  /** Starts the FMU, with the shaft at rest. */
  Installation(
      Stage stage, EngineDesign design, Function<Rotor, Shaft> shafts, ScenarioOptions options) {
    this.stage = stage;
    TurbineSet given = options.turbine();
    realTurbine = stage.turbine().orElse(given);
    Engine.Expander turbine;
    if (stage.turbine().isPresent()) {
      FmuInstance fmu = stage.fmu();
      fmu.suggest("N_start", 0);
      fmu.suggest("inlet_volume_turbine", design.manifoldVolume());
      Optional.ofNullable(options.inertia()).ifPresent(chosen -> fmu.suggest("inertia", chosen));
      shaft = shafts.apply(stage.rotorInside().orElseThrow());
      turbine = (conditions, wastegate) -> expansion;
    } else if (given != null) {
      TurbineTable table = new TurbineTable(new TurbineModel(given, Gases.EXHAUST));
      double area = given.wastegateArea();
      shaft = shafts.apply(Rotor.of(stage.set(), given).withInertia(options.inertia()));
      turbine = (conditions, wastegate) -> expansion = table.at(conditions, wastegate * area);
    } else {
      shaft = shafts.apply(stage.sized().usualRotor(options.inertia()));
      turbine = design::madeUpTurbine;
    }
    engine = new Engine(design, shaft, turbine);
    stage.setVolumes(design.inletVolume(), design.chargeVolume());
    stage.start(engine.conditions());
  }

  Stage stage() {
    return stage;
  }

  Shaft shaft() {
    return shaft;
  }

  Optional<TurbineSet> realTurbine() {
    return Optional.ofNullable(realTurbine);
  }

  /** Advances by a time in s. A shaft inside the FMU cannot be hastened. */
  void step(Engine.Demand demand, double time, double shaftHaste) {
    boolean isInside = stage.turbine().isPresent();
    if (isInside) {
      Conditions exhaust = engine.turbineConditions();
      stage
          .fmu()
          .feed(
              List.of("p_in_turbine", "p_out_turbine", "T_in_turbine", "wastegate"),
              exhaust.inletPressure(),
              exhaust.outletPressure(),
              exhaust.inletTemperature(),
              engine.wastegateOpening());
    }
    stage.step(engine.conditions(), time);
    if (isInside) {
      double[] values = stage.fmu().get(List.of("W_turbine", "W_wastegate", "torque_turbine"));
      expansion = new TurbineTable.Flows(values[0], values[1], values[2]);
    }
    engine.step(
        demand,
        new Engine.Delivery(
            stage.flow(),
            stage.outletTemperature(),
            stage.torque(),
            stage.get(FmuVariable.HEAT_LOSS)),
        time,
        shaftHaste);
    if (isInside) {
      shaft.setSpeed(stage.get(FmuVariable.N));
    }
  }

  void record(BiConsumer<String, Double> columns) {
    stage.record(columns, "");
    Stream.of(FmuVariable.SURGE_FLOW_MARGIN, FmuVariable.HEAT_LOSS)
        .forEach(local -> columns.accept(local.fmiName(), stage.get(local)));
    engine.record(columns);
    if (realTurbine != null) {
      Conditions exhaust = engine.turbineConditions();
      columns.accept("T_exhaust", exhaust.inletTemperature());
      columns.accept("expansion_ratio", 1 / exhaust.pressureRatio());
      columns.accept("W_turbine", expansion.flow());
      columns.accept("W_wastegate", expansion.wastegateFlow());
    }
  }
}
