package dev.volute.model;

import dev.volute.model.internal.Require;

/**
 * Factors that resize a compressor. The pressure factor acts on the pressure ratio less one.
 *
 * @param flow multiplies flow
 * @param pressure multiplies the pressure ratio less one
 * @param efficiency multiplies efficiency
 * @param speed multiplies speed
 */
public record Scales(double flow, double pressure, double efficiency, double speed) {
  /** Leaves a compressor at its own size. */
  public static final Scales NONE = new Scales(1, 1, 1, 1);

  /**
   * Refuses a factor that is not above 0.
   *
   * @param flow multiplies flow
   * @param pressure multiplies the pressure ratio less one
   * @param efficiency multiplies efficiency
   * @param speed multiplies speed
   */
  public Scales {
    Require.positive("the flow scale", flow, "");
    Require.positive("the pressure scale", pressure, "");
    Require.positive("the efficiency scale", efficiency, "");
    Require.positive("the speed scale", speed, "");
  }

  /**
   * {@return the resized compressor's pressure ratio for one of the map's}
   *
   * @param mapRatio a pressure ratio of the map
   */
  public double scaledRatio(double mapRatio) {
    return 1 + pressure * (mapRatio - 1);
  }

  /** The inverse of {@link #scaledRatio}. */
  double mapRatio(double scaledRatio) {
    return 1 + (scaledRatio - 1) / pressure;
  }
}
