package dev.volute.simulation.internal.parts;

import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Gas;
import dev.volute.model.ParameterSet;
import dev.volute.model.Scales;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.StartPoint;
import dev.volute.model.internal.turbine.Rotor;
import org.jspecify.annotations.Nullable;

/** A parameter set as it runs: resized by an FMU's scale factors, and in some gas. */
public record SizedCompressor(ParameterSet set, Scales scales, Gas gas) {
  public SizedCompressor(ParameterSet set, Gas gas) {
    this(set, Scales.NONE, gas);
  }

  public Compressor equations() {
    return set.compressor(scales).withGas(gas);
  }

  /** Returns the map's highest speed, in rpm. */
  public double topSpeed() {
    return set.basis().map().maxSpeed() * speedFactor();
  }

  private double speedFactor() {
    return scales.speed() * new GasChange(set.basis().gas(), gas).speed();
  }

  /** Returns a stable point at a speed in rpm, or else in the middle of the map. */
  public Conditions stableAt(@Nullable Double speed) {
    Conditions own = speed == null ? StartPoint.of(set) : StartPoint.at(set, speed / speedFactor());
    return new GasChange(set.basis().gas(), gas)
        .conditions(
            new Conditions(
                own.inletPressure(),
                own.inletPressure() * scales.scaledRatio(own.pressureRatio()),
                own.inletTemperature(),
                own.speed() * scales.speed()));
  }

  /** Returns the rotor with a turbine of the usual size, or with the user's inertia. */
  public Rotor usualRotor(@Nullable Double inertia) {
    return Rotor.around(set)
        .resized(1 / scales.speed(), scales.flow() / scales.speed())
        .withInertia(inertia);
  }
}
