package dev.volute.maps.internal.turbines;

import static dev.volute.maps.Measure.EFFICIENCY;
import static dev.volute.maps.Measure.FLOW;
import static dev.volute.maps.Measure.INLET_TEMPERATURE;
import static dev.volute.maps.Measure.SPEED;

import dev.volute.maps.MapOptions;
import dev.volute.maps.Measure;
import dev.volute.maps.internal.facts.Decisions;
import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.points.MapTable;
import dev.volute.maps.internal.points.PointReader;
import dev.volute.maps.internal.tables.Column;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.turbine.TurbinePoint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/**
 * Reads a turbine's map, from any of the formats of a compressor's. docs/turbine.md has the rules.
 */
public final class TurbineReader {

  /** Programs fill the part of a map that they did not work out with an efficiency below this. */
  private static final double FILLER = 0.1;

  // The range of a real turbine's effective nozzle area over its diameter squared, with a wide
  // margin.
  private static final double LEAST_AREA = 0.02;
  private static final double MOST_AREA = 1;

  private static final Inlet STANDARD_DAY = new Inlet(288.15, 101_325);

  /**
   * What a turbine's file may not say, beyond what a compressor's may not. Null leaves it to the
   * file.
   */
  public record Options(
      MapOptions common,
      @Nullable Double peakEfficiency,
      @Nullable Boolean includesBearings,
      @Nullable String positionColumn) {
    public Options(MapOptions common) {
      this(common, null, null, null);
    }
  }

  /**
   * A map, and what was understood in reading it.
   *
   * @param places where the file has each point's flow
   * @param suspects the points that look mistyped, which only a fit can tell
   */
  public record Reading(
      TurbineMap map,
      String summary,
      List<String> assumptions,
      Map<TurbinePoint, String> places,
      List<String> warnings,
      List<TurbinePoint> suspects) {}

  private final Options options;
  private final MapTable table;
  private final Columns columns;
  private final Decisions decisions;
  private final Gas gas;

  private TurbineReader(List<Sheet> sheets, Options options) {
    this.options = options;
    table = new MapTable(sheets, options.common, MapKind.TURBINE, options.positionColumn);
    columns = table.columns();
    decisions = table.decisions();
    gas = table.gas();
    if (decisions.gas().isEmpty()) {
      table.assume("the map was measured in exhaust gas (--map-gas)");
    }
  }

  public static Reading read(Path file, Options options) {
    return Sheet.read(
        file,
        Limits.MOST_MAP_ROWS,
        MapKind.TURBINE,
        sheets -> new TurbineReader(sheets, options).reading(Sheet.fileName(file)));
  }

  private Reading reading(String fileName) {
    Inlet reference = reference();
    PointReader reader = new PointReader(table, columns, reference);
    double[] ratios = expansionRatios(reader.ratios());
    double[] speeds =
        columns.has(SPEED)
            ? Arrays.stream(reader.speeds())
                .map(speed -> speed / Math.sqrt(reference.temperature()))
                .toArray()
            : bestSpeeds(ratios);
    double[] flows = reader.flows(speeds, ratios);
    double[] efficiencies = efficiencies(reader, speeds, ratios);
    double least =
        Arrays.stream(efficiencies).filter(value -> !Double.isNaN(value)).min().orElseThrow();
    boolean hasFillers =
        least < FILLER && Arrays.stream(efficiencies).filter(value -> value == least).count() > 1;
    NavigableMap<Double, List<TurbinePoint>> positions = new TreeMap<>();
    List<String> leftOut = new ArrayList<>();
    Map<TurbinePoint, String> places = new HashMap<>();
    IntFunction<String> placeOf = columns.get(FLOW).placeOf();
    List<Double> vanes =
        table.positions().isEmpty() ? Collections.nCopies(ratios.length, 0.0) : table.positions();
    double range = Collections.max(vanes) - Collections.min(vanes);
    for (int row = 0; row < ratios.length; row++) {
      if (ratios[row] <= 1
          || speeds[row] * flows[row] == 0
          || !(efficiencies[row] > (hasFillers ? Math.max(least, 0.01) : 0.01))) {
        leftOut.add(placeOf.apply(row));
      } else {
        TurbinePoint point =
            new TurbinePoint(
                speeds[row],
                TurbinePoint.flowParameter(
                    flows[row], reference.temperature(), reference.pressure()),
                ratios[row],
                efficiencies[row]);
        places.putIfAbsent(point, placeOf.apply(row));
        positions
            .computeIfAbsent(
                nominal(vanes.get(row), positions.keySet(), range), key -> new ArrayList<>())
            .add(point);
      }
    }
    positions.replaceAll((position, points) -> points.stream().distinct().toList());
    TurbineMap map =
        new TurbineMap(withHousing(fileName), positions, gas, table.diameter(), includesBearings());
    requirePlausible(map);
    if (!leftOut.isEmpty()) {
      table.passOver(
          leftOut.size()
              + " point(s) with a filler for an efficiency, or with no flow or expansion, the first at "
              + leftOut.get(0));
    }
    return new Reading(map, summary(map), table.assumed(), places, table.warnings(), List.of());
  }

