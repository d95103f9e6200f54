package dev.volute.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The points measured at one nominal speed, from surge to choke.
 *
 * @param points in any order
 */
public record MeasuredLine(List<MapPoint> points) {
  /** A gap in speed above this share starts a new line. Speed drifts by less along one. */
  private static final double SPEED_GAP = 0.015;

  private static final double NOMINAL_GAP = 0.008;
  private static final double STRAGGLER_GAP = 0.035;
  private static final int LEAST_POINTS = 3;

  /**
   * Sorts the points from surge to choke.
   *
   * @param points in any order
   */
  public MeasuredLine {
    points =
        points.stream()
            .sorted(
                Comparator.comparingDouble(MapPoint::opening)
                    .thenComparingDouble(MapPoint::speed)
                    .thenComparingDouble(MapPoint::efficiency))
            .toList();
  }

  /** Groups points in any order into lines, slowest first. */
  static List<MeasuredLine> group(List<MapPoint> points) {
    NavigableMap<Double, List<MapPoint>> bySpeed =
        points.stream()
            .collect(Collectors.groupingBy(MapPoint::speed, TreeMap::new, Collectors.toList()));
    // Without drift, even a small step in speed is a new line.
    boolean isNominal = bySpeed.values().stream().allMatch(line -> line.size() >= LEAST_POINTS);
    List<List<MapPoint>> groups = new ArrayList<>();
    double lastSpeed = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, List<MapPoint>> same : bySpeed.entrySet()) {
      if (same.getKey() - lastSpeed > (isNominal ? NOMINAL_GAP : SPEED_GAP) * same.getKey()) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).addAll(same.getValue());
      lastSpeed = same.getKey();
    }
    joinStragglers(groups);
    return groups.stream().map(MeasuredLine::new).toList();
  }

  /** A point or two near a line are part of it: speed often runs up at a line's end. */
  private static void joinStragglers(List<List<MapPoint>> groups) {
    for (int i = groups.size() - 1; i > 0; i--) {
      List<MapPoint> below = groups.get(i - 1);
      List<MapPoint> above = groups.get(i);
      double gap = 1 - below.get(below.size() - 1).speed() / above.get(0).speed();
      if (Math.min(below.size(), above.size()) < LEAST_POINTS && gap < STRAGGLER_GAP) {
        below.addAll(groups.remove(i));
      }
    }
  }

  /** {@return the mean corrected speed, in rpm} */
  public double speed() {
    return range(MapPoint::speed).getAverage();
  }

  /**
   * {@return the least, greatest and mean value of a quantity on this line}
   *
   * @param quantity such as {@code MapPoint::flow}
   */
  public DoubleSummaryStatistics range(ToDoubleFunction<MapPoint> quantity) {
    return points.stream().mapToDouble(quantity).summaryStatistics();
  }
}
