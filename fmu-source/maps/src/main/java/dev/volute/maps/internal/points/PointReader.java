package dev.volute.maps.internal.points;

import static dev.volute.maps.Measure.EFFICIENCY;
import static dev.volute.maps.Measure.FLOW;
import static dev.volute.maps.Measure.INLET_PRESSURE;
import static dev.volute.maps.Measure.INLET_TEMPERATURE;
import static dev.volute.maps.Measure.OUTLET_PRESSURE;
import static dev.volute.maps.Measure.OUTLET_TEMPERATURE;
import static dev.volute.maps.Measure.RATIO;
import static dev.volute.maps.Measure.SPEED;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.facts.Decisions;
import dev.volute.maps.internal.tables.Column;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.Unit;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a table's columns into corrected quantities in Volute's units, and checks each value. */
public final class PointReader {
  private static final double HIGHEST_RATIO = 100;
  private static final double LOWEST_SPEED = 10;
  private static final double HIGHEST_SPEED = 1e7;
  private static final double LOWEST_FLOW = 1e-7;
  private static final double HIGHEST_FLOW = 1e4;

  /** A correction by a smaller share is lost in the rounding of a map. */
  private static final double NEGLIGIBLE = 1e-3;

  private final Columns columns;
  private final MapTable map;
  private final Inlet reference;
  private final Gas gas;
  private final UnitChoice units;
  private final Decisions decisions;
  private final boolean isTurbine;

  /** Takes the map's own columns, or those of its contours. */
  public PointReader(MapTable map, Columns columns, Inlet reference) {
    this.map = map;
    this.columns = columns;
    this.reference = reference;
    gas = map.gas();
    units = map.units();
    decisions = map.decisions();
    isTurbine = columns.kind() == MapKind.TURBINE;
  }

