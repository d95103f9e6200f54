package dev.volute.maps.internal.facts;

import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.Gas;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Gases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Finds the gas that notes state: by name, as in "Test gas: CO2" or "measured in argon", or by its
 * gas constant or molar mass, with its gamma.
 */
final class StatedGas {
  /** A gas whose numbers are within this share of air's is air. */
  private static final double LIKE_AIR = 0.005;

  private final List<Fact> facts = new ArrayList<>();
  private final Map<String, Stated> numbers = new HashMap<>();

  private record Stated(double value, Note note) {}

  private StatedGas() {}

  static List<Fact> in(List<Note> notes) {
    StatedGas found = new StatedGas();
    for (Note note : notes) {
      if (!MapKind.TURBINE.isAloneIn(note.words())) {
        Spelling.pieces(note.words().replace(", ", ";"), ";|")
            .forEach(clause -> found.readName(clause, note));
        found.readCells(note);
        Statement.in(note.words()).forEach(statement -> found.readNumber(statement, note));
      }
    }
    found.joinNumbers();
    return found.facts;
  }

  /** Turns a fact's answer into its gas. */
  static Gas gasOf(String answer) {
    return answer.equals(Gases.toText(Gas.AIR)) ? Gas.AIR : Gases.parse(answer);
  }

  private void readName(String clause, Note note) {
    int sign = StringUtils.indexOfAny(clause, ":=");
    List<String> words = Spelling.pieces(StringUtils.stripEnd(clause, ". "), " ");
    if (sign > 0) {
      readValue(clause.substring(0, sign), clause.substring(sign + 1), note);
    }
    for (int i = 2; i < words.size(); i++) {
      if (Vocabulary.words("measured_in")
          .contains(Spelling.squeeze(words.get(i - 2) + words.get(i - 1)))) {
        Gases.named(String.join(" ", words.subList(i, words.size())))
            .ifPresent(gas -> add(gas, note));
      }
    }
  }

  private void readCells(Note note) {
    List<String> cells = note.row().filled().stream().map(note.row()::cell).toList();
    if (cells.size() == 2
        && !StringUtils.containsAny(StringUtils.stripEnd(cells.get(0), ":= "), ":=")) {
      readValue(cells.get(0), cells.get(1), note);
    }
  }

  private void readValue(String name, String value, Note note) {
    String gas = StringUtils.strip(value, " \t,.'\"");
    if (gas.isEmpty() || !Vocabulary.words("gas").contains(Spelling.squeeze(name))) {
      return;
    }
    try {
      add(Gases.parse(gas), note);
    } catch (VoluteException e) {
      if (Vocabulary.mentions(gas, "air")) {
        add(Gas.AIR, note);
      } else if (Spelling.hasLetter(gas)) {
        facts.add(Fact.faulty(Topic.GAS, "is unknown", note));
      }
    }
  }

  private void readNumber(Statement statement, Note note) {
    String before = statement.before();
    String name =
        Spelling.squeeze(
            StringUtils.substringBefore(
                before.substring(
                    StringUtils.lastIndexOfAny(StringUtils.stripEnd(before, " ,;\t"), ",", ";", ".")
                        + 1),
                "["));
    for (String kind : List.of("gas_constant", "molar_mass", "gamma")) {
      if (Vocabulary.words(kind).contains(name) && !statement.values().isEmpty()) {
        double value = statement.values().get(0);
        double constant = kind.equals("molar_mass") ? Gases.constantOf(value) : value;
        // A symbol such as R or gamma has other uses, which its value shows.
        if (kind.equals("gamma")
            ? value >= Gas.LEAST_GAMMA && value <= Gas.MOST_GAMMA
            : constant >= Gas.LEAST_CONSTANT
                && constant <= Gas.MOST_CONSTANT
                && (name.length() > 1
                    || statement.unit().isEmpty()
                    || statement.unit().equals("J"))) {
          numbers.putIfAbsent(
              kind.equals("gamma") ? kind : "gas_constant",
              new Stated(kind.equals("gamma") ? value : constant, note));
        }
      }
    }
  }

  /** The numbers count only where no gas is named that is known. */
  private void joinNumbers() {
    Stated constant = numbers.get("gas_constant");
    Stated gamma = numbers.get("gamma");
    Optional<Stated> odd =
        Stream.of(unlike(constant, Gas.AIR.gasConstant()), unlike(gamma, Gas.AIR.gamma()))
            .flatMap(Optional::stream)
            .findFirst();
    if (odd.isEmpty() || facts.stream().anyMatch(fact -> !fact.isDoubtful())) {
      return;
    } else if (constant != null && gamma != null) {
      facts.clear();
      add(Gas.of(constant.value, gamma.value), constant.note);
    } else {
      facts.add(
          Fact.faulty(
              Topic.GAS, "needs both its gas constant and gamma, and has one", odd.get().note));
    }
  }

  private static Optional<Stated> unlike(@Nullable Stated stated, double ofAir) {
    return Optional.ofNullable(stated)
        .filter(found -> Math.abs(found.value / ofAir - 1) > LIKE_AIR);
  }

  private void add(Gas gas, Note note) {
    facts.add(Fact.stated(Topic.GAS, Gases.toText(gas), note));
  }
}
