package dev.volute.model.internal;

import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.VoluteException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a gas as users name it. The molar masses, in g/mol, and the molar heat capacities, in
 * J/(mol K), are those of the NIST-JANAF tables (Chase 1998), at 25 °C unless stated.
 */
public final class Gases {
  public static final String FORMS =
      "air, argon, co2, exhaust, helium, hydrogen, methane, nitrogen, oxygen or steam; humid-air:80%,30C; egr:20%; the gas constant and gamma, as in 188.9,1.289; or the molar mass and gamma, as in 44.01g/mol,1.289";

  /** In J/(kmol K). */
  private static final double MOLAR_GAS_CONSTANT = 8314.462618;

  private static final Gas NITROGEN = pure(28.0134, 29.124);
  private static final Gas CARBON_DIOXIDE = pure(44.0095, 37.129);
  private static final Gas STEAM = pure(18.0153, 33.590);

  /** At 900 K, as a turbine meets it. */
  public static final Gas EXHAUST =
      burnt(pure(28.0134, 32.090), pure(44.0095, 52.999), pure(18.0153, 39.987));

  /** Each gas by its names, of which the first is the usual one. */
  private static final Map<List<String>, Gas> NAMED =
      Map.of(
          List.of("air", "dry air"),
          Gas.AIR,
          List.of("argon", "ar"),
          pure(39.948, 20.786),
          List.of("carbon dioxide", "co2"),
          CARBON_DIOXIDE,
          List.of("exhaust", "exhaust gas"),
          EXHAUST,
          List.of("helium", "he"),
          pure(4.0026, 20.786),
          List.of("hydrogen", "h2"),
          pure(2.01588, 28.836),
          List.of("methane", "ch4"),
          pure(16.0425, 35.639),
          List.of("nitrogen", "n2"),
          NITROGEN,
          List.of("oxygen", "o2"),
          pure(31.9988, 29.376),
          List.of("steam", "h2o"),
          STEAM);

  private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e\\d)?)";
  private static final Pattern TWO_NUMBERS = Pattern.compile(NUMBER + "(g/mol)?," + NUMBER);
  private static final Pattern RECIRCULATED = Pattern.compile("egr:" + NUMBER + "%");
  private static final Pattern HUMID =
      Pattern.compile("humid-?air:" + NUMBER + "%," + NUMBER + "°?([ck])(?:," + NUMBER + "kpa)?");

  private Gases() {}

  /** Refuses a gas that an FMU's parameters cannot hold. */
  public static void requireInRange(Gas gas) {
    Require.within(
        "the gas constant",
        Numbers.round(gas.gasConstant(), 10),
        Gas.LEAST_CONSTANT,
        Gas.MOST_CONSTANT,
        "J/(kg K)");
    Require.within("gamma", gas.gamma(), Gas.LEAST_GAMMA, Gas.MOST_GAMMA, "");
  }

  public static Optional<Gas> named(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKC)
            .strip()
            .toLowerCase(Locale.ROOT)
            .replace('-', ' ')
            .replace('_', ' ');
    return NAMED.entrySet().stream()
        .filter(gas -> gas.getKey().contains(plain))
        .map(Map.Entry::getValue)
        .findAny();
  }

  /** Takes any of the {@link #FORMS}. */
  public static Gas parse(String text) {
    String compact = text.toLowerCase(Locale.ROOT).replace(" ", "");
    Matcher numbers = TWO_NUMBERS.matcher(compact);
    Matcher recirculated = RECIRCULATED.matcher(compact);
    Matcher humid = HUMID.matcher(compact);
    if (numbers.matches()) {
      double first = number(numbers, 1);
      return Gas.of(numbers.group(2) == null ? first : constantOf(first), number(numbers, 3));
    } else if (recirculated.matches()) {
      Require.within("the share of exhaust", number(recirculated, 1), 0, 100, "%");
      return mix(Gas.AIR, burnt(NITROGEN, CARBON_DIOXIDE, STEAM), number(recirculated, 1) / 100);
    } else if (humid.matches()) {
      return humidAir(
          number(humid, 1),
          number(humid, 2) - (humid.group(3).equals("k") ? 273.15 : 0),
          humid.group(4) == null ? Inlet.STANDARD.pressure() : 1000 * number(humid, 4));
    }
    return named(text)
        .orElseThrow(
            () -> new VoluteException("'" + text + "' is no known gas. Give " + FORMS + "."));
  }

  /** Returns the gas constant in J/(kg K), for a molar mass in g/mol. */
  public static double constantOf(double molarMass) {
    return MOLAR_GAS_CONSTANT / molarMass;
  }

  /** Returns the two numbers, as {@link #parse} takes them. */
  public static String toText(Gas gas) {
    return Numbers.exact(Numbers.round(gas.gasConstant(), 10))
        + ","
        + Numbers.exact(Numbers.round(gas.gamma(), 10));
  }

  public static String describe(Gas gas) {
    String name =
        NAMED.entrySet().stream()
            .filter(named -> named.getValue().equals(gas))
            .map(named -> named.getKey().get(0))
            .findAny()
            .orElse("a gas");
    return Numbers.format(
        "%s with a gas constant of %.1f J/(kg K) and gamma %.3f",
        name, gas.gasConstant(), gas.gamma());
  }

  private static double number(Matcher found, int group) {
    return Double.parseDouble(found.group(group));
  }

  /** The vapour's pressure at saturation is Buck's (1981), with his constants of 1996. */
  private static Gas humidAir(double percent, double celsius, double pressure) {
    Require.within("the relative humidity", percent, 0, 100, "%");
    Require.within("the humid air's temperature", celsius, -40, 120, "°C");
    double vapour =
        percent
            / 100
            * 611.21
            * Math.exp((18.678 - celsius / 234.5) * celsius / (257.14 + celsius));
    Require.that(
        pressure > vapour,
        "the humid air's pressure",
        pressure,
        "Pa",
        "above that of its vapour, " + Numbers.brief(vapour) + " Pa");
    double water = vapour / STEAM.gasConstant();
    return mix(Gas.AIR, STEAM, water / (water + (pressure - vapour) / Gas.AIR.gasConstant()));
  }

  /** CH1.87 that burns in just enough air leaves these shares by mass. Argon counts as nitrogen. */
  private static Gas burnt(Gas nitrogen, Gas carbonDioxide, Gas steam) {
    double carbonDioxideShare = 0.203;
    double steamShare = 0.078;
    return mix(
        mix(nitrogen, carbonDioxide, carbonDioxideShare / (1 - steamShare)), steam, steamShare);
  }

  /** Takes the second gas's share of the mass. */
  private static Gas mix(Gas first, Gas second, double share) {
    double cp = Numbers.between(first.cp(), second.cp(), share);
    return new Gas(
        cp, cp / (cp - Numbers.between(first.gasConstant(), second.gasConstant(), share)));
  }

  private static Gas pure(double molarMass, double molarHeatCapacity) {
    double cp = 1000 * molarHeatCapacity / molarMass;
    return new Gas(cp, cp / (cp - constantOf(molarMass)));
  }
}
