package dev.volute.maps.internal.turbines;

import static dev.volute.maps.Measure.EFFICIENCY;
import static dev.volute.maps.Measure.FLOW;
import static dev.volute.maps.Measure.INLET_PRESSURE;
import static dev.volute.maps.Measure.INLET_TEMPERATURE;
import static dev.volute.maps.Measure.SPEED;

import dev.volute.maps.MapOptions;
import dev.volute.maps.Measure;
import dev.volute.maps.internal.facts.Decisions;
import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.points.PointReader;
import dev.volute.maps.internal.points.UnitChoice;
import dev.volute.maps.internal.tables.Column;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.tables.TurbineSource;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.turbine.TurbinePoint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/**
 * Reads a turbine's map, from any of the formats of a compressor's. docs/turbine.md has the rules.
 */
public final class TurbineReader {
  /** Speeds below this that have no name or unit are speed parameters, as in SAE's files. */
  private static final double MOST_SPEED_PARAMETER = 15_000;

  /** A flow above this that has no unit may well be in lb/min. */
  private static final double MOST_KG_S = 3;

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
      MapOptions common, @Nullable Double peakEfficiency, @Nullable Boolean includesBearings) {}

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
  private final TurbineSource found;
  private final Columns columns;
  private final Decisions decisions;
  private final UnitChoice units;
  private final Gas gas;
  private final OptionalDouble diameter;
  private final List<String> assumed = new ArrayList<>();

  private TurbineReader(List<Sheet> sheets, Options options) {
    this.options = options;
    found = TurbineSource.find(sheets, options.common);
    columns = found.source().main();
    decisions = Decisions.ofTurbine(options.common, found.source(), sheets);
    gas = decisions.gas().orElse(Gases.EXHAUST);
    units = new UnitChoice(options.common, decisions, gas);
    diameter = decisions.impellerDiameter().map(OptionalDouble::of).orElse(OptionalDouble.empty());
    assumed.addAll(found.source().assumed());
    if (decisions.gas().isEmpty()) {
      assumed.add("the map was measured in exhaust gas (--map-gas)");
    }
  }

  public static Reading read(Path file, Options options) {
    return Sheet.read(
        file,
        Limits.MOST_MAP_ROWS,
        sheets -> new TurbineReader(sheets, options).reading(Sheet.fileName(file)));
  }

  private Reading reading(String fileName) {
    Limits.require(columns.table().rows().size(), Limits.MOST_POINTS, "points");
    Inlet reference = reference();
    PointReader reader = new PointReader(columns, options.common, reference, gas, units, decisions);
    double[] ratios = expansionRatios(reader.ratios());
    double[] speeds =
        columns.has(SPEED)
            ? Arrays.stream(reader.speeds(diameter))
                .map(speed -> speed / Math.sqrt(reference.temperature()))
                .toArray()
            : bestSpeeds(ratios);
    double[] flows = reader.flows(speeds, ratios);
    double[] efficiencies = efficiencies(reader, ratios.length);
    assumed.addAll(units.assumed());
    // A turbine's values are total to static as a rule.
    reader.assumed().stream()
        .filter(text -> !text.startsWith("total-to-static"))
        .forEach(assumed::add);

    double least = Arrays.stream(efficiencies).min().orElseThrow();
    boolean hasFillers =
        least < FILLER && Arrays.stream(efficiencies).filter(value -> value == least).count() > 1;
    NavigableMap<Double, List<TurbinePoint>> positions = new TreeMap<>();
    List<String> leftOut = new ArrayList<>();
    Map<TurbinePoint, String> places = new HashMap<>();
    IntFunction<String> placeOf = columns.get(FLOW).placeOf();
    double range = Collections.max(found.positions()) - Collections.min(found.positions());
    for (int row = 0; row < ratios.length; row++) {
      if (ratios[row] <= 1 || efficiencies[row] <= (hasFillers ? Math.max(least, 0.01) : 0.01)) {
        leftOut.add(placeOf.apply(row));
      } else {
        TurbinePoint point =
            new TurbinePoint(
                speeds[row],
                1000 * flows[row] * Math.sqrt(reference.temperature()) / reference.pressure(),
                ratios[row],
                efficiencies[row]);
        places.putIfAbsent(point, placeOf.apply(row));
        positions
            .computeIfAbsent(
                nominal(found.positions().get(row), positions.keySet(), range),
                key -> new ArrayList<>())
            .add(point);
      }
    }
    positions.replaceAll((position, points) -> points.stream().distinct().toList());
    TurbineMap map = new TurbineMap(fileName, positions, gas, diameter, includesBearings());
    requirePlausible(map);
    return new Reading(
        map,
        summary(map, leftOut),
        assumed.stream().distinct().toList(),
        places,
        List.of(),
        List.of());
  }

  /** Settles the units too, since only plain ones need reference conditions. */
  private Inlet reference() {
    boolean needsTemperature =
        columns.has(SPEED) && !isReduced(columns.get(SPEED), "rpm/sqrt(K)", "rpm");
    boolean needsBoth = !isReduced(columns.get(FLOW), "kg*sqrt(K)/s/kPa", "kg/s");
    boolean hasTemperature =
        columns.has(INLET_TEMPERATURE) || decisions.inlet(INLET_TEMPERATURE).isPresent();
    Predicate<Measure> isCorrected =
        measure ->
            columns.has(measure)
                && (!hasTemperature || decisions.saysCorrected(columns.get(measure)).orElse(false));
    boolean flowIsCorrected = needsBoth && isCorrected.test(FLOW);
    Optional<Double> temperature = decisions.referenceTemperature();
    if (temperature.isEmpty()
        && (flowIsCorrected || (needsTemperature && isCorrected.test(SPEED)))) {
      throw new VoluteException(
          "it does not say at which inlet temperature its speeds and flows hold, and makers use anything from 288 to 923 K. Give it in K with --t-ref, and the pressure with --p-ref unless that is 101325 Pa.");
    } else if (needsBoth
        && !flowIsCorrected
        && !columns.has(INLET_PRESSURE)
        && decisions.inlet(INLET_PRESSURE).isEmpty()) {
      throw new VoluteException(
          "its flow is not corrected, and it has no inlet pressure. Name that column with --pressure-column, or give --corrected yes and --t-ref.");
    } else if (flowIsCorrected && decisions.referencePressure().isEmpty()) {
      assumed.add("the flow is corrected to 101325 Pa (--p-ref)");
    }
    return new Inlet(
        temperature.orElse(STANDARD_DAY.temperature()),
        decisions.referencePressure().orElse(STANDARD_DAY.pressure()));
  }

  private boolean isReduced(Column column, String reduced, String plain) {
    Optional<Unit> stated = decisions.unit(column);
    Label label = column.label();
    boolean seemsReduced =
        label.saysReduced()
            || label.spells("par")
            || Spelling.squeeze(label.name()).equals("sp")
            || (columns.isNameless()
                && columns.has(SPEED)
                && columns.get(SPEED).highest() < MOST_SPEED_PARAMETER);
    boolean isDoubtful =
        column.measure() == FLOW
            ? column.highest() > MOST_KG_S || UnitChoice.namesVolume(label)
            : column.highest() < MOST_SPEED_PARAMETER;
    if (stated.isEmpty() && !seemsReduced && isDoubtful) {
      throw column.unclearUnit("");
    }
    units.assume(column, seemsReduced ? reduced : plain);
    return stated.map(unit -> unit.kind() == Unit.Kind.REDUCED).orElse(seemsReduced);
  }

  private double[] expansionRatios(double[] given) {
    if (2 * Arrays.stream(given).filter(ratio -> ratio < 1).count() <= given.length) {
      return given;
    }
    assumed.add("the pressure ratio is outlet over inlet pressure, since it is below 1");
    return Arrays.stream(given).map(ratio -> 1 / ratio).toArray();
  }

  /** A maker's single curve joins the middles of the speed lines. */
  private double[] bestSpeeds(double[] ratios) {
    if (columns.has(EFFICIENCY) && !columns.spare(label -> true).isEmpty()) {
      throw new VoluteException(
          "no column is named as the speed. Name it with --speed-column. If this is a single flow curve, remove the other columns.");
    }
    double wheel =
        diameter.orElseThrow(
            () ->
                new VoluteException(
                    "it has no speeds, so it is taken for a maker's single flow curve. Give the wheel's diameter in m with --diameter, and --peak-efficiency."));
    assumed.add("it is a single flow curve, along which the wheel runs at its best speed");
    return Arrays.stream(ratios).map(ratio -> TurbinePoint.bestSpeed(gas, ratio, wheel)).toArray();
  }

  private double[] efficiencies(PointReader reader, int count) {
    if (columns.has(EFFICIENCY)) {
      Column column = columns.get(EFFICIENCY);
      if (options.peakEfficiency != null) {
        throw new VoluteException("it has a column of efficiency. Leave --peak-efficiency out.");
      } else if (column.meaning() != Meaning.EFFICIENCY
          || decisions.saysPolytropic(column).orElse(false)) {
        throw new VoluteException(
            column.name()
                + " is no isentropic efficiency, which a turbine's map needs. Add that column.");
      }
      // With no rise in pressure, the reader takes any efficiency up to 1, and so the fillers too.
      return reader.efficiencies(column, new double[count]);
    } else if (columns.has(SPEED)) {
      throw new VoluteException(
          "no column is named as the efficiency. Name it with --efficiency-column. For a single flow curve, remove the speeds, and give --peak-efficiency and --diameter.");
    }
    double peak =
        Optional.ofNullable(options.peakEfficiency)
            .or(decisions::peakEfficiency)
            .orElseThrow(
                () ->
                    new VoluteException(
                        "it has no efficiency. Give the maker's figure with --peak-efficiency, as a fraction."));
    Require.within("the peak efficiency", peak, 0.2, 0.98, "");
    return DoubleStream.generate(() -> peak).limit(count).toArray();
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
            .or(
                () ->
                    Optional.of(true)
                        .filter(
                            yes ->
                                columns.has(EFFICIENCY)
                                    && columns.get(EFFICIENCY).label().spells("mech", "etam")))
            .or(decisions::includesBearings);
    if (said.isEmpty()) {
      assumed.add(
          "the efficiency includes the bearings, as a gas stand's does (--bearings-included)");
    }
    return said.orElse(true);
  }

  private void requirePlausible(TurbineMap map) {
    if (map.positions().isEmpty()) {
      throw new VoluteException(
          "no point has an expansion ratio above 1 and an efficiency. Check the columns.");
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

  private String summary(TurbineMap map, List<String> leftOut) {
    List<String> passedOver = new ArrayList<>(found.source().ledger().passedOver());
    if (!leftOut.isEmpty()) {
      passedOver.add(
          leftOut.size()
              + " point(s) with a filler for an efficiency or no expansion, the first at "
              + leftOut.get(0));
    }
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
        units.describe(),
        diameter.isEmpty() ? "about " : "",
        Numbers.brief(map.wheel().diameter()),
        map.includesBearings() ? "includes" : "excludes",
        passedOver.isEmpty() ? "" : " Passed over: " + String.join("; ", passedOver) + ".");
  }
}
