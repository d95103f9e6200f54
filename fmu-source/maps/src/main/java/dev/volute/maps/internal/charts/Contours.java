package dev.volute.maps.internal.charts;

import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Euclidean2D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.apache.commons.math3.geometry.partitioning.Region;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Efficiency over flow and pressure ratio: a thin-plate spline through traced contours. */
final class Contours {
  static final int MOST_CENTRES = 600;
  private static final int LEAST_POINTS = 10;

  /** Lets the surface pass a hair beside the points, since tracing is not exact. */
  private static final double SMOOTHING = 1e-4;

  /**
   * Efficiency may pass the highest contour by this much. That is about one step between a chart's
   * contours.
   */
  private static final double RISE_INSIDE = 0.02;

  /** It may fall to this share of the lowest contour. That is a few contours' worth. */
  private static final double FALL_OUTSIDE = 0.9;

  /**
   * A point is still on the outermost contour within this share of the chart, or this efficiency.
   */
  private static final double EDGE = 0.005;

  private final double flowScale;
  private final double ratioScale;
  private final List<Vector2D> centres;
  private final RealVector weights;
  private final Region<Euclidean2D> outline;
  private final DoubleSummaryStatistics levels;

  /** Takes flows in kg/s and efficiencies as fractions. */
  Contours(double[] flows, double[] ratios, double[] efficiencies) {
    levels = Arrays.stream(efficiencies).summaryStatistics();
    flowScale = range(flows);
    ratioScale = range(ratios);
    if (flows.length < LEAST_POINTS
        || range(efficiencies) == 0
        || flowScale == 0
        || ratioScale == 0) {
      throw new VoluteException(
          "contours need at least "
              + LEAST_POINTS
              + " spread points, on at least two levels of efficiency.");
    }
    int count = flows.length;
    centres = IntStream.range(0, count).mapToObj(i -> scaled(flows[i], ratios[i])).toList();
    RealMatrix system = new Array2DRowRealMatrix(count + 3, count + 3);
    RealVector targets = new ArrayRealVector(count + 3);
    for (int i = 0; i < count; i++) {
      double[] terms = terms(centres.get(i));
      system.setRow(i, terms);
      system.setColumn(i, terms);
      system.setEntry(i, i, SMOOTHING);
      targets.setEntry(i, efficiencies[i]);
    }
    LUDecomposition decomposition = new LUDecomposition(system);
    if (!decomposition.getSolver().isNonSingular()) {
      throw new VoluteException(
          "the contours' points all lie on one straight line. Check their columns.");
    }
    outline = new MonotoneChain().generate(centres).createRegion();
    weights = decomposition.getSolver().solve(targets);
  }

  /** Returns the surface's value. Inside the last contour, efficiency may rise by 0.02 more. */
  double anywhere(double flow, double ratio) {
    return Numbers.round(
        Numbers.clamp(
            weights.dotProduct(new ArrayRealVector(terms(scaled(flow, ratio)))),
            FALL_OUTSIDE * levels.getMin(),
            Math.min(levels.getMax() + RISE_INSIDE, 1)),
        4);
  }

  /** Tells whether contours lie around a point, so that its efficiency is read and not guessed. */
  boolean surround(double flow, double ratio) {
    return outline.projectToBoundary(scaled(flow, ratio)).getOffset() < EDGE
        && anywhere(flow, ratio) > levels.getMin() - EDGE;
  }

  private double[] terms(Vector2D scaled) {
    DoubleStream radial =
        centres.stream()
            .mapToDouble(scaled::distanceSq)
            .map(square -> square == 0 ? 0 : square * Math.log(square) / 2);
    return DoubleStream.concat(radial, DoubleStream.of(1, scaled.getX(), scaled.getY())).toArray();
  }

  private Vector2D scaled(double flow, double ratio) {
    return new Vector2D(flow / flowScale, ratio / ratioScale);
  }

  private static double range(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
