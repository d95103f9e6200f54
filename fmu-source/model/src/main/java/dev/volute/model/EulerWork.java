package dev.volute.model;

/**
 * The work of Llamas 2017, eq. 21, at one speed, written as torque. Work is infinite at zero flow
 * and power over speed has no value at rest, but in this form both cancel.
 *
 * @param frictionFlow the flow, in kg/s, on which the wheel does as much work as disc friction
 *     takes
 * @param intercept b over the angular speed, in J/kg per rad/s
 * @param slope a over the angular speed, in J/kg per kg/s per rad/s
 */
record EulerWork(double frictionFlow, double intercept, double slope) {
  static EulerWork of(
      Basis basis,
      double rpm,
      Llamas.WorkIntercept b,
      Llamas.WorkSlope a,
      double friction,
      double maxWork) {
    double speed = rpm / basis.map().maxSpeed();
    double diameter = basis.impeller().diameter();
    double sweptFlow =
        basis.reference().density(basis.gas())
            * diameter
            * diameter
            * basis.impeller().tipSpeed(rpm);
    double scale = maxWork / (basis.map().maxSpeed() * Basis.RAD_S_PER_RPM);
    return new EulerWork(
        friction * sweptFlow,
        scale * b.overSpeed(speed),
        scale * a.overSpeed(speed) / basis.map().maxFlow());
  }

  /** Returns the corrected torque, in N·m. */
  double torque(double flow) {
    return (flow + frictionFlow) * (intercept - slope * flow);
  }
}
