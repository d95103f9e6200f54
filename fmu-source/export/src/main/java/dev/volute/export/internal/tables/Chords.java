package dev.volute.export.internal.tables;

import dev.volute.model.internal.Numbers;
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
    Vector3D chord = to.subtract(from);
    Vector3D offset = point.subtract(from);
    double square = chord.getX() * chord.getX() + chord.getY() * chord.getY();
    double along = offset.getX() * chord.getX() + offset.getY() * chord.getY();
    return offset.subtract(square == 0 ? 0 : Numbers.clamp(along / square, 0, 1), chord);
  }

  /** Returns the way to a point from the nearest place on a chain of chords. */
  static Vector3D offChain(Vector3D point, List<Vector3D> chain) {
    Vector3D nearest = Vector3D.POSITIVE_INFINITY;
    for (int i = 1; i < chain.size(); i++) {
      Vector3D way = offChord(point, chain.get(i - 1), chain.get(i));
      nearest = planeLength(way) < planeLength(nearest) ? way : nearest;
    }
    return nearest;
  }
}
