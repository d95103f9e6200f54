package dev.volute.model;

/**
 * Escapes text for XML and HTML.
 *
 * @deprecated Public by accident. Use a library for XML or HTML.
 */
@Deprecated
public final class Markup {
  private Markup() {}

  public static String escape(String text) {
    return dev.volute.model.internal.Markup.escape(text);
  }
}
