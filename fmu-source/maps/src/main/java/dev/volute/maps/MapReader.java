package dev.volute.maps;

import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.points.Contours;
import dev.volute.maps.internal.points.PointReader;
import dev.volute.maps.internal.points.SecondTable;
import dev.volute.maps.internal.points.StatedValues;
import dev.volute.maps.internal.points.Suspects;
import dev.volute.maps.internal.points.UnitChoice;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.tables.LineShapes;
import dev.volute.maps.internal.tables.MapSource;
import dev.volute.model.Inlet;
import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads a compressor map from any of the formats in docs/maps.md. */
public final class MapReader {
  private static final int MOST_WARNINGS = 20;

  private final MapOptions options;
  private final List<String> assumed = new ArrayList<>();
  private final UnitChoice units;
  private final MapSource source;
  private final StatedValues stated;
  private final List<String> passedOver = new ArrayList<>();

  /** The row of the map's table that each point comes from. */
  private final Map<MapPoint, Integer> rowOf = new LinkedHashMap<>();

  private final Inlet reference;
  private final OptionalDouble diameter;

  private MapReader(List<Sheet> sheets, MapOptions options) {
    this.options = options;
    units = new UnitChoice(options, assumed);
    source = MapSource.find(sheets, options);
    assumed.addAll(source.assumed());
    stated = new StatedValues(options.sheet() == null ? sheets : List.of(), source, options);
    reference = stated.reference(assumed);
    diameter = stated.impellerDiameter();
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
   * Reads a file, whose format is told from its content. The path "-" is standard input. Show the
   * user the reading's assumptions.
   *
   * @throws VoluteException if the file cannot be read, holds no map, has an impossible value or is
   *     ambiguous. The message names the place, and the option that settles it.
   */
  public static MapReading read(Path file, MapOptions options) {
    String name = file.equals(Sheet.STANDARD_INPUT) ? "stdin" : String.valueOf(file.getFileName());
    return within(file, sheets -> new MapReader(sheets, options).reading(name));
  }

  private static <T> T within(Path file, Function<List<Sheet>, T> read) {
    List<Sheet> sheets = Sheet.readAll(file, Limits.MOST_MAP_ROWS);
    try {
      return read.apply(sheets);
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }

  private MapReading reading(String fileName) {
    readPoints();
    CompressorMap map =
        CompressorMap.of(fileName, List.copyOf(rowOf.keySet()), reference, diameter);
    List<String> warnings = new ArrayList<>();
    boolean isTurbine = new LineShapes(map.lines()).isOfTurbine();
    if (isTurbine) {
      warnings.add(
          "The pressure ratio rises with flow along the speed lines, as a turbine's does. Volute models only compressors.");
    }
    List<Suspects.Suspect> suspects = isTurbine ? List.of() : Suspects.in(map);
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
    requireLikelySize(map, warnings);
    passedOver.addAll(0, source.ledger().passedOver());
    return new MapReading(map, summary(map), assumed.stream().distinct().toList(), warnings, odd);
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

  private static void requireLikelySize(CompressorMap map, List<String> warnings) {
    double tipSpeed = map.impeller().tipSpeed(map.range(MapPoint::speed).getMax());
    if (tipSpeed < 20 || tipSpeed > 1000) {
      throw new VoluteException(
          Numbers.format(
              "an impeller of %s m would have a tip speed of %.0f m/s. Check the speeds' unit, and give the diameter in m with --diameter.%s",
              Numbers.brief(map.impeller().diameter()),
              tipSpeed,
              warnings.isEmpty() ? "" : " Also, " + warnings.get(0)));
    }
  }

  private String summary(CompressorMap map) {
    return Numbers.format(
        "%s: %d speed lines, %d points; %s; reference %s K and %s Pa%s.%s",
        map.fileName(),
        map.lines().size(),
        map.points().size(),
        units.describe(),
        Numbers.brief(reference.temperature()),
        Numbers.brief(reference.pressure()),
        diameter.isPresent() ? "; impeller " + Numbers.brief(diameter.getAsDouble()) + " m" : "",
        passedOver.isEmpty() ? "" : " Passed over: " + String.join("; ", passedOver) + ".");
  }

  private void readPoints() {
    Limits.require(source.main().table().rows().size(), Limits.MOST_POINTS, "points");
    PointReader reader = readerOf(source.main());
    double[] ratios = reader.ratios();
    double[] speeds = reader.speeds(diameter);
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
    return within(
        file,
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
    SecondTable.Found found = SecondTable.join(source.main(), second, assumed);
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
    return new PointReader(columns, options, reference, units, stated, assumed);
  }
}
