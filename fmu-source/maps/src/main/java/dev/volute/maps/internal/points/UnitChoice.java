package dev.volute.maps.internal.points;

import dev.volute.maps.MapOptions;
import dev.volute.maps.Measure;
import dev.volute.maps.internal.facts.Decisions;
import dev.volute.maps.internal.tables.Column;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Settles the columns' units. It assumes one only where no other is likely, and then says so. */
public final class UnitChoice {
  /** Speeds that reach this are in rpm. Lower ones may be krpm, tip speeds or reduced speeds. */
  private static final double LEAST_RPM = 2000;

  /** Flows above this may be lbm/s as well as kg/s, unless SAE's order of columns implies kg/s. */
  private static final double MOST_KG_S = 10;

  /** A turbine's speeds below this may be speed parameters, as in SAE's files. */
  private static final double MOST_SPEED_PARAMETER = 15_000;

  /** A turbine's flow above this may well be in lb/min. */
  private static final double MOST_TURBINE_KG_S = 3;

  private final MapOptions options;
  private final Decisions decisions;
  private final Gas gas;
  private final Consumer<String> assume;
  private final Map<Measure, Unit> settled = new EnumMap<>(Measure.class);

  private final Columns map;

  UnitChoice(MapTable table) {
    map = table.columns();
    gas = table.gas();
    options = table.options();
    decisions = table.decisions();
    assume = table::assume;
  }

  /** Returns kg/s per scaled unit of corrected flow. */
  double flowFactor(Unit unit, Inlet reference) {
    return switch (unit.kind()) {
      case VOLUME -> reference.density(gas);
      case STANDARD_VOLUME -> Gas.AIR.gasConstant() / gas.gasConstant();
      case REDUCED -> reference.pressure() / Math.sqrt(reference.temperature());
      case PLAIN, TIP, RELATIVE, HEIGHT -> 1;
    };
  }

  public String describe() {
    return settled.entrySet().stream()
        .map(
            entry ->
                entry.getKey()
                    + (Set.of("fraction", "relative").contains(entry.getValue().name())
                        ? " as "
                        : " in ")
                    + entry.getValue().name())
        .collect(Collectors.joining(", "));
  }

  /**
   * A turbine's speed and flow are reduced if their names say so, or if it has SAE's nameless
   * columns.
   */
  private String ofTurbine(Column column, String reduced, String plain, boolean isDoubtful) {
    if (column.label().saysReduced()
        || (map.isNameless()
            && map.has(Measure.SPEED)
            && map.get(Measure.SPEED).highest() < MOST_SPEED_PARAMETER)) {
      return reduced;
    } else if (isDoubtful) {
      throw column.unclearUnit("");
    }
    return plain;
  }

  Unit ofSpeed(Column column) {
    // A cell that shows 50 % holds 0.5, and no map ends at 2 % of its design speed.
    if (column.highest() <= 2
        && decisions.unit(column).filter(unit -> unit.name().equals("%")).isPresent()) {
      Unit relative = Unit.find(Unit.SPEED, "relative").orElseThrow();
      assume.accept("the speeds stay within 2, so 1 stands for 100 %");
      settled.put(Measure.SPEED, relative);
      return relative;
    }
    return settle(
        column,
        () -> {
          double highest = column.highest();
          if (highest <= 2 || (options.designSpeed() != null && highest <= 200)) {
            return highest <= 2 ? "relative" : "%";
          } else if (map.kind() == MapKind.TURBINE) {
            return ofTurbine(column, "rpm/sqrt(K)", "rpm", highest < MOST_SPEED_PARAMETER);
          } else if (highest < LEAST_RPM
              || column.label().saysReduced()
              || column.label().spells("omega")) {
            throw column.unclearUnit(
                highest <= 200 ? " If it is per cent of a design speed, give --design-speed." : "");
          }
          return "rpm";
        });
  }

  /** Tells whether a turbine's speed or flow needs no reference conditions. */
  public boolean isReduced(Column column) {
    return (column.measure() == Measure.SPEED ? ofSpeed(column) : ofFlow(column, 0, 0)).kind()
        == Unit.Kind.REDUCED;
  }

  /** Takes the map's highest speed in rpm and its highest pressure ratio. */
  Unit ofFlow(Column column, double speed, double ratio) {
    if (map.kind() == MapKind.TURBINE) {
      return settle(
          column,
          () ->
              ofTurbine(
                  column,
                  "kg*sqrt(K)/s/kPa",
                  "kg/s",
                  column.highest() > MOST_TURBINE_KG_S || namesVolume(column.label())));
    }
    List<Unit> suitable =
        Unit.FLOW.stream()
            .filter(
                unit -> unit.kind() == Unit.Kind.PLAIN || unit.kind() == Unit.Kind.STANDARD_VOLUME)
            .filter(
                unit ->
                    Plausibility.isUsualFlow(
                        unit.scale(column.highest()), speed, ratio, Inlet.STANDARD, gas))
            .toList();
    return settle(
        column,
        () -> {
          boolean mayBeOther = column.label().saysReduced() || namesVolume(column.label());
          boolean suitsKgS = suitable.contains(Unit.FLOW.get(0));
          boolean isSae = suitsKgS && column.label().name().isEmpty();
          if (mayBeOther || (column.highest() > MOST_KG_S && !isSae) || (ratio > 1 && !suitsKgS)) {
            throw column.unclearUnit(
                mayBeOther || suitable.isEmpty()
                    ? ""
                    : " The map's speed and pressure ratio would suit "
                        + Unit.names(suitable)
                        + ".");
          }
          return "kg/s";
        });
  }

  private static boolean namesVolume(Label label) {
    String name = Spelling.squeeze(label.name());
    return label.spells("vol", "体积", "体積")
        || ((name.startsWith("q") || name.startsWith("v")) && !name.startsWith("m", 1));
  }

  /** Fractions cannot be mistaken, so they are not worth a remark. */
  Unit ofEfficiency(Column column) {
    boolean looksLikeFraction = column.median() <= 1.5;
    Optional<Unit> stated = decisions.unit(column);
    if (looksLikeFraction && !options.units().containsKey(Measure.EFFICIENCY)) {
      stated
          .filter(unit -> unit.factor() != 1)
          .ifPresent(unit -> assume.accept("efficiency is a fraction, though its heading says %"));
      settled.put(Measure.EFFICIENCY, Unit.SHARE.get(0));
      return Unit.SHARE.get(0);
    }
    return settle(column, () -> "%");
  }

  /** Settles a temperature's or a pressure's unit. */
  Unit ofState(Column column) {
    return settle(
        column,
        () -> {
          boolean isTemperature = Unit.of(column.measure()).equals(Unit.TEMPERATURE);
          boolean isInlet = column.measure() == Measure.INLET_TEMPERATURE;
          if (column.median() < (isTemperature ? 230 : 20_000)
              || (isInlet && map.kind() == MapKind.COMPRESSOR && column.median() > 450)) {
            throw column.unclearUnit("");
          }
          return isTemperature ? "K" : "Pa";
        });
  }

  private Unit settle(Column column, Supplier<String> guess) {
    Measure measure = column.measure();
    Unit unit =
        decisions
            .unit(column)
            .orElseGet(
                () -> {
                  String name = guess.get();
                  assume.accept(
                      measure
                          + (name.equals("relative") ? " is " : " is in ")
                          + name
                          + " (--"
                          + Meaning.optionWord(measure)
                          + "-unit)");
                  return Unit.find(Unit.of(measure), name).orElseThrow();
                });
    settled.put(measure, unit);
    return unit;
  }
}
