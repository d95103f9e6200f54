package dev.volute.maps.internal.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The groups of words in vocabulary.txt. */
public final class Vocabulary {
  private static final Map<String, Set<String>> GROUPS = load();

  private Vocabulary() {}

  /** Returns a group's words, squeezed. */
  public static Set<String> words(String group) {
    return GROUPS.getOrDefault(group, Set.of());
  }

  /** Tells whether a text has one of a group's words. Some scripts put no spaces between words. */
  public static boolean mentions(String text, String group) {
    return Spelling.words(text).stream()
        .anyMatch(
            word ->
                words(group).contains(word)
                    || (isUnspaced(word)
                        && words(group).stream()
                            .anyMatch(known -> isUnspaced(known) && word.contains(known))));
  }

  /** Tells whether a text is about a turbine, and not about a compressor. */
  public static boolean isOfTurbine(String text) {
    return mentions(text, "turbine") && !mentions(text, "compressor");
  }

  /** Counts the known words in a text that are not in the Latin script. */
  public static long foreignWordsIn(String text) {
    String squeezed = Spelling.squeeze(text);
    return GROUPS.values().stream()
        .flatMap(Set::stream)
        .filter(word -> word.length() > 1 && word.charAt(0) >= '\u0400' && squeezed.contains(word))
        .count();
  }

  private static boolean isUnspaced(String word) {
    return word.chars().anyMatch(letter -> letter >= '\u1100');
  }

  private static Map<String, Set<String>> load() {
    Map<String, Set<String>> groups = new HashMap<>();
    try (InputStream in = Vocabulary.class.getResourceAsStream("vocabulary.txt")) {
      new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .forEach(
              line -> {
                Set<String> words =
                    groups.computeIfAbsent(line.split("[ :]", 2)[0], group -> new HashSet<>());
                Stream.of(line.substring(line.indexOf(':') + 2).split(" ", -1))
                    .map(Spelling::squeeze)
                    .forEach(words::add);
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return groups;
  }
}
