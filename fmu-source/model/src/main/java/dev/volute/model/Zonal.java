package dev.volute.model;

import dev.volute.model.internal.json.Quantity;
import dev.volute.model.internal.lines.EulerWork;
import java.util.Collections;
import java.util.List;

/**
 * What the galindo and zonal models hold: the measured speed lines as they are, extended down to a
 * pressure ratio of zero, and joined by lines from rest to overspeed.
 *
 * @param lines slowest first, starting at rest
 */
public record Zonal(WorkTrend workTrend, List<Line> lines) implements Coefficients {
  static final int MOST_LINES = 500;

  /** The work model of Llamas 2017, which carries work on where the lines have no points. */
  public record WorkTrend(
      Llamas.WorkIntercept intercept,
      Llamas.WorkSlope slope,
      @Quantity(atLeast = 0) double friction,
      @Quantity(unit = "J_kg", above = 0) double maxWork) {
    EulerWork at(Basis basis, double speed) {
      double share = speed / basis.map().maxSpeed();
      return EulerWork.of(
          basis, speed, intercept.overSpeed(share), slope.overSpeed(share), friction, maxWork);
    }

    /** Returns the work in J/kg, at a corrected speed in rpm and a positive flow in kg/s. */
    public double work(Basis basis, double speed, double flow) {
      return at(basis, speed).torque(flow) * speed * Basis.RAD_S_PER_RPM / flow;
    }
  }

  /** One speed line's points, from its surge point to a pressure ratio of zero. */
  public record Line(
      @Quantity(unit = "rpm", atLeast = 0) double speed,
      @Quantity(unit = "kg_s", atLeast = 0) List<Double> flow,
      @Quantity(atLeast = 0) List<Double> pressureRatio,
      @Quantity(unit = "J_kg") List<Double> work) {
    public Line {
      flow = List.copyOf(flow);
      pressureRatio = List.copyOf(pressureRatio);
      work = List.copyOf(work);
      if (flow.size() < 3 || pressureRatio.size() != flow.size() || work.size() != flow.size()) {
        throw new VoluteException(
            "flow_kg_s, pressure_ratio and work_J_kg must have the same length, of at least 3.");
      }
      int peak = pressureRatio.indexOf(Collections.max(pressureRatio));
      for (int i = 1; i < flow.size(); i++) {
        if (flow.get(i) <= flow.get(i - 1)) {
          throw new VoluteException("flow_kg_s[" + i + "] must be above the flow before it.");
        }
        if (i <= peak
            ? pressureRatio.get(i) < pressureRatio.get(i - 1)
            : pressureRatio.get(i) >= pressureRatio.get(i - 1)) {
          throw new VoluteException(
              "pressure_ratio["
                  + i
                  + "] breaks the rule that a line rises to one peak, and falls after it.");
        }
      }
      boolean startsRight =
          speed == 0
              ? flow.get(0) == 0 && peak == 0 && pressureRatio.get(0) == 1
              : flow.get(0) > 0 && pressureRatio.get(0) > 1;
      if (!startsRight || pressureRatio.get(flow.size() - 1) != 0) {
        throw new VoluteException(
            "pressure_ratio must end at 0. It must start above 1 at a positive flow or, at rest, at 1 and zero flow.");
      }
    }
  }

  public Zonal {
    lines = List.copyOf(lines);
    if (lines.size() < 3 || lines.size() > MOST_LINES || lines.get(0).speed != 0) {
      throw new VoluteException(
          "lines must hold 3 to " + MOST_LINES + " lines, and the first must be at rest.");
    }
    for (int i = 1; i < lines.size(); i++) {
      if (lines.get(i).speed <= lines.get(i - 1).speed) {
        throw new VoluteException("lines must be in order of rising speed_rpm.");
      }
    }
  }

  @Override
  public CompressorModel model(Basis basis) {
    return new ZonalSurface(basis, this);
  }
}
