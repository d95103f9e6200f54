package dev.volute.model.internal;

import java.text.Normalizer;

/** Makes names that are safe as file names and as C identifiers. */
public final class Names {
  private static final int LONGEST = 60;

  private Names() {}

  /** Returns a file's name, without its extension, as a C identifier. */
  public static String ofFile(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String stem = dot > 0 ? fileName.substring(0, dot) : fileName;
    String name =
        Normalizer.normalize(stem, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9_]", "_");
    if (name.matches("_*")) {
      return "compressor";
    }
    name = name.substring(0, Math.min(name.length(), LONGEST));
    return Character.isDigit(name.charAt(0)) ? "_" + name : name;
  }
}
