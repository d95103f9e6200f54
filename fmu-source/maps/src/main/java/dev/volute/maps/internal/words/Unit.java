package dev.volute.maps.internal.words;

import dev.volute.maps.Measure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A unit that a file may use. A value times the factor, plus the offset, is in the unit of its
 * kind. Each list has a measure's usual units, and stands for all that have one of their
 * dimensions.
 */
public record Unit(String name, Kind kind, double dimension, double factor, double offset) {
  /** What the scaled value is. */
  public enum Kind {
    /** In rpm, kg/s, K, Pa, s or m, or a pure number. */
    PLAIN,
    /** In m³/s. */
    VOLUME,
    /** In kg/s, if the gas were air. */
    STANDARD_VOLUME,
    /** In rpm/√K, or in kg·√K/(s·Pa). */
    REDUCED,
    /** In m/s. */
    TIP,
    /** In J/kg, from a head that is given as a height. */
    HEIGHT,
    /** A share of the design speed. */
    RELATIVE
  }

  public static final List<Unit> SPEED =
      Stream.of(
              of(Kind.PLAIN, "rpm krpm rad/s rev/s"),
              of(Kind.REDUCED, "rpm/sqrt(K)"),
              of(Kind.TIP, "m/s ft/s"),
              of(Kind.RELATIVE, "relative %"))
          .flatMap(List::stream)
          .toList();
  public static final List<Unit> FLOW =
      Stream.of(
              of(Kind.PLAIN, "kg/s g/s kg/min kg/h lb/min lbm/s lb/h"),
              of(Kind.STANDARD_VOLUME, "Nm3/h SCFM"),
              of(Kind.VOLUME, "l/s m3/s m3/min m3/h CFM"),
              of(
                  Kind.REDUCED,
                  "kg*sqrt(K)/s/Pa kg*sqrt(K)/s/kPa kg*sqrt(K)/s/bar kg*sqrt(K)/s/MPa lb*sqrt(degR)/s/psia"))
          .flatMap(List::stream)
          .toList();
  public static final List<Unit> SHARE = of(Kind.PLAIN, "fraction %");
  public static final List<Unit> TEMPERATURE = of(Kind.PLAIN, "K degC degF degR");
  public static final List<Unit> PRESSURE =
      of(Kind.PLAIN, "Pa kPa MPa bar mbar psia inHg mmHg atm");
  public static final List<Unit> TIME = of(Kind.PLAIN, "s ms min");
  public static final List<Unit> LENGTH = of(Kind.PLAIN, "m mm cm in");
  public static final List<Unit> HEAD =
      Stream.of(of(Kind.PLAIN, "J/kg kJ/kg"), of(Kind.HEIGHT, "m ft"))
          .flatMap(List::stream)
          .toList();

  private static List<Unit> of(Kind kind, String names) {
    return Spelling.pieces(names, " ").stream()
        .map(name -> of(name, kind, UnitExpression.readings(name).get(0)))
        .toList();
  }

  private static Unit of(String name, Kind kind, UnitExpression expression) {
    return new Unit(
        name,
        kind,
        expression.dimension(),
        expression.factor() * (kind == Kind.HEIGHT ? UnitExpression.GRAVITY : 1),
        expression.offset());
  }

  /** Returns a measure's units. The first is the one that Volute works in. */
  public static List<Unit> of(Measure measure) {
    return switch (measure) {
      case SPEED -> SPEED;
      case FLOW -> FLOW;
      case RATIO -> List.of();
      case EFFICIENCY -> SHARE;
      case INLET_TEMPERATURE, OUTLET_TEMPERATURE -> TEMPERATURE;
      case INLET_PRESSURE, OUTLET_PRESSURE -> PRESSURE;
      case TIME -> TIME;
    };
  }

  /** Returns the unit that a text means, under its usual name if the list has it. */
  public static Optional<Unit> find(List<Unit> units, String text) {
    return UnitExpression.readings(text).stream()
        .flatMap(
            reading ->
                units.stream()
                    .filter(usual -> usual.dimension == reading.dimension())
                    .limit(1)
                    .map(usual -> of(text.strip(), usual.kind, reading)))
        .findFirst()
        .map(found -> units.stream().filter(found::isSameAs).findFirst().orElse(found));
  }

  private boolean isSameAs(Unit other) {
    return dimension == other.dimension
        && offset == other.offset
        && Math.abs(factor / other.factor - 1) < 1e-9;
  }

  public static boolean isKnown(String text) {
    return UnitExpression.readings(text).stream()
        .anyMatch(
            reading ->
                Stream.of(SPEED, FLOW, SHARE, TEMPERATURE, PRESSURE, TIME)
                    .flatMap(List::stream)
                    .anyMatch(usual -> usual.dimension == reading.dimension()));
  }

  /** Tells whether a pressure in this unit is counted from the ambient one. */
  public static boolean isGauge(String text) {
    String squeezed = Spelling.squeeze(text);
    return Vocabulary.words("gauge_ending").stream()
        .filter(squeezed::endsWith)
        .anyMatch(
            ending ->
                find(PRESSURE, squeezed.substring(0, squeezed.length() - ending.length()))
                    .isPresent());
  }

  public static String names(List<Unit> units) {
    return units.stream().map(Unit::name).collect(Collectors.joining(", "));
  }

  public double scale(double value) {
    return value * factor + offset;
  }
}
