package dev.volute.maps.internal.facts;

import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.maps.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What only a turbine's file states. */
final class TurbineFacts {
  static final Topic BEARINGS =
      new Topic("whether the efficiency includes the bearings", "--bearings-included yes or no");
  static final Topic PEAK_EFFICIENCY = new Topic("the peak efficiency", "--peak-efficiency");

  private static final Pattern WORD = Pattern.compile("\\p{L}+");

  private TurbineFacts() {}

  /**
   * The rules for a compressor take no notice of what is a turbine's, so that word is taken out.
   */
  static List<Note> ownNotes(List<Note> notes) {
    return notes.stream()
        .filter(note -> !Note.isOnlyOf(note.words(), "compressor"))
        .map(
            note ->
                new Note(
                    note.sheet(),
                    note.row(),
                    WORD.matcher(note.words())
                        .replaceAll(
                            word ->
                                Vocabulary.mentions(word.group(), "turbine") ? "" : word.group()),
                    note.source()))
        .toList();
  }

  static List<Fact> in(Note note) {
    List<Fact> facts = new ArrayList<>();
    String text = note.words();
    boolean excludes = Vocabulary.mentions(text, "excluded");
    if (!note.isHeading()
        && Vocabulary.mentions(text, "bearings")
        && !Spelling.hasDigit(text)
        && (excludes || Vocabulary.mentions(text, "included"))) {
      facts.add(Fact.stated(BEARINGS, !excludes, note));
    }
    for (Statement statement : Statement.in(text)) {
      Predicate<String> names =
          group ->
              Vocabulary.words(group).stream()
                  .anyMatch(Spelling.squeeze(statement.before())::endsWith);
      double value = statement.values().stream().findFirst().orElse(Double.NaN);
      if (names.test("peak_efficiency") && value > 0 && value < 100) {
        facts.add(Fact.stated(PEAK_EFFICIENCY, value > 1 ? value / 100 : value, note));
      } else if (names.test("wheel_diameter")) {
        Unit.find(Unit.LENGTH, statement.unit().isEmpty() ? "m" : statement.unit())
            .flatMap(unit -> Amount.DIAMETER.valueOf(statement, unit, Amount.DIAMETER.possible()))
            .ifPresent(diameter -> facts.add(Fact.stated(Amount.DIAMETER.topic(), diameter, note)));
      }
    }
    return facts;
  }
}
