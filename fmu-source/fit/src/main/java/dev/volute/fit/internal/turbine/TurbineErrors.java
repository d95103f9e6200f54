package dev.volute.fit.internal.turbine;

import dev.volute.maps.internal.turbines.TurbineMap;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbinePoint;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.Vanes;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far a fit misses some points: in per cent of the flow, and in points of efficiency. */
public record TurbineErrors(
    String part, DoubleSummaryStatistics flow, DoubleSummaryStatistics efficiency) {
  private static final List<String> HEADER =
      List.of("Error of the turbine", "flow", "largest", "efficiency", "largest");

  private static final int MOST_INNER_LINES = 6;

  public static TurbineErrors atFittedPoints(TurbineMap map, TurbineSet set) {
    return new TurbineErrors("At the fitted points").add(set, map, point -> true);
  }

  /**
   * Fits again without each speed line in turn. A single flow curve has no lines, and gives
   * nothing.
   */
  public static List<TurbineErrors> onLeftOutLines(TurbineMap map) {
    List<List<TurbinePoint>> lines = TurbineMap.lines(map.points());
    int inner = lines.size() - 2;
    if (inner < 1 || map.isSingleCurve()) {
      return List.of();
    }
    int count = Math.min(inner, MOST_INNER_LINES);
    return Stream.of(
            leftOut(
                "inner lines",
                map,
                IntStream.range(0, count)
                    .mapToObj(i -> lines.get(1 + (2 * i + 1) * inner / (2 * count)))
                    .toList()),
            leftOut("lowest line", map, lines.subList(0, 1)),
            leftOut("highest line", map, lines.subList(inner + 1, inner + 2)))
        .filter(errors -> errors.flow.getCount() > 0)
        .toList();
  }

  private TurbineErrors(String part) {
    this(part, new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
  }

  private static TurbineErrors leftOut(
      String part, TurbineMap map, List<List<TurbinePoint>> lines) {
    TurbineErrors errors = new TurbineErrors("Left out: " + part);
    for (List<TurbinePoint> line : lines) {
      Set<TurbinePoint> left = Set.copyOf(line);
      NavigableMap<Double, List<TurbinePoint>> rest = new TreeMap<>(map.positions());
      rest.replaceAll(
          (position, points) -> points.stream().filter(point -> !left.contains(point)).toList());
      if (rest.values().stream().allMatch(points -> points.size() >= TurbineFit.LEAST_POINTS)) {
        errors.add(
            TurbineFit.of(
                new TurbineMap(map.fileName(), rest, map.gas(), map.diameter(), true), null, null),
            map,
            left::contains);
      }
    }
    return errors;
  }

  private TurbineErrors add(TurbineSet set, TurbineMap map, Predicate<TurbinePoint> counts) {
    TurbineModel turbine = new TurbineModel(set, set.gas());
    for (Vanes vanes : set.positions()) {
      Objects.requireNonNull(map.positions().get(vanes.position())).stream()
          .filter(counts)
          .forEach(
              point -> {
                TurbineModel.State state =
                    turbine.at(point.speed(), point.ratio(), vanes.position());
                flow.accept(100 * Math.abs(state.flow() / point.flow() - 1));
                efficiency.accept(100 * Math.abs(state.efficiency() - point.efficiency()));
              });
    }
    return this;
  }

  /** Returns a header, and a row for each part. */
  public static List<List<String>> table(List<TurbineErrors> parts) {
    return Stream.concat(Stream.of(HEADER), parts.stream().map(TurbineErrors::row)).toList();
  }

  private List<String> row() {
    return List.of(
        part,
        Numbers.format("%.2f %%", flow.getAverage()),
        Numbers.format("%.1f %%", flow.getMax()),
        Numbers.format("%.2f points", efficiency.getAverage()),
        Numbers.format("%.1f points", efficiency.getMax()));
  }

  /** Returns a warning if one of the fitted points is far off, as a mistyped one is. */
  public Optional<String> warning() {
    return Optional.of(
            "The fit misses a point by over 5 % in flow or 5 points in efficiency. Look for a mistyped value in the report of `volute build`.")
        .filter(text -> Math.max(flow.getMax(), efficiency.getMax()) > 5);
  }
}
