package dev.volute.maps.internal.words;

import dev.volute.maps.Measure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A unit that a file may use. A value times the factor, plus the offset, is in the unit of its
 * kind. Its other spellings are in the vocabulary.
 */
public record Unit(String name, Kind kind, double factor, double offset) {
  private static final double POUND = 0.45359237;
  private static final double CUBIC_FOOT = 0.028316846592;
  private static final double GRAVITY = 9.80665;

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
    /** A share of the design speed. */
    RELATIVE
  }

  public static final List<Unit> SPEED =
      List.of(
          plain("rpm", 1),
          plain("krpm", 1000),
          plain("rad/s", 30 / Math.PI),
          plain("rev/s", 60),
          of("rpm/sqrt(K)", Kind.REDUCED, 1),
          of("krpm/sqrt(K)", Kind.REDUCED, 1000),
          of("rad/s/sqrt(K)", Kind.REDUCED, 30 / Math.PI),
          of("m/s", Kind.TIP, 1),
          of("ft/s", Kind.TIP, 0.3048),
          of("relative", Kind.RELATIVE, 1),
          of("%", Kind.RELATIVE, 0.01));

  public static final List<Unit> FLOW =
      List.of(
          plain("kg/s", 1),
          plain("g/s", 1e-3),
          plain("kg/min", 1 / 60.0),
          plain("kg/h", 1 / 3600.0),
          plain("lb/min", POUND / 60),
          plain("lbm/s", POUND),
          plain("lb/h", POUND / 3600),
          // Normal and standard volumes are masses: of air at 0 °C and at 60 °F, under one
          // atmosphere.
          of("Nm3/h", Kind.STANDARD_VOLUME, 1.292 / 3600),
          of("SCFM", Kind.STANDARD_VOLUME, 1.222 * CUBIC_FOOT / 60),
          of("l/s", Kind.VOLUME, 1e-3),
          of("m3/s", Kind.VOLUME, 1),
          of("m3/min", Kind.VOLUME, 1 / 60.0),
          of("m3/h", Kind.VOLUME, 1 / 3600.0),
          of("CFM", Kind.VOLUME, CUBIC_FOOT / 60),
          reducedFlow("Pa", 1),
          reducedFlow("kPa", 1e3),
          reducedFlow("bar", 1e5),
          reducedFlow("MPa", 1e6));

  public static final List<Unit> SHARE = List.of(plain("fraction", 1), plain("%", 0.01));

  public static final List<Unit> TEMPERATURE =
      List.of(
          plain("K", 1),
          new Unit("degC", Kind.PLAIN, 1, 273.15),
          new Unit("degF", Kind.PLAIN, 5 / 9.0, 459.67 * 5 / 9),
          plain("degR", 5 / 9.0));

  public static final List<Unit> PRESSURE =
      List.of(
          plain("Pa", 1),
          plain("kPa", 1e3),
          plain("MPa", 1e6),
          plain("bar", 1e5),
          plain("mbar", 100),
          plain("psia", 6894.757293168),
          plain("inHg", 3386.389),
          plain("mmHg", 133.322387),
          plain("atm", 101_325));

  public static final List<Unit> TIME = List.of(plain("s", 1), plain("ms", 1e-3), plain("min", 60));
  public static final List<Unit> LENGTH =
      List.of(plain("m", 1), plain("mm", 1e-3), plain("cm", 1e-2), plain("in", 0.0254));

  public static final List<Unit> HEAD =
      List.of(
          plain("J/kg", 1),
          plain("kJ/kg", 1e3),
          plain("m", GRAVITY),
          plain("ft", 0.3048 * GRAVITY));

  private static Unit of(String name, Kind kind, double factor) {
    return new Unit(name, kind, factor, 0);
  }

  private static Unit plain(String name, double factor) {
    return of(name, Kind.PLAIN, factor);
  }

  private static Unit reducedFlow(String pressure, double pascals) {
    return of("kg*sqrt(K)/s/" + pressure, Kind.REDUCED, 1 / pascals);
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

  public static Optional<Unit> find(List<Unit> units, String text) {
    String squeezed = Spelling.squeeze(text).replace("k05", "sqrtk").replace("k12", "sqrtk");
    return units.stream().filter(unit -> Vocabulary.spells(squeezed, unit.name)).findFirst();
  }

  public static boolean isKnown(String text) {
    return Stream.of(SPEED, FLOW, SHARE, TEMPERATURE, PRESSURE, TIME)
        .anyMatch(units -> find(units, text).isPresent());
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
