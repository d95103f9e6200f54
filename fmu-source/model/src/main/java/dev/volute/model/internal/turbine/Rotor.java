package dev.volute.model.internal.turbine;

import dev.volute.model.Basis;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Inlet;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.StartPoint;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The shaft between a compressor and a turbine, and a point at which it is in balance. The numbers
 * here are choices of a usual size.
 *
 * @param inertia in kg·m²
 * @param friction the bearings' torque over the speed, in N·m·s/rad
 * @param turbine conditions in which it drives the compressor at that one's starting point
 */
public record Rotor(double inertia, double friction, Conditions turbine) {
  /** The exhaust's temperature at a starting point, in K. */
  public static final double HOT = 900;

  // A wheel's inertia over its diameter to the fifth power, in kg/m³: aluminium, and nickel alloy.
  private static final double COMPRESSOR_DENSITY = 12;
  private static final double TURBINE_DENSITY = 45;

  /** In the middle of the compressor's map, the bearings take this share of its torque. */
  private static final double FRICTION = 0.03;

  public static Rotor of(ParameterSet compressor, TurbineTable table) {
    TurbineSet turbine = table.set();
    Conditions middle = StartPoint.of(compressor);
    Compressor.Running running = compressor.compressor().in(middle);
    double load = running.at(running.steadyFlow()).torque();
    double omega = middle.speed() * Basis.RAD_S_PER_RPM;
    double friction =
        turbine.includesBearings()
            ? 0
            : Objects.requireNonNullElse(
                turbine.bearingFriction(), Numbers.round(FRICTION * load / omega, 2));
    DoubleFunction<Conditions> at =
        ratio ->
            new Conditions(
                Numbers.round(ratio * Inlet.STANDARD.pressure(), 5),
                Inlet.STANDARD.pressure(),
                HOT,
                middle.speed());
    double ratio = 1;
    while (ratio < 6 && table.at(at.apply(ratio), 0).torque() < load + friction * omega) {
      ratio *= 1.0005;
    }
    return new Rotor(
        Numbers.round(
            COMPRESSOR_DENSITY * Math.pow(compressor.basis().impeller().diameter(), 5)
                + TURBINE_DENSITY * Math.pow(turbine.wheel().diameter(), 5),
            2),
        friction,
        at.apply(ratio));
  }

  /** Returns a warning if the two can hardly share a shaft. */
  public static Optional<String> mismatch(ParameterSet compressor, TurbineSet turbine) {
    double turbineTop = turbine.topSpeed() * Math.sqrt(HOT);
    double compressorTop = compressor.basis().map().maxSpeed();
    return Optional.of(
            Numbers.format(
                "%s was measured up to %.0f rpm, and %s up to about %.0f rpm, so they hardly belong on one shaft.",
                compressor.name(), compressorTop, turbine.name(), turbineTop))
        .filter(text -> Math.abs(Math.log(turbineTop / compressorTop)) > Math.log(2));
  }
}
