package dev.volute.tests;

import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;

/** The surge test rig of Leufvén 2011, with the sizes of docs/leufven.md. */
final class Rig {
  static final ParameterSet SET =
      ParameterFile.read(Checkout.ROOT.resolve("model-params/surge-rig.json"));

  private Rig() {}

  /** Returns the plenum's pressure ratio after a step in s, with an inflow in kg/s. */
  static double ratioAfter(double ratio, double inflow, double opening, double step) {
    double outflow = opening * 0.0304 * Math.sqrt(Math.max(ratio - 1, 0) / 0.72);
    return ratio + step * 1.4 * 287 * 380 / 5.48e-3 * (inflow - outflow) / 101_325;
  }
}
