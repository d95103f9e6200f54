package dev.volute.fit.internal.solver;

import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;

/** The work that a measured point's pressure ratio and efficiency imply. */
public final class MeasuredWork {
  private MeasuredWork() {}

  /** Returns it in J/kg. */
  public static double of(Basis basis, MapPoint point) {
    return basis.idealWork(point.pressureRatio()) / point.efficiency();
  }
}
