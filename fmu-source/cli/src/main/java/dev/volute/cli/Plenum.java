package dev.volute.cli;

import dev.volute.model.Gas;
import dev.volute.model.VoluteException;

/** An adiabatic volume of well-mixed gas, with its mass and its energy as states. */
final class Plenum {
  private final Gas gas;
  private final double volume; // m³
  private double mass; // kg
  private double energy; // J

  /** Takes a volume in m³, a pressure in Pa and a temperature in K. */
  Plenum(Gas gas, double volume, double pressure, double temperature) {
    this.gas = gas;
    this.volume = volume;
    mass = pressure * volume / (gas.gasConstant() * temperature);
    energy = pressure * volume / (gas.gamma() - 1);
  }

  double pressure() {
    return energy * (gas.gamma() - 1) / volume;
  }

  double temperature() {
    return pressure() * volume / (gas.gasConstant() * mass);
  }

  /** Adds a mass in kg, or takes it if negative, with the temperature that it has on its way. */
  void add(double addedMass, double temperature) {
    mass += addedMass;
    energy += addedMass * gas.cp() * temperature;
    if (!(mass > 0 && energy > 0)) {
      throw new VoluteException(
          "one step emptied a volume of the air path. Use a smaller --step or a larger --volume.");
    }
  }

  /** Returns the temperature of a flow into this volume: its own, if the flow is negative. */
  double temperatureOfInflow(double flow, double sourceTemperature) {
    return flow > 0 ? sourceTemperature : temperature();
  }
}
