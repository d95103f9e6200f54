package dev.volute.fit.internal.solver;

import dev.volute.model.internal.Numbers;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Finds where a function rises through zero. */
public final class Roots {
  private Roots() {}

  /** Returns the root between two values, or else the nearer of them. */
  public static double between(UnivariateFunction rising, double from, double to) {
    if (rising.value(from) >= 0) {
      return from;
    }
    return rising.value(to) <= 0
        ? to
        : new BrentSolver(1e-10 * (to - from)).solve(1000, rising, from, to);
  }

  /** Returns the first root on the way up in some steps, or else the way's end. */
  public static double first(UnivariateFunction rising, double from, double to, int steps) {
    if (rising.value(from) >= 0) {
      return from;
    }
    int step = 1;
    while (step < steps && rising.value(Numbers.between(from, to, (double) step / steps)) < 0) {
      step++;
    }
    return between(
        rising,
        Numbers.between(from, to, (step - 1.0) / steps),
        Numbers.between(from, to, (double) step / steps));
  }
}
