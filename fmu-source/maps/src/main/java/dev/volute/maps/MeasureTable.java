package dev.volute.maps;

import dev.volute.maps.internal.facts.Decisions;
import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.tables.Column;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.tables.Ledger;
import dev.volute.maps.internal.tables.MapSource;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** A table that is not a map, such as a trace over time, read in the same way as one. */
public final class MeasureTable {
  /** Without a unit, a column that stays below these is more likely in bar, °C or krpm. */
  private static final Map<Measure, Double> LEAST_WITHOUT_UNIT =
      Map.of(
          Measure.INLET_PRESSURE,
          5000.0,
          Measure.OUTLET_PRESSURE,
          5000.0,
          Measure.INLET_TEMPERATURE,
          150.0,
          Measure.SPEED,
          500.0);

  private static final Map<String, Measure> MEASURE_OF_UNIT =
      Map.of(
          "Pa",
          Measure.INLET_PRESSURE,
          "K",
          Measure.INLET_TEMPERATURE,
          "rpm",
          Measure.SPEED,
          "kg/s",
          Measure.FLOW,
          "s",
          Measure.TIME);

  private final Path file;
  private final Columns columns;
  private final Ledger ledger;

  private MeasureTable(Path file, MapSource source) {
    ledger = source.ledger();
    this.file = file;
    columns = source.main();
  }

  /**
   * Reads the file's largest table.
   *
   * @param namelessOrder what the columns are if the file does not name them
   */
  public static MeasureTable read(Path file, List<Measure> namelessOrder) {
    return Sheet.read(
        file,
        Limits.MOST_CELLS,
        MapKind.COMPRESSOR,
        sheets -> {
          MapSource source = MapSource.findLargest(sheets, List.of());
          Columns columns = source.main();
          if (columns.isNameless()) {
            columns.assumeOrder(namelessOrder);
          }
          return new MeasureTable(file, source);
        });
  }

  /** Returns what was assumed, and the rows and columns that have not been asked for so far. */
  public List<String> assumptions() {
    List<String> left = ledger.passedOver();
    return Stream.concat(
            columns.assumed().stream(),
            left.isEmpty()
                ? Stream.empty()
                : Stream.of(
                    "these parts of "
                        + file.getFileName()
                        + " are passed over: "
                        + String.join("; ", left)))
        .toList();
  }

  /** Tells whether a column's name says that it is corrected to reference conditions. */
  public boolean isCorrected(Measure measure) {
    return has(measure)
        && !columns.isAmbiguous(measure)
        && columns.get(measure).label().saysCorrected();
  }

  public boolean has(Measure measure) {
    return columns.has(measure);
  }

  /** Returns a column in rpm, kg/s, K, Pa or s, which it is taken to be in unless it says more. */
  public double[] values(Measure measure) {
    return checked(measure, (column, values) -> {});
  }

  /**
   * Returns the column that has a variable's name, in that variable's unit. Ask for these before
   * any measure, since such a column then stands for nothing else.
   */
  public Optional<double[]> named(String name, String unit) {
    Measure like = MEASURE_OF_UNIT.get(unit);
    try {
      return columns
          .claim(name, Objects.requireNonNullElse(like, Measure.TIME))
          .map(column -> like == null ? asStated(column, unit) : converted(column));
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }

  private static double[] asStated(Column column, String unit) {
    String stated = column.label().unitText(Meaning.EFFICIENCY);
    boolean isPercent = stated.equals("%") && unit.equals("1");
    if (!stated.isEmpty()
        && !isPercent
        && !Spelling.squeeze(stated).equals(Spelling.squeeze(unit))) {
      throw new VoluteException(
          column.name() + " is in " + stated + ", but must be in " + unit + ".");
    }
    // The vanes' position keeps the map's own count, which may well be in per cent.
    double factor = isPercent && !column.label().spells("vane") ? 0.01 : 1;
    return column.values().stream().mapToDouble(value -> factor * value).toArray();
  }

  /** Returns a column whose values must all be above zero. */
  public double[] positiveValues(Measure measure) {
    return checked(
        measure, (column, values) -> column.require(row -> values[row] > 0, "must be above 0"));
  }

  /** Returns the times in s. They must not go back, and must not all be equal. */
  public double[] times() {
    return checked(
        Measure.TIME,
        (column, times) -> {
          column.require(row -> row == 0 || times[row] >= times[row - 1], "time must not go back");
          if (times[times.length - 1] == times[0]) {
            throw new VoluteException("a trace needs at least two different times.");
          }
        });
  }

  private double[] checked(Measure measure, BiConsumer<Column, double[]> check) {
    try {
      if (!has(measure)
          || columns.isAmbiguous(measure)
          || columns.get(measure).meaning() != Meaning.of(measure)) {
        throw new VoluteException(
            "exactly one column must hold the "
                + measure
                + ". Name the columns in a first row, as in time,p_in,p_out,T_in,N or flow,pressure_ratio.");
      }
      Column column = columns.get(measure);
      double[] values = converted(column);
      check.accept(column, values);
      return values;
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }

  private static double[] converted(Column column) {
    Measure measure = column.measure();
    if (column.isPressure()) {
      column.requireRightKind();
    }
    Optional<Unit> unit = Decisions.unitInTable(column);
    if (unit.isPresent() && unit.get().kind() != Unit.Kind.PLAIN) {
      throw new VoluteException(
          "the "
              + measure
              + " is in "
              + unit.get().name()
              + ", which only a map may use. Convert it to "
              + Unit.of(measure).get(0).name()
              + ".");
    }
    if (unit.isEmpty()
        && column.highest() > 0
        && column.highest() < LEAST_WITHOUT_UNIT.getOrDefault(measure, 0.0)) {
      throw new VoluteException(
          Numbers.format(
              "the %s reaches only %s, so it is hardly in %s. Add its unit to the heading, in brackets: one of %s.",
              measure,
              Numbers.brief(column.highest()),
              Unit.of(measure).get(0).name(),
              Unit.names(Unit.of(measure))));
    }
    return column.values().stream()
        .mapToDouble(value -> unit.map(known -> known.scale(value)).orElse(value))
        .toArray();
  }
}
