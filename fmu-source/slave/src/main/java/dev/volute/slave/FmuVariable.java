package dev.volute.slave;

import static dev.volute.slave.FmuVariable.Role.CALCULATED_PARAMETER;
import static dev.volute.slave.FmuVariable.Role.INPUT;
import static dev.volute.slave.FmuVariable.Role.LOCAL;
import static dev.volute.slave.FmuVariable.Role.OUTPUT;
import static dev.volute.slave.FmuVariable.Role.PARAMETER;

import dev.volute.model.Gas;

/**
 * The variables of every Volute FMU. The slave, the C library and the model description all derive
 * from this list. A variable's place in it is its value reference, so new ones go at the end.
 */
public enum FmuVariable {
  P_IN("p_in", INPUT, "Pa", "Total pressure at the inlet, absolute"),
  P_OUT("p_out", INPUT, "Pa", "Total pressure at the outlet, absolute"),
  T_IN("T_in", INPUT, "K", "Total temperature at the inlet"),
  N("N", INPUT, "rpm", "Shaft speed"),
  W("W", OUTPUT, "kg/s", "Mass flow, positive from inlet to outlet"),
  ETA("eta", OUTPUT, "1", "Isentropic efficiency, from 0.2 to 1"),
  T_OUT("T_out", OUTPUT, "K", "Total temperature at the outlet, meaningful in forward flow"),
  TORQUE("torque", OUTPUT, "N.m", "Torque, positive when it loads the shaft"),
  DUCT_DIAMETER(
      "duct_diameter",
      "m",
      1e-4,
      100,
      "Diameter of the duct that gives the flow inertia; 0 for the compressor's own"),
  DUCT_LENGTH("duct_length", "m", 1e-4, 1e4, "Length of that duct; 0 for the compressor's own"),
  STEADY_START("steady_start", PARAMETER, Kind.BOOLEAN, "Start at the steady flow, not at W_start"),
  W_START("W_start", "kg/s", -1e6, 1e6, "Mass flow at the start, if steady_start is false"),
  FLOW_SCALE("flow_scale", "1", 0.1, 10, "Factor on the map's flows"),
  PRESSURE_SCALE("pressure_scale", "1", 0.5, 2, "Factor on the map's pressure ratios less one"),
  EFFICIENCY_SCALE("efficiency_scale", "1", 0.5, 1.2, "Factor on the map's efficiencies"),
  SPEED_SCALE("speed_scale", "1", 0.1, 10, "Factor on the map's speeds"),
  COMPRESSOR("compressor", PARAMETER, Kind.INTEGER, "Which compressor runs"),
  N_MAX("N_max", CALCULATED_PARAMETER, "rpm", "Highest corrected speed of the map"),
  W_MAX("W_max", CALCULATED_PARAMETER, "kg/s", "Highest corrected flow of the map"),
  PRESSURE_RATIO_MAX(
      "pressure_ratio_max", CALCULATED_PARAMETER, "1", "Highest pressure ratio of the map"),
  T_REF("T_ref", CALCULATED_PARAMETER, "K", "Reference temperature of the map"),
  P_REF("p_ref", CALCULATED_PARAMETER, "Pa", "Reference pressure of the map"),
  CP(
      "cp",
      CALCULATED_PARAMETER,
      "J/(kg.K)",
      "Specific heat of the gas in use, at constant pressure"),
  GAMMA("gamma", CALCULATED_PARAMETER, "1", "Ratio of specific heats"),
  POWER("power", LOCAL, "W", "Shaft power"),
  W_CORRECTED("W_corrected", LOCAL, "kg/s", "Mass flow at reference conditions"),
  N_CORRECTED("N_corrected", LOCAL, "rpm", "Speed at reference conditions"),
  SURGE_MARGIN(
      "surge_margin", LOCAL, "1", "Surge distance: flow above the surge flow, over the choke flow"),
  CHOKE_MARGIN("choke_margin", LOCAL, "1", "Flow below the choke flow, over the choke flow"),
  REGION("region", LOCAL, Kind.ENUMERATION, "Part of the speed line that the flow is in"),
  ON_MAP("on_map", LOCAL, Kind.BOOLEAN, "True inside the measured zone"),
  DER_W("der(W)", LOCAL, "kg/s2", "Rate of change of the mass flow"),
  OUTLET_VOLUME(
      "outlet_volume",
      "m3",
      0,
      1e6,
      "Volume behind the compressor, which keeps coarse steps stable; 0 leaves it out"),
  HEAT_LOSS("heat_loss", LOCAL, "W", "Shaft power that the forward flow does not carry away"),
  SURGE_FLOW_MARGIN(
      "surge_flow_margin",
      LOCAL,
      "1",
      "Surge margin: flow above the surge flow, over the flow; at least -1"),
  DUCT_DIAMETER_USED(
      "duct_diameter_used", CALCULATED_PARAMETER, "m", "Diameter of the duct in use"),
  DUCT_LENGTH_USED("duct_length_used", CALCULATED_PARAMETER, "m", "Length of the duct in use"),
  INLET_VOLUME(
      "inlet_volume",
      "m3",
      0,
      1e6,
      "Volume ahead of the compressor, which keeps coarse steps stable; 0 leaves it out"),
  GAS_CONSTANT(
      "gas_constant",
      "J/(kg.K)",
      Gas.LEAST_CONSTANT,
      Gas.MOST_CONSTANT,
      "Specific gas constant of the gas; 0 for the map's own"),
  GAS_GAMMA(
      "gas_gamma",
      "1",
      Gas.LEAST_GAMMA,
      Gas.MOST_GAMMA,
      "Its ratio of specific heats; 0 for the map's own"),
  INPUTS_HELD(
      "inputs_held",
      LOCAL,
      Kind.BOOLEAN,
      "True while an input's last value was refused, or the inputs are not usable");

