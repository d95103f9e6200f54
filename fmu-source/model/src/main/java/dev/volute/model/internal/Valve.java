package dev.volute.model.internal;

import dev.volute.model.Gas;
import dev.volute.model.Inlet;

/**
 * An isentropic nozzle between two volumes of gas.
 *
 * @param area in m²
 */
public record Valve(Gas gas, double area) {
  /** Above this pressure ratio flow is linear. Its slope would be infinite at a ratio of 1. */
  public static final double LINEAR_ABOVE = 0.99;

  /** Sizes a valve to pass a flow in kg/s between two states. */
  public static Valve passing(double flow, Gas gas, Inlet from, Inlet to) {
    return new Valve(gas, flow / new Valve(gas, 1).flowBetween(from, to));
  }

  public Valve opened(double share) {
    return new Valve(gas, share * area);
  }

  /** Returns the flow from one side to the other in kg/s, with the valve in between. */
  public double flowBetween(Inlet from, Inlet to) {
    return from.pressure() >= to.pressure()
        ? flow(from, to.pressure())
        : -flow(to, from.pressure());
  }

  private double flow(Inlet upstream, double downstreamPressure) {
    double gamma = gas.gamma();
    double ratio = downstreamPressure / upstream.pressure();
    double sonicRatio = Math.pow(2 / (gamma + 1), gamma / (gamma - 1));
    double throat = Numbers.clamp(ratio, sonicRatio, LINEAR_ABOVE);
    double velocity = Math.sqrt(-2 * gas.cp() * upstream.temperature() * gas.idealRise(throat));
    double density = upstream.density(gas) * Math.pow(throat, 1 / gamma);
    return area * density * velocity * Math.min(1, (1 - ratio) / (1 - LINEAR_ABOVE));
  }
}
