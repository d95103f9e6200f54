package dev.volute.report;

import dev.volute.fit.SurgeCycle;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.ParameterSet;
import dev.volute.model.StartPoint;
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
  private static final double STEPS_PER_RADIAN = 50;
  private static final double OPENING = 0.25;

  /** The plenum's impedance, as a share of pressure rise over flow. */
  private static final double IMPEDANCE = 0.15;

  static SurgeLoop of(ParameterSet set) {
    Compressor compressor = set.compressor();
    Conditions start = StartPoint.of(set);
    Duct duct = Duct.around(set.basis().impeller());
    double startFlow = compressor.in(start).steadyFlow();
    double startRise = start.pressureRatio() - 1;
    double impedance = IMPEDANCE * startRise / startFlow;
    double step =
        1 / (STEPS_PER_RADIAN * impedance * duct.areaOverLength() * start.inletPressure());
    List<double[]> points = new ArrayList<>();
    double flow = startFlow;
    double ratio = start.pressureRatio();
    for (int i = 0; i <= STEPS; i++) {
      if (i % STEPS_PER_POINT == 0) {
        points.add(new double[] {1000 * i * step, flow, ratio});
      }
      flow = compressor.atReference(start.speed(), ratio).flowAfter(flow, duct, step);
      ratio +=
          impedance
              / STEPS_PER_RADIAN
              * (flow - OPENING * startFlow * Math.sqrt(Math.max(ratio - 1, 0) / startRise));
    }
    return new SurgeLoop(points, start.speed());
  }

  Optional<SurgeCycle> cycle() {
    return SurgeCycle.of(
        points.stream().mapToDouble(point -> point[0] / 1000).toArray(),
        points.stream().mapToDouble(point -> point[2]).toArray());
  }
}
