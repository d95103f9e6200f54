package dev.volute.model;

import dev.volute.model.internal.json.Quantity;

/** An ideal gas with constant specific heat {@code cp} and ratio of specific heats. */
public record Gas(
    @Quantity(unit = "J_kg_K", above = 0) double cp, @Quantity(above = 1, below = 2) double gamma) {
  public static final Gas AIR = new Gas(1005, 1.4);

  /** Returns the specific gas constant, in J/(kg K). */
  public double gasConstant() {
    return cp * (1 - 1 / gamma);
  }

  /** Returns the isentropic temperature rise over the inlet temperature (Llamas 2017, eq. 3). */
  public double idealRise(double pressureRatio) {
    // The steep line past choke runs on through zero, where the power has no value.
    return Math.pow(Math.max(pressureRatio, 0), 1 - 1 / gamma) - 1;
  }

  /** The inverse of {@link #idealRise}. */
  public double pressureRatio(double idealRise) {
    return Math.pow(Math.max(1 + idealRise, 0), gamma / (gamma - 1));
  }
}
