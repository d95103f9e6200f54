package dev.volute.model;

/** What every compressor model stands on, besides its own coefficients. */
public record Basis(Inlet reference, Gas gas, Impeller impeller, MapExtent map, Surge surge) {
  /** Every model holds up to this share of the map's highest speed. */
  public static final double OVERSPEED = 1.25;

  public static final double RAD_S_PER_RPM = Math.PI / 30;

  /** Returns c_p·T at reference conditions, in J/kg: the work that doubles the temperature. */
  public double enthalpy() {
    return gas.cp() * reference.temperature();
  }

  /** Returns the isentropic work at reference conditions, in J/kg. */
  public double idealWork(double pressureRatio) {
    return enthalpy() * gas.idealRise(pressureRatio);
  }
}
