package dev.volute.fit.internal.solver;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.CompressorModel;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Fits a model so that the measured points are nearest to its speed lines (Llamas 2017, section 5).
 *
 * <p>The paper makes each point's deviation one more unknown. A deviation touches only its own
 * point, so here it is solved for separately and projected out of the Jacobian. The minimum is the
 * same, and the cost is linear in the points.
 */
final class TotalLeastSquares {
  private static final double STEP = 1e-6;

  /**
   * An expected point's weight beside a measured one's, per unit of regularisation. So it grows
   * with the scatter, and vanishes on an exact map. It was set by trial on the real maps of
   * docs/accuracy.md.
   */
  private static final double EXPECTED_WEIGHT = 8;

  /**
   * The weights beside the points, whose mean square distance in per cent has the weight 1.
   *
   * @param regularisation toward the typical values, per unit of an {@link Unknown}'s coordinate
   * @param soundness per unit of {@link Penalties}
   */
  record Weights(double regularisation, double soundness) {}

  private final Basis basis;
  private final List<MapPoint> points; // the measured ones first
  private final int measured;
  private final List<Unknown> unknowns;
  private final Function<double[], CompressorModel> modelOf;
  private final Distance distance;

  private final Penalties penalties;
  private final Weights weights;
  private final double pointWeight;
  private final double[] positions;

  /**
   * {@code expected} are points that only guide the fit. {@code modelOf} takes the unknowns'
   * values.
   */
  TotalLeastSquares(
      Basis basis,
      CompressorMap map,
      List<MapPoint> expected,
      List<Unknown> unknowns,
      Function<double[], CompressorModel> modelOf,
      double efficiencyWeight,
      Weights weights,
      Steering steering) {
    this.basis = basis;
    this.unknowns = unknowns;
    this.modelOf = modelOf;
    this.weights = weights;
    measured = map.points().size();
    points = Stream.concat(map.points().stream(), expected.stream()).toList();
    distance = new Distance(basis, map, efficiencyWeight);

    penalties = new Penalties(basis, map, steering);
    pointWeight = 1 / Math.sqrt(measured);
    positions = new double[points.size()];
  }

  /** Returns the coordinates of the nearest minimum. */
  double[] solve(double[] start, double tolerance) {
    return Solver.minimize(start, this::residuals, this::jacobian, tolerance);
  }

  /** Returns the root of the points' mean square distance, in per cent. */
  double scatter(double[] coordinates) {
    return Math.sqrt(
        Arrays.stream(residuals(coordinates), 0, 3 * measured).map(value -> value * value).sum());
  }

  /** Returns the sum that {@link #solve} minimises. */
  double cost(double[] coordinates) {
    return StatUtils.sumSq(residuals(coordinates));
  }

  /** Moves each point's position to the nearest one, which {@link #jacobian} then relies on. */
  private double[] residuals(double[] coordinates) {
    CompressorModel model = model(coordinates);
    Characteristic[] lines = lines(model);
    Arrays.setAll(positions, i -> distance.nearest(points.get(i), lines[i]));
    return residualsInPlace(coordinates, lines, penalties.of(model));
  }

  private double[] residualsInPlace(double[] coordinates, Characteristic[] lines, double[] excess) {
    double[] residuals = new double[3 * points.size() + excess.length + unknowns.size()];
    int row = 0;
    for (int i = 0; i < lines.length; i++) {
      double weight = pointWeight * (i < measured ? 1 : EXPECTED_WEIGHT * weights.regularisation);
      for (double component : distance.offset(points.get(i), lines[i], positions[i]).toArray()) {
        residuals[row++] = weight * component;
      }
    }
    for (double value : excess) {
      residuals[row++] = weights.soundness * value;
    }
    for (int i = 0; i < unknowns.size(); i++) {
      residuals[row++] =
          weights.regularisation * (coordinates[i] - unknowns.get(i).typicalCoordinate());
    }
    return residuals;
  }

  private double[][] jacobian(double[] coordinates) {
    double[] excess = penalties.of(model(coordinates));
    double[][] jacobian =
        Solver.differences(
            coordinates,
            moved -> {
              CompressorModel model = model(moved);
              return residualsInPlace(moved, lines(model), penalties.near(excess, model));
            });
    Characteristic[] lines = lines(model(coordinates));
    for (int i = 0; i < lines.length; i++) {
      MapPoint point = points.get(i);
      Vector3D tangent =
          distance
              .offset(point, lines[i], positions[i] + STEP)
              .subtract(distance.offset(point, lines[i], positions[i] - STEP));
      if (tangent.getNorm() > 0) {
        removeAlong(tangent.normalize().toArray(), jacobian, 3 * i);
      }
    }
    return jacobian;
  }

  /** A move along the line changes no distance, since the point's position follows it. */
  private static void removeAlong(double[] tangent, double[][] jacobian, int firstRow) {
    for (int column = 0; column < jacobian[firstRow].length; column++) {
      double along = 0;
      for (int axis = 0; axis < 3; axis++) {
        along += tangent[axis] * jacobian[firstRow + axis][column];
      }
      for (int axis = 0; axis < 3; axis++) {
        jacobian[firstRow + axis][column] -= along * tangent[axis];
      }
    }
  }

  private CompressorModel model(double[] coordinates) {
    return modelOf.apply(Unknown.values(unknowns, coordinates));
  }

  private Characteristic[] lines(CompressorModel model) {
    Characteristic[] lines = new Characteristic[points.size()];
    for (int i = 0; i < lines.length; i++) {
      double speed = points.get(i).speed();
      boolean sameAsBefore = i > 0 && speed == points.get(i - 1).speed();
      lines[i] = sameAsBefore ? lines[i - 1] : new Characteristic(model.line(speed), basis.surge());
    }
    return lines;
  }
}
