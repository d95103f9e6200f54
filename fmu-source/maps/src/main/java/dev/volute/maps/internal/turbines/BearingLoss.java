package dev.volute.maps.internal.turbines;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.facts.Decisions;
import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.tables.MapSource;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.model.Basis;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Reads a table of the bearings' loss over the shaft's speed. */
public final class BearingLoss {
  private static final Map<String, Double> UNITS =
      Map.of("nm", 1.0, "ncm", 0.01, "w", 1.0, "kw", 1000.0);

  private BearingLoss() {}

  /** Returns the viscous friction that fits it best: torque over speed, in N·m·s/rad. */
  public static double friction(Path file) {
    return Sheet.read(
        file,
        Limits.MOST_MAP_ROWS,
        MapKind.COMPRESSOR,
        sheets -> friction(MapSource.findLargest(sheets, List.of()).main()));
  }

  private static double friction(Columns table) {
    List<Double> torques = column(table, "nm", "ncm");
    List<Double> powers = column(table, "w", "kw");
    Optional<Unit> speedUnit =
        torques.isEmpty() != powers.isEmpty() && table.has(Measure.SPEED)
            ? Decisions.unitInTable(table.get(Measure.SPEED))
                .filter(unit -> unit.kind() == Unit.Kind.PLAIN)
            : Optional.empty();
    if ((torques.isEmpty() || powers.isEmpty()) && speedUnit.isEmpty()) {
      throw new VoluteException(
          "the bearings' loss needs two of these columns, each with its unit: speed [rpm], power [W] and torque [Nm].");
    }
    SimpleRegression line = new SimpleRegression(false);
    for (int row = 0; row < table.table().rows().size(); row++) {
      // Power over torque is the speed, whatever a heading such as 1/s means.
      double omega =
          speedUnit.isEmpty()
              ? powers.get(row) / torques.get(row)
              : speedUnit.get().scale(table.get(Measure.SPEED).values().get(row))
                  * Basis.RAD_S_PER_RPM;
      if (omega > 0) {
        line.addData(omega, torques.isEmpty() ? powers.get(row) / omega : torques.get(row));
      }
    }
    Require.positive("the bearings' torque over speed", line.getSlope(), "N m s");
    return Numbers.round(line.getSlope(), 4);
  }

  private static List<Double> column(Columns table, String... units) {
    return Stream.of(units)
        .flatMap(
            unit ->
                table
                    .take(
                        label -> Spelling.squeeze(label.unitText(Meaning.TIME)).equals(unit),
                        "the loss")
                    .stream()
                    .map(
                        values ->
                            values.stream()
                                .map(value -> value * Objects.requireNonNull(UNITS.get(unit)))
                                .toList()))
        .findFirst()
        .orElse(List.of());
  }
}
