package dev.volute.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Small numeric helpers. Their text never depends on the locale. */
public final class Numbers {
  private Numbers() {}

  public static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }

  /** Returns the value that lies the given share of the way from one number to another. */
  public static double between(double from, double to, double share) {
    return from + share * (to - from);
  }

  /** Rounds to a number of significant digits. */
  public static double round(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** Writes a number for people: six significant digits at most. */
  public static String brief(double value) {
    return exact(round(value, 6));
  }

  /** Writes a number so that it reads back as the same one. */
  public static String exact(double value) {
    double size = Math.abs(value);
    boolean plain = size == 0 || (size >= 1e-6 && size < 1e15);
    return plain
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Formats as {@link String#format} does, always with a decimal point. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
