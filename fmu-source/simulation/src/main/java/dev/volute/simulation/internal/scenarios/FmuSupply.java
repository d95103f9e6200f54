package dev.volute.simulation.internal.scenarios;

import dev.volute.model.Conditions;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.simulation.internal.engine.RunningEngine;
import dev.volute.simulation.internal.engine.Supply;
import dev.volute.simulation.internal.engine.Turbo;
import dev.volute.simulation.internal.fmu.FmuInstance;
import dev.volute.simulation.internal.fmu.Stage;
import dev.volute.slave.FmuVariable;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** A compressor's or a whole turbocharger's FMU in an engine. */
final class FmuSupply implements Supply {
  private final Stage stage;
  private final Turbo turbo;
  private boolean isStarted;

  FmuSupply(Stage stage, Turbo turbo) {
    this.stage = stage;
    this.turbo = turbo;
  }

  @Override
  public Delivery over(RunningEngine engine, double time) {
    FmuInstance fmu = stage.fmu();
    boolean isWhole = stage.turbine().isPresent();
    if (isWhole) {
      Conditions exhaust = engine.turbineConditions();
      fmu.feed(
          List.of("p_in_turbine", "p_out_turbine", "T_in_turbine", "wastegate"),
          exhaust.inletPressure(),
          exhaust.outletPressure(),
          exhaust.inletTemperature(),
          Math.max(0, engine.control()));
      if (!fmu.isChosen("vane")) {
        fmu.feed(List.of("vane"), turbo.vane(engine.control()));
      }
    }
    if (isStarted) {
      stage.step(engine.conditions(), time);
    } else {
      fmu.suggest("N_start", engine.conditions().speed());
      fmu.suggest("inlet_volume_turbine", engine.volumes().get(2));
      fmu.suggest("wastegate_area", turbo.wastegateArea());
      stage.setVolumes(engine.volumes().get(0), engine.volumes().get(1));
      stage.start(engine.conditions());
      isStarted = true;
    }
    TurbineTable.Flows inside =
        isWhole
            ? new TurbineTable.Flows(
                fmu.get("W_turbine"), fmu.get("W_wastegate"), fmu.get("torque_turbine"))
            : null;
    return new Delivery(
        stage.flow(),
        stage.outletTemperature(),
        stage.torque(),
        stage.get(FmuVariable.HEAT_LOSS),
        inside,
        stage.get(FmuVariable.N));
  }

  @Override
  public void record(BiConsumer<String, Double> columns) {
    stage.record(columns, "");
    Stream.of(FmuVariable.SURGE_FLOW_MARGIN, FmuVariable.HEAT_LOSS)
        .forEach(local -> columns.accept(local.fmiName(), stage.get(local)));
  }
}
