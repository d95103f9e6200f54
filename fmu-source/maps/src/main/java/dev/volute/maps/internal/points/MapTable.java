package dev.volute.maps.internal.points;

import dev.volute.maps.MapOptions;
import dev.volute.maps.Measure;
import dev.volute.maps.internal.facts.Decisions;
import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.tables.Column;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.tables.MapSource;
import dev.volute.maps.internal.tables.Table;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.Gas;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Gases;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Either machine's map in its file: where it is, what the file says of it, and what was assumed.
 */
public final class MapTable {
  private static final int MOST_ROWS_NAMED = 20;

  private final MapOptions options;
  private final MapSource source;
  private final Decisions decisions;
  private final Gas gas;
  private final UnitChoice units;
  private final List<String> assumed = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();

  public MapTable(
      List<Sheet> sheets, MapOptions options, MapKind kind, @Nullable String positionColumn) {
    this.options = options;
    source = MapSource.find(sheets, options, kind, positionColumn);
    Limits.require(columns().table().rows().size(), Limits.MOST_POINTS, "points");
    decisions = Decisions.of(options, source, sheets);
    gas = decisions.gas().orElse(kind == MapKind.TURBINE ? Gases.EXHAUST : Gas.AIR);
    units = new UnitChoice(this);
    assumed.addAll(source.assumed());
    for (Row title : decisions.gas().isEmpty() ? columns().table().titles() : List.<Row>of()) {
      if (Vocabulary.mentions(title.text(), "other_gas")
          && !Vocabulary.mentions(title.text(), "air")
          && !Vocabulary.mentions(title.text(), "other_part")) {
        throw new VoluteException(
            title.place(0)
                + " names a gas, but does not plainly say that the map was measured in it. Give --map-gas.");
      }
    }
  }

  public Columns columns() {
    return source.main();
  }

  public List<Double> positions() {
    return source.positions();
  }

  public Decisions decisions() {
    return decisions;
  }

  public Gas gas() {
    return gas;
  }

  public UnitChoice units() {
    return units;
  }

  public OptionalDouble diameter() {
    return decisions.impellerDiameter().map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }

  public void assume(String assumption) {
    assumed.add(assumption);
  }

  public void passOver(String item) {
    passedOver.add(item);
  }

  MapOptions options() {
    return options;
  }

  /** Returns all that was assumed so far. */
  public List<String> assumed() {
    return assumed.stream().distinct().toList();
  }

  /** Returns the summary's last sentence, or nothing if all of the file was used. */
  public String describePassedOver() {
    List<String> all =
        Stream.concat(source.ledger().passedOver().stream(), passedOver.stream()).toList();
    return all.isEmpty() ? "" : " Passed over: " + String.join("; ", all) + ".";
  }

  /**
   * Returns the efficiencies of a second table or file, if there is one. A point without one gets
   * NaN.
   */
  public Optional<double[]> efficienciesBeside(PointReader reader, double[] ratios) {
    Path file = options.efficiencyFile();
    return file == null
        ? Optional.ofNullable(source.efficiencies())
            .map(second -> fromSecondTable(second, reader, ratios))
        : Optional.of(
            fromOtherFile(
                file,
                sheets -> MapSource.findEfficiencies(sheets, options, columns().kind()),
                table -> fromSecondTable(table, reader, ratios)));
  }

  public double[] fromOtherFile(
      Path file, Function<List<Sheet>, MapSource> find, Function<Columns, double[]> read) {
    return Sheet.read(
        file,
        Limits.MOST_MAP_ROWS,
        columns().kind(),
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

  /** Returns what is odd about the table itself. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Table table = source.main().table();
    List<String> hidden =
        table.rows().stream()
            .map(Row::number)
            .filter(table.sheet().hidden()::contains)
            .distinct()
            .limit(MOST_ROWS_NAMED)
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
}
