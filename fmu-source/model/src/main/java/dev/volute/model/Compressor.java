package dev.volute.model;

import dev.volute.model.internal.lines.Greitzer;
import dev.volute.model.internal.lines.OnsetModel;
import dev.volute.model.internal.lines.StaticFlow;
import dev.volute.model.internal.lines.Tilt;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/**
 * A parameter set put to work at any inlet state. Flows here are real, in kg/s.
 *
 * <p>Negative speed counts as zero. Past {@link Basis#OVERSPEED} the speed line and its torque stay
 * those of that speed. Conditions must be {@linkplain Conditions#isUsable usable}.
 */
public final class Compressor {
  private final Basis basis;
  private final CompressorModel model;
  private final Scales scales;
  private final double highestIdealRise;

  public Compressor(Basis basis, CompressorModel model, Scales scales) {
    this.basis = basis;
    this.model = OnsetModel.of(basis, model);
    this.scales = scales;
    highestIdealRise = basis.gas().idealRise(basis.map().maxPressureRatio());
  }

  public Basis basis() {
    return basis;
  }

  /**
   * Returns the speed line, before scaling, at a corrected speed of the map in rpm. A speed below
   * zero or past overspeed gives the line of that limit.
   */
  public Characteristic line(double mapSpeed) {
    double speed = Numbers.clamp(mapSpeed, 0, Basis.OVERSPEED * basis.map().maxSpeed());
    return new Characteristic(model.line(speed), basis.surge());
  }

  /**
   * Returns the compressor in given conditions. Unless they are {@linkplain Conditions#isUsable
   * usable}, its results may be NaN.
   */
  public Running in(Conditions conditions) {
    return new Running(conditions);
  }

  /** Returns the compressor at reference conditions, where corrected quantities are real ones. */
  public Running atReference(double speed, double pressureRatio) {
    Inlet inlet = basis.reference();
    return in(
        new Conditions(
            inlet.pressure(), pressureRatio * inlet.pressure(), inlet.temperature(), speed));
  }

