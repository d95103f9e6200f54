package dev.volute.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The points measured at one nominal speed, from surge to choke. */
public record MeasuredLine(List<MapPoint> points) {
  /** A gap in speed above this share starts a new line. Speed drifts by less along one. */
  private static final double SPEED_GAP = 0.015;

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
    List<List<MapPoint>> groups = new ArrayList<>();
    double lastSpeed = Double.NEGATIVE_INFINITY;
    for (MapPoint point :
        points.stream().sorted(Comparator.comparingDouble(MapPoint::speed)).toList()) {
      if (point.speed() - lastSpeed > SPEED_GAP * point.speed()) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(point);
      lastSpeed = point.speed();
    }
    return groups.stream().map(MeasuredLine::new).toList();
  }

  /** Returns the mean corrected speed, in rpm. */
  public double speed() {
    return range(MapPoint::speed).getAverage();
  }

  public DoubleSummaryStatistics range(ToDoubleFunction<MapPoint> quantity) {
    return points.stream().mapToDouble(quantity).summaryStatistics();
  }
}
