package dev.volute.maps.internal.facts;

import dev.volute.maps.internal.files.NumberText;
import org.jspecify.annotations.Nullable;

/**
 * One answer to a topic, and where it stands.
 *
 * @param answer a number in SI units, a unit, true or false. In a doubtful fact, what is wrong.
 * @param isDoubtful whether the text touches the topic, but gives no usable answer
 * @param note the text that it is from, unless that is an option or a heading
 */
record Fact(Topic topic, Source source, String answer, boolean isDoubtful, @Nullable Note note) {
  /** Where a fact comes from. An earlier one beats a later one. */
  enum Source {
    OPTION,
    HEADING,
    /** The text straight above the map. */
    TITLE,
    SAME_SHEET,
    OTHER_SHEET,
    /** A sentence, wherever it stands, that could mean more than one thing. */
    LOOSE_PROSE
  }

  static Fact of(Topic topic, Source source, Object answer) {
    return new Fact(topic, source, answer.toString(), false, null);
  }

  static Fact stated(Topic topic, Object answer, Note note) {
    return new Fact(topic, note.source(), answer.toString(), false, note);
  }

  /** Makes a fact of a text that is plainly meant as an answer, but cannot be used. */
  static Fact faulty(Topic topic, String fault, Note note) {
    return new Fact(topic, note.source(), fault, true, note);
  }

  static Fact loose(Topic topic, Note note) {
    return new Fact(topic, Source.LOOSE_PROSE, "is left open", true, note);
  }

  /** Numbers agree if they differ only by rounding. */
  boolean agreesWith(Fact other) {
    double ratio =
        NumberText.DECIMAL_POINT.parse(answer) / NumberText.DECIMAL_POINT.parse(other.answer);
    return answer.equals(other.answer) || Math.abs(ratio - 1) < 0.001;
  }

  String place() {
    return note == null ? "the heading" : note.row().place(0);
  }
}
