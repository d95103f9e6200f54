package dev.volute.simulation.internal.parts;

import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.Numbers;

/**
 * An isentropic nozzle from a plenum to the surroundings.
 *
 * @param area in m²
 */
public record Valve(Gas gas, Inlet surroundings, double area) {
  /** Above this pressure ratio flow is linear. Its slope would be infinite at a ratio of 1. */
  private static final double LINEAR_ABOVE = 0.99;

  /** Sizes a valve to pass a flow in kg/s from a plenum in its present state. */
  public static Valve passing(double flow, Plenum plenum, Gas gas, Inlet surroundings) {
    return new Valve(gas, surroundings, flow / new Valve(gas, surroundings, 1).flowFrom(plenum));
  }

  public Valve opened(double share) {
    return new Valve(gas, surroundings, share * area);
  }

  /** Returns the flow out of the plenum, in kg/s. */
  public double flowFrom(Plenum plenum) {
    Inlet inside = new Inlet(plenum.temperature(), plenum.pressure());
    return inside.pressure() >= surroundings.pressure()
        ? flow(inside, surroundings.pressure())
        : -flow(surroundings, inside.pressure());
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
