package dev.volute.model;

import dev.volute.model.internal.Require;
import dev.volute.model.internal.json.Quantity;

/**
 * A total inlet state: the compressor's present one, or the one that its map refers to.
 *
 * @param temperature in K
 * @param pressure absolute, in Pa
 */
public record Inlet(
    @Quantity(unit = "K", above = 0) double temperature,
    @Quantity(unit = "Pa", above = 0) double pressure) {
  /** The reference conditions of SAE maps: 298 K and 100 kPa. */
  public static final Inlet STANDARD = new Inlet(298, 100_000);

  /**
   * Refuses a value that is not above 0.
   *
   * @param temperature in K
   * @param pressure absolute, in Pa
   */
  public Inlet {
    Require.positive("the inlet temperature", temperature, "K");
    Require.positive("the inlet pressure", pressure, "Pa");
  }

  /**
   * {@return corrected speed over real speed (Llamas 2017, eq. 1)}
   *
   * @param reference the inlet state that corrected values refer to
   */
  public double speedCorrection(Inlet reference) {
    return Math.sqrt(reference.temperature / temperature);
  }

  /**
   * {@return corrected flow over real flow (Llamas 2017, eq. 2)}
   *
   * @param reference the inlet state that corrected values refer to
   */
  public double flowCorrection(Inlet reference) {
    return Math.sqrt(temperature / reference.temperature) * reference.pressure / pressure;
  }

  /**
   * {@return the density, in kg/m³}
   *
   * @param gas the gas at the inlet
   */
  public double density(Gas gas) {
    return pressure / (gas.gasConstant() * temperature);
  }

  /**
   * {@return the speed of sound, in m/s}
   *
   * @param gas the gas at the inlet
   */
  public double soundSpeed(Gas gas) {
    return Math.sqrt(gas.gamma() * gas.gasConstant() * temperature);
  }
}
