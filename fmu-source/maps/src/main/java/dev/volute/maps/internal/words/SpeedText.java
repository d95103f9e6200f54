package dev.volute.maps.internal.words;

import dev.volute.maps.Measure;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A speed that a title or a column's name states, as in "N = 60000 rpm" or "PR_60000".
 *
 * @param unit as written, or empty
 * @param name what the text calls the speed, or else "speed"
 * @param rest the text without it
 */
public record SpeedText(double value, String unit, String name, String rest) {
  /** Without a name or a unit, only so large a number is taken for a speed. */
  private static final double LEAST_BARE_SPEED = 1000;

  private static final int LONGEST = 120;

  /** Captures a number whose thousands are grouped, or else a plain one, and then a word. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<![\\d.])(([1-9]\\d{0,2}(?:[ ,.']\\d{3})+(?![\\d.]))|\\d++(?:[.,]\\d++)?(?:[eE]\\+?\\d)?)"
              + "[ _\\t]*+\\[?(1/min|[\\p{L}%][^\\s,;)\\]\"]*+)?\\]?");

  /** Finds the speed that a title gives to the rows under it. */
  public static Optional<SpeedText> in(String text) {
    return Vocabulary.mentions(text, "not_a_line") ? Optional.empty() : find(text, false);
  }

  /** Finds the speed in the name of a column of flows, ratios or efficiencies. */
  public static Optional<SpeedText> inName(String name) {
    // In "v2 [m/s]", the digit names a station.
    return find(name, true)
        .filter(speed -> speed.value >= 10 || !speed.unit.endsWith("/s"))
        .filter(
            speed ->
                Stream.of(Measure.FLOW, Measure.RATIO, Measure.EFFICIENCY)
                    .anyMatch(new Label(speed.rest, "")::means));
  }

  private static Optional<SpeedText> find(String text, boolean mayBeBare) {
    Matcher found = NUMBER.matcher(text.length() > LONGEST ? "" : text);
    while (found.find()) {
      String word = Objects.requireNonNullElse(found.group(3), "");
      String unit =
          word.equalsIgnoreCase("k") ? "krpm" : Unit.find(Unit.SPEED, word).isPresent() ? word : "";
      String digits = found.group(1);
      // Before krpm, one mark is a decimal one.
      boolean isGrouped =
          found.group(2) != null
              && !(unit.equalsIgnoreCase("krpm") && Spelling.pieces(digits, ".,").size() == 2);
      double value =
          Double.parseDouble(
              isGrouped
                  ? StringUtils.getDigits(digits)
                  : StringUtils.replaceChars(digits, ", '", "."));
      String before = text.substring(0, found.start());
      String after = text.substring(unit.isEmpty() ? found.end(1) : found.end());
      String name = speedNameEnding(before);
      boolean isAlone = !Spelling.hasDigit(before + after) && !Spelling.hasLetter(before + after);
      boolean isLarge = value >= LEAST_BARE_SPEED;
      boolean isSpeed =
          !name.isEmpty()
              ? isLarge || !unit.isEmpty() || before.contains("=")
              : unit.isEmpty()
                  ? isLarge && (mayBeBare || isAlone || Vocabulary.mentions(before, "speed"))
                  : isAlone || !(unit.equals("%") || word.equals("K"));
      if (isSpeed) {
        String rest =
            StringUtils.replaceEach(
                    before.substring(0, before.length() - name.length()) + after,
                    new String[] {"()", "( )", "[]", "[ ]", "@", " at "},
                    new String[] {"", "", "", "", "", " "})
                .strip();
        String bareName = StringUtils.stripEnd(name, " \t=:,;_");
        return Optional.of(
            new SpeedText(value, unit, bareName.isEmpty() ? "speed" : bareName, rest));
      }
    }
    return Optional.empty();
  }

  /** Returns the longest ending of a text that is a name of speed, or an empty one. */
  private static String speedNameEnding(String text) {
    return IntStream.range(0, text.length())
        .filter(
            start ->
                Character.isLetter(text.charAt(start))
                    && (start == 0 || !Character.isLetterOrDigit(text.charAt(start - 1))))
        .mapToObj(text::substring)
        .filter(ending -> new Label(ending.replace(':', ' '), "").means(Measure.SPEED))
        .findFirst()
        .orElse("");
  }

  /** Returns a heading for a column that holds this speed. */
  public Label label() {
    return new Label(name, unit);
  }
}
