package dev.volute.fit.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A linear least-squares fit whose observations, and prior guesses, each have their own doubt. */
final class WeightedFit {
  private record Observation(double value, double doubt, List<Double> terms) {}

  private final List<Observation> observations = new ArrayList<>();

  /** Says that the terms, times their factors, sum to a value, give or take {@code doubt}. */
  void observe(double value, double doubt, double... terms) {
    observations.add(new Observation(value, doubt, Arrays.stream(terms).boxed().toList()));
  }

  double[] factors() {
    return Solver.linearFit(
        observations,
        seen -> seen.terms.stream().mapToDouble(term -> term / seen.doubt).toArray(),
        seen -> seen.value / seen.doubt);
  }
}
