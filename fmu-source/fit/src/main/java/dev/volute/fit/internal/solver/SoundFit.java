package dev.volute.fit.internal.solver;

import dev.volute.fit.internal.solver.TotalLeastSquares.Weights;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Coefficients;
import dev.volute.model.Soundness;
import dev.volute.model.VoluteException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs a model's least-squares fit in stages, and tightens it until the result is sound. */
public final class SoundFit<C extends Coefficients> {
  // The constants of this class were set by trial on the real maps of docs/accuracy.md.
  /** The regularisation per cent of scatter. So it vanishes on an exact map. */
  private static final double REGULARISATION_PER_SCATTER = 0.06;

  private static final double LEAST_REGULARISATION = 1e-7;

  /** Another stage is run only if it would leave at most this share of the regularisation. */
  private static final double WORTH_A_STAGE = 0.6;

  /** The full weight of the penalties. */
  private static final double SOUNDNESS = 30;

  /** Every search ends with this stage. */
  private static final Stage LAST_STAGE = new Stage(true, new Weights(0.06, SOUNDNESS));

  // The routes from a start to a minimum. Each lets the penalties in by steps, since at full weight
  // they wall a fit off from its points.
  private static final List<Stage> PLANE_FIRST =
      List.of(
          new Stage(false, new Weights(0.2, 0.1)),
          new Stage(true, new Weights(0.1, 0.3)),
          new Stage(true, new Weights(0.06, 3)));

  private static final List<Stage> FREE_FIRST =
      List.of(
          new Stage(true, new Weights(0.2, 0)),
          new Stage(true, new Weights(0.1, 1)),
          new Stage(true, new Weights(0.06, 5)));

  // An unsound fit is run again with twice the regularisation, at least this much, and four times
  // the penalties.
  private static final double TIGHTENED_REGULARISATION = 0.002;
  private static final int MOST_TIGHTENINGS = 6;

  /** The first stages use no more points than this. They only have to find the right valley. */
  private static final int ROUGH_POINTS = 200;

  private record Stage(boolean withEfficiency, Weights weights) {}

  private record Search(List<Unknown> start, List<Stage> route, List<MapPoint> expected) {}

  private final Basis basis;
  private final CompressorMap map;
  private final CompressorMap sample;
  private final List<MapPoint> expected;
  private final List<Unknown> unknowns;
  private final double efficiencyWeight;
  private final Steering steering;
  private final Function<double[], C> coefficientsOf;

  /** An efficiency weight of zero fits flow and pressure ratio alone. */
  public SoundFit(
      Basis basis,
      CompressorMap map,
      double efficiencyWeight,
      Steering steering,
      Function<Unknowns, C> build) {
    this.efficiencyWeight = efficiencyWeight;
    this.basis = basis;
    this.map = map;
    sample = map.withPoints(Sample.of(map.points(), ROUGH_POINTS));
    this.steering = steering;
    expected = steering == Steering.GUIDED ? ChokeEnd.expected(basis, map) : List.of();
    unknowns = Unknowns.askedBy(build);
    coefficientsOf = values -> build.apply(Unknowns.of(values));
  }

  /**
   * Searches from the typical values and from other starts, and keeps the best minimum. Each of
   * {@code otherStarts} lists the same unknowns, with its start as their typical values.
   */
  public C run(List<List<Unknown>> otherStarts) {
    List<double[]> minima = minima(otherStarts);
    Weights weights =
        minima.stream()
            .map(this::weightsFor)
            .min(Comparator.comparingDouble(Weights::regularisation))
            .orElseThrow();
    double[] coordinates =
        Collections.min(minima, Comparator.comparingDouble(problem(sample, weights)::cost));
    // The regularisation follows the scatter, until that no longer falls by much.
    while (weights.regularisation() > LEAST_REGULARISATION) {
      coordinates = problem(sample, weights).solve(coordinates, Solver.FINE);
      Weights next = weightsFor(coordinates);
      if (next.regularisation() > WORTH_A_STAGE * weights.regularisation()) {
        break;
      }
      weights = next;
    }
    return tightened(coordinates, weights);
  }

  private List<double[]> minima(List<List<Unknown>> otherStarts) {
    List<Search> searches = new ArrayList<>();
    // One search has no expected points. If they are wrong for this map, it shows how little
    // scatter there is without them, and they lose their weight.
    if (!expected.isEmpty()) {
      searches.add(new Search(unknowns, FREE_FIRST, List.of()));
    }
    for (List<Unknown> start : Stream.concat(Stream.of(unknowns), otherStarts.stream()).toList()) {
      searches.add(new Search(start, PLANE_FIRST, expected));
      searches.add(new Search(start, FREE_FIRST, expected));
    }
    return searches.parallelStream().map(this::minimum).toList();
  }

  private double[] minimum(Search search) {
    double[] coordinates = Unknown.typicalCoordinates(search.start);
    for (Stage stage : search.route) {
      coordinates = problem(sample, search.expected, stage).solve(coordinates, Solver.ROUGH);
    }
    return problem(sample, search.expected, LAST_STAGE).solve(coordinates, Solver.FINE);
  }

  private Weights weightsFor(double[] coordinates) {
    return new Weights(
        steering == Steering.GUIDED
            ? REGULARISATION_PER_SCATTER * problem(sample, LAST_STAGE.weights).scatter(coordinates)
            : 0,
        SOUNDNESS);
  }

  /** Fits all of the points, and again more tightly for as long as the result is unsound. */
  private C tightened(double[] start, Weights first) {
    double[] coordinates = start;
    Weights weights = first;
    for (int attempt = 0; ; attempt++) {
      coordinates = problem(map, weights).solve(coordinates, Solver.FINE);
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
            new Weights(
                Math.max(2 * weights.regularisation(), TIGHTENED_REGULARISATION),
                4 * weights.soundness());
        // A fit may be caught on the unsound side of a rule. The typical values are on the other.
        if (attempt >= MOST_TIGHTENINGS / 2) {
          coordinates = Unknown.typicalCoordinates(unknowns);
        }
      }
    }
  }

  private TotalLeastSquares problem(CompressorMap points, Weights weights) {
    return problem(points, expected, new Stage(true, weights));
  }

  private TotalLeastSquares problem(CompressorMap points, List<MapPoint> guides, Stage stage) {
    return new TotalLeastSquares(
        basis,
        points,
        guides,
        unknowns,
        values -> coefficientsOf.apply(values).model(basis),
        stage.withEfficiency ? efficiencyWeight : 0,
        stage.weights,
        steering);
  }
}
