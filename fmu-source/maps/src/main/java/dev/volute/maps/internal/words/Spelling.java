package dev.volute.maps.internal.words;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Evens out the many ways to write one name or unit. */
public final class Spelling {
  private static final Pattern WORD_GAP =
      Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})");

  private static final int LONGEST_QUOTE = 70;

  private Spelling() {}

  /**
   * Keeps letters, digits and per cent signs alone, so that "kg/s", "KG S" and "kg_s" are equal.
   */
  public static String squeeze(String text) {
    String spelled =
        text.toLowerCase(Locale.ROOT)
            .replace("√", "sqrt")
            .replace(" per ", "")
            .replace("_per_", "");
    StringBuilder squeezed = new StringBuilder();
    Normalizer.normalize(spelled, Normalizer.Form.NFKD)
        .chars()
        .filter(letter -> Character.isLetterOrDigit(letter) || letter == '%')
        .forEach(letter -> squeezed.append((char) letter));
    return squeezed.toString();
  }

  /** Cuts text into squeezed words, also inside a name such as massFlowCorr2. */
  public static List<String> words(String text) {
    return WORD_GAP
        .splitAsStream(text)
        .map(Spelling::squeeze)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Cuts text at each of some characters, and leaves out the empty pieces. */
  public static List<String> pieces(String text, String marks) {
    return List.of(StringUtils.split(text, marks));
  }

  public static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  public static boolean hasLetter(String text) {
    return text.chars().anyMatch(Character::isLetter);
  }

  /** Reads the number, from 1, of a column or a map. Returns 0 for any other text. */
  public static int ordinal(String text) {
    return StringUtils.isNumeric(text) && text.length() < 6 ? Integer.parseInt(text) : 0;
  }

  /** Puts a user's text in quotes, for a message. */
  public static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }
}
