package dev.volute.maps;

import java.util.Locale;

/** What a column of a map or of a trace can hold. */
public enum Measure {
  /** Shaft speed. */
  SPEED,
  /** Mass or volume flow. */
  FLOW,
  /** Pressure ratio. */
  RATIO,
  /** Efficiency. */
  EFFICIENCY,
  /** Total temperature at the inlet. */
  INLET_TEMPERATURE,
  /** Total pressure at the inlet. */
  INLET_PRESSURE,
  /** Total temperature at the outlet. */
  OUTLET_TEMPERATURE,
  /** Total pressure at the outlet. */
  OUTLET_PRESSURE,
  /** Time, in a trace. */
  TIME;

  @Override
  public String toString() {
    return this == RATIO ? "pressure ratio" : name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
