package dev.volute.maps.internal.logs;

import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.Meaning;

/** What a log's column can hold. Each has the name of a turbocharger's port. */
public enum Signal {
  TIME("time", Meaning.TIME),
  SPEED("N", Meaning.SPEED),
  P_IN("p_in", Meaning.INLET_PRESSURE),
  T_IN("T_in", Meaning.INLET_TEMPERATURE),
  P_OUT("p_out", Meaning.OUTLET_PRESSURE),
  T_OUT("T_out", Meaning.OUTLET_TEMPERATURE),
  FLOW("W", Meaning.FLOW),
  P_IN_TURBINE("p_in_turbine", Meaning.INLET_PRESSURE),
  T_IN_TURBINE("T_in_turbine", Meaning.INLET_TEMPERATURE),
  P_OUT_TURBINE("p_out_turbine", Meaning.OUTLET_PRESSURE),
  T_OUT_TURBINE("T_out_turbine", Meaning.OUTLET_TEMPERATURE),
  FLOW_TURBINE("W_turbine", Meaning.FLOW),
  VANE("vane", Meaning.RATIO);

  private final String port;
  final Meaning meaning;

  Signal(String port, Meaning meaning) {
    this.port = port;
    this.meaning = meaning;
  }

  boolean isOfTurbine() {
    return port.endsWith("_turbine");
  }

  /** Tells whether a column has one of its usual names. A car's log has two of its own. */
  boolean isIn(Label label, boolean isTurbineAlone) {
    return switch (this) {
      case VANE -> label.namesPosition();
      case TIME, SPEED -> label.is(meaning) && !label.saysCorrected();
      default ->
          (label.is(meaning)
                  && !label.saysCorrected()
                  && (isTurbineAlone ? isOfTurbine() : label.isOfTurbine(meaning) == isOfTurbine()))
              || (this == P_OUT && label.spells("boost", "ladedruck"))
              || (this == FLOW && label.spells("maf"));
    };
  }

  public boolean isUsedBy(boolean compressor, boolean turbine, boolean vanes) {
    return switch (this) {
      case TIME, SPEED -> true;
      case VANE -> vanes;
      default -> isOfTurbine() ? turbine : compressor;
    };
  }

  @Override
  public String toString() {
    return port;
  }
}
