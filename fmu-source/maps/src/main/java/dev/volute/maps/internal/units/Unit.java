package dev.volute.maps.internal.units;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A unit that a file may use. A value times the factor, plus the offset, is in the unit of its
 * kind.
 *
 * @param spelling matches the unit once {@link Spelling#squeeze} has had it
 */
public record Unit(String name, Pattern spelling, Kind kind, double factor, double offset) {
  private static final double POUND = 0.45359237;
  private static final double CUBIC_FOOT = 0.028316846592;
  private static final double GRAVITY = 9.80665;
  private static final Pattern GAUGE = Pattern.compile("(psi|m?bar|[km]?pa|inhg)(g|gauge|rel|u|e)");
  private static final String ROOT_K = "(sqrtk|k05|k12)";

  /** What the scaled value is. */
  public enum Kind {
    /** In rpm, kg/s, K, Pa, s or m, or a pure number. */
    PLAIN,
    /** In m³/s. */
    VOLUME,
    /** In rpm/√K, or in kg·√K/(s·Pa). */
    REDUCED,
    /** In m/s. */
    TIP,
    /** A share of the design speed. */
    RELATIVE
  }

  public static final List<Unit> SPEED =
      List.of(
          plain("rpm", "rpm", 1),
          plain("krpm", "krpm", 1000),
          plain("rad/s", "rads(ec)?", 30 / Math.PI),
          plain("rev/s", "revs|rps|hz", 60),
          of("rpm/sqrt(K)", "(rpm|1min)" + ROOT_K, Kind.REDUCED, 1),
          of("krpm/sqrt(K)", "krpm" + ROOT_K, Kind.REDUCED, 1000),
          of("rad/s/sqrt(K)", "rads" + ROOT_K, Kind.REDUCED, 30 / Math.PI),
          of("m/s", "ms", Kind.TIP, 1),
          of("ft/s", "fts", Kind.TIP, 0.3048),
          of("relative", "rel(ative)?", Kind.RELATIVE, 1),
          of("%", "%|percent|pct", Kind.RELATIVE, 0.01));

  public static final List<Unit> FLOW =
      List.of(
          plain("kg/s", "kgp?s(ec|1)?", 1),
          plain("g/s", "gs(ec)?", 1e-3),
          plain("kg/min", "kgmin", 1 / 60.0),
          plain("kg/h", "kghr?", 1 / 3600.0),
          plain("lb/min", "lb[ms]?min", POUND / 60),
          plain("lbm/s", "lb[ms]?s(ec)?|pps", POUND),
          plain("lb/h", "lb[ms]?hr?", POUND / 3600),
          // Normal and standard volumes are masses: of air at 0 °C and at 60 °F, under one
          // atmosphere.
          plain("Nm3/h", "nm3hr?", 1.292 / 3600),
          plain("SCFM", "scfm", 1.222 * CUBIC_FOOT / 60),
          of("l/s", "ls", Kind.VOLUME, 1e-3),
          of("m3/s", "m3s(ec)?", Kind.VOLUME, 1),
          of("m3/min", "m3min", Kind.VOLUME, 1 / 60.0),
          of("m3/h", "m3hr?", Kind.VOLUME, 1 / 3600.0),
          of("CFM", "[ai]?cfm|ft3min", Kind.VOLUME, CUBIC_FOOT / 60),
          reducedFlow("Pa", 1),
          reducedFlow("kPa", 1e3),
          reducedFlow("bar", 1e5),
          reducedFlow("MPa", 1e6));

  public static final List<Unit> SHARE =
      List.of(plain("fraction", "fraction|frac", 1), plain("%", "%|percent|pct", 0.01));

  public static final List<Unit> TEMPERATURE =
      List.of(
          plain("K", "k|kelvin", 1),
          new Unit("degC", Pattern.compile("(deg)?c"), Kind.PLAIN, 1, 273.15),
          new Unit("degF", Pattern.compile("(deg)?f"), Kind.PLAIN, 5 / 9.0, 459.67 * 5 / 9),
          plain("degR", "(deg)?r", 5 / 9.0));

  public static final List<Unit> PRESSURE =
      List.of(
          plain("Pa", "pa", 1),
          plain("kPa", "kpa(a|abs)?", 1e3),
          plain("MPa", "mpa", 1e6),
          plain("bar", "bar(a|abs)?", 1e5),
          plain("mbar", "mbara?|hpa", 100),
          plain("psia", "psia?", 6894.757293168),
          plain("inHg", "inhga?", 3386.389),
          plain("atm", "atm", 101_325));

  public static final List<Unit> TIME =
      List.of(
          plain("s", "s|sec|secs|seconds?", 1), plain("ms", "ms", 1e-3), plain("min", "min", 60));
  public static final List<Unit> LENGTH =
      List.of(
          plain("m", "m", 1),
          plain("mm", "mm", 1e-3),
          plain("cm", "cm", 1e-2),
          plain("in", "in(ch)?", 0.0254));

  public static final List<Unit> HEAD =
      List.of(
          plain("J/kg", "jkg|nmkg|m2s2", 1),
          plain("kJ/kg", "kjkg|knmkg", 1e3),
          plain("m", "m", GRAVITY),
          plain("ft", "ft|ftlbf?lbm?", 0.3048 * GRAVITY));

  private static Unit of(String name, String spelling, Kind kind, double factor) {
    return new Unit(name, Pattern.compile(spelling), kind, factor, 0);
  }

  private static Unit plain(String name, String spelling, double factor) {
    return of(name, spelling, Kind.PLAIN, factor);
  }

  private static Unit reducedFlow(String pressure, double pascals) {
    String per = pressure.toLowerCase(Locale.ROOT);
    return of(
        "kg*sqrt(K)/s/" + pressure,
        "kg(s" + ROOT_K + per + "|" + ROOT_K + "s" + per + "|" + ROOT_K + per + "s)",
        Kind.REDUCED,
        1 / pascals);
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
    String squeezed = Spelling.squeeze(text);
    return units.stream()
        .filter(
            unit ->
                unit.spelling.matcher(squeezed).matches()
                    || Vocabulary.words(unit.name).contains(squeezed))
        .findFirst();
  }

  public static boolean isKnown(String text) {
    return Stream.of(SPEED, FLOW, SHARE, TEMPERATURE, PRESSURE, TIME)
        .anyMatch(units -> find(units, text).isPresent());
  }

  /** Tells whether a pressure in this unit is counted from the ambient one. */
  public static boolean isGauge(String text) {
    return GAUGE.matcher(Spelling.squeeze(text)).matches();
  }

  public static String names(List<Unit> units) {
    return units.stream().map(Unit::name).collect(Collectors.joining(", "));
  }

  public double scale(double value) {
    return value * factor + offset;
  }
}
