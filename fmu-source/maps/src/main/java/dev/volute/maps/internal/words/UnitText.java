package dev.volute.maps.internal.words;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Finds a measure's unit in a title, as in "Flow in lb/min" or "Units: rpm, kg/h". */
public final class UnitText {
  private static final int MOST_WORDS = 25;
  private static final Pattern CLAUSE_GAP = Pattern.compile("[,;\\t|]| and | vs\\.? | over ");

  private UnitText() {}

  /** Returns the units as written, which may be unknown. */
  public static List<String> in(String title, Meaning meaning) {
    return CLAUSE_GAP
        .splitAsStream(title)
        .filter(
            clause ->
                !MapKind.TURBINE.isAloneIn(clause) && !Vocabulary.mentions(clause, "other_part"))
        .map(clause -> Spelling.pieces(clause, " \"\u00A0"))
        .filter(words -> words.size() <= MOST_WORDS)
        .flatMap(
            words ->
                IntStream.range(0, words.size())
                    .filter(i -> isUnit(words, i, meaning))
                    .mapToObj(i -> bare(words.get(i))))
        .toList();
  }

  /** Tells whether a word has the form of a unit such as slug/s. */
  public static boolean isQuotient(String word) {
    List<String> parts = Spelling.pieces(word, "/");
    return parts.size() == 2
        && StringUtils.isAlpha(StringUtils.stripEnd(parts.get(0), "23"))
        && StringUtils.isAlpha(parts.get(1));
  }

  /** A unit counts after its measure's name, or where no other measure could have it. */
  private static boolean isUnit(List<String> words, int index, Meaning meaning) {
    String word = bare(words.get(index));
    String before = index == 0 ? "" : words.get(index - 1);
    String after = index + 1 == words.size() ? " " : words.get(index + 1);
    Optional<Unit> known =
        StringUtils.isNumeric(word) ? Optional.empty() : Unit.find(meaning.units(), word);
    boolean followsName =
        (known.isPresent() || isQuotient(word))
            && (word.length() > 1 || !word.equals(words.get(index)))
            && endsInName(
                words.subList(0, before.equalsIgnoreCase("in") ? index - 1 : index), meaning);
    boolean standsAlone =
        known
                .filter(unit -> unit.kind() != Unit.Kind.TIP && unit.kind() != Unit.Kind.RELATIVE)
                .isPresent()
            && ((meaning == Meaning.FLOW || meaning == Meaning.SPEED)
                ? word.contains("/")
                    || Set.of("rpm", "krpm", "cfm").contains(Spelling.squeeze(word))
                : before.equalsIgnoreCase("in"));
    boolean belongsToNumber =
        Spelling.hasDigit(StringUtils.right(before, 1))
            || "=:0123456789".indexOf(after.charAt(0)) >= 0;
    return followsName || (standsAlone && !belongsToNumber);
  }

  private static String bare(String word) {
    return StringUtils.stripEnd(StringUtils.stripStart(word, "[("), "]).");
  }

  private static boolean endsInName(List<String> text, Meaning meaning) {
    List<String> words =
        Spelling.words(String.join(" ", text)).stream()
            .filter(word -> !word.startsWith("unit"))
            .toList();
    return IntStream.range(0, words.size())
        .anyMatch(
            start -> meaning.read(String.join("", words.subList(start, words.size()))).isPresent());
  }
}
