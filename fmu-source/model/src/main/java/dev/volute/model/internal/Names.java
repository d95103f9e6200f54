package dev.volute.model.internal;

import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Makes names that are safe as file names and as C identifiers. */
public final class Names {
  private static final int LONGEST = 60;

  private Names() {}

  /** Numbers the names that are not alone, such as those of two fits of one map. */
  public static List<String> distinct(List<String> names) {
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                names.get(i)
                    + (Collections.frequency(names, names.get(i)) > 1 ? " (" + (i + 1) + ")" : ""))
        .toList();
  }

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
