package dev.volute.model;

import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;

/**
 * The duct whose column of gas gives the flow its inertia. Both sizes are in m.
 *
 * @param diameter in m
 * @param length in m
 */
public record Duct(double diameter, double length) {
  /** Length over diameter. It gives the 1 m by 40 mm of a car's charge pipe. */
  private static final double USUAL_SLENDERNESS = 25;

  /**
   * Refuses a size that is not above 0.
   *
   * @param diameter in m
   * @param length in m
   */
  public Duct {
    Require.positive("the duct's diameter", diameter, "m");
    Require.positive("the duct's length", length, "m");
  }

  /**
   * {@return the default: as wide as the impeller, and 25 times as long}
   *
   * @param impeller the compressor's wheel
   */
  public static Duct around(Impeller impeller) {
    return new Duct(
        impeller.diameter(), Numbers.round(USUAL_SLENDERNESS * impeller.diameter(), 12));
  }

  /** {@return the flow's acceleration per pressure difference, in kg/s² per Pa} */
  public double areaOverLength() {
    return Math.PI * diameter * diameter / (4 * length);
  }
}
