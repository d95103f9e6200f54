package dev.volute.simulation.internal.engine;

import java.util.Locale;

/** What stops a turbocharger from giving an engine its aim, and which way to go then. */
public enum Limit {
  NONE("", ""),
  TURBINE("the turbine gives too little", "a smaller turbine or housing"),
  SURGE("the compressor would surge", "a smaller compressor, or less boost at low speed"),
  SPEED("the shaft would overspeed", "a larger compressor"),
  TEMPERATURE("the compressed air would be too hot", "a more efficient compressor"),
  BACK_PRESSURE("the back pressure would be too high", "a larger turbine or housing"),
  WASTEGATE("the boost creeps up with the wastegate wide open", "a larger turbine or wastegate");

  private final String cause;
  private final String remedy;

  Limit(String cause, String remedy) {
    this.cause = cause;
    this.remedy = remedy;
  }

  public String advice() {
    return cause + ", so take " + remedy;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
