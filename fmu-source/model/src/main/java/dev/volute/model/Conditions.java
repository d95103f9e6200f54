package dev.volute.model;

/**
 * What surrounds the compressor: total pressures in Pa, inlet temperature in K, speed in rpm.
 *
 * @param inletPressure absolute, in Pa
 * @param outletPressure absolute, in Pa
 * @param inletTemperature in K
 * @param speed of the shaft, in rpm
 */
public record Conditions(
    double inletPressure, double outletPressure, double inletTemperature, double speed) {
  /** Inputs within this size, and above its reciprocal, cannot make an output overflow. */
  public static final double LARGEST = 1e15;

  /**
   * Tells whether the gas exists. Importers often feed zeros until their own signals do.
   *
   * @return true if both pressures and the temperature are above 0, and all is finite
   */
  public boolean isUsable() {
    return isOrdinary(inletPressure)
        && isOrdinary(outletPressure)
        && isOrdinary(inletTemperature)
        && Math.abs(speed) < LARGEST;
  }

  private static boolean isOrdinary(double value) {
    return value > 1 / LARGEST && value < LARGEST;
  }

  /** {@return outlet over inlet pressure} */
  public double pressureRatio() {
    return outletPressure / inletPressure;
  }

  /** {@return the inlet state} */
  public Inlet inlet() {
    return new Inlet(inletTemperature, inletPressure);
  }
}
