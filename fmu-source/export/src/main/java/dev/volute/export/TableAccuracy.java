package dev.volute.export;

/** The size of a native FMU's table, and its largest errors, measured halfway between its lines. */
public record TableAccuracy(
    String compressor, int lines, int nodes, Errors onMap, Errors anywhere) {
  /**
   * The largest errors in one zone.
   *
   * @param distance from the exact speed line, on axes that are 1 at the map's highest flow and
   *     pressure ratio
   * @param torque as a share of the torque at the map's highest speed
   */
  public record Errors(double distance, double torque) {}
}
