package dev.volute.model.internal;

/** Keeps users' text as text in XML and HTML. */
public final class Markup {
  private Markup() {}

  /** Escapes text for an element or an attribute. What XML cannot hold at all becomes a space. */
  public static String escape(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
