package dev.volute.model;

import dev.volute.model.internal.json.Quantity;
import dev.volute.model.internal.lines.Ellipse;
import dev.volute.model.internal.lines.EllipticLine;
import dev.volute.model.internal.lines.EulerWork;

/**
 * The 21-parameter model of Llamas and Eriksson (2017): an ellipse for flow and an affine law for
 * work. Each {@code speed} here is corrected speed as a share of the map's highest (eq. 9).
 *
 * @param arcShape c15, which bends the unstable arc (eq. 13)
 * @param friction c21, the disc friction (eq. 21)
 * @param maxWork Δh_act,max, the highest measured work, which scales eqs. 19 and 20
 */
public record Llamas(
    ChokeFlow chokeFlow,
    ChokeRatio chokeRatio,
    ZeroSlopeFlow zeroSlopeFlow,
    ZeroSlopeRatio zeroSlopeRatio,
    Curvature curvature,
    @Quantity(atLeast = 0.5, atMost = 2) double arcShape,
    WorkIntercept workIntercept,
    WorkSlope workSlope,
    @Quantity(atLeast = 0) double friction,
    @Quantity(unit = "J_kg", above = 0) double maxWork)
    implements Coefficients {

  /** Flow at which a line turns vertical, as a share of the map's highest (eq. 10, c1 to c4). */
  public record ChokeFlow(double offset, double amplitude, double steepness, double shift) {
    public double at(double speed) {
      return offset + amplitude * Math.atan(steepness * speed - shift);
    }
  }

  /** Pressure ratio at that flow, as a share of the map's highest (eq. 11a, c5 to c7). */
  public record ChokeRatio(
      @Quantity(above = 0) double offset,
      @Quantity(atLeast = 0) double gain,
      @Quantity(above = 0) double exponent) {
    public double at(double speed) {
      return offset + gain * Math.pow(speed, exponent);
    }
  }

  /** Flow at a line's peak, as a share of the map's highest (eq. 11b, c8 and c9). */
  public record ZeroSlopeFlow(
      @Quantity(above = 0) double gain, @Quantity(above = 0) double exponent) {
    public double at(double speed) {
      return gain * Math.pow(speed, exponent);
    }
  }

  /** Pressure rise at a line's peak, as a share of the map's highest (eq. 11c, c10 and c11). */
  public record ZeroSlopeRatio(
      @Quantity(above = 0) double gain, @Quantity(above = 1) double exponent) {
    public double at(double speed) {
      return gain * Math.pow(speed, exponent);
    }
  }

  /** The ellipse's exponent CUR (eq. 11d, c12 to c14). */
  public record Curvature(
      @Quantity(above = 1) double offset,
      @Quantity(atLeast = 0) double gain,
      @Quantity(above = 0) double exponent) {
    public double at(double speed) {
      return offset + gain * Math.pow(speed, exponent);
    }
  }

  /** Work at zero flow, b, as a share of the highest (eq. 19, c16 and c17). */
  public record WorkIntercept(@Quantity(atLeast = 0) double square, double cube) {
    /** Returns b over speed. Torque needs that, and it stays finite at rest. */
    double overSpeed(double speed) {
      return square * speed + cube * speed * speed;
    }
  }

  /** Fall of work with flow, a, both as shares of their highest (eq. 20, c18 to c20). */
  public record WorkSlope(
      @Quantity(atLeast = 0) double gain,
      @Quantity(atLeast = 0) double densityGain,
      @Quantity(atLeast = 0) double densityExponent) {
    /** Returns a over speed. */
    double overSpeed(double speed) {
      return gain / Math.pow(1 + densityGain * speed * speed, densityExponent);
    }
  }

  @Override
  public CompressorModel model(Basis basis) {
    return rpm -> line(basis, rpm);
  }

  private SpeedLine line(Basis basis, double rpm) {
    MapExtent map = basis.map();
    double speed = rpm / map.maxSpeed();
    Point peak =
        new Point(
            map.maxFlow() * zeroSlopeFlow.at(speed),
            1 + (map.maxPressureRatio() - 1) * zeroSlopeRatio.at(speed));
    Point choke =
        new Point(
            map.maxFlow() * chokeFlow.at(speed), map.maxPressureRatio() * chokeRatio.at(speed));
    double exponent = curvature.at(speed);
    double chokeSlope = choke.ratio() / (Ellipse.CHOKE_LEAN * choke.flow()); // eq. 24
    return new Line(
        new Ellipse(peak, choke, exponent, exponent, chokeSlope),
        basis.surge(),
        arcShape,
        EulerWork.of(
            basis,
            rpm,
            workIntercept.overSpeed(speed),
            workSlope.overSpeed(speed),
            friction,
            maxWork));
  }

  private record Line(Ellipse ellipse, Surge surge, double arcShape, EulerWork work)
      implements EllipticLine {
    @Override
    public double pressureRatio(double flow) {
      if (flow >= zeroSlopeFlow()) {
        return ellipse.pressureRatio(flow);
      }
      double share = flow / zeroSlopeFlow();
      double bent = Math.pow(1 - Math.pow(1 - share, arcShape), 1 / arcShape); // eq. 13
      return surge.arc(ellipse.peak().ratio(), bent);
    }

    @Override
    public double torque(double flow, double pressureRatio) {
      return work.torque(flow);
    }
  }
}
