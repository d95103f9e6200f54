package dev.volute.simulation.internal.parts;

import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.VoluteException;

/** An adiabatic volume of well-mixed gas, with its mass and its energy as states. */
public final class Plenum {
  private final Gas gas;
  private final double volume; // m³
  private double mass; // kg
  private double energy; // J

  /** Takes a volume in m³. */
  public Plenum(Gas gas, double volume, Inlet state) {
    this.gas = gas;
    this.volume = volume;
    mass = state.density(gas) * volume;
    energy = state.pressure() * volume / (gas.gamma() - 1);
  }

  public double pressure() {
    return energy * (gas.gamma() - 1) / volume;
  }

  public double temperature() {
    return pressure() * volume / (gas.gasConstant() * mass);
  }

  public double volume() {
    return volume;
  }

  /** Returns the rise in pressure for each kg that comes in, in Pa. */
  public double stiffness() {
    return gas.gamma() * pressure() / mass;
  }

  public Inlet state() {
    return new Inlet(temperature(), pressure());
  }

  /** Returns the internal energy, in J. */
  public double energy() {
    return energy;
  }

  /** Takes in one flow and gives out another, in kg/s, for a time in s. Either may run backward. */
  public void exchange(
      double inflow,
      double upstreamTemperature,
      double outflow,
      double downstreamTemperature,
      double time) {
    double inflowTemperature = temperatureOfInflow(inflow, upstreamTemperature);
    double outflowTemperature = temperatureOfInflow(-outflow, downstreamTemperature);
    add(inflow * time, inflowTemperature);
    add(-outflow * time, outflowTemperature);
  }

  /** Adds a mass in kg, or takes it if negative, with the temperature that it has on its way. */
  private void add(double addedMass, double temperature) {
    mass += addedMass;
    energy += addedMass * gas.cp() * temperature;
    if (!(mass > 0 && energy > 0)) {
      throw new VoluteException(
          "one step emptied a volume of the air path. Use a smaller --step or a larger --volume.");
    }
  }

  /** Returns the temperature of a flow into this volume: its own, if the flow is negative. */
  private double temperatureOfInflow(double flow, double sourceTemperature) {
    return flow > 0 ? sourceTemperature : temperature();
  }
}
