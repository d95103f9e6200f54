package dev.volute.model.internal;

import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.Inlet;

/** A compressor's speed line at one inlet state and speed, over real flows in kg/s. */
public record LineAt(Compressor.Running running, Inlet inlet) {
  private static final Duct ANY_DUCT = new Duct(1, 1);

  public LineAt(Compressor compressor, Inlet inlet, double speed) {
    this(
        compressor.in(
            new Conditions(inlet.pressure(), inlet.pressure(), inlet.temperature(), speed)),
        inlet);
  }

  /**
   * Returns the pressure ratio that the wheel builds. Against none, all of it speeds the flow up.
   */
  public double ratio(double flow) {
    return 1
        + running.acceleration(flow, ANY_DUCT) / (ANY_DUCT.areaOverLength() * inlet.pressure());
  }
}
