package dev.volute.maps.internal.facts;

import dev.volute.maps.internal.files.NumberText;
import dev.volute.maps.internal.words.Unit;
import dev.volute.maps.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A number in a file's text, with the words around it.
 *
 * @param before the text since the last number
 * @param values what the number may be: "101,325" can be read in two ways
 * @param unit the word after the number, unless it plainly is no unit
 * @param after the text up to the next number
 */
record Statement(String before, List<Double> values, String unit, String after) {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<![\\p{IsLatin}\\d_.])(-?(?:(\\d{1,3}[ ,.']\\d{3})(?![\\d.])|\\d++(?:\\.\\d++|,\\d{1,3}(?![\\d.]))?(?:[eE][-+]?\\d++)?))(?![\\d_])"
              + "(?:([\\s\\u00A0,;\"]*+)[\\[(]?((?:[°º]|deg(?:rees?)?\\.?)? ?\\p{L}++|[°º℃℉])(?![\\w]*+\\s*+[=:]|[\\w]))?");

  /** Returns a text's numbers. A name that is given no number gets a statement with no value. */
  static List<Statement> in(String text) {
    List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
    List<Statement> statements = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < numbers.size(); i++) {
      MatchResult found = numbers.get(i);
      String unit = unitOf(found);
      int end = unit.isEmpty() ? found.end(1) : found.end();
      statements.add(
          new Statement(
              text.substring(from, found.start()),
              valuesOf(found),
              unit,
              text.substring(
                  end, i + 1 < numbers.size() ? numbers.get(i + 1).start() : text.length())));
      from = end;
    }
    int sign = Math.max(text.indexOf('='), text.indexOf(':'));
    return statements.isEmpty() && sign > 0
        ? List.of(new Statement(text.substring(0, sign + 1), List.of(), "", ""))
        : statements;
  }

  /** An unknown word is a unit too, unless it only joins, or stands in the next cell. */
  private static String unitOf(MatchResult found) {
    String word = Objects.requireNonNullElse(found.group(4), "");
    boolean isKnown =
        Stream.of(Unit.TEMPERATURE, Unit.PRESSURE, Unit.LENGTH)
            .anyMatch(units -> Unit.find(units, word).isPresent());
    return isKnown
            || !(StringUtils.containsAny(found.group(3), ",;\t")
                || Vocabulary.mentions(word, "joint")
                || Vocabulary.mentions(word, "reference"))
        ? word
        : "";
  }

  private static List<Double> valuesOf(MatchResult found) {
    return Stream.of(
            found.group(1).replace(',', '.'),
            StringUtils.getDigits(Objects.requireNonNullElse(found.group(2), "")))
        .map(NumberText.DECIMAL_POINT::parse)
        .filter(value -> !value.isNaN())
        .toList();
  }

  /** Tells whether the number divides a symbol, as in "T/298". */
  boolean isDivisor() {
    return before.strip().endsWith("/");
  }
}
