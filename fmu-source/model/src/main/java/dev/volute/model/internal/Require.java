package dev.volute.model.internal;

import dev.volute.model.VoluteException;

/** Refuses a bad argument with a {@link VoluteException} that gives its value and its limit. */
public final class Require {
  private Require() {}

  public static void finite(String what, double value, String unit) {
    that(Double.isFinite(value), what, value, unit, "a finite number");
  }

  public static void positive(String what, double value, String unit) {
    that(value > 0 && Double.isFinite(value), what, value, unit, "above 0 and finite");
  }

  public static void notNegative(String what, double value, String unit) {
    that(value >= 0 && Double.isFinite(value), what, value, unit, "0 or more, and finite");
  }

  public static void within(String what, double value, double least, double most, String unit) {
    if (!(value >= least && value <= most)) {
      that(false, what, value, unit, "from " + Numbers.brief(least) + " to " + Numbers.brief(most));
    }
  }

  public static void that(boolean holds, String what, double value, String unit, String limit) {
    if (!holds) {
      throw new VoluteException(
          what
              + " is "
              + (Numbers.brief(value) + " " + unit).strip()
              + ", but must be "
              + limit
              + ".");
    }
  }
}
