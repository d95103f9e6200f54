package dev.volute.export.internal.tables;

import dev.volute.model.Characteristic;
import dev.volute.model.Point;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;

/**
 * Spreads nodes over a part of one speed line, so that each segment gets an equal share of its
 * length and of its bending.
 *
 * <p>A corner thus draws several nodes to itself. As it wanders along the line with speed, those
 * nodes go with it, so it stays sharp in a blend of two lines. Nodes at fixed places would blur it.
 */
final class NodePlacement {
  private static final int FIRST_SAMPLES = 16;
  private static final int MOST_HALVINGS = 30;

  // The line is sampled until its chords are this short and this near, as shares of its size.
  private static final double LONGEST_CHORD = 0.03;
  private static final double SHAPE_TOLERANCE = 1e-5;
  private static final double TORQUE_TOLERANCE = 5e-5;

  /** Bending is judged on this many equal steps, so that no smaller detail can sway it. */
  private static final int STEPS = 1000;

  /**
   * The line's direction is taken over this many steps to either side, to even out small stairs.
   */
  private static final int ANGLE_REACH = 6;

  // What a step counts for, beside its share of the part's length. They put nodes where a chord
  // would miss the line or its torque.
  private static final double PER_TORQUE_SLOPE = 0.2;
  private static final double PER_CURVATURE = 1.5;
  private static final double PER_RADIAN = 0.3;

  /** Keeps a jump in torque from drawing all nodes to itself. */
  private static final double STEEPEST_TORQUE = 100;

  private final Characteristic line;
  private final Scale scale;
  private final List<Double> positions = new ArrayList<>();
  private final List<Vector3D> samples = new ArrayList<>();

  /** Takes the part between two {@linkplain Characteristic#pointAt positions}. */
  NodePlacement(Characteristic line, Scale scale, double from, double to) {
    this.line = line;
    this.scale = scale;
    positions.add(from);
    samples.add(scale.of(node(line, from)));
    for (int i = 1; i <= FIRST_SAMPLES; i++) {
      double position = Numbers.between(from, to, (double) i / FIRST_SAMPLES);
      sampleUpTo(position, scale.of(node(line, position)), MOST_HALVINGS);
    }
  }

  /** Returns the flow, the pressure ratio and the model's torque at a position. */
  static Vector3D node(Characteristic line, double position) {
    Point point = line.pointAt(position);
    return new Vector3D(point.flow(), point.ratio(), line.torque(point));
  }

  /** Returns the position of each segment's right end. */
  List<Double> positions(int segments) {
    double[] lengths = new double[samples.size()];
    for (int i = 1; i < lengths.length; i++) {
      lengths[i] = lengths[i - 1] + samples.get(i).distance(samples.get(i - 1));
    }
    double[] steps =
        equalShares(lengths, positions.stream().mapToDouble(at -> at).toArray(), STEPS);
    return Arrays.stream(equalShares(effortUpTo(steps), steps, segments)).skip(1).boxed().toList();
  }

  /** Returns the positions that cut a rising sum into equal shares, with both ends. */
  private static double[] equalShares(double[] sums, double[] positions, int count) {
    double[] cuts = new double[count + 1];
    for (int i = 0, next = 1; i < count; i++) {
      double wanted = sums[sums.length - 1] * i / count;
      while (sums[next] < wanted) {
        next++;
      }
      double share = wanted > 0 ? (wanted - sums[next - 1]) / (sums[next] - sums[next - 1]) : 0;
      cuts[i] = Numbers.between(positions[next - 1], positions[next], share);
    }
    cuts[count] = positions[positions.length - 1];
    return cuts;
  }

  private void sampleUpTo(double position, Vector3D end, int halvings) {
    double middlePosition = (positions.get(positions.size() - 1) + position) / 2;
    Vector3D start = samples.get(samples.size() - 1);
    Vector3D middle = scale.of(node(line, middlePosition));
    Vector3D error = Chords.offChord(middle, start, end);
    double size = Math.max(1, Math.abs(middle.getY()));
    boolean isCoarse =
        Chords.planeLength(end.subtract(start)) > LONGEST_CHORD * size
            || Chords.planeLength(error) > SHAPE_TOLERANCE * size
            || Math.abs(error.getZ()) > TORQUE_TOLERANCE;
    if (isCoarse && halvings > 0) {
      sampleUpTo(middlePosition, middle, halvings - 1);
      sampleUpTo(position, end, halvings - 1);
    } else {
      positions.add(position);
      samples.add(end);
    }
  }

  private double[] effortUpTo(double[] steps) {
    Vector3D[] points =
        Arrays.stream(steps).mapToObj(at -> scale.of(node(line, at))).toArray(Vector3D[]::new);
    double[] bends = bends(points);
    double[] effort = new double[STEPS + 1];
    for (int i = 1; i <= STEPS; i++) {
      effort[i] = effort[i - 1] + 1.0 / STEPS + (bends[i - 1] + bends[i]) / 2;
    }
    return effort;
  }

  /** A chord's error goes as its length times its turn, so nodes go as the root of that. */
  private static double[] bends(Vector3D[] points) {
    double[] bends = new double[STEPS + 1];
    Vector3D before = points[1].subtract(points[0]);
    double angleBefore = angle(points, 1);
    double slopeBefore = torqueSlope(before);
    for (int i = 1; i < STEPS; i++) {
      Vector3D after = points[i + 1].subtract(points[i]);
      double angle = angle(points, i + 1);
      double slope = torqueSlope(after);
      double turn = Math.abs(angle - angleBefore);
      bends[i] =
          PER_CURVATURE * Math.sqrt(turn * Chords.planeLength(before))
              + PER_RADIAN * turn
              + PER_TORQUE_SLOPE * Math.abs(slope - slopeBefore);
      before = after;
      angleBefore = angle;
      slopeBefore = slope;
    }
    return bends;
  }

  private static double angle(Vector3D[] points, int at) {
    Vector3D chord =
        points[Math.min(at + ANGLE_REACH, STEPS)].subtract(
            points[Math.max(at - 1 - ANGLE_REACH, 0)]);
    return Math.atan2(chord.getY(), Math.abs(chord.getX()));
  }

  /** Steep slopes count by their ratio, and gentle ones by their difference. */
  private static double torqueSlope(Vector3D chord) {
    double run = Chords.planeLength(chord) + Math.abs(chord.getZ()) / STEEPEST_TORQUE;
    return run > 0 ? FastMath.asinh(chord.getZ() / run) : 0;
  }
}
