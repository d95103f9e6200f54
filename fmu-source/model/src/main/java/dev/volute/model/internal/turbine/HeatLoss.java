package dev.volute.model.internal.turbine;

import dev.volute.model.Gas;

/**
 * The heat that a turbine's gas loses to its housing: conductance · (W / 0.2 kg/s)^0.7 · (T_in −
 * T_housing). The power of the flow is that of turbulent convection. expansion.h does the same.
 */
public final class HeatLoss {
  /** In kg/s. */
  public static final double REFERENCE_FLOW = 0.2;

  public static final double FLOW_EXPONENT = 0.7;

  /** In K. A conductance that is fitted to it takes in the whole way to the surroundings. */
  public static final double USUAL_HOUSING = 298;

  private HeatLoss() {}

  /** Returns the fall in temperature in K, for a conductance in W/K and a flow in kg/s. */
  public static double cooling(double conductance, double flow, double temperature, Gas gas) {
    return Math.min(
            1, conductance * Math.pow(flow / REFERENCE_FLOW, FLOW_EXPONENT) / (flow * gas.cp()))
        * (temperature - USUAL_HOUSING);
  }
}
