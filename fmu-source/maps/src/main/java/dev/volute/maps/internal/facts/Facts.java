package dev.volute.maps.internal.facts;

import dev.volute.maps.MapOptions;
import dev.volute.maps.Measure;
import dev.volute.maps.internal.facts.Fact.Source;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.tables.Column;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.maps.internal.words.UnitText;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that is said of a map, and the rules that settle a topic:
 *
 * <ol>
 *   <li>Only the facts from the best {@link Source} count.
 *   <li>If one of those is doubtful, or two disagree, reading stops and names the option.
 * </ol>
 */
record Facts(List<Fact> all) {
  static final List<Measure> CORRECTABLE = List.of(Measure.SPEED, Measure.FLOW, Measure.RATIO);

  static Facts of(MapOptions options, List<Note> notes, UnaryOperator<Amount> forMachine) {
    List<Fact> facts = new ArrayList<>();
    forMachine
        .apply(Amount.REFERENCE_TEMPERATURE)
        .option(options.referenceTemperature())
        .ifPresent(facts::add);
    Amount.REFERENCE_PRESSURE.option(options.referencePressure()).ifPresent(facts::add);
    Amount.DIAMETER.option(options.impellerDiameter()).ifPresent(facts::add);
    BiConsumer<Topic, @Nullable Object> option =
        (topic, answer) ->
            Optional.ofNullable(answer)
                .ifPresent(given -> facts.add(Fact.of(topic, Source.OPTION, given)));
    CORRECTABLE.forEach(measure -> option.accept(Topic.corrected(measure), options.corrected()));
    option.accept(Topic.POLYTROPIC, options.polytropic());
    options
        .units()
        .forEach((measure, unit) -> option.accept(Topic.unit(Meaning.of(measure)), unit));
    option.accept(Topic.GAUGE, options.units().containsKey(Measure.INLET_PRESSURE) ? false : null);
    option.accept(Topic.GAS, options.gas() == null ? null : Gases.toText(options.gas()));
    facts.addAll(StatedGas.in(notes));
    for (Note note : notes) {
      facts.addAll(StatedAmounts.in(note, forMachine));
      facts.addAll(note.isHeading() ? List.of() : Claims.in(note));
    }
    return new Facts(List.copyOf(facts));
  }

  /** Adds what a column's heading and its table's titles say of that column. */
  Facts with(Column column) {
    List<Fact> facts = new ArrayList<>(all);
    Label label = column.label();
    Meaning meaning = column.meaning();
    if (label.saysActual() || label.saysCorrected()) {
      facts.add(Fact.of(Topic.corrected(column.measure()), Source.HEADING, !label.saysActual()));
    }
    if (label.saysPolytropic() || label.saysIsentropic()) {
      facts.add(Fact.of(Topic.POLYTROPIC, Source.HEADING, label.saysPolytropic()));
    }
    if (Vocabulary.mentions(label.text(), "absolute")) {
      facts.add(Fact.of(Topic.GAUGE, Source.HEADING, false));
    }
    if ((meaning == Meaning.SPEED || meaning == Meaning.FLOW) && label.hasFactor(meaning)) {
      facts.add(
          new Fact(
              Topic.unit(meaning),
              Source.HEADING,
              "has a factor in " + Spelling.quote(label.text()) + ", which may multiply or divide",
              true,
              null));
    } else if (!label.unitText(meaning).isEmpty()) {
      facts.add(Fact.of(Topic.unit(meaning), Source.HEADING, label.unitText(meaning)));
    }
    for (Row title : meaning == Meaning.EFFICIENCY ? List.<Row>of() : column.titles()) {
      for (String unit : UnitText.in(title.text(), meaning)) {
        facts.add(
            Fact.stated(
                Topic.unit(meaning),
                Unit.find(meaning.units(), unit).map(Unit::name).orElse(unit),
                new Note(null, title, title.text(), Source.TITLE)));
      }
    }
    return new Facts(List.copyOf(facts));
  }

  /** Returns the facts that count for a topic. */
  List<Fact> best(Topic topic) {
    List<Fact> about =
        all.stream()
            .filter(fact -> fact.topic().equals(topic))
            .sorted(Comparator.comparing(Fact::source))
            .toList();
    return about.stream().filter(fact -> fact.source() == about.get(0).source()).toList();
  }

  /** Tells whether {@link #settle} would give an answer. */
  boolean isClear(Topic topic) {
    List<Fact> best = best(topic);
    return !best.isEmpty()
        && best.stream().allMatch(fact -> !fact.isDoubtful() && fact.agreesWith(best.get(0)));
  }

  /** Returns nothing if nothing is said of the topic. */
  Optional<String> settle(Topic topic) {
    List<Fact> best = best(topic);
    for (Fact fact : best) {
      if (fact.isDoubtful()) {
        Note note = fact.note();
        throw new VoluteException(
            note == null
                ? Numbers.format("%s %s. Give %s.", topic.what(), fact.answer(), topic.remedy())
                : Numbers.format(
                    "%s: %s %s in %s. Correct that text, or give %s.",
                    fact.place(),
                    topic.what(),
                    fact.answer(),
                    Spelling.quote(note.words().strip()),
                    topic.remedy()));
      } else if (!fact.agreesWith(best.get(0))) {
        throw new VoluteException(
            Numbers.format(
                "%s and %s disagree on %s. Give %s.",
                best.get(0).place(), fact.place(), topic.what(), topic.remedy()));
      }
    }
    return best.stream().map(Fact::answer).findFirst();
  }
}
