package dev.volute.maps.internal.points;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.facts.Decisions;
import dev.volute.maps.internal.tables.Column;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.MonotoneCubic;
import dev.volute.model.internal.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Takes each point's efficiency from another table, by its speed and by its flow or ratio. */
public final class SecondTable {
  /** Two speeds are one line's within this share. */
  private static final double SAME_SPEED = 0.01;

  /**
   * A traced curve is carried on by this share of its length. That bridges two curves that were
   * traced to slightly different ends.
   */
  private static final double REACH = 0.1;

  private final Column efficiencies;
  private final double[] speeds;
  private final double[] places;

  /**
   * The efficiencies of a map's rows.
   *
   * @param kept the rows that have one
   */
  public record Found(Column column, List<Integer> kept, List<String> assumed) {}

  private SecondTable(Columns main, Columns second, Measure shared) {
    efficiencies = second.get(Measure.EFFICIENCY);
    speeds = inUnitOf(main.get(Measure.SPEED), second.get(Measure.SPEED));
    places = inUnitOf(main.get(shared), second.get(shared));
  }

  /**
   * Rows pair up if most have the same flow in both tables. Traced curves do not, and are
   * interpolated.
   */
  public static Found join(Columns main, Columns second) {
    List<String> assumed = new ArrayList<>();
    Measure shared = second.has(Measure.FLOW) ? Measure.FLOW : Measure.RATIO;
    SecondTable table = new SecondTable(main, second, shared);
    List<Double> speeds = main.get(Measure.SPEED).values();
    Column places = main.get(shared);
    Map<List<Double>, Deque<Integer>> unpaired = new LinkedHashMap<>();
    IntStream.range(0, table.speeds.length)
        .forEach(
            row ->
                unpaired
                    .computeIfAbsent(
                        List.of(table.speeds[row], table.places[row]), key -> new ArrayDeque<>())
                    .add(row));
    int[] twins =
        IntStream.range(0, speeds.size())
            .map(
                row ->
                    Objects.requireNonNullElse(
                        unpaired
                            .getOrDefault(
                                List.of(speeds.get(row), places.values().get(row)),
                                new ArrayDeque<>())
                            .poll(),
                        -1))
            .toArray();
    if (2 * Arrays.stream(twins).filter(twin -> twin >= 0).count() > twins.length) {
      places.require(
          row -> twins[row] >= 0,
          second.table().describe() + " has no efficiency at that speed and " + shared);
      unpaired.values().stream()
          .flatMap(Deque::stream)
          .forEach(
              row ->
                  assumed.add(
                      "the efficiency at "
                          + table.efficiencies.placeOf().apply(row)
                          + " has no point, and is left out"));
      return new Found(
          table.column(
              Arrays.stream(twins).mapToObj(table.efficiencies.values()::get).toList(),
              row -> table.efficiencies.placeOf().apply(twins[row])),
          IntStream.range(0, twins.length).boxed().toList(),
          assumed);
    }
    List<Double> values =
        IntStream.range(0, speeds.size())
            .mapToObj(row -> table.at(speeds.get(row), places.values().get(row)))
            .toList();
    List<Integer> kept =
        IntStream.range(0, values.size()).filter(row -> !values.get(row).isNaN()).boxed().toList();
    if (2 * kept.size() <= values.size()) {
      throw new VoluteException(
          "most points have no efficiency near them in "
              + second.table().describe()
              + ". Check that both have the same speeds and units.");
    }
    assumed.add("efficiency is interpolated along each speed line");
    IntStream.range(0, values.size())
        .filter(row -> values.get(row).isNaN())
        .forEach(
            row ->
                assumed.add(
                    "the point at "
                        + places.placeOf().apply(row)
                        + " has no efficiency near it, and is left out"));
    return new Found(
        table.column(
            kept.stream().map(values::get).toList(),
            row -> "the efficiency for " + places.placeOf().apply(kept.get(row))),
        kept,
        assumed);
  }

  private Column column(List<Double> values, IntFunction<String> placeOf) {
    return new Column(
        efficiencies.meaning(),
        efficiencies.name(),
        efficiencies.label(),
        efficiencies.titles(),
        values,
        placeOf);
  }

  /** A column that states no unit has the other's. */
  private static double[] inUnitOf(Column wanted, Column own) {
    double factor =
        Decisions.unitInTable(own)
            .flatMap(from -> Decisions.unitInTable(wanted).map(to -> from.factor() / to.factor()))
            .orElse(1.0);
    return own.values().stream().mapToDouble(value -> value * factor).toArray();
  }

  /** Returns NaN beyond the reach of the curve at that speed. */
  private double at(double speed, double place) {
    NavigableMap<Double, Double> curve = new TreeMap<>();
    IntStream.range(0, speeds.length)
        .filter(row -> Math.abs(speeds[row] / speed - 1) < SAME_SPEED)
        .forEach(row -> curve.put(places[row], efficiencies.values().get(row)));
    if (curve.size() < 2) {
      return Double.NaN;
    }
    double inside = Numbers.clamp(place, curve.firstKey(), curve.lastKey());
    if (Math.abs(place - inside) > REACH * (curve.lastKey() - curve.firstKey())) {
      return Double.NaN;
    }
    MonotoneCubic cubic =
        new MonotoneCubic(
            curve.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
            curve.values().stream().mapToDouble(Double::doubleValue).toArray());
    // Past an end, the curve goes on as its mirror image turned over.
    return 2 * cubic.at(inside) - cubic.at(2 * inside - place);
  }
}
