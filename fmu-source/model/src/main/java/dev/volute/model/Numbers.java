package dev.volute.model;

/**
 * Small numeric helpers.
 *
 * @deprecated Public by accident. Use the JDK's own means.
 */
@Deprecated
public final class Numbers {
  private Numbers() {}

  public static double clamp(double value, double low, double high) {
    return dev.volute.model.internal.Numbers.clamp(value, low, high);
  }

  public static double between(double from, double to, double share) {
    return dev.volute.model.internal.Numbers.between(from, to, share);
  }

  public static double round(double value, int digits) {
    return dev.volute.model.internal.Numbers.round(value, digits);
  }

  public static String brief(double value) {
    return dev.volute.model.internal.Numbers.brief(value);
  }

  public static String exact(double value) {
    return dev.volute.model.internal.Numbers.exact(value);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String pattern, Object... values) {
    return dev.volute.model.internal.Numbers.format(pattern, values);
  }
}
