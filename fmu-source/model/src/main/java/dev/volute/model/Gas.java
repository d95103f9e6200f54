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
  /** The least gas constant that a map is carried over to, in J/(kg K). */
  public static final double LEAST_CONSTANT = 20;

  /** The greatest, which is above hydrogen's. */
  public static final double MOST_CONSTANT = 5000;

  /** The least ratio of specific heats that a map is carried over to. */
  public static final double LEAST_GAMMA = 1.05;

  /** The greatest, which is above a noble gas's. */
  public static final double MOST_GAMMA = 1.7;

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

  /**
   * {@return the gas with a gas constant and a ratio of specific heats}
   *
   * @param gasConstant from 20 to 5000 J/(kg K)
   * @param gamma from 1.05 to 1.7
   */
  public static Gas of(double gasConstant, double gamma) {
    Require.within("the gas constant", gasConstant, LEAST_CONSTANT, MOST_CONSTANT, "J/(kg K)");
    Require.within("gamma", gamma, LEAST_GAMMA, MOST_GAMMA, "");
    return new Gas(gasConstant * gamma / (gamma - 1), gamma);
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
