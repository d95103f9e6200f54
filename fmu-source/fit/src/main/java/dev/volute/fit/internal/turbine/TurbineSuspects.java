package dev.volute.fit.internal.turbine;

import dev.volute.fit.internal.turbine.TurbineFit.Unseen;
import dev.volute.maps.internal.turbines.TurbineMap;
import dev.volute.maps.internal.turbines.TurbineReader.Reading;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbinePoint;
import dev.volute.model.internal.turbine.TurbineSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Finds a turbine's points that look mistyped. The fit's correction passes through every point, so
 * each is judged by a fit that has not seen it. The limits are wide enough that no point of the
 * real maps in the manual passes them.
 */
public final class TurbineSuspects {
  // A suspect is off by more than this share of its flow, or this much efficiency...
  private static final double LEAST_FLOW_MISS = 0.06;
  private static final double LEAST_EFFICIENCY_MISS = 0.08;

  /** ...and by this many times as much as the median point. */
  private static final double SCATTERS = 10;

  /** A blade speed ratio this many times from the median has a wrong speed or ratio. */
  private static final double BLADE_SPEED_SPREAD = 4;

  private static final int MOST_SUSPECTS = 10;

  private TurbineSuspects() {}

  /**
   * Returns the reading with a warning for each suspect, and without them if they are to be
   * dropped.
   */
  public static Reading check(Reading reading, boolean drops) {
    Map<TurbinePoint, String> suspects = new LinkedHashMap<>();
    TurbineMap map = reading.map();
    map.positions()
        .forEach(
            (position, points) ->
                suspects.putAll(
                    find(
                        new TurbineMap(
                            map.fileName(),
                            new TreeMap<>(Map.of(position, points)),
                            map.gas(),
                            map.diameter(),
                            true))));
    List<String> warnings = new ArrayList<>(reading.warnings());
    suspects.forEach(
        (point, fault) ->
            warnings.add(
                reading.places().get(point)
                    + ": "
                    + fault
                    + ". "
                    + (drops
                        ? "The point is left out."
                        : "Correct it, or leave it out with --drop-suspects.")));
    return new Reading(
        drops ? map.without(suspects.keySet()) : map,
        reading.summary(),
        reading.assumptions(),
        reading.places(),
        warnings,
        List.copyOf(suspects.keySet()));
  }

  /** Takes one position. One wrong point puts its neighbours off too, so the worst goes first. */
  private static Map<TurbinePoint, String> find(TurbineMap map) {
    Map<TurbinePoint, String> suspects = new LinkedHashMap<>();
    ToDoubleFunction<TurbinePoint> bladeSpeed =
        point -> point.speed() / TurbinePoint.bestSpeed(map.gas(), point.ratio(), 1);
    double usual = new Median().evaluate(map.points().mapToDouble(bladeSpeed).toArray());
    map.points()
        .filter(
            point ->
                bladeSpeed.applyAsDouble(point) > BLADE_SPEED_SPREAD * usual
                    || bladeSpeed.applyAsDouble(point) < usual / (2 * BLADE_SPEED_SPREAD))
        .limit(MOST_SUSPECTS)
        .forEach(
            point ->
                suspects.put(
                    point,
                    Numbers.format(
                        "the speed parameter %s does not go with the expansion ratio %s, beside the other points",
                        Numbers.brief(point.speed()), Numbers.brief(point.ratio()))));
    while (suspects.size() < MOST_SUSPECTS
        && map.points().count() - suspects.size() > TurbineFit.LEAST_POINTS) {
      TurbineMap trusted = map.without(suspects.keySet());
      TurbineSet set = TurbineFit.of(trusted, null, null);
      List<Unseen> misses = TurbineFit.eachLeftOut(trusted, set, set.middle());
      Optional<Map.Entry<TurbinePoint, String>> suspect =
          Stream.of(outlier(misses, Unseen::flowScore), outlier(misses, Unseen::efficiencyScore))
              .flatMap(Optional::stream)
              .flatMap(point -> fault(point, trusted).map(text -> Map.entry(point, text)).stream())
              .findFirst();
      if (suspect.isEmpty()) {
        break;
      }
      suspects.put(suspect.get().getKey(), suspect.get().getValue());
    }
    return suspects;
  }

  private static Optional<TurbinePoint> outlier(
      List<Unseen> misses, ToDoubleFunction<Unseen> score) {
    double median = new Median().evaluate(misses.stream().mapToDouble(score).toArray());
    return misses.stream()
        .filter(
            miss ->
                Math.abs(miss.flow()) > LEAST_FLOW_MISS / 2
                    || Math.abs(miss.efficiency()) > LEAST_EFFICIENCY_MISS / 2)
        .max(Comparator.comparingDouble(score))
        .filter(worst -> score.applyAsDouble(worst) > SCATTERS * median)
        .map(Unseen::point);
  }

  /** Fits again without the point, laws and all. */
  private static Optional<String> fault(TurbinePoint point, TurbineMap map) {
    TurbineModel.State expected =
        new TurbineModel(TurbineFit.of(map.without(Set.of(point)), null, null), map.gas())
            .at(point.speed(), point.ratio());
    double flowMiss = Math.abs(Math.log(point.flow() / expected.flow())) / LEAST_FLOW_MISS;
    double efficiencyMiss =
        Math.abs(point.efficiency() - expected.efficiency()) / LEAST_EFFICIENCY_MISS;
    boolean isFlow = flowMiss > efficiencyMiss;
    return Optional.of(
            Numbers.format(
                "the %s is %s at an expansion ratio of %s, but the other points suggest about %s",
                isFlow ? "flow parameter" : "efficiency",
                Numbers.brief(isFlow ? point.flow() : point.efficiency()),
                Numbers.brief(point.ratio()),
                Numbers.brief(
                    Numbers.round(
                        isFlow ? expected.flow() : Math.max(0, expected.efficiency()), 3))))
        .filter(text -> Math.max(flowMiss, efficiencyMiss) > 1);
  }
}
