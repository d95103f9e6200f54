package dev.volute.fit.internal.solver;

import java.util.List;
import java.util.stream.IntStream;

/** Keeps a fit's cost bounded on a large map. */
public final class Sample {
  private Sample() {}

  /** Returns at most so many of two or more points, evenly spread, with the first and the last. */
  public static <T> List<T> of(List<T> points, int most) {
    int count = Math.min(points.size(), most);
    return IntStream.range(0, count)
        .mapToObj(i -> points.get((int) ((long) i * (points.size() - 1) / (count - 1))))
        .toList();
  }
}
