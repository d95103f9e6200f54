package dev.volute.model;

/** The duct whose column of gas gives the flow its inertia. Both sizes are in m. */
public record Duct(double diameter, double length) {
  /** Length over diameter. A choice, which gives the 1 m by 40 mm of a car's charge pipe. */
  private static final double USUAL_SLENDERNESS = 25;

  /** Returns the default: as wide as the impeller, and 25 times as long. */
  public static Duct around(Impeller impeller) {
    return new Duct(
        impeller.diameter(), Numbers.round(USUAL_SLENDERNESS * impeller.diameter(), 12));
  }

  /** Returns the flow's acceleration per pressure difference, in kg/s² per Pa. */
  public double areaOverLength() {
    return Math.PI * diameter * diameter / (4 * length);
  }
}
