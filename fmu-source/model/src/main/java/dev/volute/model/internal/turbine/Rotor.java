package dev.volute.model.internal.turbine;

import dev.volute.model.Basis;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Impeller;
import dev.volute.model.Inlet;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.StartPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The shaft and its two wheels. The estimates are rough ones, of the size that cars' and trucks'
 * turbochargers have.
 *
 * @param inertia in kg·m²
 * @param friction the bearings' torque over the speed, in N·m·s/rad
 * @param estimate says what of the inertia is only estimated, if anything
 */
public record Rotor(double inertia, double friction, Optional<String> estimate) {
  /** The exhaust's temperature at a starting point, in K. */
  public static final double HOT = 900;

  /** The top of a car's compressor map, in rpm. Times and sizes go with this over a map's own. */
  public static final double CAR_TOP_SPEED = 165_000;

  // A wheel's inertia over its diameter to the fifth power, in kg/m³: aluminium, and nickel alloy.
  private static final double COMPRESSOR_DENSITY = 12;
  private static final double TURBINE_DENSITY = 45;

  /** A turbine of which nothing is known has this share of the impeller's diameter. */
  private static final double USUAL_TURBINE_SIZE = 0.91;

  /** In the middle of the compressor's map, the bearings take this share of its torque. */
  private static final double FRICTION = 0.03;

  public static Rotor of(ParameterSet compressor, TurbineSet turbine) {
    return of(
        compressor.basis().impeller(),
        turbine.wheel(),
        turbine.includesBearings()
            ? 0
            : Objects.requireNonNullElseGet(
                turbine.bearingFriction(), () -> usualFriction(compressor)));
  }

  /** Returns the rotor of a compressor with a turbine of the usual size. */
  public static Rotor around(ParameterSet compressor) {
    Impeller impeller = compressor.basis().impeller();
    return of(
        impeller,
        new Impeller(USUAL_TURBINE_SIZE * impeller.diameter(), true),
        usualFriction(compressor));
  }

  private static Rotor of(Impeller impeller, Impeller turbine, double friction) {
    List<String> estimated = new ArrayList<>();
    double inertia =
        inertia(impeller, COMPRESSOR_DENSITY, "compressor", estimated)
            + inertia(turbine, TURBINE_DENSITY, "turbine", estimated);
    return estimated.isEmpty()
        ? new Rotor(Numbers.round(inertia, 10), friction, Optional.empty())
        : new Rotor(
            Numbers.round(inertia, estimated.size() == 2 ? 2 : 4),
            friction,
            Optional.of(
                "The rotor's inertia is a rough estimate from "
                    + String.join(" and ", estimated)
                    + ", and every time goes with it. Give it with --inertia."));
  }

  private static double inertia(
      Impeller wheel, double density, String machine, List<String> estimated) {
    if (wheel.inertia() != null) {
      return wheel.inertia();
    }
    estimated.add("the " + machine + "'s " + (wheel.estimated() ? "estimated " : "") + "diameter");
    return density * Math.pow(wheel.diameter(), 5);
  }

  /** Returns the share of the rotor's inertia that is the compressor's. */
  public static double compressorShare(ParameterSet compressor, TurbineSet turbine) {
    double own = inertia(compressor.basis().impeller(), COMPRESSOR_DENSITY, "", new ArrayList<>());
    return own / (own + inertia(turbine.wheel(), TURBINE_DENSITY, "", new ArrayList<>()));
  }

  private static double usualFriction(ParameterSet compressor) {
    Conditions middle = StartPoint.of(compressor);
    return Numbers.round(
        FRICTION * load(compressor, middle) / (middle.speed() * Basis.RAD_S_PER_RPM), 2);
  }

  private static double load(ParameterSet compressor, Conditions conditions) {
    Compressor.Running running = compressor.compressor().in(conditions);
    return running.at(running.steadyFlow()).torque();
  }

  /** Returns the same bearings with the user's inertia, if one is given. */
  public Rotor withInertia(@Nullable Double given) {
    return given == null ? this : new Rotor(given, friction, Optional.empty());
  }

  /** Returns the rotor of a similar machine, from the factors on its diameters and its torque. */
  public Rotor resized(double size, double torque) {
    return new Rotor(
        Numbers.round(inertia * Math.pow(size, 5), 6), friction * torque * size, estimate);
  }

  /** Returns conditions in which a turbine drives the compressor at that one's starting point. */
  public Conditions balance(ParameterSet compressor, TurbineTable turbine) {
    Conditions middle = StartPoint.of(compressor);
    double needed = load(compressor, middle) + friction * middle.speed() * Basis.RAD_S_PER_RPM;
    double outlet = Inlet.STANDARD.pressure();
    DoubleFunction<Conditions> at =
        ratio -> new Conditions(Numbers.round(ratio * outlet, 5), outlet, HOT, middle.speed());
    double ratio = 1;
    while (ratio < 6
        && turbine.at(at.apply(ratio), turbine.model().set().middle().position(), 0).torque()
            < needed) {
      ratio *= 1.0005;
    }
    return at.apply(ratio);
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
