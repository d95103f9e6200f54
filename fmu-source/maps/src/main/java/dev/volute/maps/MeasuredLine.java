package dev.volute.maps;

import dev.volute.maps.internal.tables.SpeedLines;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The points measured at one nominal speed, from surge to choke.
 *
 * @param points in any order
 */
public record MeasuredLine(List<MapPoint> points) {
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

  static List<MeasuredLine> group(List<MapPoint> points) {
    return SpeedLines.group(points, MapPoint::speed).stream().map(MeasuredLine::new).toList();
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
