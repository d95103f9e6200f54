package dev.volute.fit.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Function;

/**
 * Gives a model its fitted numbers, one at a time. A fit writes one function that builds its
 * coefficients by asking for each unknown, always in the same order.
 */
@FunctionalInterface
public interface Unknowns {
  /** Returns the present value of the next unknown, which starts at its typical value. */
  double next(double typical, double low, double high);

  /** Returns the unknowns that a function asks for. */
  static List<Unknown> askedBy(Function<Unknowns, ?> build) {
    List<Unknown> asked = new ArrayList<>();
    Object unused =
        build.apply(
            (typical, low, high) -> {
              asked.add(new Unknown(typical, low, high));
              return typical;
            });
    return asked;
  }

  /** Hands out given values in turn. */
  static Unknowns of(double[] values) {
    PrimitiveIterator.OfDouble remaining = Arrays.stream(values).iterator();
    return (typical, low, high) -> remaining.nextDouble();
  }
}
