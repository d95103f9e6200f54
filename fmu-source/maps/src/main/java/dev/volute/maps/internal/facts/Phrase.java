package dev.volute.maps.internal.facts;

import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words of a short text, each with its groups in the vocabulary. An unknown word has none. */
record Phrase(List<Word> words) {
  /**
   * A squeezed word.
   *
   * @param startsClause whether punctuation parts it from the word before
   */
  record Word(String text, Set<String> groups, boolean startsClause) {
    boolean isAny(String... wanted) {
      return Stream.of(wanted).anyMatch(groups::contains);
    }
  }

  /** Takes the groups to look for, with spaces between them. */
  static Phrase of(String text, String groups) {
    List<String> allowed = Spelling.pieces(groups, " ");
    List<Word> words = new ArrayList<>();
    for (String clause : Spelling.pieces(text, ",.:(\t")) {
      int start = words.size();
      Spelling.words(clause)
          .forEach(
              word ->
                  words.add(
                      new Word(word, Vocabulary.groupsOf(word, allowed), words.size() == start)));
    }
    return new Phrase(List.copyOf(words));
  }

  int size() {
    return words.size();
  }

  Phrase part(int from, int to) {
    return new Phrase(words.subList(from, Math.min(to, size())));
  }

  boolean has(String... groups) {
    return last(groups) >= 0;
  }

  /** Returns the index of the last word in one of some groups, or -1. */
  int last(String... groups) {
    return IntStream.range(0, size()).filter(i -> words.get(i).isAny(groups)).max().orElse(-1);
  }

  boolean isKnown() {
    return words.stream().noneMatch(word -> word.groups.isEmpty());
  }

  /** Returns where the unbroken run of known words around a word starts. */
  int runStart(int index) {
    return index > 0 && part(index - 1, index).isKnown() ? runStart(index - 1) : index;
  }

  /** Returns the index after that run. */
  int runEnd(int index) {
    return index < size() && part(index, index + 1).isKnown() ? runEnd(index + 1) : index;
  }

  /** Returns the words run together. */
  String text() {
    return words.stream().map(Word::text).collect(Collectors.joining());
  }
}
