package dev.volute.maps.internal.points;

import dev.volute.maps.MapOptions;
import dev.volute.maps.Measure;
import dev.volute.maps.internal.tables.Column;
import dev.volute.maps.internal.units.Unit;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Settles the columns' units. It assumes one only where no other is likely, and then says so. */
public final class UnitChoice {
  /** Speeds that reach this are in rpm. Lower ones may be krpm, tip speeds or reduced speeds. */
  private static final double LEAST_RPM = 2000;

  /** Flows above this may be lbm/s as well as kg/s, unless SAE's order of columns implies kg/s. */
  private static final double MOST_KG_S = 10;

  // The range of W/(ρD²U) at the top of real centrifugal maps, with a wide margin.
  private static final double LEAST_FLOW_COEFFICIENT = 0.012;
  private static final double MOST_FLOW_COEFFICIENT = 0.45;

  /** Isentropic work over tip speed squared, for a typical wheel. */
  private static final double TYPICAL_HEAD = 0.55;

  private final MapOptions options;
  private final List<String> assumed;
  private final Map<Measure, Unit> settled = new EnumMap<>(Measure.class);

  public UnitChoice(MapOptions options, List<String> assumed) {
    this.options = options;
    this.assumed = assumed;
  }

  /** Returns kg/s per scaled unit of corrected flow. */
  static double flowFactor(Unit unit, Inlet reference) {
    return switch (unit.kind()) {
      case VOLUME -> reference.density(Gas.AIR);
      case REDUCED -> reference.pressure() / Math.sqrt(reference.temperature());
      case PLAIN, TIP, RELATIVE -> 1;
    };
  }

  public String describe() {
    return settled.entrySet().stream()
        .map(
            entry ->
                entry.getKey()
                    + (entry.getValue().name().matches("fraction|relative") ? " as " : " in ")
                    + entry.getValue().name())
        .collect(Collectors.joining(", "));
  }

  Unit ofSpeed(Column column) {
    return settle(
        column,
        () -> {
          double highest = column.highest();
          if (highest <= 2 || (options.designSpeed() != null && highest <= 200)) {
            return highest <= 2 ? "relative" : "%";
          } else if (highest < LEAST_RPM
              || column.label().saysReduced()
              || Spelling.squeeze(column.label().name()).matches(".*omega.*")) {
            throw column.unclearUnit(
                highest <= 200 ? " If it is per cent of a design speed, give --design-speed." : "");
          }
          return "rpm";
        });
  }

  /** Takes the map's highest speed in rpm and its highest pressure ratio. */
  Unit ofFlow(Column column, double speed, double ratio) {
    double tip =
        Math.sqrt(
            Gas.AIR.cp() * Inlet.STANDARD.temperature() * Gas.AIR.idealRise(ratio) / TYPICAL_HEAD);
    double swept =
        Inlet.STANDARD.density(Gas.AIR) * Math.pow(tip * 60 / (Math.PI * speed), 2) * tip;
    List<Unit> suitable =
        Unit.FLOW.stream()
            .filter(unit -> unit.kind() == Unit.Kind.PLAIN)
            .filter(
                unit -> {
                  double coefficient = unit.scale(column.highest()) / swept;
                  return coefficient > LEAST_FLOW_COEFFICIENT
                      && coefficient < MOST_FLOW_COEFFICIENT;
                })
            .toList();
    return settle(
        column,
        () -> {
          boolean mayBeOther =
              column.label().saysReduced()
                  || Spelling.squeeze(column.label().name()).matches("(.*(vol|体积|体積)|[qv](?!m)).*");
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

  /** Fractions cannot be mistaken, so they are not worth a remark. */
  Unit ofEfficiency(Column column) {
    boolean looksLikeFraction = column.median() <= 1.5;
    Optional<Unit> stated = column.statedUnit(options.units());
    if (looksLikeFraction && !options.units().containsKey(Measure.EFFICIENCY)) {
      stated
          .filter(unit -> unit.factor() != 1)
          .ifPresent(unit -> assumed.add("efficiency is a fraction, though its heading says %"));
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
              || (isInlet && column.median() > 450)) {
            throw column.unclearUnit("");
          }
          return isTemperature ? "K" : "Pa";
        });
  }

  private Unit settle(Column column, Supplier<String> guess) {
    Measure measure = column.measure();
    Unit unit =
        column
            .statedUnit(options.units())
            .orElseGet(
                () -> {
                  String name = guess.get();
                  assumed.add(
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
