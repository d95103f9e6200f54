package dev.volute.maps.internal.turbines;

import dev.volute.maps.internal.points.SpeedLines;
import dev.volute.model.Gas;
import dev.volute.model.Impeller;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbinePoint;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A turbine's measured map.
 *
 * @param positions the points at each position of the vanes. A fixed turbine has one, at 0.
 * @param diameter the wheel's, in m, if it is known
 * @param includesBearings whether the efficiency has the bearings' loss taken off already
 */
public record TurbineMap(
    String fileName,
    NavigableMap<Double, List<TurbinePoint>> positions,
    Gas gas,
    OptionalDouble diameter,
    boolean includesBearings) {

  public Stream<TurbinePoint> points() {
    return positions.values().stream().flatMap(List::stream);
  }

  /** Returns the wheel, whose diameter is otherwise estimated from the best points' speeds. */
  public Impeller wheel() {
    double best = points().mapToDouble(TurbinePoint::efficiency).max().orElseThrow();
    double estimate =
        points()
            .filter(point -> point.efficiency() > best - 0.03)
            .mapToDouble(point -> TurbinePoint.bestSpeed(gas, point.ratio(), 1) / point.speed())
            .average()
            .orElseThrow();
    return new Impeller(diameter.orElse(Numbers.round(estimate, 3)), diameter.isEmpty());
  }

  /** Tells whether all points have one blade speed ratio, so that the map says nothing of speed. */
  public boolean isSingleCurve() {
    DoubleSummaryStatistics ratios =
        points()
            .mapToDouble(point -> point.speed() / TurbinePoint.bestSpeed(gas, point.ratio(), 1))
            .summaryStatistics();
    return ratios.getMax() < 1.02 * ratios.getMin();
  }

  /** Groups points into speed lines, slowest first, each in the order of its expansion ratios. */
  public static List<List<TurbinePoint>> lines(Stream<TurbinePoint> points) {
    return SpeedLines.group(points.toList(), TurbinePoint::speed).stream()
        .map(line -> line.stream().sorted(Comparator.comparingDouble(TurbinePoint::ratio)).toList())
        .toList();
  }

  /** Returns the map in the clean format. */
  public String toCsv() {
    StringBuilder text =
        new StringBuilder(header(gas, diameter, includesBearings, positions.size() > 1))
            .append('\n');
    positions.forEach(
        (position, points) ->
            points.forEach(
                point -> text.append(row(point, position, positions.size() > 1)).append('\n')));
    return text.toString();
  }

  /**
   * Returns the lines before the points, without the last line break, so that columns may follow.
   */
  public static String header(
      Gas gas, OptionalDouble diameter, boolean includesBearings, boolean hasVanes) {
    return "# Turbine map. The efficiency "
        + (includesBearings ? "includes" : "excludes")
        + " the bearings.\n"
        + (diameter.isPresent()
            ? "# Wheel diameter: " + Numbers.exact(diameter.getAsDouble()) + " m\n"
            : "")
        + (gas.equals(Gases.EXHAUST) ? "" : "# gas: " + Gases.toText(gas) + "\n")
        + "speed_parameter [rpm/sqrt(K)],flow_parameter [kg*sqrt(K)/s/kPa],expansion_ratio,efficiency"
        + (hasVanes ? ",position" : "");
  }

  public static String row(TurbinePoint point, double position, boolean hasVanes) {
    return DoubleStream.of(point.speed(), point.flow(), point.ratio(), point.efficiency(), position)
        .limit(hasVanes ? 5 : 4)
        .mapToObj(value -> Numbers.exact(Numbers.round(value, 10)))
        .collect(Collectors.joining(","));
  }
}
