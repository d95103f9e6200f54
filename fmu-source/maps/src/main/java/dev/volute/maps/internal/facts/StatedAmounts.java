package dev.volute.maps.internal.facts;

import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.maps.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds the reference conditions, the inlet state and the impeller's diameter in a note. A number
 * counts only if the words straight before it name one of these, and no other part of the machine.
 */
final class StatedAmounts {
  private static final String GROUPS =
      "reference inlet temperature pressure conditions diameter wheel not_outer turbine other_part compressor any joint filler values speed flow";
  private static final List<Amount> REFERENCE =
      List.of(Amount.REFERENCE_TEMPERATURE, Amount.REFERENCE_PRESSURE);
  private static final List<Amount> INLET =
      List.of(Amount.INLET_TEMPERATURE, Amount.INLET_PRESSURE);

  private final Note note;
  private final UnaryOperator<Amount> forMachine;
  private final List<Fact> facts = new ArrayList<>();

  /** The temperature and pressure that the sentence is about so far, or none. */
  private List<Amount> subject = List.of();

  private StatedAmounts(Note note, UnaryOperator<Amount> forMachine) {
    this.forMachine = forMachine;
    this.note = note;
  }

  static List<Fact> in(Note note, UnaryOperator<Amount> forMachine) {
    StatedAmounts reader = new StatedAmounts(note, forMachine);
    Statement.in(note.words()).forEach(reader::read);
    return reader.facts;
  }

  private void read(Statement statement) {
    // A semicolon ends a sentence, unless it only parts a name from its value's cell.
    List<String> sentences =
        Spelling.pieces(statement.before(), ";|").stream().filter(Spelling::hasLetter).toList();
    String before = sentences.isEmpty() ? "" : sentences.get(sentences.size() - 1);
    if (sentences.size() > 1 && Unit.isKnown(before)) {
      before = sentences.get(sentences.size() - 2) + " " + before;
    }
    Phrase whole = Phrase.of(before, GROUPS);
    int nameEnd =
        IntStream.range(Math.max(1, whole.size() - 2), whole.size())
            .filter(end -> isUnitOfName(whole, end))
            .findFirst()
            .orElse(whole.size());
    Phrase name = whole.part(0, nameEnd);
    String unitInName = whole.part(nameEnd, whole.size()).text();
    if (name.last("turbine", "other_part") > name.last("compressor")
        || Vocabulary.mentions(before, "other_quantity")) {
      subject = List.of();
    } else if (name.has("diameter") || whole.text().endsWith("d2m")) {
      // A bare "D2" is not taken, since gas stands also call a pipe so.
      readDiameter(statement, name, name.has("diameter") ? unitInName : "m");
    } else if (statement.isDivisor()
        && name.part(Math.max(0, name.size() - 2), name.size()).has("temperature", "pressure")) {
      // As in "Wc = W * sqrt(T/298) / (p/100 kPa)".
      if (Stream.of("sqrt", "√", "^0.5", "^.5", "^0,5")
          .anyMatch(note.words().toLowerCase(Locale.ROOT).replace(" ", "")::contains)) {
        readNamed(quantity(REFERENCE, name), statement, "");
      }
    } else {
      readState(statement, name, unitInName);
    }
  }

  /** As in "T_ref_K" and "Wheel diameter [mm]". */
  private static boolean isUnitOfName(Phrase phrase, int end) {
    Phrase name = phrase.part(0, end);
    String unit = phrase.part(end, phrase.size()).text();
    return Map.of(
            "temperature", Unit.TEMPERATURE, "pressure", Unit.PRESSURE, "diameter", Unit.LENGTH)
        .entrySet()
        .stream()
        .anyMatch(kind -> name.has(kind.getKey()) && Unit.find(kind.getValue(), unit).isPresent());
  }

