package dev.volute.fit.internal.solver;

import dev.volute.model.internal.Numbers;
import java.util.Arrays;
import java.util.List;

/**
 * A coefficient to be fitted. The solver moves an unbounded coordinate, which a logistic curve maps
 * into the bounds.
 *
 * @param typical the start value, and the one that the fit is regularised toward
 */
public record Unknown(double typical, double low, double high) {
  /** Keeps a start value off the bounds, where the logistic curve is too flat to move. */
  private static final double INSET = 0.02;

  /** Fitted values are saved with this many significant digits. */
  public static final int DIGITS = 7;

  double value(double coordinate) {
    return Numbers.between(low, high, 1 / (1 + Math.exp(-coordinate)));
  }

  double typicalCoordinate() {
    double share = Numbers.clamp((typical - low) / (high - low), INSET, 1 - INSET);
    return Math.log(share / (1 - share));
  }

  static double[] typicalCoordinates(List<Unknown> unknowns) {
    return unknowns.stream().mapToDouble(Unknown::typicalCoordinate).toArray();
  }

  static double[] values(List<Unknown> unknowns, double[] coordinates) {
    double[] values = new double[coordinates.length];
    Arrays.setAll(values, i -> unknowns.get(i).value(coordinates[i]));
    return values;
  }

  static double[] roundedValues(List<Unknown> unknowns, double[] coordinates) {
    return Arrays.stream(values(unknowns, coordinates))
        .map(value -> Numbers.round(value, DIGITS))
        .toArray();
  }
}
