package dev.volute.fit.internal.turbine;

import dev.volute.maps.internal.turbines.TurbineMap;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbinePoint;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.Vanes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far a fit misses points that it has not seen: in per cent of the flow, and in points of
 * efficiency.
 */
public record TurbineErrors(
    String part, DoubleSummaryStatistics flow, DoubleSummaryStatistics efficiency) {
  private static final List<String> HEADER =
      List.of("Error of the turbine", "flow", "largest", "efficiency", "largest");

  /** Each costs a whole fit. */
  private static final int MOST_INNER_PARTS = 6;

  // A good fit's mean errors are within these, which are about a gas stand's own uncertainty.
  private static final double GOOD_FLOW = 1;
  private static final double GOOD_EFFICIENCY = 1.5;

  private TurbineErrors(String part) {
    this(part, new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
  }

  /**
   * The correction passes through its own points, so each is held against one that was made without
   * it.
   */
  public static TurbineErrors atEachPoint(TurbineMap map, TurbineSet set) {
    TurbineErrors errors = new TurbineErrors("single points");
    for (Vanes vanes : set.positions()) {
      TurbineFit.eachLeftOut(map, set, vanes)
          .forEach(miss -> errors.add(Math.expm1(-miss.flow()), miss.efficiency()));
    }
    return errors;
  }

  /**
   * Fits again without each speed line and each inner position in turn. A single curve has no
   * lines.
   */
  public static List<TurbineErrors> onLeftOutParts(TurbineMap map) {
    List<List<TurbinePoint>> lines =
        map.isSingleCurve() ? List.of() : TurbineMap.lines(map.points());
    List<TurbineErrors> parts = new ArrayList<>();
    if (lines.size() > 2) {
      parts.add(without("inner lines", map, inner(lines)));
      parts.add(without("lowest line", map, lines.subList(0, 1)));
      parts.add(without("highest line", map, lines.subList(lines.size() - 1, lines.size())));
    }
    parts.add(without("inner vane positions", map, inner(List.copyOf(map.positions().values()))));
    parts.removeIf(errors -> errors.flow.getCount() == 0);
    return parts;
  }

  private static List<List<TurbinePoint>> inner(List<List<TurbinePoint>> all) {
    int inner = all.size() - 2;
    int count = Math.min(inner, MOST_INNER_PARTS);
    return IntStream.range(0, count)
        .mapToObj(i -> all.get(1 + (2 * i + 1) * inner / (2 * count)))
        .toList();
  }

  private static TurbineErrors without(
      String part, TurbineMap map, List<List<TurbinePoint>> groups) {
    TurbineErrors errors = new TurbineErrors(part);
    for (List<TurbinePoint> group : groups) {
      Set<TurbinePoint> left = Set.copyOf(group);
      TurbineMap rest = map.without(left);
      if (!rest.positions().isEmpty()
          && rest.positions().values().stream()
              .allMatch(points -> points.size() >= TurbineFit.LEAST_POINTS)) {
        TurbineModel turbine = new TurbineModel(TurbineFit.of(rest, null, null), map.gas());
        map.positions()
            .forEach(
                (position, points) ->
                    points.stream()
                        .filter(left::contains)
                        .forEach(
                            point -> {
                              TurbineModel.State state =
                                  turbine.at(point.speed(), point.ratio(), position);
                              errors.add(
                                  state.flow() / point.flow() - 1,
                                  state.efficiency() - point.efficiency());
                            }));
      }
    }
    return errors;
  }

  private void add(double flowShare, double efficiencyMiss) {
    flow.accept(100 * Math.abs(flowShare));
    efficiency.accept(100 * Math.abs(efficiencyMiss));
  }

  /** Is 1 at the limit of a good fit. The largest errors may be five times the mean ones. */
  private double badness() {
    return Math.max(
        Math.max(flow.getAverage(), flow.getMax() / 5) / GOOD_FLOW,
        Math.max(efficiency.getAverage(), efficiency.getMax() / 5) / GOOD_EFFICIENCY);
  }

  private static List<TurbineErrors> worstFirst(List<TurbineErrors> parts) {
    return parts.stream().sorted(Comparator.comparingDouble(errors -> -errors.badness())).toList();
  }

  /** Returns a header, and a row for each part, with the worst first. */
  public static List<List<String>> table(List<TurbineErrors> parts) {
    return Stream.concat(Stream.of(HEADER), worstFirst(parts).stream().map(TurbineErrors::row))
        .toList();
  }

  private List<String> row() {
    return List.of(
        "Left out: " + part,
        Numbers.format("%.2f %%", flow.getAverage()),
        Numbers.format("%.1f %%", flow.getMax()),
        Numbers.format("%.2f points", efficiency.getAverage()),
        Numbers.format("%.1f points", efficiency.getMax()));
  }

  /**
   * Judges a fit by its worst part. A fair one has up to three times a good one's errors, as a
   * compressor's has.
   */
  public static String verdict(List<TurbineErrors> parts) {
    TurbineErrors worst = worstFirst(parts).get(0);
    return Numbers.format(
        "%s fit. It does worst with the %s left out: it then misses the flow by %.2f %% and the efficiency by %.2f points on average, and by at most %.1f %% and %.1f points.",
        worst.badness() <= 1 ? "Good" : worst.badness() <= 3 ? "Fair" : "Poor",
        worst.part,
        worst.flow.getAverage(),
        worst.efficiency.getAverage(),
        worst.flow.getMax(),
        worst.efficiency.getMax());
  }
}
