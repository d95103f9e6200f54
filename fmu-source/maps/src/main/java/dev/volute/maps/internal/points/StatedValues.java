package dev.volute.maps.internal.points;

import dev.volute.maps.MapOptions;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.tables.Table;
import dev.volute.maps.internal.units.Unit;
import dev.volute.model.Inlet;
import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the reference conditions and the impeller's diameter in the text around a map. */
public final class StatedValues {
  private static final String VALUE =
      "(?<before>[^:=,;\\t\\d-]{0,14}+)(?<sign>[:=,;\\t]?)[\\s\",;]*+(?<number>-?\\d++(?:[.,]\\d++)?(?:[eE][-+]?\\d++)?)?[ ,;\\t]?(?<after>[^\\s,;\"]{0,8})";
  private static final Pattern TEMPERATURE =
      pattern("t[_ -]?(?:ref|std)|ref(?:erence|\\.)?[_ ]?temp(?:erature)?");
  private static final Pattern PRESSURE =
      pattern("p[_ -]?(?:ref|std)|ref(?:erence|\\.)?[_ ]?press(?:ure)?");

  /** A bare "D2" is not taken, since gas stands also call a pipe so. */
  private static final Pattern DIAMETER =
      pattern("d2(?=_m)|(?:impeller|wheel|exducer)[_ ]?diam(?:eter)?");

  private final Sheet sheet;
  private final MapOptions options;
  private final List<String> assumed;

  public StatedValues(Sheet sheet, MapOptions options, List<String> assumed) {
    this.sheet = sheet;
    this.options = options;
    this.assumed = assumed;
  }

  private static Pattern pattern(String names) {
    return Pattern.compile("(?i)(?<![a-z/])(?:" + names + ")(?![a-z)])" + VALUE);
  }

  public Inlet reference() {
    Optional<Double> temperature =
        find(
            options.referenceTemperature(),
            TEMPERATURE,
            Unit.TEMPERATURE,
            150,
            700,
            "reference temperature",
            "--t-ref");
    Optional<Double> pressure =
        find(
            options.referencePressure(),
            PRESSURE,
            Unit.PRESSURE,
            5e3,
            2e6,
            "reference pressure",
            "--p-ref");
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
    return find(
            options.impellerDiameter(),
            DIAMETER,
            Unit.LENGTH,
            0.005,
            5,
            "impeller diameter",
            "--diameter")
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  /** The first of the units is the SI one, which the bounds and the option are in. */
  private Optional<Double> find(
      @Nullable Double given,
      Pattern pattern,
      List<Unit> units,
      double least,
      double most,
      String what,
      String option) {
    String range =
        Numbers.format(
            "must be from %s to %s %s",
            Numbers.exact(least), Numbers.exact(most), units.get(0).name());
    if (given != null) {
      if (!(given >= least && given <= most)) {
        throw new VoluteException(option + " is " + Numbers.brief(given) + ", but " + range + ".");
      }
      return Optional.of(given);
    }
    for (Row row : sheet.rows()) {
      Matcher found = pattern.matcher(row.text());
      if (!row.isData()
          && found.find()
          && (found.group("number") != null || found.group("sign").matches("[:=]"))) {
        Unit unit =
            Unit.find(units, found.group("before"))
                .or(() -> Unit.find(units, found.group("after")))
                .orElse(units.get(0));
        double value =
            found.group("number") == null
                ? Double.NaN
                : unit.scale(Double.parseDouble(found.group("number").replace(',', '.')));
        if (!(value >= least && value <= most)) {
          throw new VoluteException(
              (row.number() > 0 ? sheet.placeOf().apply(row.number(), 0) + ": " : "")
                  + "the "
                  + what
                  + " in "
                  + Table.quote(found.group().strip())
                  + " "
                  + range
                  + ". Correct it, add its unit, or give "
                  + option
                  + ".");
        }
        return Optional.of(Numbers.round(value, 12));
      }
    }
    return Optional.empty();
  }
}
