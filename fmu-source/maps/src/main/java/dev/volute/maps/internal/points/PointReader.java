package dev.volute.maps.internal.points;

import static dev.volute.maps.Measure.EFFICIENCY;
import static dev.volute.maps.Measure.FLOW;
import static dev.volute.maps.Measure.INLET_PRESSURE;
import static dev.volute.maps.Measure.INLET_TEMPERATURE;
import static dev.volute.maps.Measure.OUTLET_PRESSURE;
import static dev.volute.maps.Measure.OUTLET_TEMPERATURE;
import static dev.volute.maps.Measure.RATIO;
import static dev.volute.maps.Measure.SPEED;

import dev.volute.maps.MapOptions;
import dev.volute.maps.Measure;
import dev.volute.maps.internal.tables.Column;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.units.Unit;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Turns a table's columns into corrected quantities in Volute's units, and checks each value. */
public final class PointReader {
  private static final double HIGHEST_RATIO = 100;
  private static final double LOWEST_SPEED = 10;
  private static final double HIGHEST_SPEED = 1e7;
  private static final double LOWEST_FLOW = 1e-7;
  private static final double HIGHEST_FLOW = 1e4;

  private final Columns columns;
  private final MapOptions options;
  private final Inlet reference;
  private final UnitChoice units;
  private final List<String> assumed;

  public PointReader(
      Columns columns,
      MapOptions options,
      Inlet reference,
      UnitChoice units,
      List<String> assumed) {
    this.columns = columns;
    this.options = options;
    this.reference = reference;
    this.units = units;
    this.assumed = assumed;
  }

  public double[] speeds(OptionalDouble diameter) {
    Column column = columns.get(SPEED);
    Unit unit = units.ofSpeed(column);
    double factor =
        switch (unit.kind()) {
          case PLAIN, VOLUME -> 1;
          case REDUCED -> Math.sqrt(reference.temperature());
          case TIP ->
              60
                  / (Math.PI
                      * diameter.orElseThrow(
                          () ->
                              new VoluteException(
                                  "the speeds are tip speeds. Give the impeller's diameter in m with --diameter.")));
          case RELATIVE ->
              Optional.ofNullable(options.designSpeed())
                  .orElseThrow(
                      () ->
                          new VoluteException(
                              "the speeds are relative. Give the corrected design speed in rpm with --design-speed."));
        };
    double[] speeds = scaled(column, unit, factor);
    if (needsCorrection(column, unit)) {
      double[] inlet = absolute(INLET_TEMPERATURE);
      Arrays.setAll(
          speeds,
          row ->
              speeds[row] * new Inlet(inlet[row], reference.pressure()).speedCorrection(reference));
    }
    column.require(
        row -> speeds[row] >= LOWEST_SPEED && speeds[row] <= HIGHEST_SPEED,
        "must come to between 10 and 10,000,000 rpm");
    return speeds;
  }

  /** Speeds in rpm and pressure ratios help to judge a unit that is not stated. */
  public double[] flows(double[] speeds, double[] ratios) {
    Column column = columns.get(FLOW);
    Unit unit =
        units.ofFlow(
            column,
            Arrays.stream(speeds).max().orElseThrow(),
            Arrays.stream(ratios).max().orElseThrow());
    double[] flows = scaled(column, unit, UnitChoice.flowFactor(unit, reference));
    if (needsCorrection(column, unit)) {
      double[] temperature = absolute(INLET_TEMPERATURE);
      double[] pressure = columns.has(INLET_PRESSURE) ? absolute(INLET_PRESSURE) : null;
      assumed.add(
          pressure == null
              ? "speed and flow are uncorrected, and the inlet is at the reference pressure"
              : "speed and flow are uncorrected, unless their names say otherwise");
      Arrays.setAll(
          flows,
          row -> {
            Inlet inlet =
                new Inlet(
                    temperature[row], pressure == null ? reference.pressure() : pressure[row]);
            return flows[row]
                * inlet.flowCorrection(reference)
                * (unit.kind() == Unit.Kind.VOLUME
                    ? inlet.density(Gas.AIR) / reference.density(Gas.AIR)
                    : 1);
          });
    }
    column.require(
        row -> flows[row] >= LOWEST_FLOW && flows[row] <= HIGHEST_FLOW,
        "must be above 0 and below 10,000 kg/s");
    return flows;
  }

