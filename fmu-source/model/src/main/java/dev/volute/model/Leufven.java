package dev.volute.model;

import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.json.Quantity;
import dev.volute.model.internal.lines.Ellipse;
import dev.volute.model.internal.lines.EllipticLine;
import org.jspecify.annotations.Nullable;

/**
 * The ellipse model of Leufvén and Eriksson (2011), with their six-parameter efficiency. Each
 * {@code speed} here is corrected speed as a share of the map's highest.
 */
public record Leufven(
    FlowExponent flowExponent,
    RatioExponent ratioExponent,
    MaxFlow maxFlow,
    SurgeFlow surgeFlow,
    SurgeRatio surgeRatio,
    Efficiency efficiency)
    implements Coefficients {

  /**
   * The least work, as a share of the isentropic work at the line's peak. Eq. 4 alone would let
   * work vanish at a pressure ratio of 1, and cool the gas below absolute zero further down. A
   * choice.
   */
  private static final double LEAST_WORK = 0.5;

  /**
   * The most work, likewise. At overspeed, eq. 12's floor would give more than a wheel can do. A
   * choice.
   */
  private static final double MOST_WORK = 3;

  /** c₁ (eq. 7). */
  public record FlowExponent(@Quantity(atLeast = 1) double offset, double gain) {
    double at(double speed) {
      return offset + gain * speed;
    }
  }

  /** c₂ (eq. 7). */
  public record RatioExponent(
      @Quantity(atLeast = 1) double offset,
      @Quantity(atLeast = 0) double gain,
      @Quantity(above = 0) double exponent) {
    double at(double speed) {
      return offset + gain * Math.pow(speed, exponent);
    }
  }

  /** Flow at a pressure ratio of zero (eq. 8), and the inducer's choke flow if that limits it. */
  public record MaxFlow(
      @Quantity(unit = "kg_s", above = 0) double offset,
      @Quantity(unit = "kg_s", atLeast = 0) double gain,
      @Quantity(unit = "kg_s", above = 0) @Nullable Double inducerLimit) {
    double at(double speed) {
      return Math.min(
          offset + gain * speed, inducerLimit == null ? Double.POSITIVE_INFINITY : inducerLimit);
    }
  }

  /** Flow at a line's peak (eq. 9). */
  public record SurgeFlow(
      @Quantity(unit = "kg_s", above = 0) double gain, @Quantity(above = 0) double exponent) {
    double at(double speed) {
      return gain * Math.pow(speed, exponent);
    }
  }

  /** Pressure ratio at a line's peak (eq. 10). */
  public record SurgeRatio(@Quantity(above = 0) double gain, @Quantity(above = 1) double exponent) {
    double at(double speed) {
      return 1 + gain * Math.pow(speed, exponent);
    }
  }

  /**
   * Eqs. 11 and 12.
   *
   * @param bestRatio the paper's Π at the best efficiency, which lies where √(Π − 1) is this less 1
   */
  public record Efficiency(
      @Quantity(above = 0, below = 1) double best,
      @Quantity(unit = "kg_s") double bestFlow,
      double bestRatio,
      @Quantity(unit = "s2_kg2", atLeast = 0) double q11,
      @Quantity(unit = "s_kg") double q12,
      @Quantity(atLeast = 0) double q22) {
    public double at(double flow, double pressureRatio) {
      return Math.max(unlimitedAt(flow, pressureRatio), Work.EFFICIENCY_FLOOR);
    }

    /** Returns eq. 11, without the floor. */
    public double unlimitedAt(double flow, double pressureRatio) {
      double x = flow - bestFlow;
      double y = Math.sqrt(Math.max(pressureRatio - 1, 0)) - (bestRatio - 1);
      return best - (q11 * x * x + 2 * q12 * x * y + q22 * y * y);
    }
  }

  public Leufven withEfficiency(Efficiency other) {
    return new Leufven(flowExponent, ratioExponent, maxFlow, surgeFlow, surgeRatio, other);
  }

  @Override
  public CompressorModel model(Basis basis) {
    return rpm -> {
      double speed = rpm / basis.map().maxSpeed();
      Point end = new Point(maxFlow.at(speed), 0);
      Ellipse ellipse =
          new Ellipse(
              new Point(surgeFlow.at(speed), surgeRatio.at(speed)),
              end,
              flowExponent.at(speed),
              ratioExponent.at(speed),
              1 / (Ellipse.CHOKE_LEAN * end.flow()));
      return new Line(ellipse, efficiency, basis, rpm * Basis.RAD_S_PER_RPM);
    };
  }

  private record Line(Ellipse ellipse, Efficiency efficiency, Basis basis, double omega)
      implements EllipticLine {
    @Override
    public double pressureRatio(double flow) {
      return flow >= zeroSlopeFlow()
          ? ellipse.pressureRatio(flow)
          : basis.surge().arc(ellipse.peak().ratio(), flow / zeroSlopeFlow());
    }

    /** Eq. 4. */
    @Override
    public double torque(double flow, double pressureRatio) {
      double peakWork = basis.idealWork(ellipse.peak().ratio());
      double work =
          Numbers.clamp(
              basis.idealWork(pressureRatio) / efficiency.at(flow, pressureRatio),
              LEAST_WORK * peakWork,
              MOST_WORK * peakWork);
      return omega > 0 ? flow * work / omega : 0;
    }
  }
}
