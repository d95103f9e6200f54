package dev.volute.simulation.internal.engine;

import dev.volute.model.Inlet;
import dev.volute.model.OperatingPoint;
import dev.volute.model.internal.turbine.TurbinePoint;

/**
 * An engine and its turbocharger at one speed of the shaft, in rpm and SI units.
 *
 * @param compressor as if its inlet were at the ambient pressure
 * @param exhaust at the turbine's inlet
 * @param surplus the torque that is left over on the shaft
 * @param spare likewise, if the wastegate and the vanes were shut
 */
public record SteadyState(
    double speed,
    double load,
    double flow,
    double inletPressure,
    double outletPressure,
    OperatingPoint compressor,
    Inlet manifold,
    Inlet exhaust,
    double exhaustFlow,
    double tailPressure,
    double control,
    double torque,
    double surplus,
    double spare) {
  public double expansionRatio() {
    return exhaust.pressure() / tailPressure;
  }

  /** Returns that of all the exhaust, in kg·√K/(s·kPa). */
  public double flowParameter() {
    return TurbinePoint.flowParameter(exhaustFlow, exhaust.temperature(), exhaust.pressure());
  }

  /** Returns the share of the aim that it reaches. */
  double reached(EnginePoint engine) {
    return Double.isNaN(engine.get(Key.TORQUE))
        ? manifold.pressure() / engine.aimedPressure()
        : torque / engine.get(Key.TORQUE);
  }
}
