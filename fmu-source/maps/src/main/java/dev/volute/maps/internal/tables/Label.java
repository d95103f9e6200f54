package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.units.Spelling;
import dev.volute.maps.internal.units.Unit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column's heading.
 *
 * @param name as written, perhaps with a unit in it
 * @param below the text in a row of units under it, if any
 */
public record Label(String name, String below) {
  static final Label NONE = new Label("", "");

  private static final int LONGEST = 80;
  private static final Pattern BRACKETS = Pattern.compile("(?<!sqrt|√)[(\\[{](.*)[)\\]}]");

  /** A comment may lead in with a word, as in "Data: N". */
  private static final Pattern LEAD_IN = Pattern.compile("^.*:(?=.*\\p{L})");

  private static final Pattern NO_UNIT = Pattern.compile("|1|none|na|tt|ts|corr(ected)?|abs");
  private static final Pattern CORRECTED =
      Pattern.compile(".*(cor|korr|red|ref|std).*|(n|w|m|mdot|mass|mf|q|v)[cr].*");

  /** Tells whether the name is one of a measure's usual ones. */
  boolean means(Measure measure) {
    return unitInName(measure).isPresent();
  }

  /** Returns what the heading says of the unit: perhaps nothing, perhaps something unknown. */
  String unitText(Measure measure) {
    Matcher brackets = BRACKETS.matcher(name);
    String inName = unitInName(measure).orElseGet(() -> unitEnding(measure));
    return Stream.of(
            name.length() <= LONGEST && brackets.find() ? brackets.group(1) : "", below, inName)
        .filter(text -> !NO_UNIT.matcher(Spelling.squeeze(text)).matches())
        .findFirst()
        .orElse("");
  }

  public boolean saysCorrected() {
    return CORRECTED.matcher(Spelling.squeeze(name)).matches();
  }

  public boolean saysReduced() {
    return Spelling.squeeze(name).matches(".*(red|mfp|sqrt).*");
  }

  public boolean saysTotalToStatic() {
    return (name + " " + below)
        .toLowerCase(Locale.ROOT)
        .matches("(?s).*((?<![a-z])t[-_/ ]?s(?![a-z])|static).*");
  }

  /** Returns the rest of a usual name, which is a unit or empty. Is absent for another name. */
  private Optional<String> unitInName(Measure measure) {
    if (name.length() > LONGEST) {
      return Optional.empty();
    }

    String squeezed =
        Spelling.squeeze(LEAD_IN.matcher(BRACKETS.matcher(name).replaceAll("")).replaceFirst(""));
    Matcher start = MeasureNames.pattern(measure).matcher(squeezed).useTransparentBounds(true);
    if (!start.lookingAt()) {
      return Optional.empty();
    }
    for (int end = 0; end <= squeezed.length() && !squeezed.isEmpty(); end++) {
      String rest = squeezed.substring(end);
      if (start.region(0, end).matches()
          && (rest.isEmpty() || Unit.find(Unit.of(measure), rest).isPresent())) {
        return Optional.of(rest);
      }
    }
    return Optional.empty();
  }

  /** In a name that the user chose, a unit must stand apart at the end. */
  private String unitEnding(Measure measure) {
    return Pattern.compile("[\\W_]")
        .matcher(name)
        .results()
        .limit(LONGEST)
        .map(gap -> name.substring(gap.end()))
        .filter(rest -> Unit.find(Unit.of(measure), rest).isPresent())
        .findFirst()
        .orElse("");
  }
}
