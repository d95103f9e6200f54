package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.units.Unit;
import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One measure's numbers, as the file has them. */
public record Column(
    Measure measure, String name, Label label, List<Double> values, IntFunction<String> placeOf) {
  static Column of(Table table, int index, Measure measure) {
    // Spreadsheets often give the speed only on a line's first row.
    double[] values =
        table.values(index, measure, measure == Measure.SPEED && !table.labels().isEmpty());
    return new Column(
        measure,
        table.nameOf(index),
        table.label(index),
        Arrays.stream(values).boxed().toList(),
        row -> table.place(row, index));
  }

  public double highest() {
    return Collections.max(values);
  }

  public double median() {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  /** Returns the unit that the user or else the file states. */
  public Optional<Unit> statedUnit(Map<Measure, String> chosen) {
    String text = chosen.getOrDefault(measure, label.unitText(measure));
    if (text.isEmpty() || measure == Measure.RATIO) {
      return Optional.empty();
    }
    Optional<Unit> unit = Unit.find(Unit.of(measure), text);
    if (unit.isEmpty() && (measure != Measure.EFFICIENCY || chosen.containsKey(measure))) {
      throw new VoluteException(
          "the unit "
              + Table.quote(text)
              + " of the "
              + measure
              + " is unknown. The known ones, as for --"
              + MeasureNames.word(measure)
              + "-unit, are "
              + Unit.names(Unit.of(measure))
              + ".");
    }
    return unit;
  }

  public VoluteException unclearUnit(String hint) {
    return new VoluteException(
        Numbers.format(
            "the %s in %s reaches %s, and its unit is not clear.%s Give --%s-unit, one of %s.",
            measure,
            name,
            Numbers.brief(highest()),
            hint,
            MeasureNames.word(measure),
            Unit.names(Unit.of(measure))));
  }

  /** Refuses the first value that breaks a rule. */
  public void require(IntPredicate holdsInRow, String rule) {
    IntStream.range(0, values.size())
        .filter(holdsInRow.negate())
        .findFirst()
        .ifPresent(
            row -> {
              throw new VoluteException(
                  placeOf.apply(row)
                      + ": "
                      + measure
                      + " is "
                      + Numbers.brief(values.get(row))
                      + ", but "
                      + rule
                      + ". Correct it or remove the row.");
            });
  }
}