  /**
   * Returns the speed in rpm at which a real flow meets a pressure ratio, if one up to overspeed
   * does.
   */
  public OptionalDouble speedFor(Inlet inlet, double flow, double pressureRatio) {
    double mapFlow = flow * inlet.flowCorrection(basis.reference()) / scales.flow();
    DoublePredicate reaches =
        speed -> line(speed).pressureRatio(mapFlow) >= scales.mapRatio(pressureRatio);
    double low = 0;
    double high = Basis.OVERSPEED * basis.map().maxSpeed();
    if (reaches.test(low) || !reaches.test(high)) {
      return OptionalDouble.empty();
    }
    while (high - low > 1e-13 * basis.map().maxSpeed()) {
      double middle = (low + high) / 2;
      if (reaches.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return OptionalDouble.of(high * scales.speed() / inlet.speedCorrection(basis.reference()));
  }

  /** The compressor with its conditions held. */
  public final class Running {
    private final Conditions conditions;
    private final double correctedSpeed;
    private final double mapSpeed;
    private final double toMapFlow;
    private final double backRatio;
    private final Characteristic line;

    private Running(Conditions conditions) {
      this.conditions = conditions;
      correctedSpeed =
          conditions.speed() > 1 / Conditions.LARGEST
              ? conditions.speed() * conditions.inlet().speedCorrection(basis.reference())
              : 0;
      mapSpeed = correctedSpeed / scales.speed();
      toMapFlow = conditions.inlet().flowCorrection(basis.reference()) / scales.flow();
      backRatio = scales.mapRatio(conditions.pressureRatio());
      line = line(mapSpeed);
    }

    /**
     * Returns the largest flow that is in balance with the back pressure. It is negative if that
     * pressure is above the line's peak.
     */
    public double steadyFlow() {
      return line.steadyFlow(backRatio) / toMapFlow;
    }

    /**
     * Returns the steady flow, but a forward one if the back pressure is only a little above the
     * line's peak. A smooth line passes below some of the measured points.
     */
    public double startFlow() {
      return line.startFlow(backRatio) / toMapFlow;
    }

    /** Returns the shaft power, in W, that the forward flow does not carry away. */
    public double heatLoss(OperatingPoint point) {
      double rise = point.outletTemperature() - conditions.inletTemperature();
      return point.power() - Math.max(point.flow(), 0) * basis.gas().cp() * rise;
    }

    /** Returns the flow's rate of change, in kg/s² (Leufvén 2011, eq. 3). */
    public double acceleration(double flow, Duct duct) {
      return gain(duct) * (line.pressureRatio(flow * toMapFlow) - backRatio);
    }

    /** Returns the flow after a time in s. */
    public double flowAfter(double flow, Duct duct, double time) {
      return flowAfter(flow, duct, time, Tilt.NONE);
    }

    /** Likewise against a tilted back pressure. For the FMU's slave, and not for users. */
    public double flowAfter(double flow, Duct duct, double time, Tilt tilt) {
      double mapFlow = flow * toMapFlow;
      double mapTime = time * gain(duct) * toMapFlow;
      double after =
          tilt.slope() == 0
              ? Greitzer.step(
                  line, mapFlow, line.equilibriumFrom(mapFlow, backRatio), backRatio, mapTime)
              : Greitzer.tiltedStep(line, mapFlow, tiltedRatio(tilt), mapSlope(tilt), mapTime);
      return after / toMapFlow;
    }

    private double tiltedRatio(Tilt tilt) {
      return backRatio + tilt.offset() / scales.pressure();
    }

    private double mapSlope(Tilt tilt) {
      return tilt.slope() / (toMapFlow * scales.pressure());
    }

    /** Returns the state at a flow, steady or not. It does not depend on the back pressure. */
    public OperatingPoint at(double flow) {
      double mapFlow = flow * toMapFlow;
      return at(flow, new Point(mapFlow, line.pressureRatio(Math.max(mapFlow, 0))));
    }

    /**
     * Returns the state with flow taken straight from the pressure ratio (Llamas 2017, eq. 7).
     * Above the peak's ratio the flow falls steeply to zero, and it never reverses.
     */
    public OperatingPoint withoutSurge() {
      return withoutSurge(Tilt.NONE);
    }

    /** Likewise against a tilted back pressure. For the FMU's slave, and not for users. */
    public OperatingPoint withoutSurge(Tilt tilt) {
      Point onMap = StaticFlow.at(line, tiltedRatio(tilt), mapSlope(tilt), basis.map().maxFlow());
      double torque = line.torque(new Point(onMap.flow(), line.pressureRatio(onMap.flow())));
      return at(onMap.flow() / toMapFlow, onMap, torque);
    }

    private OperatingPoint at(double flow, Point onMap) {
      return at(flow, onMap, line.torque(onMap));
    }

    private OperatingPoint at(double flow, Point onMap, double mapTorque) {
      MapExtent map = basis.map();
      double leastLoss =
          Work.LEAST_LOSS * highestIdealRise * Math.min(mapSpeed / map.maxSpeed(), Basis.OVERSPEED);
      Work work =
          Work.of(
              basis,
              scaled(onMap),
              scaled(line.peak()),
              correctedSpeed,
              mapTorque * torqueScale(onMap.ratio()),
              leastLoss * scales.pressure());
      double torque = work.torque() * conditions.inletPressure() / basis.reference().pressure();
      double chokeFlow = line.choke().flow();
      double surgeMargin = (onMap.flow() - line.peak().flow()) / chokeFlow;
      double chokeMargin = 1 - onMap.flow() / chokeFlow;
      return new OperatingPoint(
          flow,
          work.efficiency(),
          conditions.inletTemperature() * (1 + work.rise()),
          torque,
          torque * Math.max(conditions.speed(), 0) * Basis.RAD_S_PER_RPM,
          onMap.flow() * scales.flow(),
          correctedSpeed,
          surgeMargin,
          chokeMargin,
          Region.of(flow, surgeMargin, chokeMargin),
          map.contains(mapSpeed, onMap.flow(), onMap.ratio()));
    }

    /** Returns the flow's acceleration per unit of the map's pressure ratio, in kg/s². */
    private double gain(Duct duct) {
      return duct.areaOverLength() * conditions.inletPressure() * scales.pressure();
    }
  }

  private Point scaled(Point onMap) {
    return new Point(onMap.flow() * scales.flow(), scales.scaledRatio(onMap.ratio()));
  }

  /** Work follows the isentropic work, so that only the efficiency factor changes efficiency. */
  private double torqueScale(double mapRatio) {
    double idealScale = scales.pressure(); // the quotient's limit at a ratio of 1
    if (idealScale != 1 && mapRatio > 1 + 1e-6) {
      idealScale =
          basis.gas().idealRise(scales.scaledRatio(mapRatio)) / basis.gas().idealRise(mapRatio);
    }
    return idealScale * scales.flow() / (scales.efficiency() * scales.speed());
  }
}
