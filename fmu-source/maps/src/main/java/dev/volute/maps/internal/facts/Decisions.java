package dev.volute.maps.internal.facts;

import dev.volute.maps.MapOptions;
import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.tables.Column;
import dev.volute.maps.internal.tables.Ledger;
import dev.volute.maps.internal.tables.MapSource;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.model.Gas;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * The one place that answers what a map's numbers mean, from the {@link Facts}. A topic is settled
 * only when its answer is needed, so a doubt that changes no number stops nothing.
 */
public final class Decisions {
  private final Facts facts;
  private final Ledger ledger;

  private Decisions(Facts facts, Ledger ledger) {
    this.facts = facts;
    this.ledger = ledger;
  }

  /** Collects what the options and a file's text say of the map in it. */
  public static Decisions of(MapOptions options, MapSource source, List<Sheet> sheets) {
    // A sheet that the user has picked is read by itself.
    List<Note> notes = Note.around(source, options.sheet() == null ? sheets : List.of());
    return new Decisions(
        source.main().kind() == MapKind.TURBINE
            ? TurbineFacts.of(options, notes)
            : Facts.of(options, notes, amount -> amount),
        source.ledger());
  }

  /**
   * Returns whether a turbine's efficiency has the bearings' loss taken off, if its heading or the
   * text says.
   */
  public Optional<Boolean> includesBearings(Optional<Column> efficiency) {
    return answer(
            efficiency.map(column -> TurbineFacts.with(facts, column.label())).orElse(facts),
            TurbineFacts.BEARINGS)
        .map(Boolean::valueOf);
  }

  /** Returns a turbine's, as a fraction. */
  public Optional<Double> peakEfficiency() {
    return answer(facts, TurbineFacts.PEAK_EFFICIENCY).map(Double::valueOf);
  }

  /** Returns the unit that a column's own table states. */
  public static Optional<Unit> unitInTable(Column column) {
    return unit(column, new Facts(List.of()));
  }

  /** Returns the unit that the user or else the file states. */
  public Optional<Unit> unit(Column column) {
    if (column.isPressure()
        && answer(facts.with(column), Topic.GAUGE).map(Boolean::valueOf).orElse(false)) {
      throw new VoluteException(
          facts.best(Topic.GAUGE).get(0).place()
              + " says that the pressures are gauge pressures. Give "
              + Topic.GAUGE.remedy()
              + ".");
    }
    return unit(column, facts);
  }

  private static Optional<Unit> unit(Column column, Facts known) {
    column.requireRightKind();
    Meaning meaning = column.meaning();
    Topic topic = Topic.unit(meaning);
    Optional<String> text =
        meaning.units().isEmpty() ? Optional.empty() : known.with(column).settle(topic);
    Optional<Unit> unit = text.flatMap(written -> Unit.find(meaning.units(), written));
    // What else stands in brackets after an efficiency is a remark, and the values show the unit.
    if (text.isPresent()
        && unit.isEmpty()
        && (meaning != Meaning.EFFICIENCY || known.isClear(topic))) {
      throw new VoluteException(
          Numbers.format(
              "the unit %s of the %s is unknown, or is no unit of that. Write it as one like %s, or give %s.",
              Spelling.quote(text.get()),
              meaning == Meaning.HEAD ? "head" : column.measure(),
              Unit.names(meaning.units()),
              topic.remedy()));
    }
    return unit;
  }

  /** In K. */
  public Optional<Double> referenceTemperature() {
    return amount(Amount.REFERENCE_TEMPERATURE);
  }

  /** In Pa. */
  public Optional<Double> referencePressure() {
    return amount(Amount.REFERENCE_PRESSURE);
  }

  public Optional<Gas> gas() {
    return answer(facts, Topic.GAS).map(StatedGas::gasOf);
  }

  /** In m. */
  public Optional<Double> impellerDiameter() {
    return amount(Amount.DIAMETER);
  }

  /** Returns the inlet's temperature in K or its pressure in Pa. */
  public Optional<Double> inlet(Measure measure) {
    return amount(
        measure == Measure.INLET_TEMPERATURE ? Amount.INLET_TEMPERATURE : Amount.INLET_PRESSURE);
  }

  /** Returns whether a column is corrected, if the facts are clear about it. */
  public Optional<Boolean> saysCorrected(Column column) {
    Facts known = facts.with(column);
    Topic topic = Topic.corrected(column.measure());
    return known.isClear(topic) ? answer(known, topic).map(Boolean::valueOf) : Optional.empty();
  }

  /** Stops if the file casts doubt on whether a column is corrected. */
  public void requireNoDoubtOnCorrection(Column column) {
    answer(facts.with(column), Topic.corrected(column.measure()));
  }

  /** Returns whether a column of efficiency or head is polytropic, if anything says. */
  public Optional<Boolean> saysPolytropic(Column column) {
    return answer(facts.with(column), Topic.POLYTROPIC).map(Boolean::valueOf);
  }

  private Optional<Double> amount(Amount amount) {
    return answer(facts, amount.topic()).map(Double::valueOf);
  }

  /** Settles a topic, and accounts for the rows that did so. */
  private Optional<String> answer(Facts known, Topic topic) {
    for (Fact fact : known.best(topic)) {
      Note note = fact.note();
      if (note != null && note.sheet() != null) {
        ledger.use(note.sheet(), note.row());
      }
    }
    return known.settle(topic);
  }
}
