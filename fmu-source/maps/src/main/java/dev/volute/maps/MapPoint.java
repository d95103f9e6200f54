package dev.volute.maps;

/**
 * A measured point: corrected speed in rpm, corrected flow in kg/s, and efficiency as a fraction.
 *
 * @param speed corrected, in rpm
 * @param flow corrected, in kg/s
 * @param pressureRatio outlet over inlet pressure, both absolute
 * @param efficiency isentropic, as a fraction
 */
public record MapPoint(double speed, double flow, double pressureRatio, double efficiency) {

  /**
   * Efficiency has no meaning at a pressure ratio of 1 or less, and tells nothing of the work.
   *
   * @return whether the pressure ratio is above 1
   */
  public boolean hasEfficiency() {
    return pressureRatio > 1;
  }

  /** Rises from surge to choke, also where a line is level or vertical and its points scatter. */
  double opening() {
    return flow / Math.pow(pressureRatio, 0.25);
  }
}
