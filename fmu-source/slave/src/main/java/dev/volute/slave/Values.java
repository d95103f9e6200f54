package dev.volute.slave;

import dev.volute.model.Basis;
import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.Gas;
import dev.volute.model.OperatingPoint;
import dev.volute.model.ParameterSet;
import dev.volute.model.Region;
import dev.volute.model.Scales;
import dev.volute.model.Work;
import dev.volute.model.internal.StartPoint;
import dev.volute.slave.internal.Coupling;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The values of all variables, indexed by value reference. True is 1, and items count from 1. */
public final class Values {
  private final double[] values = new double[FmuVariable.END];

  /** Returns the values before initialisation, for an FMU that holds this one compressor. */
  public static Values atStart(ParameterSet set) {
    Values start = new Values();
    start.set(StartPoint.of(set));
    Duct duct = Duct.around(set.basis().impeller());
    start.set(FmuVariable.DUCT_DIAMETER, duct.diameter());
    start.set(FmuVariable.DUCT_LENGTH, duct.length());
    for (FmuVariable one :
        List.of(
            FmuVariable.STEADY_START,
            FmuVariable.FLOW_SCALE,
            FmuVariable.PRESSURE_SCALE,
            FmuVariable.EFFICIENCY_SCALE,
            FmuVariable.SPEED_SCALE,
            FmuVariable.COMPRESSOR)) {
      start.set(one, 1);
    }
    start.describe(set.basis());
    // What the outputs hold until the inputs are usable.
    start.set(
        new OperatingPoint(
            0,
            Work.EFFICIENCY_FLOOR,
            set.basis().reference().temperature(),
            0,
            0,
            0,
            0,
            0,
            1,
            Region.STABLE,
            false));
    return start;
  }

  static Values of(double[] byReference) {
    Values copy = new Values();
    System.arraycopy(byReference, 0, copy.values, 0, FmuVariable.END);
    return copy;
  }

  /** Returns the name, in an FMU's resources, of the set that a value of compressor picks. */
  public static String setFileName(int compressor) {
    return "compressor-" + compressor + ".json";
  }

  public double get(FmuVariable variable) {
    return values[variable.reference()];
  }

  public double[] toArray() {
    return values.clone();
  }

  void copyTo(double[] byReference) {
    System.arraycopy(values, 0, byReference, 0, FmuVariable.END);
  }

  /** A duct that is left to the compressor reads as the one in use. */
  double shown(FmuVariable variable) {
    return get(
        switch (variable) {
          case DUCT_DIAMETER -> FmuVariable.DUCT_DIAMETER_USED;
          case DUCT_LENGTH -> FmuVariable.DUCT_LENGTH_USED;
          default -> variable;
        });
  }

  Conditions conditions() {
    return new Conditions(
        get(FmuVariable.P_IN), get(FmuVariable.P_OUT), get(FmuVariable.T_IN), get(FmuVariable.N));
  }

  Duct duct() {
    return new Duct(get(FmuVariable.DUCT_DIAMETER_USED), get(FmuVariable.DUCT_LENGTH_USED));
  }

  Coupling.Volumes volumes() {
    return new Coupling.Volumes(get(FmuVariable.INLET_VOLUME), get(FmuVariable.OUTLET_VOLUME));
  }

  Scales scales() {
    return scales(this::get);
  }

  /** Reads the scale factors from any holder of the variables, such as a running FMU. */
  public static Scales scales(ToDoubleFunction<FmuVariable> valueOf) {
    return new Scales(
        valueOf.applyAsDouble(FmuVariable.FLOW_SCALE),
        valueOf.applyAsDouble(FmuVariable.PRESSURE_SCALE),
        valueOf.applyAsDouble(FmuVariable.EFFICIENCY_SCALE),
        valueOf.applyAsDouble(FmuVariable.SPEED_SCALE));
  }

  /** Returns the gas in use, given the map's own. */
  Gas gas(Gas own) {
    double gamma = givenOr(FmuVariable.GAS_GAMMA, own.gamma());
    double constant = givenOr(FmuVariable.GAS_CONSTANT, own.gasConstant());
    return gamma == own.gamma() && constant == own.gasConstant()
        ? own
        : new Gas(constant * gamma / (gamma - 1), gamma);
  }

  /** Sets the calculated parameters. */
  void describe(Basis basis) {
    Scales scales = scales();
    set(FmuVariable.N_MAX, basis.map().maxSpeed() * scales.speed());
    set(FmuVariable.W_MAX, basis.map().maxFlow() * scales.flow());
    set(FmuVariable.PRESSURE_RATIO_MAX, scales.scaledRatio(basis.map().maxPressureRatio()));
    set(FmuVariable.T_REF, basis.reference().temperature());
    set(FmuVariable.P_REF, basis.reference().pressure());
    Gas gas = gas(basis.gas());
    set(FmuVariable.CP, gas.cp());
    set(FmuVariable.GAMMA, gas.gamma());
    Duct own = Duct.around(basis.impeller());
    set(FmuVariable.DUCT_DIAMETER_USED, givenOr(FmuVariable.DUCT_DIAMETER, own.diameter()));
    set(FmuVariable.DUCT_LENGTH_USED, givenOr(FmuVariable.DUCT_LENGTH, own.length()));
  }

  private double givenOr(FmuVariable parameter, double automatic) {
    return get(parameter) > 0 ? get(parameter) : automatic;
  }

  void set(FmuVariable variable, double value) {
    values[variable.reference()] = value;
  }

  private void set(Conditions conditions) {
    set(FmuVariable.P_IN, conditions.inletPressure());
    set(FmuVariable.P_OUT, conditions.outletPressure());
    set(FmuVariable.T_IN, conditions.inletTemperature());
    set(FmuVariable.N, conditions.speed());
  }

  void set(OperatingPoint point) {
    set(FmuVariable.W, point.flow());
    set(FmuVariable.ETA, point.efficiency());
    set(FmuVariable.T_OUT, point.outletTemperature());
    set(FmuVariable.TORQUE, point.torque());
    set(FmuVariable.POWER, point.power());
    set(FmuVariable.W_CORRECTED, point.correctedFlow());
    set(FmuVariable.N_CORRECTED, point.correctedSpeed());
    set(FmuVariable.SURGE_MARGIN, point.surgeMargin());
    set(FmuVariable.SURGE_FLOW_MARGIN, point.surgeFlowMargin());
    set(FmuVariable.CHOKE_MARGIN, point.chokeMargin());
    set(FmuVariable.REGION, point.region().number());
    set(FmuVariable.ON_MAP, point.onMap() ? 1 : 0);
  }
}
