package dev.volute.model;

import dev.volute.model.internal.Numbers;

/**
 * What the wheel does to the gas, in corrected quantities, kept sound where the papers' formulas
 * are not. The native runtime's work.h applies the same limits.
 *
 * @param rise the temperature rise over the inlet temperature
 * @param torque in N·m
 */
public record Work(double efficiency, double rise, double torque) {
  /** The lowest efficiency that is reported (Leufvén 2011, section 4.1). */
  public static final double EFFICIENCY_FLOOR = 0.2;

  /**
   * The least loss at the highest speed, as a share of the map's highest isentropic work. It keeps
   * the torque above zero, and is too small to show on the map.
   */
  public static final double LEAST_LOSS = 0.005;

  /**
   * The least power at zero flow, as a share of the isentropic power at the line's peak. A wheel in
   * surge still churns its gas.
   */
  public static final double LEAST_CHURN = 0.02;

  /**
   * Limits a model's torque.
   *
   * @param point the flow, and the pressure ratio at that flow or, in reverse, at zero flow
   * @param speed in rpm
   * @param leastLoss as a temperature rise over the inlet temperature
   */
  static Work of(
      Basis basis, Point point, Point peak, double speed, double modelTorque, double leastLoss) {
    double ideal = basis.gas().idealRise(point.ratio());
    double idealAtPeak = basis.gas().idealRise(peak.ratio());
    double omega = speed * Basis.RAD_S_PER_RPM;
    double forward = Math.max(point.flow(), 0);
    double backward = Math.max(-point.flow(), 0);

    // Powers are over c_p·T here, so that power over flow is the rise.
    double least =
        forward * (ideal + leastLoss)
            + LEAST_CHURN * Math.max(peak.flow() - forward, 0) * idealAtPeak;
    double power = Math.max(modelTorque * omega / basis.enthalpy(), least) + backward * idealAtPeak;
    double torque = omega > 0 ? power * basis.enthalpy() / omega : modelTorque;

    // Little flow cannot carry the power away, so below the floor the rise stops following it.
    double mostRise = (forward < peak.flow() ? ideal : idealAtPeak) / EFFICIENCY_FLOOR;
    double rise = power < forward * mostRise ? power / forward : mostRise;
    double efficiency =
        rise > 0 ? Numbers.clamp(ideal / rise, EFFICIENCY_FLOOR, 1) : EFFICIENCY_FLOOR;
    return new Work(efficiency, rise, torque);
  }
}
