package dev.volute.maps.internal.tables;

import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.units.Unit;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.VoluteException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds a column's unit in the text above its table, as in "Flow in lb/min" or "Units: rpm, kg/h".
 */
final class TitleUnits {
  private static final int MOST_WORDS = 25;

  private TitleUnits() {}

  /** Returns the unit as written, which may be unknown, or an empty text. */
  static String find(List<Row> titles, Meaning meaning) {
    Map<String, String> found = new TreeMap<>();
    for (Row title : titles) {
      for (String clause : title.text().split("[,;\\t|]| and | vs\\.? | over ", -1)) {
        List<String> words = List.of(clause.strip().split("[\\s\"]+", -1));
        if (words.size() <= MOST_WORDS && !Vocabulary.isOfTurbine(clause)) {
          in(words, meaning)
              .forEach(
                  text ->
                      found.put(
                          Unit.find(meaning.units(), text).map(Unit::name).orElse(text), text));
        }
      }
    }
    if (found.size() > 1) {
      throw new VoluteException(
          "the titles give the "
              + meaning.measure()
              + " in "
              + String.join(" and in ", found.keySet())
              + ". Say which holds with --"
              + Meaning.optionWord(meaning.measure())
              + "-unit.");
    }
    return found.values().stream().findAny().orElse("");
  }

  /** A unit that follows a number belongs to that number. */
  private static List<String> in(List<String> words, Meaning meaning) {
    List<String> units = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i).replaceAll("^[\\[(]|[\\]).]+$", "");
      String before = i == 0 ? "" : words.get(i - 1);
      Optional<Unit> known =
          word.matches("\\d+") ? Optional.empty() : Unit.find(meaning.units(), word);
      boolean followsName =
          (known.isPresent() || word.matches("\\p{L}+\\d?/\\p{L}+"))
              && endsInName(words.subList(0, before.equalsIgnoreCase("in") ? i - 1 : i), meaning);
      boolean standsAlone =
          known
                  .filter(unit -> unit.kind() != Unit.Kind.TIP && unit.kind() != Unit.Kind.RELATIVE)
                  .isPresent()
              && ((meaning == Meaning.FLOW || meaning == Meaning.SPEED)
                  ? word.matches("(?i).*/.*|k?rpm|cfm")
                  : before.equalsIgnoreCase("in"));
      if ((followsName && (word.length() > 1 || !word.equals(words.get(i))))
          || (standsAlone
              && !before.matches(".*\\d")
              && !(i + 1 < words.size() && words.get(i + 1).matches("[=:]|\\d.*")))) {
        units.add(word);
      }
    }
    return units;
  }

  private static boolean endsInName(List<String> words, Meaning meaning) {
    return IntStream.range(0, words.size())
        .anyMatch(
            start ->
                new Label(
                        String.join(" ", words.subList(start, words.size()))
                            .replaceFirst("(?i)[ _]?units?:?$", ""),
                        "")
                    .is(meaning));
  }
}
