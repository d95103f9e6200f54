package dev.volute.model;

import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.json.Quantity;

/** The impeller's outer diameter, and whether it is only estimated from the map's speeds. */
public record Impeller(@Quantity(unit = "m", above = 0) double diameter, boolean estimated) {
  /** Tip speed at a map's highest speed, in m/s, as Llamas and Eriksson assume it. */
  private static final double TYPICAL_TIP_SPEED = 516.1;

  /** Refuses a diameter that is not above 0. */
  public Impeller {
    Require.positive("the impeller's diameter", diameter, "m");
  }

  /** Estimates the diameter from the map's highest speed, in rpm. */
  public static Impeller estimate(double maxSpeed) {
    return new Impeller(Numbers.round(TYPICAL_TIP_SPEED * 60 / (Math.PI * maxSpeed), 4), true);
  }

  /** Returns the tip speed in m/s, at a speed in rpm. */
  public double tipSpeed(double speed) {
    return Math.PI * diameter * speed / 60;
  }
}
