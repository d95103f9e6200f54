package dev.volute.maps.internal.charts;

import dev.volute.maps.ChartPicture;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Require;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;

/**
 * A chart's curves, in the units of its axes.
 *
 * @param lines for a turbine, a curve with no speed is that of a housing
 * @param speedUnit empty if the file does not say, and likewise the flow's
 * @param statements such as "T_ref = 298 K"
 * @param passedOver what else the file holds, for the user
 */
public record TracedChart(
    MapKind kind,
    List<Curve> lines,
    List<Curve> contours,
    String speedUnit,
    String flowUnit,
    List<String> statements,
    List<String> passedOver,
    @Nullable ChartPicture picture) {

  /**
   * A speed line or a contour. A point is a flow and a pressure ratio.
   *
   * @param name as a message should call it
   * @param value a speed, or an efficiency as a fraction
   */
  public record Curve(String name, double value, List<Vector2D> points) {
    /** Takes an efficiency as a fraction or in per cent. */
    static Curve contour(String name, double level, List<Vector2D> points) {
      double efficiency = level > 1 ? level / 100 : level;
      Require.that(
          efficiency >= 0.2 && efficiency < 1,
          "the efficiency of " + name,
          level,
          "",
          "from 20 to below 100 %");
      return new Curve(name, efficiency, points);
    }

    /**
     * Takes points of a ratio and a flow, as a turbine's chart has its axes. The speed may be NaN.
     */
    static Curve ofTurbine(String name, double speed, List<Vector2D> points) {
      return new Curve(
          name,
          speed,
          points.stream()
              .sorted(Comparator.comparingDouble(Vector2D::getX))
              .map(point -> new Vector2D(point.getY(), point.getX()))
              .toList());
    }

    /** Sorts the points from surge to choke. */
    public static Curve line(String name, double speed, List<Vector2D> points) {
      if (points.stream().allMatch(point -> point.getY() <= 1)) {
        throw new VoluteException(
            name
                + " stays below a pressure ratio of 1, so it is no speed line. Check the numbers on the axes.");
      }
      List<MapPoint> sorted =
          new MeasuredLine(
                  points.stream()
                      .map(point -> new MapPoint(speed, point.getX(), point.getY(), 1))
                      .toList())
              .points();
      return new Curve(
          name,
          speed,
          sorted.stream().map(point -> new Vector2D(point.flow(), point.pressureRatio())).toList());
    }
  }
}