  public double[] ratios() {
    Column column = columns.get(columns.has(RATIO) ? RATIO : OUTLET_PRESSURE);
    double[] ratios =
        columns.has(RATIO)
            ? column.values().stream().mapToDouble(Double::doubleValue).toArray()
            : quotient(OUTLET_PRESSURE, INLET_PRESSURE);
    column.require(
        row -> ratios[row] > 0 && ratios[row] <= HIGHEST_RATIO,
        "a pressure ratio must be above 0 and at most 100");
    noteStatic(column);
    return ratios;
  }

  /** Efficiency has no meaning at a ratio of 1 or less, so there it may be zero or negative. */
  public double[] efficiencies(double[] ratios) {
    if (!columns.has(EFFICIENCY)) {
      double[] rises = quotient(OUTLET_TEMPERATURE, INLET_TEMPERATURE);
      double[] efficiencies =
          IntStream.range(0, rises.length)
              .mapToDouble(row -> Gas.AIR.idealRise(ratios[row]) / (rises[row] - 1))
              .toArray();
      columns
          .get(OUTLET_TEMPERATURE)
          .require(
              row -> efficiencies[row] > 0 && efficiencies[row] <= 1,
              "must give an efficiency above 0 and at most 1");
      assumed.add("efficiency follows from the temperatures, with gamma 1.4");
      return efficiencies;
    }
    Column column = columns.get(EFFICIENCY);
    Unit unit = units.ofEfficiency(column);
    double[] efficiencies = scaled(column, unit, 1);
    IntStream.range(0, efficiencies.length)
        .filter(row -> unit.factor() == 1 && efficiencies[row] > 1)
        .findFirst()
        .ifPresent(
            row -> {
              double value = efficiencies[row];
              throw new VoluteException(
                  Numbers.format(
                      "%s: efficiency %s is above 1, but the other rows are fractions. %s",
                      column.placeOf().apply(row),
                      Numbers.brief(value),
                      value > 2 && value < 100
                          ? "Is it " + Numbers.brief(value / (value < 10 ? 10 : 100)) + "?"
                          : "Correct it or remove the row."));
            });
    column.require(
        row -> efficiencies[row] <= 1 && efficiencies[row] > (ratios[row] > 1 ? 0.01 : -100),
        unit.factor() == 1
            ? "must be above 0.01 and at most 1"
            : "must be above 1 and at most 100 %");
    noteStatic(column);
    return efficiencies;
  }

  private boolean needsCorrection(Column column, Unit unit) {
    return columns.has(INLET_TEMPERATURE)
        && !column.label().saysCorrected()
        && unit.kind() != Unit.Kind.REDUCED
        && unit.kind() != Unit.Kind.RELATIVE;
  }

  private void noteStatic(Column column) {
    if (column.label().saysTotalToStatic()) {
      assumed.add(
          "total-to-static values stand for total-to-total ones, so p_out is a static pressure");
    }
  }

  private double[] quotient(Measure outlet, Measure inlet) {
    double[] above = absolute(outlet);
    double[] below = absolute(inlet);
    return IntStream.range(0, above.length).mapToDouble(row -> above[row] / below[row]).toArray();
  }

  private double[] absolute(Measure measure) {
    Column column = columns.get(measure);
    double[] values = scaled(column, units.ofState(column), 1);
    column.require(row -> values[row] > 0, "must be above absolute zero");
    return values;
  }

  private static double[] scaled(Column column, Unit unit, double factor) {
    return column.values().stream().mapToDouble(value -> unit.scale(value) * factor).toArray();
  }
}
