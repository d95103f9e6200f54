package dev.volute.fit.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.Pair;

/** Levenberg-Marquardt from Commons Math, with a fixed budget and always a result. */
public final class Solver implements ValueAndJacobianFunction {
  private static final int MOST_ITERATIONS = 60;

  /** A search ends once a step gains less than this share of the cost. */
  static final double FINE = 1e-4;

  /** Likewise for a search that only leads to the next one. */
  static final double ROUGH = 3e-3;

  private static final double STEP = 1e-6;

  /**
   * A weak weight toward the typical values, per unit of an {@link Unknown}'s coordinate. It only
   * settles what the map leaves open.
   */
  private static final double REGULARISATION = 1e-3;

  /** Stands in for a residual that has no value, so that the solver takes the step back. */
  private static final double FAR = 1e6;

  private final UnaryOperator<double[]> residuals;
  private final Function<double[], double[][]> jacobian;
  private double[] lastPoint = {};
  private RealVector lastValue = new ArrayRealVector();
  private double[] best;
  private double bestNorm = Double.POSITIVE_INFINITY;

  private Solver(
      double[] start, UnaryOperator<double[]> residuals, Function<double[], double[][]> jacobian) {
    this.residuals = residuals;
    this.jacobian = jacobian;
    best = start;
  }

  /** Returns the coefficients, within their bounds, with the least mean square residual. */
  public static <C> C fit(Function<Unknowns, C> build, Function<C, double[]> residualsOf) {
    List<Unknown> unknowns = Unknowns.askedBy(build);
    double[] typical = Unknown.typicalCoordinates(unknowns);
    double[] best =
        minimize(
            typical,
            coordinates -> {
              double[] residuals =
                  residualsOf.apply(
                      build.apply(Unknowns.of(Unknown.values(unknowns, coordinates))));
              return DoubleStream.concat(
                      Arrays.stream(residuals).map(value -> value / Math.sqrt(residuals.length)),
                      IntStream.range(0, typical.length)
                          .mapToDouble(i -> REGULARISATION * (coordinates[i] - typical[i])))
                  .toArray();
            });
    return build.apply(Unknowns.of(Unknown.roundedValues(unknowns, best)));
  }

  /** Returns the factors on the terms whose sum comes nearest to the target. */
  public static <T> double[] linearFit(
      List<T> points, Function<T, double[]> terms, ToDoubleFunction<T> target) {
    return new SingularValueDecomposition(
            new Array2DRowRealMatrix(points.stream().map(terms).toArray(double[][]::new)))
        .getSolver()
        .solve(new ArrayRealVector(points.stream().mapToDouble(target).toArray()))
        .toArray();
  }

  /** Minimises the sum of squared residuals. */
  public static double[] minimize(double[] start, UnaryOperator<double[]> residuals) {
    return minimize(start, residuals, point -> differences(point, residuals), FINE);
  }

  /** The Jacobian is asked for only at the point whose residuals were asked for last. */
  static double[] minimize(
      double[] start,
      UnaryOperator<double[]> residuals,
      Function<double[], double[][]> jacobian,
      double tolerance) {
    Solver solver = new Solver(start, residuals, jacobian);
    try {
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(tolerance)
          .withInitialStepBoundFactor(1)
          .optimize(
              new LeastSquaresBuilder()
                  .start(start)
                  .model(solver)
                  .lazyEvaluation(true)
                  .target(new double[solver.computeValue(start).getDimension()])
                  .maxIterations(MOST_ITERATIONS)
                  .maxEvaluations(4 * MOST_ITERATIONS)
                  .build());
      return solver.best;
    } catch (MathIllegalStateException budgetSpentOrNoProgress) {
      return solver.best;
    }
  }

  /** Returns the Jacobian by forward differences, a row for each residual. */
  public static double[][] differences(double[] point, UnaryOperator<double[]> residuals) {
    double[] here = residuals.apply(point);
    double[][] jacobian = new double[here.length][point.length];
    for (int column = 0; column < point.length; column++) {
      double[] moved = point.clone();
      moved[column] += STEP;
      double[] there = residuals.apply(moved);
      for (int row = 0; row < here.length; row++) {
        double slope = (there[row] - here[row]) / STEP;
        jacobian[row][column] = Double.isFinite(slope) ? slope : 0;
      }
    }
    return jacobian;
  }

  @Override
  public RealVector computeValue(double[] point) {
    if (!Arrays.equals(point, lastPoint)) {
      lastPoint = point.clone();
      lastValue =
          new ArrayRealVector(residuals.apply(point), false)
              .mapToSelf(value -> Double.isFinite(value) ? value : FAR);
      if (lastValue.getNorm() < bestNorm) {
        bestNorm = lastValue.getNorm();
        best = lastPoint;
      }
    }
    return lastValue;
  }

  @Override
  public RealMatrix computeJacobian(double[] point) {
    computeValue(point);
    return new Array2DRowRealMatrix(jacobian.apply(point), false);
  }

  @Override
  public Pair<RealVector, RealMatrix> value(RealVector point) {
    return Pair.create(computeValue(point.toArray()), computeJacobian(point.toArray()));
  }
}
