package dev.volute.maps.internal.facts;

import dev.volute.maps.MapOptions;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.maps.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What only a turbine's file states. */
final class TurbineFacts {
  static final Topic BEARINGS =
      new Topic("whether the efficiency includes the bearings", "--bearings-included yes or no");
  static final Topic PEAK_EFFICIENCY = new Topic("the peak efficiency", "--peak-efficiency");

  private static final Pattern WORD = Pattern.compile("\\p{L}+");

  private static final Pattern STATION = Pattern.compile("\\b([TtPp]t?_?)0?([13])(?!\\d)");

  private TurbineFacts() {}

  static Facts of(MapOptions options, List<Note> all) {
    List<Note> notes =
        all.stream()
            .filter(note -> !MapKind.COMPRESSOR.isAloneIn(note.words()))
            .map(TurbineFacts::asOwn)
            .toList();
    return new Facts(
        Stream.concat(
                Facts.of(options, notes, Amount::hot).all().stream(),
                notes.stream().flatMap(note -> in(note).stream()))
            .toList());
  }

  /**
   * The common rules take no notice of what is a turbine's, so that word is taken out. They know
   * the inlet as station 1, which here is the compressor's, and 3 is the turbine's.
   */
  private static Note asOwn(Note note) {
    String words =
        WORD.matcher(note.words())
            .replaceAll(word -> MapKind.TURBINE.isNamedIn(word.group()) ? "" : word.group());
    return new Note(
        note.sheet(),
        note.row(),
        STATION.matcher(words).replaceAll(symbol -> symbol.group(2).equals("3") ? "$11" : "other"),
        note.source());
  }

  /** Adds what the efficiency's heading says, as in "eta·eta_mech" or "eta (no mech)". */
  static Facts with(Facts facts, Label heading) {
    boolean isSaid =
        heading.spells("mech", "etam", "etatm") || Vocabulary.mentions(heading.text(), "bearings");
    boolean isIncluded =
        negations(Phrase.of(heading.text().replace("w/o", "wo"), "negation excluded")) % 2 == 0;
    return isSaid
        ? new Facts(
            Stream.concat(
                    facts.all().stream(),
                    Stream.of(Fact.of(BEARINGS, Fact.Source.HEADING, isIncluded)))
                .toList())
        : facts;
  }

  private static long negations(Phrase phrase) {
    return phrase.words().stream().filter(word -> word.isAny("negation", "excluded")).count();
  }

  /**
   * A clause answers only if all its words are known. One on bearings and losses with others is a
   * doubt.
   */
  private static Optional<Fact> onBearings(String clause, Note note) {
    Phrase phrase =
        Phrase.of(
            clause.replace("w/o", "wo"),
            "bearings included excluded negation loss polite efficiency isentropic values any filler joint");
    if (!phrase.has("bearings") || Spelling.hasDigit(clause)) {
      return Optional.empty();
    }
    return phrase.isKnown() && (phrase.has("included") || negations(phrase) > 0)
        ? Optional.of(Fact.stated(BEARINGS, negations(phrase) % 2 == 0, note))
        : Optional.of(Fact.loose(BEARINGS, note))
            .filter(
                doubt ->
                    Vocabulary.mentions(clause, "loss")
                        || Vocabulary.mentions(clause, "efficiency"));
  }

  private static List<Fact> in(Note note) {
    List<Fact> facts = new ArrayList<>();
    String text = note.words();
    for (String clause :
        note.isHeading()
            ? List.<String>of()
            : Spelling.pieces(text.replace(". ", ";"), ",;:()\t")) {
      onBearings(clause, note).ifPresent(facts::add);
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
