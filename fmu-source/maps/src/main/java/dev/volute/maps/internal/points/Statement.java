package dev.volute.maps.internal.points;

import dev.volute.maps.internal.units.Unit;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A number in a file's text, with the words around it.
 *
 * @param before the text since the last number, without a unit in brackets and any equals sign
 * @param unit as written before or after the number, or empty
 * @param isAssigned whether an equals sign or a colon stands before the number
 * @param context the whole text up to the number
 */
record Statement(String before, String number, String unit, boolean isAssigned, String context) {
  private static final int LONGEST = 400;
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<![\\p{IsLatin}\\d_.])(-?(?:\\d{1,3}(?:[ ,.']\\d{3})(?![\\d.])|\\d++(?:\\.\\d++|,\\d{1,3}(?![\\d.]))?(?:[eE][-+]?\\d++)?))(?![\\d_])"
              + "(?:([ \\u00A0]*+|[\\s,;\"]*+)[\\[(]?((?:[°º]|deg(?:rees?)?\\.?)? ?\\p{L}++|[°º℃℉]|/\\d++)(?![\\w]*+\\s*+[=:]|[\\w]))?");
  private static final Pattern ENDING =
      Pattern.compile("(?s)(.*?)(?:\\s*+[\\[(]([^\\[\\]()]{1,8})[\\])])?([\\s=:,;\"]*+)");

  /** Returns a text's numbers. A name that is given no number gets an empty one. */
  static List<Statement> in(String text) {
    List<Statement> statements = new ArrayList<>();
    Matcher found = NUMBER.matcher(text.length() > LONGEST ? "" : text);
    int from = 0;
    while (found.find()) {
      String word = Objects.requireNonNullElse(found.group(3), "");
      boolean isKnown =
          Stream.of(Unit.TEMPERATURE, Unit.PRESSURE, Unit.LENGTH)
              .anyMatch(units -> Unit.find(units, word).isPresent());
      // Any other word is an unknown unit, unless it only joins, or stands in the next cell.
      boolean isUnit =
          isKnown
              || (!word.isEmpty()
                  && !found.group(2).matches(".*[,;\\t].*")
                  && !Vocabulary.mentions(word, "joint")
                  && !Vocabulary.mentions(word, "reference"));
      statements.add(of(text, from, found.start(), found.group(1), isUnit ? word : ""));
      from = isUnit ? found.end() : found.end(1);
    }
    int sign = Math.max(text.indexOf('='), text.indexOf(':'));
    return statements.isEmpty() && sign > 0 && text.length() <= LONGEST
        ? List.of(of(text, 0, sign + 1, "", ""))
        : statements;
  }

  private static Statement of(String text, int from, int to, String number, String unit) {
    Matcher ending = ENDING.matcher(text.substring(from, to));
    if (!ending.matches()) {
      throw new IllegalStateException("The pattern matches any text.");
    }
    return new Statement(
        ending.group(1),
        number,
        Objects.requireNonNullElse(ending.group(2), unit),
        ending.group(3).matches("(?s).*[=:].*"),
        text.substring(0, to));
  }

  /** "101,325" may be meant either way, so both values are given. */
  DoubleStream values() {
    String decimal = number.replace(',', '.');
    return Stream.of(
            decimal, number.matches("-?\\d+\\D\\d{3}") ? number.replaceAll("[ ,.']", "") : "")
        .filter(text -> text.matches("-?[\\d.]+([eE].*)?"))
        .mapToDouble(Double::parseDouble);
  }

  /** Returns the longest ending of the words before the number that matches, once squeezed. */
  Optional<Matcher> named(Pattern name) {
    List<String> words = Spelling.words(before);
    return before.matches("(?s).*[)*/^]")
        ? Optional.empty()
        : IntStream.range(Math.max(0, words.size() - 8), words.size())
            .mapToObj(start -> name.matcher(String.join("", words.subList(start, words.size()))))
            .filter(Matcher::matches)
            .findFirst();
  }
}
