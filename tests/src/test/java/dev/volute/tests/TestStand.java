package dev.volute.tests;

import dev.volute.model.ParameterSet;
import dev.volute.slave.FmuVariable;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleSupplier;

/**
 * An FMU between two volumes, fed by a filter and emptied by a choked throttle. Each volume's step
 * is its exact solution, so only the coupling can be unstable.
 */
record TestStand(Instance unit, ParameterSet set) {
  static final double OUTLET_VOLUME = 0.005;
  private static final double INLET_STIFFNESS = 1.4 * 287 * 298 / 0.01;
  private static final double OUTLET_STIFFNESS = 1.4 * 287 * 330 / OUTLET_VOLUME;
  private static final double FILTER = 1e-4; // kg/s per Pa

  /**
   * Runs 2 s side by side, from 1 % off a steady flow. Returns the flow's swing at the end, as a
   * share of that flow.
   */
  double swing(double speed, double steady, DoubleSupplier steps, double toldVolume) {
    double inlet = 1e5;
    double outlet = inlet * set.compressor().line(speed).pressureRatio(steady);
    double ambient = inlet + steady / FILTER;
    double throttle = steady / outlet;
    double flow = 1.01 * steady;
    unit.call("Reset");
    unit.log.clear();
    unit.set(FmuVariable.N, speed)
        .set(FmuVariable.STEADY_START, 0)
        .set(FmuVariable.W_START, flow)
        .set(FmuVariable.OUTLET_VOLUME, toldVolume)
        .start();
    DoubleSummaryStatistics end = new DoubleSummaryStatistics();
    for (double time = 0; time < 2 && Math.min(inlet, outlet) > 0; ) {
      double step = steps.getAsDouble();
      unit.set(FmuVariable.P_IN, inlet)
          .set(FmuVariable.P_OUT, outlet)
          .call("DoStep", time, step, 1);
      inlet -= Math.expm1(-INLET_STIFFNESS * FILTER * step) * (ambient - flow / FILTER - inlet);
      outlet -= Math.expm1(-OUTLET_STIFFNESS * throttle * step) * (flow / throttle - outlet);
      flow = unit.get(FmuVariable.W);
      time += step;
      if (time > 1.6) {
        end.accept(flow);
      }
    }
    return end.getCount() == 0 ? Double.POSITIVE_INFINITY : (end.getMax() - end.getMin()) / steady;
  }
}
