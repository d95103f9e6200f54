package dev.volute.maps;

import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.tables.Column;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.tables.MapSource;
import dev.volute.maps.internal.units.Unit;
import dev.volute.model.VoluteException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** A table that is not a map, such as a trace over time, read in the same way as one. */
public final class MeasureTable {
  private final Path file;
  private final Columns columns;

  private MeasureTable(Path file, Columns columns) {
    this.file = file;
    this.columns = columns;
  }

  /**
   * Reads the file's largest table.
   *
   * @param namelessOrder what the columns are if the file does not name them
   */
  public static MeasureTable read(Path file, List<Measure> namelessOrder) {
    List<Sheet> sheets = Sheet.readAll(file);
    try {
      Columns columns =
          Collections.max(
              MapSource.tablesIn(sheets, Map.of()),
              Comparator.comparingInt(Columns::count)
                  .thenComparingInt(table -> table.table().rows().size()));
      if (columns.isNameless()) {
        columns.assumeOrder(namelessOrder);
      }
      return new MeasureTable(file, columns);
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }

  public List<String> assumptions() {
    return List.copyOf(columns.assumed());
  }

  public boolean has(Measure measure) {
    return columns.has(measure);
  }

  /** Returns a column in rpm, kg/s, K, Pa or s, which it is taken to be in unless it says more. */
  public double[] values(Measure measure) {
    return checked(measure, (column, values) -> {});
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
      if (columns.table().named(measure).size() != 1 && !(columns.isNameless() && has(measure))) {
        throw new VoluteException(
            "exactly one column must hold the "
                + measure
                + ". Name the columns in a first row, as in time,p_in,p_out,T_in,N or flow,pressure_ratio.");
      }
      Column column = columns.get(measure);
      Optional<Unit> unit = column.statedUnit(Map.of());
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
      double[] values =
          column.values().stream()
              .mapToDouble(value -> unit.map(known -> known.scale(value)).orElse(value))
              .toArray();
      check.accept(column, values);
      return values;
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }
}
