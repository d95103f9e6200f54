package dev.volute.model;

import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.lines.Greitzer;
import dev.volute.model.internal.lines.OnsetModel;
import dev.volute.model.internal.lines.StaticFlow;
import dev.volute.model.internal.lines.Tilt;
import dev.volute.model.internal.lines.Tuning;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/**
 * A parameter set put to work at any inlet state. Flows here are real, in kg/s.
 *
 * <p>Negative speed counts as zero. Past {@link Basis#OVERSPEED} the speed line and its torque stay
 * those of that speed. A number that is not finite, or an inlet state that is not above zero, is
 * refused with a {@link VoluteException}.
 */
public final class Compressor {
  private final Basis basis;
  private final CompressorModel model;
  private final Scales scales;
  private final double highestIdealRise;
  private final GasChange change;

  /**
   * Puts a model to work. {@link ParameterSet#compressor} is the easier way.
   *
   * @param basis what all models share: the reference conditions, gas, impeller, measured zone and
   *     surge shape
   * @param model the speed lines
   * @param scales the factors that resize the compressor
   */
  public Compressor(Basis basis, CompressorModel model, Scales scales) {
    this.basis = basis;
    this.model = OnsetModel.of(basis, model);
    this.scales = scales;
    highestIdealRise = basis.gas().idealRise(basis.map().maxPressureRatio());
    change = new GasChange(basis.gas(), basis.gas());
  }

  private Compressor(Compressor other, Gas gas) {
    basis = other.basis;
    model = other.model;
    scales = other.scales;
    highestIdealRise = other.highestIdealRise;
    change = new GasChange(basis.gas(), gas);
  }

  /**
   * {@return the same compressor, pumping another ideal gas} The map is carried over by Mach
   * similarity. Speed lines and corrected values stay those in the map's own gas.
   *
   * @param gas within the limits of {@link Gas#of}
   */
  public Compressor withGas(Gas gas) {
    if (gas.gamma() != basis.gas().gamma()) {
      Require.within("gamma", gas.gamma(), Gas.LEAST_GAMMA, Gas.MOST_GAMMA, "");
    }
    return new Compressor(this, gas);
  }

  /** {@return the gas that it pumps} */
  public Gas gas() {
    return change.used();
  }

  /** {@return the reference conditions, gas and extent of the map, before scaling} */
  public Basis basis() {
    return basis;
  }

  /**
   * {@return the speed line, before scaling, at a corrected speed of the map in rpm} A speed below
   * zero or past overspeed gives the line of that limit.
   *
   * @param mapSpeed in rpm
   */
  public Characteristic line(double mapSpeed) {
    Require.finite("the speed", mapSpeed, "rpm");
    double speed = Numbers.clamp(mapSpeed, 0, Basis.OVERSPEED * basis.map().maxSpeed());
    return new Characteristic(model.line(speed), basis.surge());
  }

  /**
   * {@return the compressor in given conditions}
   *
   * @param conditions the pressures, temperature and speed
   */
  public Running in(Conditions conditions) {
    Require.finite("the speed", conditions.speed(), "rpm");
    Require.finite("the outlet pressure", conditions.outletPressure(), "Pa");
    return new Running(conditions);
  }

  /**
   * {@return the compressor at reference conditions, where corrected quantities are real ones}
   *
   * @param speed in rpm
   * @param pressureRatio outlet over inlet pressure, both absolute
   */
  public Running atReference(double speed, double pressureRatio) {
    Inlet inlet = basis.reference();
    return in(
        new Conditions(
            inlet.pressure(), pressureRatio * inlet.pressure(), inlet.temperature(), speed));
  }

  /**
   * {@return the speed in rpm at which a real flow meets a pressure ratio, if one up to overspeed
   * does}
   *
   * @param inlet the state ahead of the compressor
   * @param flow in kg/s
   * @param pressureRatio outlet over inlet pressure, both absolute
   */
  public OptionalDouble speedFor(Inlet inlet, double flow, double pressureRatio) {
    Require.finite("the flow", flow, "kg/s");
    Require.positive("the pressure ratio", pressureRatio, "");
    double mapFlow = flow * toMapFlow(inlet);
    double mapRatio = mapRatio(pressureRatio);
    DoublePredicate reaches = speed -> line(speed).pressureRatio(mapFlow) >= mapRatio;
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
    return OptionalDouble.of(high * scales.speed() / speedCorrection(inlet));
  }

  private double speedCorrection(Inlet inlet) {
    return inlet.speedCorrection(basis.reference()) / change.speed();
  }

  private double toMapFlow(Inlet inlet) {
    return inlet.flowCorrection(basis.reference()) / (scales.flow() * change.flow());
  }

  private double mapRatio(double pressureRatio) {
    return scales.mapRatio(change.reversed().ratio(pressureRatio));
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
              ? conditions.speed() * speedCorrection(conditions.inlet())
              : 0;
      mapSpeed = correctedSpeed / scales.speed();
      toMapFlow = toMapFlow(conditions.inlet());
      backRatio = mapRatio(conditions.pressureRatio());
      line = line(mapSpeed);
    }

