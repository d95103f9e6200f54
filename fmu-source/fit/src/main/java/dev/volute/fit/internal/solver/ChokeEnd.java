package dev.volute.fit.internal.solver;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Basis;
import dev.volute.model.Gas;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * How a speed line is expected to go on past its last measured point. Without this, a fit drops a
 * vertical choke line through that point, since that makes the point's error zero.
 *
 * <p>Over the volume flow at the exit, efficiency is nearly a parabola, which is bent much alike on
 * all maps and at all speeds. So a parabola is fitted to the line's end, with the usual bend as a
 * prior. Work is affine in flow, and the pressure ratio follows from the two. Every quantity here
 * is a share of its value at the last point. The constants were set by trial on the real maps of
 * docs/accuracy.md.
 */
public final class ChokeEnd {
  /** The parabola's usual bend at a pressure ratio of 2. It grows as the root of the ratio. */
  private static final double USUAL_BEND = 0.65;

  /** Scatter may flatten the parabola to this share of the usual bend, and no further. */
  private static final double LEAST_BEND = 0.5;

  /** The doubt in a measured efficiency or work. */
  private static final double SCATTER = 0.005;

  /** The size of the first term that a fit leaves out. It makes far points count for less. */
  private static final double NEXT_TERM = 2;

  /** The point that guides a model's fit has lost this share of the last point's efficiency. */
  private static final double GUIDING_LOSS = 0.15;

  private final Gas gas;
  private final MapPoint last;
  private final double slope;
  private final double bend;
  private final double workSlope;

  private ChokeEnd(Basis basis, List<MapPoint> points) {
    gas = basis.gas();
    last = points.get(points.size() - 1);
    double usualBend = USUAL_BEND * Math.sqrt(last.pressureRatio() / 2);
    WeightedFit efficiency = new WeightedFit();
    WeightedFit work = new WeightedFit();
    // The priors: the bend is the usual one give or take as much again, and work is about level.
    efficiency.observe(usualBend, usualBend, 0, 0, 1);
    work.observe(0, 1, 0, 1);
    for (MapPoint point : points) {
      double exitGain = exitFlowShare(point.flow() / last.flow(), point.pressureRatio()) - 1;
      efficiency.observe(
          point.efficiency() / last.efficiency(),
          Math.hypot(SCATTER, NEXT_TERM * Math.pow(exitGain, 3)),
          1,
          exitGain,
          -exitGain * exitGain);
      double flowGain = point.flow() / last.flow() - 1;
      work.observe(
          MeasuredWork.of(basis, point) / MeasuredWork.of(basis, last),
          Math.hypot(SCATTER, NEXT_TERM * flowGain * flowGain),
          1,
          flowGain);
    }
    double[] parabola = efficiency.factors();
    slope = parabola[1];
    bend = Math.max(parabola[2], LEAST_BEND * usualBend);
    workSlope = Math.min(work.factors()[1], 0);
  }

  /**
   * Returns the points at which a line has lost given, rising shares of its last point's
   * efficiency. A line that was measured to a pressure ratio of 1 needs none.
   */
  public static List<MapPoint> beyond(Basis basis, MeasuredLine line, List<Double> losses) {
    if (line.points().size() < 2 || !line.points().stream().allMatch(MapPoint::hasEfficiency)) {
      return List.of();
    }
    ChokeEnd end = new ChokeEnd(basis, line.points());
    List<MapPoint> points = new ArrayList<>();
    double flowShare = 1;
    for (double loss : losses) {
      // Where the parabola would turn the line back in flow, the line is choked.
      flowShare = Math.max(flowShare, end.flowShareAfter(loss));
      points.add(
          new MapPoint(
              end.last.speed(),
              flowShare * end.last.flow(),
              end.ratio(flowShare, loss),
              (1 - loss) * end.last.efficiency()));
    }
    return points.stream().filter(MapPoint::hasEfficiency).toList();
  }

  /** Returns one point beyond each line, to guide a model's fit. */
  static List<MapPoint> expected(Basis basis, CompressorMap map) {
    return map.lines().stream()
        .flatMap(line -> beyond(basis, line, List.of(GUIDING_LOSS)).stream())
        .toList();
  }

  private double flowShareAfter(double loss) {
    double exitFlow = 1 + (slope + Math.sqrt(slope * slope + 4 * bend * loss)) / (2 * bend);
    return new BrentSolver(1e-12)
        .solve(
            Integer.MAX_VALUE,
            share -> exitFlowShare(share, ratio(share, loss)) - exitFlow,
            0,
            1 + exitFlow / exitFlowShare(1, ratio(0, loss)));
  }

  private double exitFlowShare(double flowShare, double ratio) {
    return flowShare * ExitFlow.density(last.pressureRatio() / ratio);
  }

  private double ratio(double flowShare, double loss) {
    double work = Math.max(0, 1 + workSlope * (flowShare - 1));
    return gas.pressureRatio(gas.idealRise(last.pressureRatio()) * (1 - loss) * work);
  }
}
