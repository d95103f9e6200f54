package dev.volute.simulation.internal.scenarios;

import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;

/**
 * The steps of a simulation.
 *
 * @param step in s
 */
record Timing(double step, int count) {
  private static final int MOST_STEPS = 2_000_000;

  static Timing of(double duration, double step) {
    double count = Math.max(1, Math.ceil(duration / step - 1e-6));
    if (count > MOST_STEPS) {
      throw new VoluteException(
          Numbers.format(
              "%s s in steps of %s s are over %d steps. Use a larger --step or a shorter run.",
              Numbers.brief(duration), Numbers.brief(step), MOST_STEPS));
    }
    return new Timing(step, (int) count);
  }
}
