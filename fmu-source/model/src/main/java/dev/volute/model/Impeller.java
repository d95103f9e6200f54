package dev.volute.model;

import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.json.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A compressor's or a turbine's wheel.
 *
 * @param diameter the outer one
 * @param estimated whether the diameter is only estimated from the map's speeds
 * @param inertia that of this wheel alone, if it is known
 */
public record Impeller(
    @Quantity(unit = "m", above = 0) double diameter,
    boolean estimated,
    @Quantity(unit = "kg_m2", atLeast = 1e-12, atMost = 1e5) @Nullable Double inertia) {
  /** Tip speed at a map's highest speed, in m/s, as Llamas and Eriksson assume it. */
  private static final double TYPICAL_TIP_SPEED = 516.1;

  /** Refuses a diameter that is not above 0. */
  public Impeller {
    Require.positive("the impeller's diameter", diameter, "m");
  }

  /** Makes a wheel whose inertia is not known. */
  public Impeller(double diameter, boolean estimated) {
    this(diameter, estimated, null);
  }

  /** Estimates the diameter from the map's highest speed, in rpm. */
  public static Impeller estimate(double maxSpeed) {
    return new Impeller(Numbers.round(TYPICAL_TIP_SPEED * 60 / (Math.PI * maxSpeed), 4), true);
  }

  /** Returns the same wheel with its inertia in kg·m². */
  public Impeller withInertia(double known) {
    Require.within("the wheel's inertia", known, 1e-12, 1e5, "kg m2");
    return new Impeller(diameter, estimated, known);
  }

  /** Returns the tip speed in m/s, at a speed in rpm. */
  public double tipSpeed(double speed) {
    return Math.PI * diameter * speed / 60;
  }
}
