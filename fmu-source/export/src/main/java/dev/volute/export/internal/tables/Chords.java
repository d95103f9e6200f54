package dev.volute.export.internal.tables;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Distances from straight pieces of a line. Nearness is in flow and ratio, and torque is carried.
 */
final class Chords {
  private Chords() {}

  static double planeLength(Vector3D vector) {
    return Math.sqrt(vector.getX() * vector.getX() + vector.getY() * vector.getY());
  }

  /** Returns the way to a point from the nearest place on a chord. */
  static Vector3D offChord(Vector3D point, Vector3D from, Vector3D to) {
    return point.subtract(from).subtract(nearestShare(point, from, to), to.subtract(from));
  }

  /** Returns the way to a point from the nearest place on a chain of chords. */
  static Vector3D offChain(Vector3D point, List<Vector3D> chain) {
    int nearest = 1;
    double least = Double.POSITIVE_INFINITY;
    // An export spends most of its time in this loop, so it makes no vectors.
    for (int i = 1; i < chain.size(); i++) {
      Vector3D from = chain.get(i - 1);
      Vector3D to = chain.get(i);
      double share = nearestShare(point, from, to);
      double flow = point.getX() - from.getX() - share * (to.getX() - from.getX());
      double ratio = point.getY() - from.getY() - share * (to.getY() - from.getY());
      double distance = Math.sqrt(flow * flow + ratio * ratio);
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    return offChord(point, chain.get(nearest - 1), chain.get(nearest));
  }

  private static double nearestShare(Vector3D point, Vector3D from, Vector3D to) {
    double flow = to.getX() - from.getX();
    double ratio = to.getY() - from.getY();
    double square = flow * flow + ratio * ratio;
    double along = (point.getX() - from.getX()) * flow + (point.getY() - from.getY()) * ratio;
    return square == 0 || along <= 0 ? 0 : along >= square ? 1 : along / square;
  }
}
