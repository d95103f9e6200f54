package dev.volute.model;

/** Factors that resize a compressor. The pressure factor acts on the pressure ratio less one. */
public record Scales(double flow, double pressure, double efficiency, double speed) {
  public static final Scales NONE = new Scales(1, 1, 1, 1);

  /** Returns the resized compressor's pressure ratio for one of the map's. */
  public double scaledRatio(double mapRatio) {
    return 1 + pressure * (mapRatio - 1);
  }

  /** The inverse of {@link #scaledRatio}. */
  double mapRatio(double scaledRatio) {
    return 1 + (scaledRatio - 1) / pressure;
  }
}
