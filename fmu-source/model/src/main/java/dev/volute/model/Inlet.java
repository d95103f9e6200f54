package dev.volute.model;

import dev.volute.model.internal.json.Quantity;

/** A total inlet state: the compressor's present one, or the one that its map refers to. */
public record Inlet(
    @Quantity(unit = "K", above = 0) double temperature,
    @Quantity(unit = "Pa", above = 0) double pressure) {
  public static final Inlet STANDARD = new Inlet(298, 100_000);

  /** Returns corrected speed over real speed (Llamas 2017, eq. 1). */
  public double speedCorrection(Inlet reference) {
    return Math.sqrt(reference.temperature / temperature);
  }

  /** Returns corrected flow over real flow (Llamas 2017, eq. 2). */
  public double flowCorrection(Inlet reference) {
    return Math.sqrt(temperature / reference.temperature) * reference.pressure / pressure;
  }

  /** Returns the density, in kg/m³. */
  public double density(Gas gas) {
    return pressure / (gas.gasConstant() * temperature);
  }

  /** Returns the speed of sound, in m/s. */
  public double soundSpeed(Gas gas) {
    return Math.sqrt(gas.gamma() * gas.gasConstant() * temperature);
  }
}
