package dev.volute.maps.internal.points;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.Measure;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Gas;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Finds points that look mistyped. Along a speed line, the work per kilogram is nearly linear in
 * flow, whatever the compressor. A wrong flow, ratio or efficiency takes a point off that line. The
 * limits are wide enough for real scatter and deep choke.
 */
public final class Suspects {
  /** A point's work may differ from its neighbours' by this share... */
  private static final double LEAST_MISS = 0.15;

  /** ...and by this many times their own scatter. */
  private static final double SCATTERS = 8;

  /** A pressure ratio may be rounded by this much, which matters just above 1. */
  private static final double RATIO_ROUNDING = 0.005;

  /** Work over speed squared stays within this factor of the map's median. */
  private static final double WORK_SPREAD = 3;

  /** A flow this many times from its nearest neighbour's does not belong to the line. */
  private static final double FLOW_GAP = 3;

  private static final int LEAST_NEIGHBOURS = 3;

  /** One value of a point, and what its neighbours suggest. */
  public record Suspect(MapPoint point, Measure measure, double value, double suggested) {}

  private final CompressorMap map;
  private final double topSpeed;
  private final double usualWork; // over speed squared

  private Suspects(CompressorMap map) {
    this.map = map;
    topSpeed = map.range(MapPoint::speed).getMax();
    usualWork =
        new Median()
            .evaluate(
                map.points().stream()
                    .filter(Suspects::tellsWork)
                    .mapToDouble(point -> work(point) / Math.pow(point.speed(), 2))
                    .toArray());
  }

  public static List<Suspect> in(CompressorMap map) {
    Suspects suspects = new Suspects(map);
    return map.lines().stream().flatMap(line -> suspects.on(line).stream()).toList();
  }

  private List<Suspect> on(MeasuredLine line) {
    List<MapPoint> trusted =
        new ArrayList<>(line.points().stream().filter(Suspects::tellsWork).toList());
    List<Suspect> found = new ArrayList<>();
    while (!trusted.isEmpty() && found.size() <= line.points().size() / 4) {
      MapPoint odd = oddOneAmong(trusted).orElse(null);
      if (odd == null) {
        break;
      }
      trusted.remove(odd);
      found.add(explain(odd, trusted));
    }
    return found;
  }

  private Optional<MapPoint> oddOneAmong(List<MapPoint> points) {
    Optional<MapPoint> gross =
        points.stream()
            .filter(
                point -> {
                  double share = work(point) / (usualWork * Math.pow(point.speed(), 2));
                  return (share > WORK_SPREAD || share < 1 / WORK_SPREAD)
                      && Math.abs(point.pressureRatio() - 1)
                          > 10 * RATIO_ROUNDING * Math.min(1, point.speed() / topSpeed);
                })
            .findFirst();
    if (gross.isPresent() || points.size() < LEAST_NEIGHBOURS) {
      return gross;
    }
    List<MapPoint> byFlow =
        points.stream().sorted(Comparator.comparingDouble(MapPoint::flow)).toList();
    int last = byFlow.size() - 1;
    if (byFlow.get(last).flow() > FLOW_GAP * byFlow.get(last - 1).flow()) {
      return Optional.of(byFlow.get(last));
    } else if (byFlow.get(1).flow() > FLOW_GAP * byFlow.get(0).flow()
        && 10 * byFlow.get(0).flow() < 2 * byFlow.get(last).flow()
        && work(byFlow.get(0)) < 1.1 * work(byFlow.get(1))) {
      return Optional.of(byFlow.get(0));
    }
    return points.size() > LEAST_NEIGHBOURS ? offTheLine(points) : Optional.empty();
  }

  /** Tries the point without which the others agree best. */
  private static Optional<MapPoint> offTheLine(List<MapPoint> points) {
    SimpleRegression trend = trendOf(points);
    MapPoint odd =
        Collections.min(
            points,
            Comparator.comparingDouble(
                point -> {
                  trend.removeData(point.flow(), work(point));
                  double scatter = trend.getSumSquaredErrors();
                  trend.addData(point.flow(), work(point));
                  return scatter;
                }));
    trend.removeData(odd.flow(), work(odd));
    double expected = trend.predict(odd.flow());
    double allowed =
        Math.abs(expected) * (LEAST_MISS + RATIO_ROUNDING / Math.abs(odd.pressureRatio() - 1))
            + SCATTERS * Math.sqrt(trend.getMeanSquareError());
    // Deep in choke the work does fall away, where the efficiency is at its lowest.
    boolean isDeepChoke =
        odd.equals(points.get(points.size() - 1))
            && work(odd) < expected
            && odd.efficiency() < points.get(points.size() - 2).efficiency()
            && work(odd) > expected / 2;
    return Math.abs(work(odd) - expected) > allowed && !isDeepChoke
        ? Optional.of(odd)
        : Optional.empty();
  }

  /** Blames the value that is farthest from its neighbours'. */
  private Suspect explain(MapPoint odd, List<MapPoint> neighbours) {
    if (neighbours.size() < 2) {
      double speed = Math.sqrt(Math.abs(work(odd)) / usualWork);
      MeasuredLine nearest =
          Collections.min(
              map.lines(), Comparator.comparingDouble(line -> Math.abs(line.speed() - speed)));
      return new Suspect(
          odd,
          Measure.SPEED,
          odd.speed(),
          Math.abs(nearest.speed() / speed - 1) < 0.25 ? nearest.speed() : speed);
    }
    DoubleSummaryStatistics flows =
        neighbours.stream().mapToDouble(MapPoint::flow).summaryStatistics();
    if (odd.flow() > 2 * flows.getMax() || odd.flow() < flows.getMin() / 2) {
      return new Suspect(
          odd,
          Measure.FLOW,
          odd.flow(),
          odd.flow() * Math.pow(10, Math.rint(Math.log10(flows.getAverage() / odd.flow()))));
    }
    MapPoint nearest =
        Collections.min(
            neighbours, Comparator.comparingDouble(point -> Math.abs(point.flow() - odd.flow())));
    double predicted = trendOf(neighbours).predict(odd.flow());
    double work = predicted > 0 ? predicted : work(nearest);
    double efficiencyMiss = Math.abs(Math.log(odd.efficiency() / nearest.efficiency()));
    double riseMiss =
        Math.abs(
            Math.log(Math.max(1e-9, (odd.pressureRatio() - 1) / (nearest.pressureRatio() - 1))));
    return efficiencyMiss > riseMiss
        ? new Suspect(
            odd,
            Measure.EFFICIENCY,
            odd.efficiency(),
            Gas.AIR.idealRise(odd.pressureRatio()) / work)
        : new Suspect(
            odd,
            Measure.RATIO,
            odd.pressureRatio(),
            Gas.AIR.pressureRatio(work * odd.efficiency()));
  }

  private static SimpleRegression trendOf(List<MapPoint> points) {
    SimpleRegression trend = new SimpleRegression();
    points.forEach(point -> trend.addData(point.flow(), work(point)));
    return trend;
  }

  /**
   * Below a ratio of 1, a map's efficiency is a mere placeholder, unless it looks like a real one.
   */
  private static boolean tellsWork(MapPoint point) {
    return point.pressureRatio() > 1 || (point.pressureRatio() < 0.6 && point.efficiency() > 0.3);
  }

  /** Returns the temperature rise over the inlet temperature. */
  private static double work(MapPoint point) {
    return Gas.AIR.idealRise(point.pressureRatio()) / point.efficiency();
  }
}
