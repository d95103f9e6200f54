package dev.volute.model.internal.lines;

import dev.volute.model.Basis;

/**
 * The work of Llamas 2017, eq. 21, at one speed, written as torque. Work is infinite at zero flow
 * and power over speed has no value at rest, but in this form both cancel.
 *
 * @param frictionFlow the flow, in kg/s, on which the wheel does as much work as disc friction
 *     takes
 * @param intercept b over the angular speed, in J/kg per rad/s
 * @param slope a over the angular speed, in J/kg per kg/s per rad/s
 */
public record EulerWork(double frictionFlow, double intercept, double slope) {
  /**
   * Takes the values of eqs. 19 and 20 over speed, as shares of the highest work, flow and speed.
   */
  public static EulerWork of(
      Basis basis,
      double rpm,
      double interceptOverSpeed,
      double slopeOverSpeed,
      double friction,
      double maxWork) {
    double diameter = basis.impeller().diameter();
    double sweptFlow =
        basis.reference().density(basis.gas())
            * diameter
            * diameter
            * basis.impeller().tipSpeed(rpm);
    double scale = maxWork / (basis.map().maxSpeed() * Basis.RAD_S_PER_RPM);
    return new EulerWork(
        friction * sweptFlow,
        scale * interceptOverSpeed,
        scale * slopeOverSpeed / basis.map().maxFlow());
  }

  /** Returns the corrected torque, in N·m. */
  public double torque(double flow) {
    return (flow + frictionFlow) * (intercept - slope * flow);
  }
}
