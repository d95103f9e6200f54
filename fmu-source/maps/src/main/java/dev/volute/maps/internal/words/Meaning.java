package dev.volute.maps.internal.words;

import dev.volute.maps.Measure;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a heading can name. Head and temperature ratio stand in for a measure, and are converted.
 */
public enum Meaning {
  SPEED(
      Measure.SPEED,
      "speed",
      "speed_unit speed_detail corrected corrected_letter reduced actual measured turbine_ending turbine_inlet"),
  FLOW(
      Measure.FLOW,
      "flow",
      "flow_unit flow_detail corrected corrected_letter reduced actual measured turbine_ending turbine_inlet"),
  RATIO(Measure.RATIO, "ratio", "ratio_detail static turbine_ending"),
  EFFICIENCY(
      Measure.EFFICIENCY,
      "efficiency",
      "efficiency_detail isentropic static polytropic polytropic_letter turbine_ending"),
  INLET_TEMPERATURE(Measure.INLET_TEMPERATURE, "temperature", "inlet turbine_inlet state_detail"),
  INLET_PRESSURE(Measure.INLET_PRESSURE, "pressure", "inlet turbine_inlet state_detail"),
  OUTLET_TEMPERATURE(
      Measure.OUTLET_TEMPERATURE, "temperature", "outlet turbine_outlet state_detail"),
  OUTLET_PRESSURE(Measure.OUTLET_PRESSURE, "pressure", "outlet turbine_outlet state_detail"),
  TIME(Measure.TIME, "time", ""),
  HEAD(Measure.RATIO, "head", "isentropic polytropic"),
  TEMPERATURE_RATIO(Measure.EFFICIENCY, "temperature_ratio", "ratio_detail");

  private static final int MOST_WORDS = 7;
  private static final int LONGEST_WORD = 30;

  /**
   * A name may say its quantity twice, as in "Speed N", if one of the two has this many letters.
   */
  private static final int SPELLED_OUT = 4;

  private final Measure measure;
  private final String stems;
  private final String others;

  /**
   * How a name was understood.
   *
   * @param groups those of the vocabulary that its words belong to
   * @param unit what follows the words, squeezed
   */
  record Reading(Set<String> groups, String unit) {}

  Meaning(Measure measure, String stems, String others) {
    this.measure = measure;
    this.stems = stems;
    this.others = others;
  }

  public static Meaning of(Measure measure) {
    return valueOf(measure.name());
  }

  /** Returns the word that stands for a measure in options, as in --flow-unit. */
  public static String optionWord(Measure measure) {
    return of(measure).stems;
  }

  public Measure measure() {
    return measure;
  }

  public List<Unit> units() {
    return this == HEAD ? Unit.HEAD : this == TEMPERATURE_RATIO ? List.of() : Unit.of(measure);
  }

  /** Reads a squeezed name as known words, and then perhaps a unit. */
  public Optional<Reading> read(String name) {
    return read(
        name,
        Spelling.pieces(stems + " turbine_" + stems + " any turbine " + others, " "),
        List.of(),
        List.of());
  }

  /** The rest is tried as a unit first, so that the r of rpm is never taken for "reduced". */
  private Optional<Reading> read(
      String rest, List<String> allowed, List<String> groups, List<String> words) {
    if (isComplete(groups, words) && (rest.isEmpty() || Unit.find(units(), rest).isPresent())) {
      int unitWord = groups.indexOf(stems + "_unit");
      return Optional.of(
          new Reading(
              Set.copyOf(groups), rest.isEmpty() && unitWord >= 0 ? words.get(unitWord) : rest));
    }
    for (int end = Math.min(rest.length(), LONGEST_WORD);
        end > 0 && words.size() < MOST_WORDS;
        end--) {
      String word = rest.substring(0, end);
      for (String group : allowed) {
        Optional<Reading> found =
            Vocabulary.words(group).contains(word)
                ? read(rest.substring(end), allowed, plus(groups, group), plus(words, word))
                : Optional.empty();
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private boolean isComplete(List<String> groups, List<String> words) {
    List<String> named =
        IntStream.range(0, words.size())
            .filter(i -> groups.get(i).equals(stems) || groups.get(i).equals("turbine_" + stems))
            .mapToObj(words::get)
            .toList();
    boolean hasQuantity =
        named.size() == 1
            || (named.isEmpty() && groups.contains(stems + "_unit"))
            || (named.size() == 2 && named.stream().anyMatch(word -> word.length() >= SPELLED_OUT));
    boolean hasSide =
        groups.stream().anyMatch(group -> group.endsWith("inlet") || group.endsWith("outlet"));
    long numbers = words.stream().filter(word -> Character.isDigit(word.charAt(0))).count();
    // Or else "T_out" would be "to", a speed u, and a turbine's t.
    boolean isRunTogether = groups.contains("turbine_ending") && groups.get(0).equals("any");
    return hasQuantity
        && !isRunTogether
        && numbers <= 1
        && switch (this) {
          case INLET_TEMPERATURE, INLET_PRESSURE, OUTLET_TEMPERATURE -> hasSide;
          case OUTLET_PRESSURE -> hasSide || words.size() == 1; // A trace's only pressure.
          default -> true;
        };
  }

  private static List<String> plus(List<String> list, String item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
