package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One measure's numbers, as the file has them.
 *
 * @param titles text that may state its unit
 */
public record Column(
    Meaning meaning,
    String name,
    Label label,
    List<Row> titles,
    List<Double> values,
    IntFunction<String> placeOf) {

  static Column of(Table table, int index, Measure measure) {
    Label label = table.label(index);
    Meaning meaning =
        Stream.of(Meaning.values())
            .filter(other -> other.measure() == measure && label.is(other))
            .findFirst()
            .orElse(Meaning.of(measure));
    return new Column(
        meaning,
        table.nameOf(index),
        withUnitOfCells(label, meaning, table.rows(), index),
        table.titles(),
        Arrays.stream(table.values(index, measure)).boxed().toList(),
        row -> table.rows().get(row).place(index));
  }

  /** A unit in the cells must be the heading's, or else stand in all of them. */
  private static Label withUnitOfCells(Label label, Meaning meaning, List<Row> rows, int index) {
    String headed = label.unitText(meaning);
    String unit = headed.isEmpty() ? rows.get(0).unit(index) : headed;
    for (Row row : rows) {
      String own = row.unit(index);
      boolean agrees =
          own.isEmpty()
              ? unit.isEmpty() || !headed.isEmpty() || row.cell(index).isEmpty()
              : own.equals(unit)
                  || Unit.find(meaning.units(), own)
                      .filter(known -> Unit.find(meaning.units(), unit).equals(Optional.of(known)))
                      .isPresent();
      if (!agrees) {
        throw new VoluteException(
            row.place(index)
                + ": "
                + Spelling.quote(row.cell(index))
                + " is not in the same unit as "
                + (headed.isEmpty() ? rows.get(0).place(index) : "its heading")
                + ". Give the whole column one unit.");
      }
    }
    return headed.isEmpty() && !unit.isEmpty() ? label.withUnit(unit) : label;
  }

  public Measure measure() {
    return meaning.measure();
  }

  public boolean isPressure() {
    return meaning.units().equals(Unit.PRESSURE);
  }

  public double highest() {
    return Collections.max(values);
  }

  public double median() {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  /** Refuses a column whose heading shows that no option can turn it into the measure. */
  public void requireRightKind() {
    String unit = label.unitText(meaning);
    boolean isPressure = Unit.isGauge(unit) || Unit.find(Unit.PRESSURE, unit).isPresent();
    if (meaning == Meaning.RATIO
        && (isPressure || Vocabulary.mentions(label.name(), "other_quantity"))) {
      throw new VoluteException(
          name
              + " holds a pressure"
              + (isPressure ? " in " + unit : "")
              + ", and not a pressure ratio. Add a column of absolute outlet pressure over absolute inlet pressure.");
    } else if (isPressure() && label.saysGauge()) {
      throw new VoluteException(
          name
              + " holds gauge pressure"
              + (Unit.isGauge(unit) ? ", in " + unit : "")
              + ". Add the ambient pressure to the column, and give it an absolute unit.");
    } else if (meaning == Meaning.EFFICIENCY
        && (isPressure
            || Vocabulary.mentions(label.name(), "other_quantity")
            || Unit.find(Unit.TEMPERATURE, unit).isPresent())) {
      throw new VoluteException(
          name
              + " holds no efficiency. Add a column of isentropic efficiency, or columns T_in and T_out.");
    }
  }

  public VoluteException unclearUnit(String hint) {
    return new VoluteException(
        Numbers.format(
            "the %s in %s reaches %s, and its unit is not clear.%s Give --%s-unit, one of %s.",
            measure(),
            name,
            Numbers.brief(highest()),
            hint,
            Meaning.optionWord(measure()),
            Unit.names(meaning.units())));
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
                      + measure()
                      + " is "
                      + Numbers.brief(values.get(row))
                      + ", but "
                      + rule
                      + ". Correct it or remove the row.");
            });
  }
}
