package dev.volute.model;

import dev.volute.model.internal.Require;
import dev.volute.model.internal.json.Quantity;

/**
 * An ideal gas with constant specific heat {@code cp} and ratio of specific heats.
 *
 * @param cp the specific heat at constant pressure, in J/(kg K)
 * @param gamma the ratio of specific heats, between 1 and 2
 */
public record Gas(
    @Quantity(unit = "J_kg_K", above = 0) double cp, @Quantity(above = 1, below = 2) double gamma) {
  /** Dry air. */
  public static final Gas AIR = new Gas(1005, 1.4);

  /**
   * Refuses what no gas has.
   *
   * @param cp the specific heat at constant pressure, in J/(kg K)
   * @param gamma the ratio of specific heats, between 1 and 2
   */
  public Gas {
    Require.positive("cp", cp, "J/(kg K)");
    Require.that(gamma > 1 && gamma < 2, "gamma", gamma, "", "above 1 and below 2");
  }

  /** {@return the specific gas constant, in J/(kg K)} */
  public double gasConstant() {
    return cp * (1 - 1 / gamma);
  }

  /**
   * {@return the isentropic temperature rise over the inlet temperature (Llamas 2017, eq. 3)}
   *
   * @param pressureRatio outlet over inlet pressure, both absolute
   */
  public double idealRise(double pressureRatio) {
    // The steep line past choke runs on through zero, where the power has no value.
    return Math.pow(Math.max(pressureRatio, 0), 1 - 1 / gamma) - 1;
  }

  /**
   * The inverse of {@link #idealRise}.
   *
   * @param idealRise the isentropic temperature rise over the inlet temperature
   * @return the pressure ratio
   */
  public double pressureRatio(double idealRise) {
    return Math.pow(Math.max(1 + idealRise, 0), gamma / (gamma - 1));
  }
}
