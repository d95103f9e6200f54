package dev.volute.slave.internal;

import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.Gas;

/**
 * Keeps a coarse step from feeding the resonance of the duct and the outlet volume. It remembers
 * the steps before. docs/surge.md gives the reasons, and coupling.h does the same in C.
 *
 * @param lastPressure the last step's outlet pressure, in Pa
 * @param lastStep its length in s, or 0 before the first
 * @param longestStep the longest recent step, in s
 */
public record Coupling(double lastPressure, double lastStep, double longestStep) {
  public static final Coupling AT_START = new Coupling(0, 0, 0);

  /** The inertia is at least this many times h²·γRT/V. A choice: 4 is too little. */
  public static final double LEAST_INERTIA = 8;

  /** After a much shorter step, the pressure's last change counts at most this often. A choice. */
  public static final double MOST_LEAD = 6;

  /**
   * A long step is forgotten by this factor a step, so that the inertia does not flutter. A choice.
   */
  public static final double STEP_MEMORY = 0.98;

  /** Returns what is remembered after a step in s. */
  public Coupling after(double outletPressure, double step) {
    return new Coupling(outletPressure, step, Math.max(step, STEP_MEMORY * longestStep));
  }

  /** Carries the outlet pressure on by one step that it may be late, and half of the next. */
  public Conditions ahead(Conditions now, double step) {
    double lead = lastStep > 0 ? Math.min(1 + step / (2 * lastStep), MOST_LEAD) : 0;
    double pressure = now.outletPressure() + lead * (now.outletPressure() - lastPressure);
    return new Conditions(
        now.inletPressure(),
        Math.max(pressure, now.outletPressure() / 2),
        now.inletTemperature(),
        now.speed());
  }

  /** Lengthens the duct until the step resolves its resonance with a volume in m³. */
  public Duct slowed(Duct duct, double volume, Gas gas, Conditions now, double step) {
    double temperature =
        now.inletTemperature() * (1 + gas.idealRise(Math.max(now.pressureRatio(), 1)));
    double longest = Math.max(step, longestStep);
    double leastInertia =
        LEAST_INERTIA * longest * longest * gas.gamma() * gas.gasConstant() * temperature / volume;
    return new Duct(
        duct.diameter(), duct.length() * Math.max(1, leastInertia * duct.areaOverLength()));
  }
}
