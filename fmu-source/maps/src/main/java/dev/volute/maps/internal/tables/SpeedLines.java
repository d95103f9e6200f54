package dev.volute.maps.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the speed lines among either machine's points. */
public final class SpeedLines {
  /** A gap in speed above this share starts a new line. Speed drifts by less along one. */
  private static final double SPEED_GAP = 0.015;

  private static final double NOMINAL_GAP = 0.008;
  private static final double STRAGGLER_GAP = 0.035;
  private static final int LEAST_POINTS = 3;

  private SpeedLines() {}

  /** Groups points in any order into lines, slowest first. */
  public static <T> List<List<T>> group(List<T> points, Function<T, Double> speed) {
    NavigableMap<Double, List<T>> bySpeed =
        points.stream().collect(Collectors.groupingBy(speed, TreeMap::new, Collectors.toList()));
    // Without drift, even a small step in speed is a new line.
    boolean isNominal = bySpeed.values().stream().allMatch(line -> line.size() >= LEAST_POINTS);
    List<List<T>> groups = new ArrayList<>();
    double lastSpeed = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, List<T>> same : bySpeed.entrySet()) {
      if (same.getKey() - lastSpeed > (isNominal ? NOMINAL_GAP : SPEED_GAP) * same.getKey()) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).addAll(same.getValue());
      lastSpeed = same.getKey();
    }
    joinStragglers(groups, speed);
    return groups;
  }

  /** A point or two near a line are part of it: speed often runs up at a line's end. */
  private static <T> void joinStragglers(List<List<T>> groups, Function<T, Double> speed) {
    for (int i = groups.size() - 1; i > 0; i--) {
      List<T> below = groups.get(i - 1);
      List<T> above = groups.get(i);
      double gap = 1 - speed.apply(below.get(below.size() - 1)) / speed.apply(above.get(0));
      if (Math.min(below.size(), above.size()) < LEAST_POINTS && gap < STRAGGLER_GAP) {
        below.addAll(groups.remove(i));
      }
    }
  }
}
