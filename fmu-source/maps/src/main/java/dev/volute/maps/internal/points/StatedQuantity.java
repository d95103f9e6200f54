package dev.volute.maps.internal.points;

import dev.volute.maps.internal.units.Unit;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A quantity that a file may state in its notes, and how such a statement is read.
 *
 * @param name matches its squeezed name, and captures a unit that ends it
 * @param least with {@code most}, what it can be, in the first of its units
 * @param usualLeast with {@code usualMost}, what it is taken to be without a name or without a unit
 */
record StatedQuantity(
    String what,
    String option,
    Pattern name,
    List<Unit> units,
    double least,
    double most,
    double usualLeast,
    double usualMost) {

  private static final String FILL = "(?:" + anyOf("any") + "|c|0){0,3}?";
  private static final Pattern FORMULA =
      Pattern.compile("(?is).*(?<![a-z])([tp])\\w{0,5}\\s*/\\s*");

  static final StatedQuantity TEMPERATURE =
      new StatedQuantity(
          "reference temperature",
          "--t-ref",
          stateName("temperature", "reference"),
          Unit.TEMPERATURE,
          150,
          700,
          250,
          330);
  static final StatedQuantity PRESSURE =
      new StatedQuantity(
          "reference pressure",
          "--p-ref",
          stateName("pressure", "reference"),
          Unit.PRESSURE,
          5e3,
          2e6,
          5e4,
          2e5);
  static final StatedQuantity INLET_TEMPERATURE =
      new StatedQuantity(
          "inlet temperature",
          "a column T_in",
          stateName("temperature", "inlet"),
          Unit.TEMPERATURE,
          150,
          700,
          250,
          330);
  static final StatedQuantity INLET_PRESSURE =
      new StatedQuantity(
          "inlet pressure",
          "a column p_in",
          stateName("pressure", "inlet"),
          Unit.PRESSURE,
          5e3,
          2e6,
          5e4,
          2e5);

  /** A bare "D2" is not taken, since gas stands also call a pipe so. */
  static final StatedQuantity DIAMETER =
      new StatedQuantity(
          "impeller diameter",
          "--diameter",
          Pattern.compile(
              "(?:d2(?=m$)|"
                  + FILL
                  + anyOf("wheel")
                  + "{1,2}(?:outer|tip|exit|aussen)?"
                  + anyOf("diameter")
                  + "(?:d2)?|"
                  + anyOf("diameter")
                  + FILL
                  + anyOf("wheel")
                  + FILL
                  + ")(m|mm|cm|in)?"),
          Unit.LENGTH,
          0.005,
          5,
          0.005,
          5);

  /** Returns the value in the first of the units, if a statement in a note gives this quantity. */
  Optional<Double> valueIn(Statement statement, Note note) {
    if (Vocabulary.isOfTurbine(statement.before())
        || (equals(DIAMETER) && Vocabulary.mentions(statement.before(), "not_outer"))) {
      return Optional.empty();
    }
    Optional<Matcher> named = statement.named(name);
    if (named.isEmpty() && !isInFormula(statement, note.words())) {
      return isInSentence(statement)
          ? within(
              statement, Unit.find(units, statement.unit()).orElseThrow(), usualLeast, usualMost)
          : Optional.empty();
    }
    String inName = named.map(found -> found.group(1)).orElse("");
    String written =
        Unit.find(units, statement.unit()).isPresent() || inName.isEmpty()
            ? statement.unit()
            : inName;
    Optional<Unit> unit = written.isEmpty() ? Optional.of(units.get(0)) : Unit.find(units, written);
    double low = written.isEmpty() ? usualLeast : least;
    double high = written.isEmpty() ? usualMost : most;
    return Optional.of(
        unit.flatMap(known -> within(statement, known, low, high))
            .orElseThrow(
                () ->
                    new VoluteException(
                        note.row().place(0)
                            + ": the "
                            + what
                            + " in "
                            + Spelling.quote(note.words().strip())
                            + " "
                            + (unit.isEmpty()
                                ? "has the unknown unit " + Spelling.quote(written)
                                : range(low, high))
                            + ". Correct it, write it in one of "
                            + Unit.names(units)
                            + ", or give "
                            + option
                            + ".")));
  }

  /** As in "Wc = W * sqrt(T/298) / (p/100 kPa)". */
  private boolean isInFormula(Statement statement, String text) {
    Matcher quotient = FORMULA.matcher(statement.before());
    return quotient.matches()
        && text.matches("(?is).*(sqrt|√|\\^\\s*0?[.,]5).*")
        && equals(quotient.group(1).equalsIgnoreCase("t") ? TEMPERATURE : PRESSURE);
  }

  /** As in "Corrected to 288.15 K and 101.325 kPa", or "Reference: T = 15 °C, p = 1 atm". */
  private boolean isInSentence(Statement statement) {
    if (!(equals(TEMPERATURE) || equals(PRESSURE))
        || Unit.find(units, statement.unit()).isEmpty()
        || !Vocabulary.mentions(statement.context(), "reference")) {
      return false;
    }
    String quantity = equals(TEMPERATURE) ? "temperature" : "pressure";
    return !statement.isAssigned()
        || Vocabulary.mentions(statement.before(), "reference")
        || statement
            .named(Pattern.compile(anyOf(quantity) + FILL + anyOf("inlet") + "?"))
            .isPresent();
  }

  private static Optional<Double> within(
      Statement statement, Unit unit, double least, double most) {
    return statement
        .values()
        .map(unit::scale)
        .filter(value -> value >= least && value <= most)
        .mapToObj(value -> Numbers.round(value, 12))
        .findFirst();
  }

  String range(double low, double high) {
    return Numbers.format(
        "must be from %s to %s %s", Numbers.exact(low), Numbers.exact(high), units.get(0).name());
  }

  private static String anyOf(String group) {
    return Vocabulary.words(group).stream()
        .sorted()
        .map(Pattern::quote)
        .collect(Collectors.joining("|", "(?:", ")"));
  }

  private static Pattern stateName(String quantity, String role) {
    String fill = role.equals("inlet") ? FILL : "(?:" + FILL + anyOf("inlet") + "?" + FILL + ")";
    return Pattern.compile(
        FILL
            + "(?:"
            + anyOf(quantity)
            + fill
            + anyOf(role)
            + "|"
            + anyOf(role)
            + fill
            + anyOf(quantity)
            + ")"
            + FILL
            + "(k|(?:deg)?[cfr]|[km]?pa|m?bar|psia?)?");
  }
}
