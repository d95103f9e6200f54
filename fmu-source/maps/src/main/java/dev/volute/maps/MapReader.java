package dev.volute.maps;

import dev.volute.maps.internal.charts.ChartEfficiency;
import dev.volute.maps.internal.charts.TracedChart.Curve;
import dev.volute.maps.internal.facts.Decisions;
import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.points.MapTable;
import dev.volute.maps.internal.points.Plausibility;
import dev.volute.maps.internal.points.PointReader;
import dev.volute.maps.internal.points.Suspects;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.tables.LineShapes;
import dev.volute.maps.internal.tables.MapSource;
import dev.volute.maps.internal.tables.SpeedLines;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** Reads a compressor map from any of the formats in docs/maps.md. */
public final class MapReader {
  private static final int MOST_WARNINGS = 20;
  private static final String TURBINE_ADVICE =
      "it holds a turbine's map, and not a compressor's. Give --turbine.";

  private final MapOptions options;
  private final MapTable table;

  /** The row of the map's table that each point comes from. */
  private final Map<MapPoint, Integer> rowOf = new LinkedHashMap<>();

  private final Inlet reference;

  private MapReader(List<Sheet> sheets, MapOptions options) {
    this.options = options;
    table = new MapTable(sheets, options, MapKind.COMPRESSOR, null);
    Decisions decisions = table.decisions();
    Optional<Double> temperature = decisions.referenceTemperature();
    Optional<Double> pressure = decisions.referencePressure();
    reference =
        new Inlet(
            temperature.orElse(Inlet.STANDARD.temperature()),
            pressure.orElse(Inlet.STANDARD.pressure()));
    if (temperature.isEmpty() || pressure.isEmpty()) {
      table.assume(
          temperature.isPresent()
              ? "the reference pressure (--p-ref)"
              : pressure.isPresent()
                  ? "the reference temperature (--t-ref)"
                  : "the reference conditions (--t-ref, --p-ref)");
    }
  }

  /**
   * Reads a file that needs no options. Each warning, such as one of a mistyped value, is logged at
   * level WARNING to the {@link System.Logger} named {@code dev.volute.maps}, which by default
   * prints it. To handle warnings and assumptions yourself, call {@link #read(Path, MapOptions)}.
   *
   * @param file the path of the file
   * @return what was read
   * @throws VoluteException as {@link #read(Path, MapOptions)} does
   */
  public static CompressorMap read(Path file) {
    MapReading reading = read(file, MapOptions.NONE);
    for (String warning : reading.warnings()) {
      System.getLogger("dev.volute.maps").log(System.Logger.Level.WARNING, file + ": " + warning);
    }
    return reading.map();
  }

  /**
   * Reads a file, whose format is told from its content. The path "-" is standard input. Show the
   * user the reading's assumptions.
   *
   * @param file the path of the file
   * @param options what the file does not say
   * @return what was read
   * @throws VoluteException if the file cannot be read, holds no map, has an impossible value or is
   *     ambiguous. The message names the place, and the option that settles it.
   */
  public static MapReading read(Path file, MapOptions options) {
    return Sheet.read(
        file,
        Limits.MOST_MAP_ROWS,
        MapKind.COMPRESSOR,
        sheets -> {
          try {
            return new MapReader(sheets, options).reading(Sheet.fileName(file));
          } catch (VoluteException e) {
            throw MapSource.holdsOnlyTurbines(sheets) ? new VoluteException(TURBINE_ADVICE, e) : e;
          }
        });
  }

  private MapReading reading(String fileName) {
    readPoints();
    CompressorMap map =
        new CompressorMap(
            fileName,
            MeasuredLine.group(List.copyOf(rowOf.keySet())),
            reference,
            table.diameter(),
            table.gas());
    List<String> warnings = new ArrayList<>(table.warnings());
    if (new LineShapes(map.lines(), MapKind.COMPRESSOR).isOfTurbine()) {
      throw new VoluteException(
          "the pressure ratio rises with flow along the speed lines, so " + TURBINE_ADVICE);
    } else if (map.range(MapPoint::pressureRatio).getMax() < 1) {
      throw new VoluteException(
          "every pressure ratio is below 1. If the column is upside down, invert it. If not, "
              + TURBINE_ADVICE);
    }
    List<Suspects.Suspect> suspects = Suspects.in(map);
    suspects.stream().limit(MOST_WARNINGS).map(this::describe).forEach(warnings::add);
    if (suspects.size() > MOST_WARNINGS) {
      warnings.add(
          (suspects.size() - MOST_WARNINGS)
              + " more point(s) look as wrong. Check the columns and their units.");
    }
    List<MapPoint> odd = suspects.stream().map(Suspects.Suspect::point).toList();
    if (options.dropSuspects()) {
      odd.forEach(rowOf::remove);
      map = map.withPoints(List.copyOf(rowOf.keySet()));
    }
    try {
      Plausibility.check(map).ifPresent(warnings::add);
    } catch (VoluteException e) {
      throw warnings.isEmpty()
          ? e
          : new VoluteException(e.getMessage() + " Also, " + warnings.get(0), e);
    }

    Sheet.Traced traced = table.columns().table().sheet().traced();
    ChartPicture picture = traced == null ? null : traced.picture();
    return new MapReading(
        map,
        summary(map) + (traced == null ? "" : traced.remark()),
        table.assumed(),
        warnings,
        odd,
        picture == null ? null : inMapUnits(picture));
  }

