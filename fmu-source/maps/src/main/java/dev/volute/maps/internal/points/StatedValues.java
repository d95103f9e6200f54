package dev.volute.maps.internal.points;

import dev.volute.maps.MapOptions;
import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.tables.MapSource;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.Inlet;
import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the reference conditions, the inlet state and the impeller's diameter in the text around a
 * map.
 */
public final class StatedValues {
  private final MapSource source;
  private final MapOptions options;

  private final List<List<Note>> nearestFirst;

  private boolean statesReference;

  public StatedValues(List<Sheet> sheets, MapSource source, MapOptions options) {
    this.source = source;
    this.options = options;
    nearestFirst = Note.nearestFirst(sheets, source);
  }

  /** Returns what the map is corrected to, and adds a remark if that is not known. */
  public Inlet reference(List<String> assumed) {
    Optional<Double> temperature = find(options.referenceTemperature(), StatedQuantity.TEMPERATURE);
    Optional<Double> pressure = find(options.referencePressure(), StatedQuantity.PRESSURE);
    statesReference = temperature.isPresent();
    if (temperature.isEmpty() || pressure.isEmpty()) {
      assumed.add(
          temperature.isPresent()
              ? "the reference pressure (--p-ref)"
              : pressure.isPresent()
                  ? "the reference temperature (--t-ref)"
                  : "the reference conditions (--t-ref, --p-ref)");
    }
    return new Inlet(
        temperature.orElse(Inlet.STANDARD.temperature()),
        pressure.orElse(Inlet.STANDARD.pressure()));
  }

  public OptionalDouble impellerDiameter() {
    return find(options.impellerDiameter(), StatedQuantity.DIAMETER)
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  /**
   * Returns the inlet's temperature in K or its pressure in Pa, if the text states it for a column.
   */
  Optional<Double> inlet(Measure measure, Label column) {
    // A map that has reference conditions, or no names, is corrected unless it says otherwise.
    return (statesReference || source.main().isNameless()) && !column.saysActual()
        ? Optional.empty()
        : find(
            null,
            measure == Measure.INLET_TEMPERATURE
                ? StatedQuantity.INLET_TEMPERATURE
                : StatedQuantity.INLET_PRESSURE);
  }

  /** Tells whether a title says that the values are corrected already. */
  public boolean saysCorrected() {
    return source.main().table().titles().stream()
        .map(Row::text)
        .anyMatch(
            text ->
                Spelling.words(text).stream()
                        .anyMatch(
                            word ->
                                word.length() > 6
                                    && !word.equals("standard")
                                    && Vocabulary.words("corrected").contains(word))
                    && !Vocabulary.mentions(text, "actual")
                    && !text.matches("(?is).*\\b(not|nicht|non|be)\\b.*"));
  }

  private Optional<Double> find(@Nullable Double given, StatedQuantity quantity) {
    if (given != null) {
      if (!(given >= quantity.least() && given <= quantity.most())) {
        throw new VoluteException(
            quantity.option()
                + " is "
                + Numbers.brief(given)
                + ", but "
                + quantity.range(quantity.least(), quantity.most())
                + ".");
      }
      return Optional.of(given);
    }
    for (List<Note> notes : nearestFirst) {
      NavigableMap<Double, Note> values = new TreeMap<>();
      notes.forEach(
          note ->
              Statement.in(note.words())
                  .forEach(
                      statement ->
                          quantity
                              .valueIn(statement, note)
                              .ifPresent(value -> values.putIfAbsent(value, note))));
      if (!values.isEmpty()) {
        if (values.lastKey() > 1.001 * values.firstKey()) {
          throw new VoluteException(
              values.firstEntry().getValue().row().place(0)
                  + " and "
                  + values.lastEntry().getValue().row().place(0)
                  + " give two values for the "
                  + quantity.what()
                  + ". Give "
                  + quantity.option()
                  + ".");
        }
        values.values().forEach(note -> source.ledger().use(note.sheet(), note.row()));
        return Optional.of(values.firstKey());
      }
    }
    return Optional.empty();
  }
}
