package dev.volute.maps.internal.units;

import java.text.Normalizer;
import java.util.Locale;

/** Evens out the many ways to write one name or unit. */
public final class Spelling {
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
}