  /** FMI's causality. */
  public enum Role {
    INPUT,
    PARAMETER,
    OUTPUT,
    CALCULATED_PARAMETER,
    LOCAL
  }

  /** FMI's type. */
  public enum Kind {
    REAL,
    INTEGER,
    BOOLEAN,
    ENUMERATION
  }

  /** The length of an array that is indexed by value reference. Reference 0 is FMI 3's time. */
  public static final int END = values().length + 1;

  private final String fmiName;
  private final Role role;
  private final Kind kind;
  private final String unit;
  private final double min;
  private final double max;
  private final String description;

  FmuVariable(String name, Role role, String unit, String description) {
    this(name, role, Kind.REAL, unit, -Double.MAX_VALUE, Double.MAX_VALUE, description);
  }

  FmuVariable(String name, Role role, Kind kind, String description) {
    this(name, role, kind, "", -Double.MAX_VALUE, Double.MAX_VALUE, description);
  }

  FmuVariable(String name, String unit, double min, double max, String description) {
    this(name, PARAMETER, Kind.REAL, unit, min, max, description);
  }

  FmuVariable(
      String name, Role role, Kind kind, String unit, double min, double max, String description) {
    this.fmiName = name;
    this.role = role;
    this.kind = kind;
    this.unit = unit;
    this.min = min;
    this.max = max;
    this.description = description;
  }

  /** Returns the value reference. JavaFMI, too, numbers variables in order from 1. */
  @SuppressWarnings("EnumOrdinal")
  public int reference() {
    return ordinal() + 1;
  }

  public String fmiName() {
    return fmiName;
  }

  public Role role() {
    return role;
  }

  public Kind kind() {
    return kind;
  }

  public String unit() {
    return unit;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  public String description() {
    return description;
  }

  public boolean hasRange() {
    return max < Double.MAX_VALUE;
  }

  public boolean isSettable() {
    return role == INPUT || role == PARAMETER;
  }
}
