package dev.volute.maps;

import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.points.Contours;
import dev.volute.maps.internal.points.PointReader;
import dev.volute.maps.internal.points.StatedValues;
import dev.volute.maps.internal.points.UnitChoice;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.tables.MapSource;
import dev.volute.model.Inlet;
import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads a compressor map from any of the formats in docs/maps.md. */
public final class MapReader {
  private final MapOptions options;
  private final List<String> assumed = new ArrayList<>();
  private final UnitChoice units;
  private final MapSource source;
  private final Inlet reference;
  private final OptionalDouble diameter;

  private MapReader(List<Sheet> sheets, MapOptions options) {
    this.options = options;
    units = new UnitChoice(options, assumed);
    source = MapSource.find(sheets, options);
    assumed.addAll(source.assumed());
    assumed.addAll(source.main().assumed());
    source.main().table().remarks().stream().limit(3).forEach(assumed::add);
    StatedValues settings =
        new StatedValues(
            sheets.size() == 1 ? sheets.get(0) : source.main().table().sheet(), options, assumed);
    reference = settings.reference();
    diameter = settings.impellerDiameter();
  }

  /**
   * Reads a file that needs no options.
   *
   * @throws VoluteException as {@link #read(Path, MapOptions)} does
   */
  public static CompressorMap read(Path file) {
    return read(file, MapOptions.NONE).map();
  }

  /**
   * Reads a file, whose format is told from its content. Show the user the reading's assumptions.
   *
   * @throws VoluteException if the file cannot be read, holds no map, has an impossible value or is
   *     ambiguous. The message names the place, and the option that settles it.
   */
  public static MapReading read(Path file, MapOptions options) {
    List<Sheet> sheets = Sheet.readAll(file);
    try {
      return new MapReader(sheets, options).reading(String.valueOf(file.getFileName()));
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }

  private MapReading reading(String fileName) {
    List<MapPoint> all = points();
    List<MapPoint> points = all.stream().distinct().toList();
    if (points.size() < all.size()) {
      assumed.add((all.size() - points.size()) + " repeated point(s) count once");
    }
    CompressorMap map = CompressorMap.of(fileName, points, reference, diameter);
    double tipSpeed = map.impeller().tipSpeed(map.range(MapPoint::speed).getMax());
    if (tipSpeed < 20 || tipSpeed > 1000) {
      throw new VoluteException(
          Numbers.format(
              "an impeller of %s m would have a tip speed of %.0f m/s. Check the speeds' unit, and give the diameter in m with --diameter.",
              Numbers.brief(map.impeller().diameter()), tipSpeed));
    }
    String summary =
        Numbers.format(
            "%s: %d speed lines, %d points; %s; reference %s K and %s Pa%s.",
            fileName,
            map.lines().size(),
            points.size(),
            units.describe(),
            Numbers.brief(reference.temperature()),
            Numbers.brief(reference.pressure()),
            diameter.isPresent()
                ? "; impeller " + Numbers.brief(diameter.getAsDouble()) + " m"
                : "");
    return new MapReading(map, summary, assumed.stream().distinct().toList());
  }

  private List<MapPoint> points() {
    Limits.require(source.main().table().rows().size(), Limits.MOST_POINTS, "points");
    PointReader reader = readerOf(source.main());
    double[] ratios = reader.ratios();
    double[] speeds = reader.speeds(diameter);
    double[] flows = reader.flows(speeds, ratios);
    Path contours = options.contours();
    Columns second = source.efficiencies();
    double[] efficiencies =
        contours != null
            ? fromContours(contours, speeds, flows, ratios)
            : second != null ? fromSecondTable(second, ratios) : reader.efficiencies(ratios);
    return IntStream.range(0, speeds.length)
        .filter(row -> !Double.isNaN(efficiencies[row]))
        .mapToObj(row -> new MapPoint(speeds[row], flows[row], ratios[row], efficiencies[row]))
        .toList();
  }

  /** Pairs the two tables' rows by speed and flow. Rows that share both pair up in order. */
  private double[] fromSecondTable(Columns second, double[] ratios) {
    List<List<Double>> keys = speedsAndFlows(second);
    double[] values =
        readerOf(second).efficiencies(DoubleStream.generate(() -> 1).limit(keys.size()).toArray());
    Map<List<Double>, Deque<Double>> byKey = new HashMap<>();
    IntStream.range(0, keys.size())
        .forEach(
            row ->
                byKey.computeIfAbsent(keys.get(row), key -> new ArrayDeque<>()).add(values[row]));
    double[] paired =
        speedsAndFlows(source.main()).stream()
            .map(key -> byKey.getOrDefault(key, new ArrayDeque<>()).poll())
            .mapToDouble(value -> value == null ? Double.NaN : value)
            .toArray();
    source
        .main()
        .get(Measure.FLOW)
        .require(
            row -> paired[row] > 0 || (ratios[row] <= 1 && !Double.isNaN(paired[row])),
            second.table().describe() + " has no efficiency above 0 at that speed and flow");
    return paired;
  }

  private static List<List<Double>> speedsAndFlows(Columns columns) {
    List<Double> speeds = columns.get(Measure.SPEED).values();
    List<Double> flows = columns.get(Measure.FLOW).values();
    return IntStream.range(0, speeds.size())
        .mapToObj(row -> List.of(speeds.get(row), flows.get(row)))
        .toList();
  }

  private double[] fromContours(Path file, double[] speeds, double[] flows, double[] ratios) {
    List<Sheet> sheets = Sheet.readAll(file);
    try {
      Columns table =
          Collections.max(
              MapSource.tablesIn(sheets, Map.of()),
              Comparator.comparingInt(columns -> columns.table().rows().size()));
      if (table.isNameless()) {
        table.assumeBest(Measure.EFFICIENCY, values -> -Arrays.stream(values).distinct().count());
        table.assumeOrder(List.of(Measure.FLOW, Measure.RATIO));
        assumed.add("in the contours, " + String.join(", ", table.assumed()));
      }
      if (!table.has(Measure.FLOW) || !table.has(Measure.RATIO) || !table.has(Measure.EFFICIENCY)) {
        throw new VoluteException(
            "contours need three columns. Name them flow, pressure ratio and efficiency.");
      }
      PointReader reader = readerOf(table);
      double[] contourRatios = reader.ratios();
      Contours contours =
          new Contours(
              reader.flows(speeds, contourRatios),
              contourRatios,
              reader.efficiencies(contourRatios));
      double[] efficiencies =
          IntStream.range(0, flows.length)
              .mapToDouble(row -> contours.at(flows[row], ratios[row]))
              .toArray();
      long unreached = Arrays.stream(efficiencies).filter(Double::isNaN).count();
      if (unreached > flows.length / 2) {
        throw new VoluteException(
            "most points of the speed lines lie far from these contours. Check that both files have the same units and order of columns.");
      }
      assumed.add(
          "efficiency is interpolated between the contours"
              + (unreached == 0
                  ? ""
                  : ", and " + unreached + " point(s) far from them are left out"));
      return efficiencies;
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }

  private PointReader readerOf(Columns columns) {
    return new PointReader(columns, options, reference, units, assumed);
  }
}
