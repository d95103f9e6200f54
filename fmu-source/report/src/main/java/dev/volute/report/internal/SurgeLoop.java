package dev.volute.report.internal;

import dev.volute.fit.SurgeCycle;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.OperatingPoint;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.StartPoint;
import dev.volute.model.internal.Valve;
import dev.volute.simulation.internal.parts.Plenum;
import dev.volute.simulation.internal.parts.Sizing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Deep surge in the middle of the map, into a large plenum behind a nearly closed throttle.
 *
 * @param points each (time in ms, corrected flow, pressure ratio)
 * @param speed in rpm
 */
record SurgeLoop(List<double[]> points, double speed) {
  private static final int STEPS = 4500;
  private static final int STEPS_PER_POINT = 6;

  /** The throttle's area, as a share of the one that holds the start. That is well into surge. */
  private static final double OPENING = 0.25;

  static SurgeLoop of(ParameterSet set) {
    Compressor compressor = set.compressor();
    Conditions start = StartPoint.of(set);
    Duct duct = Duct.around(set.basis().impeller());
    Gas gas = set.basis().gas();
    Sizing sizing = Sizing.of(compressor, duct, start, null);
    OperatingPoint point = Sizing.steadyPoint(compressor, start);
    Plenum plenum =
        new Plenum(
            gas, sizing.volume(), new Inlet(point.outletTemperature(), start.outletPressure()));
    Valve throttle =
        Valve.passing(point.flow(), gas, plenum.state(), start.inlet()).opened(OPENING);
    double step = sizing.step();
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i <= STEPS; i++) {
      double ratio = plenum.pressure() / start.inletPressure();
      if (i % STEPS_PER_POINT == 0) {
        points.add(new double[] {1000 * i * step, point.flow(), ratio});
      }
      Compressor.Running running = compressor.atReference(start.speed(), ratio);
      point = running.at(running.flowAfter(point.flow(), duct, step));
      plenum.exchange(
          point.flow(),
          point.outletTemperature(),
          throttle.flowBetween(plenum.state(), start.inlet()),
          start.inletTemperature(),
          step);
    }
    return new SurgeLoop(points, start.speed());
  }

  Optional<SurgeCycle> cycle() {
    return SurgeCycle.of(
        points.stream().mapToDouble(point -> point[0] / 1000).toArray(),
        points.stream().mapToDouble(point -> point[2]).toArray());
  }
}
