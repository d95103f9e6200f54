package dev.volute.simulation.internal.scenarios;

import dev.volute.model.Conditions;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.OperatingPoint;
import dev.volute.model.internal.Valve;
import dev.volute.simulation.internal.fmu.Stage;
import dev.volute.simulation.internal.parts.Plenum;
import dev.volute.simulation.internal.parts.Sizing;

/** A compressor that draws from the surroundings and feeds a plenum, which valves empty. */
final class AirPath {
  private final Stage stage;
  private final Inlet surroundings;
  private final Plenum plenum;
  private final Valve throttle;
  private double outflow;

  /**
   * Starts the stage in given conditions.
   *
   * @param design the conditions at which the fully open throttle passes the steady flow
   */
  AirPath(Stage stage, double volume, Conditions design, Conditions start) {
    this.stage = stage;
    Gas gas = stage.compressor().gas();
    surroundings = design.inlet();
    OperatingPoint point = Sizing.steadyPoint(stage.compressor(), design);
    throttle =
        Valve.passing(
            point.flow(),
            gas,
            new Inlet(point.outletTemperature(), design.outletPressure()),
            surroundings);
    stage.setVolumes(0, volume);
    stage.start(start);
    plenum = new Plenum(gas, volume, new Inlet(stage.outletTemperature(), start.outletPressure()));
    outflow = throttle.flowBetween(plenum.state(), surroundings);
  }

  /**
   * Advances by a time in s. The plenum takes the flow at the end of the compressor's step, which
   * keeps the coupling from feeding the resonance.
   *
   * @param speed in rpm
   * @param opening the valves' area, as a share of the open throttle's
   */
  void step(double speed, double opening, double time) {
    stage.step(
        new Conditions(
            surroundings.pressure(), plenum.pressure(), surroundings.temperature(), speed),
        time);
    outflow = throttle.opened(opening).flowBetween(plenum.state(), surroundings);
    plenum.exchange(
        stage.flow(), stage.outletTemperature(), outflow, surroundings.temperature(), time);
  }

  /** Begins a row of the trace. */
  Trace record(Trace trace, double time) {
    stage.record(trace.put("time", time)::put, "");
    return trace
        .put("p_plenum", plenum.pressure())
        .put("T_plenum", plenum.temperature())
        .put("W_out", outflow);
  }
}