  private void readState(Statement statement, Phrase name, String unitInName) {
    int role = name.has("reference") ? name.last("reference") : name.last("inlet");
    if (role < 0) {
      // As in "Reference: T = 15 °C, p = 1 atm".
      subject = name.isKnown() && !name.has("speed", "flow") ? subject : List.of();
      readUnnamed(statement, unitInName, true);
      return;
    }
    int start = name.runStart(role);
    Phrase run = name.part(start, name.runEnd(role));
    boolean reachesNumber = name.runEnd(role) == name.size();
    boolean hasQuantity = run.has("temperature", "pressure");
    boolean isInletSymbol =
        !name.has("reference")
            && (name.words().get(role).text().length() < 4
                || name.words().get(role).isAny("temperature", "pressure"));
    // In "Reference: T1 = 15 °C, p1 = 1 bar", the sentence is still about the reference.
    boolean goesOn =
        isInletSymbol
            && subject.equals(REFERENCE)
            && note.words().contains(":")
            && statement.before().contains("=");
    subject = name.has("reference") || goesOn ? REFERENCE : INLET;
    if (hasQuantity
        && reachesNumber
        && !StringUtils.containsAny(StringUtils.right(statement.before().strip(), 1), "*^")) {
      Phrase.Word first = run.words().get(0);
      // An unknown word may say whose it is, as in "viscosity reference temperature".
      boolean mayBeOthers =
          start > 0
              && !first.startsClause()
              && first.isAny("reference", "inlet")
              && first.text().length() > 4
              && !Spelling.hasDigit(name.words().get(start - 1).text());
      if (mayBeOthers) {
        facts.add(Fact.loose(quantity(subject, run).topic(), note));
      } else {
        readNamed(quantity(subject, run), statement, unitInName);
      }
    } else if (!isInletSymbol && (reachesNumber || hasQuantity || run.has("conditions"))) {
      readUnnamed(statement, unitInName, reachesNumber);
    } else {
      subject = List.of();
    }
  }

  private static Amount quantity(List<Amount> state, Phrase name) {
    return state.get(name.last("temperature") > name.last("pressure") ? 0 : 1);
  }

  /** Reads a number of the sentence's subject, which its unit shows to be a temperature or not. */
  private void readUnnamed(Statement statement, String unitInName, boolean isClose) {
    String written = unitInName.isEmpty() ? statement.unit() : unitInName;
    for (Amount amount : subject.stream().map(forMachine).toList()) {
      Unit.find(amount.units(), written)
          .flatMap(
              unit -> amount.valueOf(statement, unit, isClose ? amount.possible() : amount.usual()))
          .ifPresent(
              value -> {
                facts.add(Fact.stated(amount.topic(), value, note));
                // Corrected maps, too, often tell of the conditions of their test.
                if (subject.equals(INLET)) {
                  Facts.CORRECTABLE.forEach(
                      measure -> facts.add(Fact.loose(Topic.corrected(measure), note)));
                }
              });
    }
    boolean isUnknown =
        !written.isEmpty()
            && subject.stream().allMatch(amount -> Unit.find(amount.units(), written).isEmpty());
    if (isUnknown
        && !facts.isEmpty()
        && !Unit.isKnown(written)
        && Unit.find(Unit.LENGTH, written).isEmpty()) {
      subject.forEach(
          amount ->
              facts.add(
                  new Fact(
                      amount.topic(),
                      Fact.Source.LOOSE_PROSE,
                      unknownUnit(amount, written),
                      true,
                      note)));
    }
  }

  private void readDiameter(Statement statement, Phrase name, String unitInName) {
    subject = List.of();
    boolean isOuter =
        !name.has("not_outer")
            && (!name.has("diameter")
                || name.part(name.runStart(name.last("diameter")), name.size()).has("wheel"));
    Phrase ending = name.part(name.last("diameter", "wheel") + 1, name.size());
    if (!isOuter || !(ending.isKnown() || ending.text().equals("d2") || !name.has("diameter"))) {
      return;
    }
    // As in "42 mm inducer, 56 mm exducer" and "42/56 mm".
    String next =
        StringUtils.substringBefore(statement.after().replace(';', ',').replace('\t', ','), ',')
            .strip();
    if ((Vocabulary.mentions(next, "not_outer") && !StringUtils.containsAny(next, ":="))
        || Set.of("/", "x", "×").contains(next)
        || statement.unit().equals("x")) {
      facts.add(Fact.loose(Amount.DIAMETER.topic(), note));
    } else {
      readNamed(Amount.DIAMETER, statement, unitInName);
    }
  }

  private void readNamed(Amount named, Statement statement, String unitInName) {
    Amount amount = forMachine.apply(named);
    String written =
        unitInName.isEmpty() || Unit.find(amount.units(), statement.unit()).isPresent()
            ? statement.unit()
            : unitInName;
    Optional<Unit> unit =
        written.isEmpty() ? Optional.of(amount.units().get(0)) : Unit.find(amount.units(), written);
    Amount.Range range = written.isEmpty() ? amount.usual() : amount.possible();
    facts.add(
        unit.flatMap(known -> amount.valueOf(statement, known, range))
            .map(value -> Fact.stated(amount.topic(), value, note))
            .orElseGet(
                () ->
                    Fact.faulty(
                        amount.topic(),
                        unit.isEmpty()
                            ? unknownUnit(amount, written)
                            : amount.rule(range) + ", or have its unit,",
                        note)));
  }

  private static String unknownUnit(Amount amount, String written) {
    return "has the unknown unit "
        + Spelling.quote(written)
        + ", which is none of "
        + Unit.names(amount.units())
        + ",";
  }
}
