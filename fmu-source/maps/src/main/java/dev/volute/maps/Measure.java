package dev.volute.maps;

import java.util.Locale;

/** What a column of a map or of a trace can hold. */
public enum Measure {
  SPEED,
  FLOW,
  RATIO,
  EFFICIENCY,
  INLET_TEMPERATURE,
  INLET_PRESSURE,
  OUTLET_TEMPERATURE,
  OUTLET_PRESSURE,
  TIME;

  @Override
  public String toString() {
    return this == RATIO ? "pressure ratio" : name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
