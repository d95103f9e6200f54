package dev.volute.maps.internal.words;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a unit as a product of known ones, with prefixes, powers and roots. Headings often lose
 * their operators, as in "lb_min" or "kg K^0.5/s kPa". So where the text leaves it open whether a
 * factor multiplies or divides, both are returned, and the dimension that is needed picks one. The
 * libraries for units take neither such text nor half powers.
 *
 * @param dimension the sum of the base dimensions' weights, each times its power
 * @param offset that of a temperature scale, which counts only if it stands alone
 */
record UnitExpression(double dimension, double factor, double offset) {
  // The weights lie so far apart that no two products have the same sum.
  private static final double MASS = 1;
  private static final double LENGTH = 1e2;
  private static final double TIME = 1e4;
  private static final double TEMPERATURE = 1e6;
  private static final double TURN = 1e8;
  private static final double STANDARD_VOLUME = 1e10;
  private static final double SHARE = 1e12;
  private static final double FORCE = MASS + LENGTH - 2 * TIME;
  private static final double PRESSURE = FORCE - 2 * LENGTH;

  private static final double POUND = 0.45359237;
  private static final double FOOT = 0.3048;
  static final double GRAVITY = 9.80665;

  private static final int MOST_FACTORS = 4;
  private static final int LONGEST = 40;
  private static final Pattern HALF = Pattern.compile("(?:\\^|\\*\\*)\\(?(-?)(?:1/2|0?[.,]5)");
  private static final Pattern BETWEEN_MARKS = Pattern.compile("[^/-]+|-(?!\\d)");
  private static final Pattern POWER = Pattern.compile("(-?)(05|[123])");

  /** By each of their spellings, with and without its marks. */
  private static final Map<String, UnitExpression> KNOWN = new HashMap<>();

  static {
    define("g", "k", MASS, 1e-3);
    define("lb", "", MASS, POUND);
    define("m", "kdcm", LENGTH, 1);
    define("in", "", LENGTH, FOOT / 12);
    define("ft", "", LENGTH, FOOT);
    define("l", "", 3 * LENGTH, 1e-3);
    define("CFM", "", 3 * LENGTH - TIME, Math.pow(FOOT, 3) / 60);
    define("s", "m", TIME, 1);
    define("min", "", TIME, 60);
    define("h", "", TIME, 3600);
    define("pps", "", MASS - TIME, POUND);
    define("kgps", "", MASS - TIME, 1);
    define("kg/h", "", MASS - TIME, 1 / 3600.0);
    // Speeds come out in rpm.
    define("rev", "k", TURN, 60);
    define("rad", "", TURN, 30 / Math.PI);
    define("rpm", "k", TURN - TIME, 1);
    define("krpm", "", TURN - TIME, 1000);
    define("Hz", "k", TURN - TIME, 60);
    // Normal and standard volumes are masses: of air at 0 °C and at 60 °F, under one atmosphere.
    define("Nm3", "", STANDARD_VOLUME, 1.292);
    define("SCFM", "", STANDARD_VOLUME - TIME, 1.222 * Math.pow(FOOT, 3) / 60);
    define("Pa", "hkM", PRESSURE, 1);
    define("bar", "m", PRESSURE, 1e5);
    define("psi", "", PRESSURE, 6894.757293168);
    define("inHg", "", PRESSURE, 3386.389);
    define("mmHg", "", PRESSURE, 133.322387);
    define("atm", "", PRESSURE, 101_325);
    define("N", "k", FORCE, 1);
    define("lbf", "", FORCE, POUND * GRAVITY);
    define("kgf", "", FORCE, GRAVITY);
    define("J", "k", FORCE + LENGTH, 1);
    define("fraction", "", SHARE, 1);
    define("%", "", SHARE, 0.01);
    define("K", "", TEMPERATURE, 1);
    define("degR", "", TEMPERATURE, 5 / 9.0);
    spellings("degC").forEach(word -> KNOWN.put(word, new UnitExpression(TEMPERATURE, 1, 273.15)));
    spellings("degF")
        .forEach(word -> KNOWN.put(word, new UnitExpression(TEMPERATURE, 5 / 9.0, 459.67 * 5 / 9)));
  }