  public double[] speeds() {
    Column column = columns.get(SPEED);
    Unit unit = units.ofSpeed(column);
    double factor =
        switch (unit.kind()) {
          case PLAIN, VOLUME, STANDARD_VOLUME, HEIGHT -> 1;
          case REDUCED -> Math.sqrt(reference.temperature());
          case TIP ->
              60
                  / (Math.PI
                      * decisions
                          .impellerDiameter()
                          .orElseThrow(
                              () ->
                                  new VoluteException(
                                      "the speeds are tip speeds. Give the impeller's diameter in m with --diameter.")));
          case RELATIVE ->
              Optional.ofNullable(map.options().designSpeed())
                  .orElseThrow(
                      () ->
                          new VoluteException(
                              "the speeds are relative. Give the corrected design speed in rpm with --design-speed."));
        };
    double[] speeds = scaled(column, unit, factor);
    List<Inlet> inlets = inlets(column, unit);
    Arrays.setAll(speeds, row -> speeds[row] * inlets.get(row).speedCorrection(reference));
    column.require(
        row ->
            isFiller(speeds[row]) || (speeds[row] >= LOWEST_SPEED && speeds[row] <= HIGHEST_SPEED),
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
    double[] flows = scaled(column, unit, units.flowFactor(unit, reference));
    List<Inlet> inlets = inlets(column, unit);
    Arrays.setAll(
        flows,
        row ->
            flows[row]
                * inlets.get(row).flowCorrection(reference)
                * (unit.kind() == Unit.Kind.VOLUME
                    ? inlets.get(row).density(gas) / reference.density(gas)
                    : 1));
    column.require(
        row -> isFiller(flows[row]) || (flows[row] >= LOWEST_FLOW && flows[row] <= HIGHEST_FLOW),
        "must be above 0 and below 10,000 kg/s");
    return flows;
  }

  /** Programs extend a turbine's map to zero speed and zero flow. */
  private boolean isFiller(double value) {
    return isTurbine && value == 0;
  }

  public double[] ratios() {
    Column column = columns.get(columns.has(RATIO) ? RATIO : OUTLET_PRESSURE);
    Optional<Unit> unit = decisions.unit(column);
    double[] ratios =
        !columns.has(RATIO)
            ? (isTurbine
                ? quotient(INLET_PRESSURE, OUTLET_PRESSURE)
                : quotient(OUTLET_PRESSURE, INLET_PRESSURE))
            : column.meaning() == Meaning.HEAD
                ? ratiosOfHead(column, unit)
                : scaled(column, Unit.SHARE.get(0), 1);
    column.require(
        row -> ratios[row] > 0 && ratios[row] <= HIGHEST_RATIO,
        "a pressure ratio must be above 0 and at most 100");
    noteStatic(column);
    return ratios;
  }

  /** Polytropic head goes with polytropic efficiency: H = η·cp·T·(Π^((γ−1)/(γη)) − 1). */
  private double[] ratiosOfHead(Column column, Optional<Unit> unit) {
    double[] heads =
        scaled(
            column,
            unit.orElseThrow(
                () ->
                    new VoluteException(
                        "the head in "
                            + column.name()
                            + " has no unit. Add one of "
                            + Unit.names(Unit.HEAD)
                            + " to its heading.")),
            1);
    Column efficiency = columns.has(EFFICIENCY) ? columns.get(EFFICIENCY) : null;
    boolean hasPolytropicEfficiency =
        efficiency != null && decisions.saysPolytropic(efficiency).orElse(false);
    boolean isPolytropic =
        column.label().saysPolytropic()
            || (hasPolytropicEfficiency && !column.label().saysIsentropic());
    if (isPolytropic && !hasPolytropicEfficiency) {
      throw new VoluteException(
          column.name()
              + " holds polytropic head, which needs a column of polytropic efficiency beside it. Add that, or the pressure ratio.");
    }
    double[] shares =
        efficiency != null && isPolytropic
            ? scaled(efficiency, units.ofEfficiency(efficiency), 1)
            : DoubleStream.generate(() -> 1).limit(heads.length).toArray();
    List<Inlet> inlets = inlets(column, Unit.HEAD.get(0));
    map.assume(
        "the pressure ratio follows from the "
            + (isPolytropic ? "polytropic" : "isentropic")
            + " head"
            + forGas());
    return IntStream.range(0, heads.length)
        .mapToDouble(
            row ->
                Math.pow(
                    gas.pressureRatio(
                        heads[row] / (shares[row] * gas.cp() * inlets.get(row).temperature())),
                    shares[row]))
        .toArray();
  }

  /** Efficiency has no meaning at a ratio of 1 or less, so there it may be zero or negative. */
  public double[] efficiencies(double[] ratios) {
    return columns.has(EFFICIENCY)
        ? efficiencies(columns.get(EFFICIENCY), ratios)
        : ofTemperatureRatios(
            columns.get(OUTLET_TEMPERATURE),
            quotient(OUTLET_TEMPERATURE, INLET_TEMPERATURE),
            ratios);
  }

  private double[] ofTemperatureRatios(Column column, double[] heating, double[] ratios) {
    double[] efficiencies =
        IntStream.range(0, heating.length)
            .mapToDouble(row -> gas.idealRise(ratios[row]) / (heating[row] - 1))
            .toArray();
    column.require(
        row -> efficiencies[row] > 0 && efficiencies[row] <= 1,
        "must give an efficiency above 0 and at most 1");
    map.assume("efficiency follows from the temperatures" + forGas());
    return efficiencies;
  }

  /** Takes a column with a value for each of this table's rows. */
  public double[] efficiencies(Column column, double[] ratios) {
    if (column.meaning() == Meaning.TEMPERATURE_RATIO) {
      return ofTemperatureRatios(column, scaled(column, Unit.SHARE.get(0), 1), ratios);
    }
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
    if (decisions.saysPolytropic(column).orElse(false)) {
      map.assume("polytropic efficiency is converted to isentropic" + forGas());
      Arrays.setAll(
          efficiencies,
          row ->
              ratios[row] > 1
                  ? gas.idealRise(ratios[row])
                      / gas.idealRise(Math.pow(ratios[row], 1 / efficiencies[row]))
                  : efficiencies[row]);
    }
    return efficiencies;
  }

  /**
   * Returns the inlet state of each of a column's values. For corrected ones, that is the
   * reference.
   */
  private List<Inlet> inlets(Column column, Unit unit) {
    List<Inlet> corrected = Collections.nCopies(column.values().size(), reference);
    Optional<Boolean> saysCorrected = decisions.saysCorrected(column);
    // Without inlet columns, a map that has reference conditions, or no names, is a corrected one.
    boolean trustsText =
        saysCorrected.isPresent()
            || !(decisions.referenceTemperature().isPresent() || columns.isNameless());
    if (saysCorrected.orElse(false)
        || unit.kind() == Unit.Kind.REDUCED
        || unit.kind() == Unit.Kind.RELATIVE) {
      return corrected;
    }
    Optional<double[]> temperature = inlet(INLET_TEMPERATURE, column, trustsText);
    Optional<double[]> pressure =
        column.measure() == FLOW ? inlet(INLET_PRESSURE, column, trustsText) : Optional.empty();
    boolean lacksPressure = column.measure() == FLOW && pressure.isEmpty();
    // A turbine's inlet pressure is never near its reference.
    if (column.measure() != RATIO
        && (saysCorrected.isPresent()
            ? temperature.isEmpty() || lacksPressure
            : isTurbine && temperature.isPresent() && lacksPressure)) {
      String missing =
          !lacksPressure
              ? "inlet temperature"
              : temperature.isEmpty() ? "inlet temperature and inlet pressure" : "inlet pressure";
      throw new VoluteException(
          Numbers.format(
              "the %s is uncorrected, and the file gives no %s. Name such a column with --temperature-column or --pressure-column, or add a line such as \"Inlet: 300 K, 98 kPa\". If the values hold at the reference conditions, give --corrected yes.",
              column.measure(), missing));
    }
    List<Inlet> inlets =
        IntStream.range(0, corrected.size())
            .mapToObj(
                row ->
                    new Inlet(
                        temperature.map(values -> values[row]).orElse(reference.temperature()),
                        pressure.map(values -> values[row]).orElse(reference.pressure())))
            .toList();
    if (inlets.stream().anyMatch(this::differsFromReference)) {
      decisions.requireNoDoubtOnCorrection(column);
    }
    if (column.measure() != RATIO && (temperature.isPresent() || pressure.isPresent())) {
      map.assume(
          "the "
              + column.measure()
              + " is uncorrected"
              + (temperature.isEmpty() ? ", and its inlet is at the reference temperature" : "")
              + (column.measure() == FLOW && pressure.isEmpty()
                  ? ", and its inlet is at the reference pressure"
                  : "")
              + " (--corrected)");
    }
    return inlets;
  }

  private boolean differsFromReference(Inlet inlet) {
    return Math.abs(inlet.speedCorrection(reference) - 1)
            + Math.abs(inlet.flowCorrection(reference) - 1)
        > NEGLIGIBLE;
  }

  private Optional<double[]> inlet(Measure measure, Column column, boolean trustsText) {
    if (columns.has(measure)) {
      return Optional.of(absolute(measure));
    }
    Optional<Double> stated = trustsText ? decisions.inlet(measure) : Optional.empty();
    if (stated.isEmpty() && decisions.saysCorrected(column).isPresent()) {
      requireNoOtherColumn(measure, column);
    }
    return stated.map(
        value -> DoubleStream.generate(() -> value).limit(column.values().size()).toArray());
  }

  /** A column such as T_amb may or may not be the inlet's. */
  private void requireNoOtherColumn(Measure inlet, Column uncorrected) {
    String quantity = Meaning.optionWord(inlet);
    List<String> others =
        columns.spare(
            label ->
                (Vocabulary.mentions(label.name(), quantity)
                        || Unit.find(Unit.of(inlet), label.unitText(Meaning.of(inlet))).isPresent())
                    && Stream.of("outlet", "turbine", "other_part", "other_quantity", "reference")
                        .noneMatch(group -> Vocabulary.mentions(label.name(), group)));
    if (!others.isEmpty()) {
      throw new VoluteException(
          Numbers.format(
              "the %s is uncorrected, and no column is named as the %s. If %s holds it, say so with --%s-column. If the inlet was at the reference conditions, give --corrected yes.",
              uncorrected.measure(), inlet, String.join(" or ", others), quantity));
    }
  }

  private String forGas() {
    return ", for " + Gases.describe(gas) + " (--map-gas)";
  }

  private void noteStatic(Column column) {
    if (isTurbine && column.label().saysTotalToTotal()) {
      map.assume(
          "total-to-total values stand for total-to-static ones, so p_out is a total pressure");
    } else if (!isTurbine && column.label().saysTotalToStatic()) {
      map.assume(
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