  /** The sets of one chart's housings need names of their own. */
  private String withHousing(String fileName) {
    Sheet sheet = columns.table().sheet();
    String housing =
        sheet.traced() == null ? "" : sheet.name().replaceFirst("Housing", "").replace("/", "");
    return fileName.replaceFirst("(\\.[^.]*)?$", Matcher.quoteReplacement(housing) + "$0");
  }

  /** Only a speed or a flow that is neither reduced nor actual needs reference conditions. */
  private Inlet reference() {
    boolean hasTemperature =
        columns.has(INLET_TEMPERATURE) || decisions.inlet(INLET_TEMPERATURE).isPresent();
    Predicate<Measure> isCorrected =
        measure ->
            columns.has(measure)
                && !table.units().isReduced(columns.get(measure))
                && decisions.saysCorrected(columns.get(measure)).orElse(!hasTemperature);
    Optional<Double> temperature = decisions.referenceTemperature();
    if (temperature.isEmpty() && (isCorrected.test(SPEED) || isCorrected.test(FLOW))) {
      throw new VoluteException(
          "it does not say at which inlet temperature its speeds and flows hold, and makers use anything from 288 to 923 K. Give it in K with --t-ref, and the pressure with --p-ref unless that is 101325 Pa.");
    } else if (isCorrected.test(FLOW) && decisions.referencePressure().isEmpty()) {
      table.assume("the flow is corrected to 101325 Pa (--p-ref)");
    }
    return new Inlet(
        temperature.orElse(STANDARD_DAY.temperature()),
        decisions.referencePressure().orElse(STANDARD_DAY.pressure()));
  }

  private double[] expansionRatios(double[] given) {
    if (2 * Arrays.stream(given).filter(ratio -> ratio < 1).count() <= given.length) {
      return given;
    }
    table.assume("the pressure ratio is outlet over inlet pressure, since it is below 1");
    return Arrays.stream(given).map(ratio -> 1 / ratio).toArray();
  }

  /** A maker's single curve joins the middles of the speed lines. */
  private double[] bestSpeeds(double[] ratios) {
    if (columns.has(EFFICIENCY) && !columns.spare(label -> true).isEmpty()) {
      throw new VoluteException(
          "no column is named as the speed. Name it with --speed-column. If this is a single flow curve, remove the other columns.");
    }
    double wheel = wheel("it has no speeds, so it is taken for a maker's single flow curve");
    table.assume("it is a single flow curve, along which the wheel runs at its best speed");
    return Arrays.stream(ratios).map(ratio -> TurbinePoint.bestSpeed(gas, ratio, wheel)).toArray();
  }

  private double wheel(String why) {
    return table
        .diameter()
        .orElseThrow(
            () ->
                new VoluteException(
                    why
                        + ". Give the wheel's diameter in m with --diameter, and --peak-efficiency."));
  }

  private double[] efficiencies(PointReader reader, double[] speeds, double[] ratios) {
    // With no rise in pressure, the reader takes any efficiency up to 1, and so the fillers too.
    double[] none = new double[ratios.length];
    Optional<double[]> given =
        table
            .efficienciesBeside(reader, none)
            .or(() -> efficiency().map(column -> reader.efficiencies(column, none)));
    if (given.isPresent() && options.peakEfficiency != null) {
      throw new VoluteException("it has a column of efficiency. Leave --peak-efficiency out.");
    } else if (given.isPresent()) {
      return given.get();
    }
    double peak =
        Optional.ofNullable(options.peakEfficiency)
            .or(decisions::peakEfficiency)
            .orElseThrow(
                () ->
                    new VoluteException(
                        "no column is named as the efficiency. Name it with --efficiency-column, or give the maker's highest one with --peak-efficiency, as a fraction."));
    Require.within("the peak efficiency", peak, 0.2, 0.98, "");
    double wheel = wheel("it has no efficiencies");
    table.assume("the efficiency is a parabola over the blade speed ratio, with the given peak");
    return IntStream.range(0, ratios.length)
        .mapToDouble(row -> speeds[row] / TurbinePoint.bestSpeed(gas, ratios[row], wheel))
        .map(share -> peak * share * (2 - share))
        .toArray();
  }