    /**
     * {@return the largest flow that is in balance with the back pressure} It is negative if that
     * pressure is above the line's peak.
     */
    public double steadyFlow() {
      return line.steadyFlow(backRatio) / toMapFlow;
    }

    /**
     * {@return the steady flow, but a forward one if the back pressure is only a little above the
     * line's peak} A smooth line passes below some of the measured points.
     */
    public double startFlow() {
      return line.startFlow(backRatio) / toMapFlow;
    }

    /**
     * {@return the shaft power, in W, that the forward flow does not carry away}
     *
     * @param point a state from this object
     */
    public double heatLoss(OperatingPoint point) {
      double rise = point.outletTemperature() - conditions.inletTemperature();
      return point.power() - Math.max(point.flow(), 0) * gas().cp() * rise;
    }

    /**
     * {@return the flow's rate of change, in kg/s² (Leufvén 2011, eq. 3)}
     *
     * @param flow in kg/s
     * @param duct the pipe that gives the flow its inertia
     */
    public double acceleration(double flow, Duct duct) {
      return gain(duct, flow) * (line.pressureRatio(onMap(flow)) - backRatio);
    }

    /**
     * {@return the flow after a time in s}
     *
     * @param flow in kg/s
     * @param duct the pipe that gives the flow its inertia
     * @param time in s, and not negative
     */
    public double flowAfter(double flow, Duct duct, double time) {
      return flowAfter(flow, duct, time, Tilt.NONE);
    }

    /**
     * {@return the flow after a time against a tilted back pressure} For the FMU's slave alone.
     *
     * @param flow in kg/s
     * @param duct the pipe
     * @param time in s
     * @param tilt how the back pressure answers the flow
     */
    public double flowAfter(double flow, Duct duct, double time, Tilt tilt) {
      Require.notNegative("the time", time, "s");
      double mapFlow = onMap(flow);
      double mapTime = time * gain(duct, flow) * toMapFlow;
      double after =
          tilt.slope() == 0
              ? Greitzer.step(
                  line, mapFlow, line.equilibriumFrom(mapFlow, backRatio), backRatio, mapTime)
              : Greitzer.tiltedStep(line, mapFlow, tiltedRatio(tilt), mapSlope(tilt), mapTime);
      return after / toMapFlow;
    }

    private double onMap(double flow) {
      Require.finite("the flow", flow, "kg/s");
      return flow * toMapFlow;
    }

    private double tiltedRatio(Tilt tilt) {
      return backRatio + tilt.offset() / ratioScale(backRatio);
    }

    private double mapSlope(Tilt tilt) {
      return tilt.slope() / (toMapFlow * ratioScale(backRatio));
    }

    /**
     * {@return the state at a flow, steady or not} It does not depend on the back pressure.
     *
     * @param flow in kg/s
     */
    public OperatingPoint at(double flow) {
      double mapFlow = onMap(flow);
      return at(flow, new Point(mapFlow, line.pressureRatio(Math.max(mapFlow, 0))));
    }

    /**
     * {@return the state with flow taken straight from the pressure ratio (Llamas 2017, eq. 7)}
     * Above the peak's ratio the flow falls steeply to zero, and it never reverses.
     */
    public OperatingPoint withoutSurge() {
      return withoutSurge(Tilt.NONE);
    }

    /**
     * {@return static flow against a tilted back pressure} For the FMU's slave alone.
     *
     * @param tilt how the back pressure answers the flow
     */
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
      double torque =
          work.torque()
              * change.torque()
              * conditions.inletPressure()
              / basis.reference().pressure();
      double chokeFlow = line.choke().flow();
      double surgeMargin = (onMap.flow() - line.peak().flow()) / chokeFlow;
      double chokeMargin = 1 - onMap.flow() / chokeFlow;
      return new OperatingPoint(
          flow,
          work.efficiency(),
          conditions.inletTemperature() * (1 + work.rise() * change.temperatureRise()),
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
    private double gain(Duct duct, double flow) {
      // With the map's own gamma the scale is the same all along the line, which saves a look at
      // it.
      double ratio =
          gas().gamma() == basis.gas().gamma() ? backRatio : line.pressureRatio(onMap(flow));
      return duct.areaOverLength() * conditions.inletPressure() * ratioScale(ratio);
    }

    /**
     * Returns the real pressure ratio per unit of the map's, from the back pressure's to another.
     */
    private double ratioScale(double mapRatio) {
      return scales.pressure()
          * change.slope(scales.scaledRatio(backRatio), scales.scaledRatio(mapRatio));
    }
  }

  private Point scaled(Point onMap) {
    return new Point(onMap.flow() * scales.flow(), scales.scaledRatio(onMap.ratio()));
  }

  /** Work follows the isentropic work, so that only the efficiency factor changes efficiency. */
  private double torqueScale(double mapRatio) {
    return Tuning.workScale(basis.gas(), mapRatio, scales.pressure())
        * scales.flow()
        / (scales.efficiency() * scales.speed());
  }
}
