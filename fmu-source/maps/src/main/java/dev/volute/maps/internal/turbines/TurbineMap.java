package dev.volute.maps.internal.turbines;

import dev.volute.maps.internal.tables.SpeedLines;
import dev.volute.model.Gas;
import dev.volute.model.Impeller;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbinePoint;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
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

  /** Returns the map without some of its points. A position that has none left is gone. */
  public TurbineMap without(Set<TurbinePoint> leftOut) {
    NavigableMap<Double, List<TurbinePoint>> rest = new TreeMap<>(positions);
    rest.replaceAll(
        (position, points) -> points.stream().filter(point -> !leftOut.contains(point)).toList());
    rest.values().removeIf(List::isEmpty);
    return new TurbineMap(fileName, rest, gas, diameter, includesBearings);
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

  public boolean isSingleCurve() {
    return TurbinePoint.isSingleCurve(points(), gas);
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
