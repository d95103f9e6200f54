package dev.volute.maps;

import dev.volute.maps.internal.charts.Contours;
import dev.volute.maps.internal.facts.Decisions;
import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.points.Plausibility;
import dev.volute.maps.internal.points.PointReader;
import dev.volute.maps.internal.points.SecondTable;
import dev.volute.maps.internal.points.Suspects;
import dev.volute.maps.internal.points.UnitChoice;
import dev.volute.maps.internal.tables.Column;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.tables.LineShapes;
import dev.volute.maps.internal.tables.MapSource;
import dev.volute.maps.internal.tables.Table;
import dev.volute.maps.internal.tables.TurbineSource;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads a compressor map from any of the formats in docs/maps.md. */
public final class MapReader {
  private static final int MOST_WARNINGS = 20;
  private static final String TURBINE_ADVICE =
      "it holds a turbine's map, and not a compressor's. Give --turbine.";

  private final MapOptions options;
  private final List<String> assumed = new ArrayList<>();
  private final UnitChoice units;
  private final MapSource source;
  private final Decisions decisions;
  private final List<String> passedOver = new ArrayList<>();

  /** The row of the map's table that each point comes from. */
  private final Map<MapPoint, Integer> rowOf = new LinkedHashMap<>();

  private final Inlet reference;
  private final Gas gas;
  private final OptionalDouble diameter;

