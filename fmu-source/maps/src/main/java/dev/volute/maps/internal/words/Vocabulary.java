package dev.volute.maps.internal.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The groups of words in vocabulary.txt. */
public final class Vocabulary {
  private static final Map<String, Set<String>> WRITTEN = load();
  private static final Map<String, Set<String>> GROUPS =
      WRITTEN.entrySet().stream()
          .collect(
              Collectors.toMap(
                  Map.Entry::getKey,
                  group ->
                      group.getValue().stream()
                          .map(Spelling::squeeze)
                          .collect(Collectors.toSet())));

  private static final int LONGEST_COMPOUND = 40;
  private static final int MOST_PARTS = 5;

  private Vocabulary() {}

  /** Returns a group's words, squeezed. */
  public static Set<String> words(String group) {
    return GROUPS.getOrDefault(group, Set.of());
  }

  static Set<String> asWritten(String group) {
    return WRITTEN.getOrDefault(group, Set.of());
  }

  /**
   * Returns the groups of a squeezed word, which may be several run together, as "tref" and
   * "bezugsdruck" are. There are none unless all of it is made of the allowed groups' words.
   */
  public static Set<String> groupsOf(String word, List<String> allowed) {
    return word.length() > LONGEST_COMPOUND ? Set.of() : groupsOf(word, allowed, MOST_PARTS);
  }

  private static Set<String> groupsOf(String word, List<String> allowed, int partsLeft) {
    for (int end = word.length(); end > 0 && partsLeft > 0; end--) {
      String part = word.substring(0, end);
      Set<String> groups =
          allowed.stream()
              .filter(group -> words(group).contains(part))
              .collect(Collectors.toCollection(HashSet::new));
      Set<String> rest =
          groups.isEmpty() ? Set.of() : groupsOf(word.substring(end), allowed, partsLeft - 1);
      if (!groups.isEmpty() && (end == word.length() || !rest.isEmpty())) {
        groups.addAll(rest);
        return groups;
      }
    }
    return Set.of();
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
                    groups.computeIfAbsent(
                        Spelling.pieces(line, " :").get(0), group -> new HashSet<>());
                words.addAll(Spelling.pieces(line.substring(line.indexOf(':') + 1), " "));
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return groups;
  }
}
