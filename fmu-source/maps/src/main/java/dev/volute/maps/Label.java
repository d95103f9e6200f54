package dev.volute.maps;

import java.text.Normalizer;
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
record Label(String name, String below) {
  static final Label NONE = new Label("", "");

  private static final int LONGEST = 80;
  private static final Pattern BRACKETS = Pattern.compile("(?<!sqrt|√)[(\\[{](.*)[)\\]}]");

  /** A comment may lead in with a word, as in "Data: N". */
  private static final Pattern LEAD_IN = Pattern.compile("^.*:(?=.*\\p{L})");

  private static final Pattern NO_UNIT = Pattern.compile("|1|none|na|tt|ts|corr(ected)?|abs");
  private static final Pattern CORRECTED =
      Pattern.compile(".*(cor|korr|red|ref|std).*|(n|w|m|mdot|mass|mf|q|v)[cr].*");

  /**
   * Keeps letters, digits and per cent signs alone, so that "kg/s", "KG S" and "kg_s" are equal.
   */
  static String squeeze(String text) {
    String spelled =
        text.toLowerCase(Locale.ROOT)
            .replace("√", "sqrt")
            .replace(" per ", "")
            .replace("_per_", "");
    StringBuilder squeezed = new StringBuilder();
    Normalizer.normalize(spelled, Normalizer.Form.NFKD)
        .chars()
        .filter(letter -> Character.isLetterOrDigit(letter) || letter == '%')
        .forEach(letter -> squeezed.append((char) letter));
    return squeezed.toString();
  }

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
        .filter(text -> !NO_UNIT.matcher(squeeze(text)).matches())
        .findFirst()
        .orElse("");
  }

  boolean saysCorrected() {
    return CORRECTED.matcher(squeeze(name)).matches();
  }

  boolean saysReduced() {
    return squeeze(name).matches(".*(red|mfp|sqrt).*");
  }

  boolean saysTotalToStatic() {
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
        squeeze(LEAD_IN.matcher(BRACKETS.matcher(name).replaceAll("")).replaceFirst(""));
    Matcher start = measure.namePattern().matcher(squeezed).useTransparentBounds(true);
    if (!start.lookingAt()) {
      return Optional.empty();
    }
    for (int end = 0; end <= squeezed.length() && !squeezed.isEmpty(); end++) {
      String rest = squeezed.substring(end);
      if (start.region(0, end).matches()
          && (rest.isEmpty() || Unit.find(measure.units(), rest).isPresent())) {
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
        .filter(rest -> Unit.find(measure.units(), rest).isPresent())
        .findFirst()
        .orElse("");
  }
}
