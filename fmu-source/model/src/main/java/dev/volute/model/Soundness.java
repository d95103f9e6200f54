package dev.volute.model;

import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.lines.OnsetModel;

/** Checks a model's own equations on a grid from rest to overspeed and from zero flow to choke. */
public final class Soundness {
  private static final int SPEEDS = 100;
  private static final int POINTS_PER_PART = 16;
  private static final int RATIOS = 80;

  /** How far a line may reach left of a slower one, as a share of the map's highest flow. */
  private static final double CROSSING_TOLERANCE = 1e-3;

  /** How far the outlet may fall short of the isentropic temperature, in K. Work makes it up. */
  private static final double TEMPERATURE_TOLERANCE = 0.05;

  private final Basis basis;
  private final double[] flowOfSlowerLines = new double[RATIOS];
  private double peakOfSlowerLines = 1;
  private double speed;

  private Soundness(Basis basis) {
    this.basis = basis;
  }

  /** Throws a {@link VoluteException} that names the place and the rule, if a rule is broken. */
  public static void require(Basis basis, CompressorModel model) {
    Soundness check = new Soundness(basis);
    CompressorModel surging = OnsetModel.of(basis, model);
    for (int i = 0; i <= SPEEDS; i++) {
      check.speed = Basis.OVERSPEED * basis.map().maxSpeed() * i / SPEEDS;
      Characteristic line = new Characteristic(surging.line(check.speed), basis.surge());
      check.landmarks(line);
      check.shapeAndWork(line);
      check.order(line);
    }
  }

  private void landmarks(Characteristic line) {
    Point peak = line.peak();
    Point choke = line.choke();
    rule(
        Double.isFinite(peak.flow() + peak.ratio() + choke.flow() + choke.ratio()),
        peak,
        "every value must be finite");
    rule(peak.flow() < choke.flow(), peak, "the zero-slope flow must be below the choke flow");
    rule(
        choke.ratio() < peak.ratio(),
        choke,
        "the pressure ratio at choke must be below that at zero slope");
    rule(
        speed > 0 || Math.abs(peak.ratio() - 1) < 1e-9,
        peak,
        "a wheel at rest must build no pressure");
    Point shut = line.pointAt(Characteristic.ZERO_FLOW);
    rule(
        shut.ratio() < basis.surge().reversePressureRatio(),
        shut,
        "the pressure ratio at zero flow must be below reverse_pressure_ratio");
  }

  private void shapeAndWork(Characteristic line) {
    Point before = line.pointAt(Characteristic.ZERO_FLOW);
    for (int i = 1; i <= Characteristic.CHOKE_END * POINTS_PER_PART; i++) {
      Point point = line.pointAt((double) i / POINTS_PER_PART);
      double torque = line.torque(point);
      rule(
          Double.isFinite(point.flow() + point.ratio() + torque),
          before,
          "every value must be finite");
      if (i <= Characteristic.PEAK * POINTS_PER_PART) {
        rule(
            point.ratio() >= before.ratio() - 1e-12,
            point,
            "left of zero slope, the pressure ratio must rise with flow");
      } else {
        rule(
            point.flow() >= before.flow() && point.ratio() <= before.ratio() + 1e-12,
            point,
            "right of zero slope, flow must fall as back pressure rises");
      }
      if (point.flow() > 0 && point.ratio() > 1) {
        double work = torque * speed * Basis.RAD_S_PER_RPM / point.flow();
        rule(
            work >= basis.idealWork(point.ratio()) - basis.gas().cp() * TEMPERATURE_TOLERANCE,
            point,
            "efficiency must not exceed 1");
      }
      before = point;
    }
  }

  private void order(Characteristic line) {
    String noCrossing = "a speed line must not cross a slower one";
    rule(line.peak().ratio() >= peakOfSlowerLines - 1e-9, line.peak(), noCrossing);
    peakOfSlowerLines = line.peak().ratio();
    for (int i = 0; i < RATIOS; i++) {
      double ratio = gridRatio(i);
      if (ratio <= line.peak().ratio()) {
        double flow = line.steadyFlow(ratio);
        rule(
            flow >= flowOfSlowerLines[i] - CROSSING_TOLERANCE * basis.map().maxFlow(),
            new Point(flow, ratio),
            noCrossing);
        flowOfSlowerLines[i] = Math.max(flowOfSlowerLines[i], flow);
      }
    }
  }

  /** A fifth of the ratios are below 1. The rest crowd just above it, where slow lines end. */
  private double gridRatio(int index) {
    int belowOne = RATIOS / 5;
    if (index < belowOne) {
      return (index + 1.0) / belowOne;
    }
    double share = (index - belowOne + 1.0) / (RATIOS - belowOne);
    return 1 + (2 * basis.map().maxPressureRatio() - 1) * share * share;
  }

  private void rule(boolean holds, Point place, String rule) {
    if (!holds) {
      throw new VoluteException(
          Numbers.format(
              "unsound at %.0f rpm, %.4g kg/s and pressure ratio %.4g: %s.",
              speed, place.flow(), place.ratio(), rule));
    }
  }
}
