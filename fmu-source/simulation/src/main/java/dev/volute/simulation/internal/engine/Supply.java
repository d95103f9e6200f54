package dev.volute.simulation.internal.engine;

import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.OperatingPoint;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.simulation.internal.parts.SizedCompressor;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What feeds a running engine: an FMU, or the compressor's own equations. */
public interface Supply {
  /**
   * A step's outputs, in kg/s, K, N·m and W.
   *
   * @param expansion with the shaft's speed in rpm, if a turbine and a shaft are inside
   */
  record Delivery(
      double flow,
      double temperature,
      double torque,
      double heatLoss,
      TurbineTable.@Nullable Flows expansion,
      double speed) {}

  /** Advances by a time in s. The first call starts it. */
  Delivery over(RunningEngine engine, double time);

  /** Gives the last step's inputs and outputs, by an FMU's names. */
  void record(BiConsumer<String, Double> columns);

  /** The equations that an FMU would have. */
  final class Equations implements Supply {
    private final Compressor compressor;
    private final Duct duct;
    private Conditions conditions = new Conditions(1, 1, 1, 0);
    private @Nullable OperatingPoint point;

    public Equations(SizedCompressor sized) {
      compressor = sized.equations();
      duct = Duct.around(sized.set().basis().impeller());
    }

    @Override
    public Delivery over(RunningEngine engine, double time) {
      conditions = engine.conditions();
      Compressor.Running running = compressor.in(conditions);
      point =
          running.at(
              point == null ? running.startFlow() : running.flowAfter(point.flow(), duct, time));
      return new Delivery(
          point.flow(),
          point.outletTemperature(),
          point.torque(),
          running.heatLoss(point),
          null,
          0);
    }

    @Override
    public void record(BiConsumer<String, Double> columns) {
      OperatingPoint last = Objects.requireNonNull(point);
      columns.accept("p_in", conditions.inletPressure());
      columns.accept("p_out", conditions.outletPressure());
      columns.accept("T_in", conditions.inletTemperature());
      columns.accept("N", conditions.speed());
      columns.accept("W", last.flow());
      columns.accept("T_out", last.outletTemperature());
      columns.accept("torque", last.torque());
      columns.accept("W_corrected", last.correctedFlow());
      columns.accept("surge_flow_margin", last.surgeFlowMargin());
    }
  }
}
