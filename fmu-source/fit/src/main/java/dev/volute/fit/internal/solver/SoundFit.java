package dev.volute.fit.internal.solver;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Coefficients;
import dev.volute.model.Soundness;
import dev.volute.model.VoluteException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a model's least-squares fit in stages, and tightens it until the result is sound. */
public final class SoundFit<C extends Coefficients> {
  // The constants of this class are choices.
  /** The regularisation per cent of scatter. So it vanishes on an exact map. */
  private static final double REGULARISATION_PER_SCATTER = 0.06;

  private static final double FIRST_REGULARISATION = 0.2;
  private static final double LEAST_REGULARISATION = 1e-7;

  /** Another stage is run only if it would leave at most this share of the regularisation. */
  private static final double WORTH_A_STAGE = 0.6;

  /** The weight of the penalties. The first stages take a third of it. */
  private static final double SOUNDNESS = 30;

  // An unsound fit is run again with twice the regularisation, at least this much, and four times
  // the penalties.
  private static final double TIGHTENED_REGULARISATION = 0.002;
  private static final int MOST_TIGHTENINGS = 6;

  /** The first stages use no more points than this. They only have to find the right valley. */
  private static final int ROUGH_POINTS = 200;

  /** Above this scatter, in per cent, a fit may be caught in a poor minimum. */
  private static final double WORTH_RESTARTS = 1.5;

  private static final int RESTARTS = 6;

  /** The spread of the restarts, in units of an {@link Unknown}'s coordinate. */
  private static final double RESTART_SPREAD = 0.7;

  private final Basis basis;
  private final CompressorMap map;
  private final List<MapPoint> expected;
  private final List<Unknown> unknowns;
  private final double efficiencyWeight;
  private final Function<double[], C> coefficientsOf;

  /** An efficiency weight of zero fits flow and pressure ratio alone. */
  public SoundFit(
      Basis basis, CompressorMap map, double efficiencyWeight, Function<Unknowns, C> build) {
    this.efficiencyWeight = efficiencyWeight;
    this.basis = basis;
    this.map = map;
    expected = ChokeEnd.expected(basis, map);
    unknowns = Unknowns.askedBy(build);
    coefficientsOf = values -> build.apply(Unknowns.of(values));
  }

  /** Fits flow and pressure ratio first, and then all three dimensions. */
  public C run() {
    CompressorMap sample = thinned(map);

    TotalLeastSquares.Weights weights =
        new TotalLeastSquares.Weights(FIRST_REGULARISATION, SOUNDNESS / 3);
    double[] coordinates = problem(sample, 0, weights).solve(Unknown.typicalCoordinates(unknowns));
    TotalLeastSquares problem = problem(sample, efficiencyWeight, weights);
    coordinates = problem.solve(coordinates);
    // The regularisation follows the scatter down, until the scatter no longer falls by much.
    while (true) {
      double regularisation = REGULARISATION_PER_SCATTER * problem.scatter(coordinates);
      if (regularisation > WORTH_A_STAGE * weights.regularisation()
          || weights.regularisation() < LEAST_REGULARISATION) {
        break;
      }
      weights = new TotalLeastSquares.Weights(regularisation, SOUNDNESS);
      problem = problem(sample, efficiencyWeight, weights);
      coordinates = problem.solve(coordinates);
    }
    if (problem.scatter(coordinates) > WORTH_RESTARTS) {
      coordinates = bestOfRestarts(sample, weights, coordinates);
    }
    for (int attempt = 0; ; attempt++) {
      coordinates = problem(map, efficiencyWeight, weights).solve(coordinates);
      C fitted = coefficientsOf.apply(Unknown.roundedValues(unknowns, coordinates));
      try {
        Soundness.require(basis, fitted.model(basis));
        return fitted;
      } catch (VoluteException unsound) {
        if (attempt == MOST_TIGHTENINGS) {
          throw new VoluteException(
              "no sound fit was found. The best one is "
                  + unsound.getMessage()
                  + " Check the map's columns and units.",
              unsound);
        }
        weights =
            new TotalLeastSquares.Weights(
                Math.max(2 * weights.regularisation(), TIGHTENED_REGULARISATION),
                4 * weights.soundness());
        // A fit may be caught on the unsound side of a rule. The typical values are on the other.
        if (attempt >= MOST_TIGHTENINGS / 2) {
          coordinates = Unknown.typicalCoordinates(unknowns);
        }
      }
    }
  }

  /** Starts anew from scattered values, which are the same in every run, and keeps the best. */
  private double[] bestOfRestarts(
      CompressorMap sample, TotalLeastSquares.Weights weights, double[] found) {
    double[] typical = Unknown.typicalCoordinates(unknowns);
    Random random = new Random(1);
    List<double[]> starts =
        IntStream.range(0, RESTARTS)
            .mapToObj(
                i ->
                    Arrays.stream(i % 2 == 0 ? typical : found)
                        .map(value -> value + RESTART_SPREAD * random.nextGaussian())
                        .toArray())
            .toList();
    List<double[]> minima =
        starts.parallelStream()
            .map(start -> problem(sample, efficiencyWeight, weights).solve(start))
            .toList();
    return Stream.concat(Stream.of(found), minima.stream())
        .min(Comparator.comparingDouble(problem(sample, efficiencyWeight, weights)::cost))
        .orElseThrow();
  }

  private TotalLeastSquares problem(
      CompressorMap points, double weightOfEfficiency, TotalLeastSquares.Weights weights) {
    return new TotalLeastSquares(
        basis,
        points,
        expected,
        unknowns,
        values -> coefficientsOf.apply(values).model(basis),
        weightOfEfficiency,
        weights);
  }

  private static CompressorMap thinned(CompressorMap map) {
    List<MapPoint> points = map.points();
    int count = Math.min(points.size(), ROUGH_POINTS);
    return map.withPoints(
        IntStream.range(0, count)
            .mapToObj(i -> points.get((int) ((long) i * (points.size() - 1) / (count - 1))))
            .toList());
  }
}
