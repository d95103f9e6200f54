package dev.volute.model;

/** The duct whose column of gas gives the flow its inertia. Both sizes are in m. */
public record Duct(double diameter, double length) {
  /** Returns the default: as wide as the impeller, and 25 times as long. */
  public static Duct around(Impeller impeller) {
    return new Duct(impeller.diameter(), Numbers.round(25 * impeller.diameter(), 12));
  }

  /** Returns the flow's acceleration per pressure difference, in kg/s² per Pa. */
  public double areaOverLength() {
    return Math.PI * diameter * diameter / (4 * length);
  }
}