  /** Takes a picture whose axis of flow is in the chart's own unit. */
  private ChartPicture inMapUnits(ChartPicture picture) {
    Map.Entry<MapPoint, Integer> point = rowOf.entrySet().iterator().next();
    double factor =
        table.columns().get(Measure.FLOW).values().get(point.getValue()) / point.getKey().flow();
    return picture.withFlowFactor(factor);
  }

  private String describe(Suspects.Suspect suspect) {
    Columns main = table.columns();
    String place =
        main.get(main.has(suspect.measure()) ? suspect.measure() : Measure.FLOW)
            .placeOf()
            .apply(Objects.requireNonNull(rowOf.get(suspect.point())));
    String unit =
        suspect.measure() == Measure.SPEED
            ? " rpm"
            : suspect.measure() == Measure.FLOW ? " kg/s" : "";
    return Numbers.format(
        "%s: %s is %s%s, but its neighbours suggest about %s. %s",
        place,
        suspect.measure(),
        Numbers.brief(suspect.value()),
        unit,
        Numbers.brief(Numbers.round(suspect.suggested(), 3)),
        options.dropSuspects()
            ? "The point is left out."
            : "Correct it, or leave it out with --drop-suspects.");
  }

  private String summary(CompressorMap map) {
    OptionalDouble diameter = table.diameter();
    return Numbers.format(
        "%s: %d speed lines, %d points; %s; reference %s K and %s Pa%s%s.%s",
        map.fileName(),
        map.lines().size(),
        map.points().size(),
        table.units().describe(),
        Numbers.brief(reference.temperature()),
        Numbers.brief(reference.pressure()),
        diameter.isPresent() ? "; impeller " + Numbers.brief(diameter.getAsDouble()) + " m" : "",
        table.gas().equals(Gas.AIR) ? "" : "; " + Gases.describe(table.gas()),
        table.describePassedOver());
  }

  private void readPoints() {
    PointReader reader = new PointReader(table, table.columns(), reference);
    double[] ratios = reader.ratios();
    double[] speeds = reader.speeds();
    double[] flows = reader.flows(speeds, ratios);
    double[] efficiencies = efficiencies(reader, speeds, flows, ratios);

    int repeats = 0;
    for (int row = 0; row < speeds.length; row++) {
      if (!Double.isNaN(efficiencies[row])
          && rowOf.putIfAbsent(
                  new MapPoint(speeds[row], flows[row], ratios[row], efficiencies[row]), row)
              != null) {
        repeats++;
      }
    }
    if (repeats > 0) {
      table.assume(repeats + " repeated point(s) count once");
    }
  }

  /** Returns NaN for a point that is left out. */
  private double[] efficiencies(
      PointReader reader, double[] speeds, double[] flows, double[] ratios) {
    Path contours = options.contours();
    if (contours != null && options.efficiencyFile() != null) {
      throw new VoluteException(
          "give the efficiency with --contours or with --efficiency-file, not both.");
    } else if (contours != null) {
      return table.fromOtherFile(
          contours,
          sheets -> MapSource.findLargest(sheets, List.of()),
          levels -> fromContours(levels, speeds, flows, ratios));
    }
    return table.efficienciesBeside(reader, ratios).orElseGet(() -> reader.efficiencies(ratios));
  }

  private double[] fromContours(Columns levels, double[] speeds, double[] flows, double[] ratios) {
    if (levels.isNameless()) {
      levels.assumeBest(Measure.EFFICIENCY, values -> -Arrays.stream(values).distinct().count());
      levels.assumeOrder(List.of(Measure.FLOW, Measure.RATIO));
    }
    if (!levels.has(Measure.FLOW)
        || !levels.has(Measure.RATIO)
        || !levels.has(Measure.EFFICIENCY)) {
      throw new VoluteException(
          "contours need three columns. Name them flow, pressure ratio and efficiency.");
    }
    PointReader reader = new PointReader(table, levels, reference);
    double[] contourRatios = reader.ratios();
    double[] contourFlows = reader.flows(speeds, contourRatios);
    double[] values = reader.efficiencies(contourRatios);
    List<Vector2D> points =
        IntStream.range(0, speeds.length)
            .mapToObj(row -> new Vector2D(flows[row], ratios[row]))
            .toList();
    List<Curve> lines =
        SpeedLines.group(IntStream.range(0, speeds.length).boxed().toList(), row -> speeds[row])
            .stream()
            .map(rows -> Curve.line("a line", 1, rows.stream().map(points::get).toList()))
            .toList();
    List<Curve> knots =
        IntStream.range(0, values.length)
            .mapToObj(
                i ->
                    new Curve(
                        "", values[i], List.of(new Vector2D(contourFlows[i], contourRatios[i]))))
            .toList();
    ChartEfficiency chart = new ChartEfficiency(lines, knots);
    table.assume(StringUtils.uncapitalize(StringUtils.chop(chart.remark())));
    Map<Vector2D, Double> found = new HashMap<>();
    for (Curve line : lines) {
      double[] along = chart.along(line);
      IntStream.range(0, along.length).forEach(i -> found.put(line.points().get(i), along[i]));
    }
    return points.stream().mapToDouble(found::get).toArray();
  }
}