  private MapReader(List<Sheet> sheets, MapOptions options) {
    this.options = options;
    source = MapSource.find(sheets, options);
    decisions = Decisions.of(options, source, sheets);
    gas = decisions.gas().orElse(Gas.AIR);
    units = new UnitChoice(options, decisions, gas);
    Optional<Double> temperature = decisions.referenceTemperature();
    Optional<Double> pressure = decisions.referencePressure();
    reference =
        new Inlet(
            temperature.orElse(Inlet.STANDARD.temperature()),
            pressure.orElse(Inlet.STANDARD.pressure()));
    diameter = decisions.impellerDiameter().map(OptionalDouble::of).orElse(OptionalDouble.empty());
    assumed.addAll(source.assumed());
    if (decisions.gas().isEmpty()
        && source.main().table().titles().stream()
            .anyMatch(title -> Vocabulary.mentions(title.text(), "other_gas"))) {
      assumed.add("the map was measured in air, though its title names another gas (--map-gas)");
    }
    if (temperature.isEmpty() || pressure.isEmpty()) {
      assumed.add(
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
        sheets -> {
          try {
            return new MapReader(sheets, options).reading(Sheet.fileName(file));
          } catch (VoluteException e) {
            throw TurbineSource.isAllOf(sheets) ? new VoluteException(TURBINE_ADVICE, e) : e;
          }
        });
  }

  private MapReading reading(String fileName) {
    readPoints();
    CompressorMap map =
        new CompressorMap(
            fileName, MeasuredLine.group(List.copyOf(rowOf.keySet())), reference, diameter, gas);
    List<String> warnings = new ArrayList<>(tableWarnings());
    if (new LineShapes(map.lines()).isOfTurbine()) {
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
    passedOver.addAll(0, source.ledger().passedOver());
    Sheet.Traced traced = source.main().table().sheet().traced();
    ChartPicture picture = traced == null ? null : traced.picture();
    return new MapReading(
        map,
        summary(map) + (traced == null ? "" : " " + traced.remark()),
        assumed.stream().distinct().toList(),
        warnings,
        odd,
        picture == null ? null : inMapUnits(picture));
  }

  /** Takes a picture whose axis of flow is in the chart's own unit. */
  private ChartPicture inMapUnits(ChartPicture picture) {
    Map.Entry<MapPoint, Integer> point = rowOf.entrySet().iterator().next();
    double factor =
        source.main().get(Measure.FLOW).values().get(point.getValue()) / point.getKey().flow();
    return picture.withFlowFactor(factor);
  }

  private String describe(Suspects.Suspect suspect) {
    Columns main = source.main();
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

  /** Returns what is odd about the table itself. */
  private List<String> tableWarnings() {
    List<String> warnings = new ArrayList<>();
    Table table = source.main().table();
    List<String> hidden =
        table.rows().stream()
            .map(Row::number)
            .filter(table.sheet().hidden()::contains)
            .distinct()
            .limit(MOST_WARNINGS)
            .map(String::valueOf)
            .toList();
    if (!hidden.isEmpty()) {
      warnings.add(
          "Row(s) "
              + String.join(", ", hidden)
              + " are hidden in the workbook, and are read all the same. Delete them if they are no part of the map.");
    }
    if (source.main().has(Measure.EFFICIENCY)
        && options.contours() == null
        && options.efficiencyFile() == null) {
      Column efficiency = source.main().get(Measure.EFFICIENCY);
      if (Vocabulary.mentions(efficiency.label().text(), "drive")) {
        warnings.add(
            efficiency.name()
                + " speaks of a motor. If the efficiency includes the drive's losses, T_out and the torque will be too high. Divide it by the drive's efficiency first.");
      }
    }
    return warnings;
  }

  private String summary(CompressorMap map) {
    return Numbers.format(
        "%s: %d speed lines, %d points; %s; reference %s K and %s Pa%s%s.%s",
        map.fileName(),
        map.lines().size(),
        map.points().size(),
        units.describe(),
        Numbers.brief(reference.temperature()),
        Numbers.brief(reference.pressure()),
        diameter.isPresent() ? "; impeller " + Numbers.brief(diameter.getAsDouble()) + " m" : "",
        gas.equals(Gas.AIR) ? "" : "; " + Gases.describe(gas),
        passedOver.isEmpty() ? "" : " Passed over: " + String.join("; ", passedOver) + ".");
  }

  private void readPoints() {
    Limits.require(source.main().table().rows().size(), Limits.MOST_POINTS, "points");
    PointReader reader = readerOf(source.main());
    double[] ratios = reader.ratios();
    double[] speeds = reader.speeds(diameter);
    double[] flows = reader.flows(speeds, ratios);
    double[] efficiencies = efficiencies(reader, speeds, flows, ratios);
    assumed.addAll(units.assumed());
    assumed.addAll(reader.assumed());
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
      assumed.add(repeats + " repeated point(s) count once");
    }
  }

  /** Returns NaN for a point that is left out. */
  private double[] efficiencies(
      PointReader reader, double[] speeds, double[] flows, double[] ratios) {
    Path contours = options.contours();
    Path file = options.efficiencyFile();
    Columns second = source.efficiencies();
    if (contours != null && file != null) {
      throw new VoluteException(
          "give the efficiency with --contours or with --efficiency-file, not both.");
    } else if (contours != null) {
      return fromOtherFile(
          contours, MapSource::findLargest, table -> fromContours(table, speeds, flows, ratios));
    } else if (file != null) {
      return fromOtherFile(
          file,
          sheets -> MapSource.findEfficiencies(sheets, options),
          table -> fromSecondTable(table, reader, ratios));
    }
    return second != null ? fromSecondTable(second, reader, ratios) : reader.efficiencies(ratios);
  }

  private double[] fromOtherFile(
      Path file, Function<List<Sheet>, MapSource> find, Function<Columns, double[]> read) {
    return Sheet.read(
        file,
        Limits.MOST_MAP_ROWS,
        sheets -> {
          MapSource other = find.apply(sheets);
          double[] efficiencies = read.apply(other.main());
          other
              .main()
              .assumed()
              .forEach(assumption -> assumed.add("in " + file.getFileName() + ", " + assumption));
          other
              .ledger()
              .passedOver()
              .forEach(item -> passedOver.add("in " + file.getFileName() + ", " + item));
          return efficiencies;
        });
  }

  private double[] fromSecondTable(Columns second, PointReader reader, double[] ratios) {
    SecondTable.Found found = SecondTable.join(source.main(), second);
    assumed.addAll(found.assumed());
    double[] kept =
        reader.efficiencies(
            found.column(), found.kept().stream().mapToDouble(row -> ratios[row]).toArray());
    double[] efficiencies = DoubleStream.generate(() -> Double.NaN).limit(ratios.length).toArray();
    IntStream.range(0, kept.length).forEach(i -> efficiencies[found.kept().get(i)] = kept[i]);
    return efficiencies;
  }

  private double[] fromContours(Columns table, double[] speeds, double[] flows, double[] ratios) {
    if (table.isNameless()) {
      table.assumeBest(Measure.EFFICIENCY, values -> -Arrays.stream(values).distinct().count());
      table.assumeOrder(List.of(Measure.FLOW, Measure.RATIO));
    }
    if (!table.has(Measure.FLOW) || !table.has(Measure.RATIO) || !table.has(Measure.EFFICIENCY)) {
      throw new VoluteException(
          "contours need three columns. Name them flow, pressure ratio and efficiency.");
    }
    PointReader reader = readerOf(table);
    double[] contourRatios = reader.ratios();
    Contours contours =
        new Contours(
            reader.flows(speeds, contourRatios), contourRatios, reader.efficiencies(contourRatios));
    double[] efficiencies =
        IntStream.range(0, flows.length)
            .mapToDouble(row -> contours.at(flows[row], ratios[row]))
            .toArray();
    assumed.addAll(reader.assumed());
    long outside =
        IntStream.range(0, flows.length)
            .filter(
                row ->
                    Double.isNaN(efficiencies[row]) || contours.isOutside(flows[row], ratios[row]))
            .count();
    if (outside > flows.length / 2) {
      throw new VoluteException(
          "most points of the speed lines lie outside the outermost contour. Trace the outer contours too. If they are there, check that both files have the same units and order of columns.");
    }
    assumed.add(
        "efficiency is interpolated between the contours"
            + (outside == 0 ? "" : ", but " + outside + " point(s) lie outside them"));
    IntFunction<String> placeOf = source.main().get(Measure.FLOW).placeOf();
    IntStream.range(0, flows.length)
        .filter(row -> Double.isNaN(efficiencies[row]))
        .forEach(row -> passedOver.add(placeOf.apply(row) + ", which is far from every contour"));
    return efficiencies;
  }

  private PointReader readerOf(Columns columns) {
    return new PointReader(columns, options, reference, gas, units, decisions);
  }
}
