package dev.volute.maps.internal.facts;

import dev.volute.maps.internal.words.Unit;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A topic whose answer is a number, in the first of its units.
 *
 * @param possible what it can be at all
 * @param usual what it is taken to be where a text names it loosely, or gives no unit
 */
record Amount(Topic topic, List<Unit> units, Range possible, Range usual) {
  record Range(double least, double most) {
    boolean holds(double value) {
      return value >= least && value <= most;
    }
  }

  static final Amount REFERENCE_TEMPERATURE = temperature("reference", "--t-ref");
  static final Amount REFERENCE_PRESSURE = pressure("reference", "--p-ref");
  static final Amount INLET_TEMPERATURE = temperature("inlet", "a column T_in");
  static final Amount INLET_PRESSURE = pressure("inlet", "a column p_in");
  static final Amount DIAMETER =
      new Amount(
          new Topic("the impeller diameter", "--diameter"),
          Unit.LENGTH,
          new Range(0.005, 5),
          new Range(0.005, 5));

  private static Amount temperature(String role, String remedy) {
    return new Amount(
        new Topic("the " + role + " temperature", remedy),
        Unit.TEMPERATURE,
        new Range(150, 700),
        new Range(250, 330));
  }

  private static Amount pressure(String role, String remedy) {
    return new Amount(
        new Topic("the " + role + " pressure", remedy),
        Unit.PRESSURE,
        new Range(5e3, 2e7),
        new Range(5e4, 2e5));
  }

  /** Returns the same amount for a turbine, whose gas is hot. */
  Amount hot() {
    return units.equals(Unit.TEMPERATURE)
        ? new Amount(topic, units, new Range(150, 1500), new Range(250, 1300))
        : this;
  }

  /** Returns the fact that an option's value makes, and refuses an impossible one. */
  Optional<Fact> option(@Nullable Double given) {
    if (given != null && !possible.holds(given)) {
      throw new VoluteException(
          topic.remedy() + " is " + Numbers.brief(given) + ", but " + rule(possible) + ".");
    }
    return Optional.ofNullable(given).map(value -> Fact.of(topic, Fact.Source.OPTION, value));
  }

  /** Returns the first reading of a statement's number that lies in a range. */
  Optional<Double> valueOf(Statement statement, Unit unit, Range range) {
    return statement.values().stream()
        .map(unit::scale)
        .filter(range::holds)
        .map(value -> Numbers.round(value, 12))
        .findFirst();
  }

  String rule(Range range) {
    return Numbers.format(
        "must be from %s to %s %s",
        Numbers.exact(range.least), Numbers.exact(range.most), units.get(0).name());
  }
}
