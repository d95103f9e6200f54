package dev.volute.maps.internal.facts;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds what a note says of the kind of values: corrected, polytropic or gauge. A clause is an
 * answer only if it can mean one thing. One that merely touches the topic is a doubt.
 */
final class Claims {
  private static final String GROUPS =
      "corrected_in_prose actual polytropic isentropic gauge negation speed flow efficiency head ratio pressure inlet outlet values conditions any joint filler turbine other_part other_quantity other_correction";
  private static final String[] MAP_VALUES = {"speed", "flow", "values"};
  private static final String[] OTHER_VALUES = {
    "efficiency", "ratio", "turbine", "other_part", "other_quantity", "other_correction"
  };

  private Claims() {}

  static List<Fact> in(Note note) {
    List<Fact> facts = new ArrayList<>();
    for (String clause : Spelling.pieces(note.words().replace(". ", ";"), ",;|\t")) {
      Phrase phrase = wholeWords(clause);
      if (!MapKind.TURBINE.isAloneIn(clause)) {
        facts.addAll(onCorrection(phrase, note));
        if (phrase.has("efficiency") && phrase.has("polytropic", "isentropic")) {
          onKind(Topic.POLYTROPIC, "polytropic", phrase, note).ifPresent(facts::add);
        }
        if (phrase.has("pressure") && phrase.has("gauge") && !phrase.has("other_part")) {
          onKind(Topic.GAUGE, "gauge", phrase, note).ifPresent(facts::add);
        }
      }
    }
    return facts;
  }

  /** Symbols and abbreviations run together into many a word of prose, so here they only fill. */
  private static Phrase wholeWords(String clause) {
    return new Phrase(
        Phrase.of(clause, GROUPS).words().stream()
            .map(
                word ->
                    new Phrase.Word(
                        word.text(),
                        word.groups().stream()
                            .filter(group -> Vocabulary.words(group).contains(word.text()))
                            .map(
                                group ->
                                    word.text().length() < 3
                                            && !Set.of("negation", "conditions", "joint")
                                                .contains(group)
                                        ? "filler"
                                        : group)
                            .collect(Collectors.toSet()),
                        word.startsClause()))
            .toList());
  }

  private static Optional<Fact> onKind(Topic topic, String kind, Phrase phrase, Note note) {
    // A label may lead in, as in "Note: efficiencies are polytropic".
    int start = phrase.runStart(phrase.size());
    boolean isPlain =
        start < phrase.size()
            && phrase.words().get(start).startsClause()
            && phrase.part(start, phrase.size()).has(kind, "isentropic")
            && !(phrase.has(kind) && phrase.has("isentropic"));
    return isPlain && (phrase.has(kind) || !phrase.has("negation"))
        ? Optional.of(Fact.stated(topic, phrase.has(kind) && !phrase.has("negation"), note))
        : Optional.of(Fact.loose(topic, note)).filter(doubt -> phrase.has(kind));
  }

  private static List<Fact> onCorrection(Phrase phrase, Note note) {
    List<Fact> facts = new ArrayList<>();
    for (int at = 0; at < phrase.size(); at++) {
      Phrase word = phrase.part(at, at + 1);
      Phrase before = phrase.part(0, at);
      Phrase after = phrase.part(at + 1, phrase.size());
      Phrase next = after.part(0, Math.min(1, after.size()));
      boolean isOfOtherValues =
          (before.has(OTHER_VALUES)
                  && !before.has("speed", "flow")
                  && !after.part(0, Math.min(2, after.size())).has("speed", "flow"))
              || next.has(OTHER_VALUES)
              || (next.has("joint") && after.has("other_correction"));
      if (!word.has("corrected_in_prose", "actual") || isOfOtherValues) {
        continue;
      }
      Phrase object = phrase.part(at + 1, phrase.runEnd(at));
      Phrase subject = phrase.part(phrase.runStart(at), at);
      boolean isPlain =
          after.size() == 0
              ? before.isKnown() || subject.has(MAP_VALUES)
              : object.has(MAP_VALUES) || object.has("conditions");
      boolean isCorrected = word.has("corrected_in_prose") != subject.has("negation");
      Phrase named = object.has("speed", "flow") ? object : subject;
      for (Measure measure : Facts.CORRECTABLE) {
        boolean isMeant =
            !named.has("speed", "flow") || named.has(measure == Measure.SPEED ? "speed" : "flow");
        if (isPlain && isMeant) {
          facts.add(Fact.stated(Topic.corrected(measure), isCorrected, note));
        } else if (isCorrected) {
          facts.add(Fact.loose(Topic.corrected(measure), note));
        }
      }
    }
    return facts;
  }
}