  private static void define(String symbol, String prefixes, double dimension, double factor) {
    Map<Character, Double> sizes =
        Map.of('M', 1e6, 'k', 1e3, 'h', 1e2, 'd', 0.1, 'c', 0.01, 'm', 1e-3);
    for (String word : spellings(symbol)) {
      KNOWN.put(word, new UnitExpression(dimension, factor, 0));
      prefixes
          .chars()
          .forEach(
              prefix ->
                  KNOWN.putIfAbsent(
                      Character.toString(Character.toLowerCase(prefix)) + word,
                      new UnitExpression(
                          dimension, factor * sizes.getOrDefault((char) prefix, 1.0), 0)));
    }
  }

  private static List<String> spellings(String symbol) {
    return Stream.concat(Stream.of(symbol), Vocabulary.asWritten(symbol).stream())
        .flatMap(word -> Stream.of(marked(word), Spelling.squeeze(word)))
        .toList();
  }

  /** Returns all that a text can mean, with the fewest factors first. */
  static List<UnitExpression> readings(String text) {
    if (text.length() > LONGEST) {
      return List.of();
    }
    String squeezed = marked(text);
    // A slash must not be lost, or m/s would be a millisecond.
    UnitExpression whole = KNOWN.get(squeezed);
    List<UnitExpression> found = new ArrayList<>(whole == null ? List.of() : List.of(whole));
    new UnitExpression(0, 1, 0).extend(squeezed, List.of(), squeezed.contains("/"), found);
    return found;
  }

  /** Squeezes a text, but for its slashes and the minus of a power. A half power becomes 05. */
  private static String marked(String text) {
    String plain =
        Normalizer.normalize(text.replace("½", "0.5"), Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replace('−', '-')
            .replace("_per_", "/")
            .replace(" per ", "/");
    return BETWEEN_MARKS
        .matcher(HALF.matcher(plain).replaceAll("$105"))
        .replaceAll(part -> Spelling.squeeze(part.group()));
  }

  /** Multiplies or divides by the first factor of the rest. Those ahead of a slash multiply. */
  private void extend(
      String rest, List<Double> used, boolean isAboveSlash, List<UnitExpression> found) {
    boolean divides = rest.startsWith("/");
    boolean isRoot = rest.startsWith("sqrt", divides ? 1 : 0);
    int start = (divides ? 1 : 0) + (isRoot ? "sqrt".length() : 0);
    for (int end = rest.length(); end > start && used.size() < MOST_FACTORS; end--) {
      UnitExpression unit = KNOWN.get(rest.substring(start, end));
      if (unit == null || unit.offset != 0 || used.contains(unit.dimension)) {
        continue;
      }
      Matcher power = POWER.matcher(rest).region(end, rest.length());
      boolean hasPower = power.lookingAt();
      double size =
          isRoot
              ? 0.5
              : !hasPower
                  ? 1
                  : power.group(2).equals("05") ? 0.5 : Double.parseDouble(power.group(2));
      boolean isBelow = divides != (hasPower && !power.group(1).isEmpty());
      String after = rest.substring(hasPower ? power.end() : end);
      for (double sign :
          isBelow
              ? new double[] {-1}
              : isAboveSlash || used.isEmpty() ? new double[] {1} : new double[] {1, -1}) {
        UnitExpression product =
            new UnitExpression(
                dimension + sign * size * unit.dimension,
                factor * Math.pow(unit.factor, sign * size),
                0);
        if (after.isEmpty()) {
          found.add(product);
        } else {
          product.extend(
              after,
              Stream.concat(used.stream(), Stream.of(unit.dimension)).toList(),
              isAboveSlash && !divides && after.contains("/"),
              found);
        }
      }
    }
  }
}