  private Optional<Column> efficiency() {
    Optional<Column> found =
        columns.has(EFFICIENCY) ? Optional.of(columns.get(EFFICIENCY)) : Optional.empty();
    if (found.isPresent()
        && (found.get().meaning() != Meaning.EFFICIENCY
            || decisions.saysPolytropic(found.get()).orElse(false))) {
      throw new VoluteException(
          found.get().name()
              + " is no isentropic efficiency, which a turbine's map needs. Add that column.");
    }
    return found;
  }

  /** Measured positions scatter a little. */
  private static double nominal(double position, Set<Double> known, double range) {
    return known.stream()
        .filter(other -> Math.abs(other - position) <= 0.01 * range)
        .findFirst()
        .orElse(position);
  }

  private boolean includesBearings() {
    Optional<Boolean> said =
        Optional.ofNullable(options.includesBearings)
            .or(() -> decisions.includesBearings(efficiency()));
    if (said.isEmpty()) {
      table.assume(
          "the efficiency includes the bearings, as a gas stand's does (--bearings-included)");
    }
    return said.orElse(true);
  }

  private void requirePlausible(TurbineMap map) {
    if (map.positions().isEmpty()) {
      throw new VoluteException(
          "no point has an expansion ratio above 1 and an efficiency. Check the columns.");
    }

    for (List<TurbinePoint> points : map.positions().values()) {
      List<List<TurbinePoint>> lines =
          map.isSingleCurve()
              ? List.of(
                  points.stream().sorted(Comparator.comparingDouble(TurbinePoint::ratio)).toList())
              : TurbineMap.lines(points.stream());
      if (3 * lines.stream().filter(TurbineReader::zigzags).count() > lines.size()) {
        throw new VoluteException(
            "its points form several curves at one speed, as those of several housings or vane positions do. Name the column that tells the positions apart with --position-column, or keep one curve.");
      }
    }
    // The median, so that one mistyped flow is named as a suspect and not taken for a wrong unit.
    double area =
        new Median().evaluate(map.points().mapToDouble(point -> point.nozzleArea(gas)).toArray());
    double wheel =
        new TurbineMap("", map.positions(), gas, OptionalDouble.empty(), true).wheel().diameter();
    if (area < LEAST_AREA * wheel * wheel || area > MOST_AREA * wheel * wheel) {
      throw new VoluteException(
          Numbers.format(
              "its speeds suit a wheel of %.3g m, and its flows a nozzle of %.3g m², which no turbine has together. Give the units with --speed-unit and --flow-unit, and check --t-ref.",
              wheel, area));
    }
  }

  /**
   * Along one line the flow does not fall. Here it does so by over 4 %, at least twice and at a
   * quarter of the steps.
   */
  private static boolean zigzags(List<TurbinePoint> line) {
    long falls =
        IntStream.range(1, line.size())
            .filter(
                i ->
                    line.get(i).flow() < 0.96 * line.get(i - 1).flow()
                        || (line.get(i).ratio() == line.get(i - 1).ratio()
                            && line.get(i).flow() > 1.04 * line.get(i - 1).flow()))
            .count();
    return falls > 1 && 4 * falls >= line.size();
  }

  private String summary(TurbineMap map) {
    return Numbers.format(
        "%s: a turbine with %d points%s; %s; wheel %s%s m; the efficiency %s the bearings.%s",
        map.fileName(),
        map.points().count(),
        map.positions().size() > 1
            ? " at the vane positions "
                + map.positions().keySet().stream()
                    .map(Numbers::brief)
                    .collect(Collectors.joining(", "))
            : "",
        table.units().describe(),
        map.diameter().isEmpty() ? "about " : "",
        Numbers.brief(map.wheel().diameter()),
        map.includesBearings() ? "includes" : "excludes",
        table.describePassedOver());
  }
}
