package dev.volute.maps.internal.words;

import dev.volute.maps.Measure;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column's heading. */
public final class Label {
  public static final Label NONE = new Label("", "");

  private static final int LONGEST = 100;

  /** The parentheses of a root belong to the name. */
  private static final Pattern BRACKETS =
      Pattern.compile("[\\[{【]([^\\]}】]*)[\\]}】]|(?<!sqrt|√)[(（]((?:[^()（）]|\\([^()]*\\))*+)[)）]");

  /** A power of ten, as in "x1000", "/100", "(1e3)" and "10^3". */
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?i)(?:[x×*/·] ?|[\\[(])(?:10{1,6}|1e[-+]?\\d)(?![\\d.,]| ?[km]?pa| ?m?bar)|\\b10[\\^²³⁻]");

  /** A remark in brackets, such as the reference conditions, is no unit. */
  private static final Pattern REMARK = Pattern.compile("(?s).*(=|\\d ?(K|°C|°F|kPa|bar)\\b).*");

  /** A name may end in its reference conditions, as in "Speed corr. to 288 K". */
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?i)(\\s(to|at|bei|auf|à)|\\s?@)\\s*\\d+[\\d.,]*\\s?(°|deg|[KCFR]\\b|k?Pa|bar|psi).*");

  /** A name may end in a unit that is not known, as in "flow slug/s" or "flow in slug/s". */
  private static final Pattern ENDING =
      Pattern.compile("(?i)(.+?)(?:[ ,_]+in)?[ ,_]+(\\S+/\\S+|rpm|krpm)");

  /** "u/c" is the blade speed ratio, though "uc" is a corrected tip speed. */
  private static final Pattern BLADE_SPEED = Pattern.compile("(?i)u ?/ ?c.*");

  private final String name;
  private final String below;
  private @Nullable Map<Meaning, Meaning.Reading> readings;

  /** Takes the name as written, perhaps with a unit in it, and the unit that stands elsewhere. */
  public Label(String name, String below) {
    this.name = name;
    this.below = below;
  }

  public String name() {
    return name;
  }

  public Label withName(String other) {
    return new Label(other, below);
  }

  public Label withUnit(String unit) {
    return new Label(name, unit);
  }

  /** Tells whether the name is one of a measure's usual ones. */
  public boolean means(Measure measure) {
    return is(Meaning.of(measure));
  }

  public boolean is(Meaning meaning) {
    return reading(meaning).isPresent();
  }

  /** Tells whether the name is one that only a turbine's column has, such as PiT or T3. */
  public boolean isOfTurbine(Meaning meaning) {
    return reading(meaning)
        .filter(reading -> reading.groups().stream().anyMatch(group -> group.startsWith("turbine")))
        .isPresent();
  }

  public boolean namesPosition() {
    return !isKnown()
        && (Vocabulary.mentions(name, "position")
            || Vocabulary.words("position")
                .contains(Spelling.squeeze(BRACKETS.matcher(name).replaceAll(""))));
  }

  public boolean isKnown() {
    return Stream.of(Meaning.values()).anyMatch(this::is);
  }

  /** Returns what the heading says of the unit: perhaps nothing, perhaps something unknown. */
  public String unitText(Meaning meaning) {
    List<String> stated =
        Stream.concat(
                bracketed(),
                Stream.of(
                    below,
                    reading(meaning)
                        .map(Meaning.Reading::unit)
                        .orElseGet(() -> unitEnding(meaning))))
            .filter(
                text ->
                    !Spelling.squeeze(text).isEmpty()
                        && !Vocabulary.words("no_unit").contains(Spelling.squeeze(text))
                        && !REMARK.matcher(text).matches())
            .toList();
    return stated.stream()
        .filter(
            text ->
                Unit.find(meaning.units(), text).isPresent()
                    || !(new Label(text, "").is(meaning) || isQualifier(text)))
        .findFirst()
        .orElse("");
  }

  /** Returns the whole heading, as written. */
  public String text() {
    return (name + " " + below).strip();
  }

  /** Tells whether a power of ten stands beside the unit. It may multiply or divide the values. */
  public boolean hasFactor(Meaning meaning) {
    String unit = unitText(meaning);
    boolean isInUnit = Spelling.hasDigit(unit) && Spelling.squeeze(unit).contains("10");
    return (!Spelling.squeeze(name).contains("sqrt")
            && FACTOR.matcher(text()).results().count() > (isInUnit ? 1 : 0))
        || (isInUnit
            && bracketed().filter(Unit::isKnown).count() + (Unit.isKnown(below) ? 1 : 0) > 1);
  }

  public boolean saysCorrected() {
    return says("corrected") || says("corrected_letter") || saysReduced();
  }

  public boolean saysActual() {
    return says("actual") || says("measured");
  }

  /** A root of theta, the temperature over its reference, leaves the unit as it is. */
  public boolean saysReduced() {
    return says("reduced")
        || Set.of("sp", "tsp", "tfp").contains(Spelling.squeeze(name))
        || (spells("mfp", "sqrt", "parameter", "flowpar", "speedpar") && !spells("theta", "θ"));
  }

  public boolean saysPolytropic() {
    return says("polytropic") || says("polytropic_letter");
  }

  public boolean saysIsentropic() {
    return says("isentropic") && !saysPolytropic();
  }

  public boolean saysTotalToStatic() {
    return says("static")
        || Collections.indexOfSubList(Spelling.words(text()), List.of("t", "s")) >= 0;
  }

  public boolean saysTotalToTotal() {
    List<String> words = Spelling.words(text());
    return words.contains("tt")
        || Collections.indexOfSubList(words, List.of("t", "t")) >= 0
        || Spelling.squeeze(text()).matches(".*total(to)?total.*");
  }

  public boolean saysGauge() {
    return says("gauge")
        || Unit.isGauge(unitText(Meaning.OUTLET_PRESSURE))
        || Stream.concat(bracketed(), Stream.of(below))
            .map(Spelling::squeeze)
            .anyMatch(Vocabulary.words("gauge_ending")::contains);
  }

  /** Tells whether the name has one of some runs of letters, whatever the words around it. */
  public boolean spells(String... parts) {
    return Stream.of(parts).anyMatch(Spelling.squeeze(name)::contains);
  }

  /** Tells whether the column holds something that no measure of a map can be made of as it is. */
  public boolean isOtherQuantity() {
    String unit = unitText(Meaning.OUTLET_PRESSURE);
    return isKnown()
        || Vocabulary.mentions(name, "other_quantity")
        || Unit.isGauge(unit)
        || Unit.find(Unit.PRESSURE, unit).isPresent();
  }

  /** Single letters count only inside a known name. */
  private boolean says(String group) {
    return Stream.of(Meaning.values())
            .flatMap(meaning -> reading(meaning).stream())
            .anyMatch(reading -> reading.groups().contains(group))
        || (!group.endsWith("_letter") && Vocabulary.mentions(name + " " + below, group));
  }

  private static boolean isQualifier(String text) {
    return Stream.of(
            "corrected", "actual", "reduced", "polytropic", "static", "measured", "absolute")
        .anyMatch(group -> Vocabulary.mentions(text, group));
  }

  private Stream<String> bracketed() {
    return name.length() > LONGEST
        ? Stream.empty()
        : BRACKETS
            .matcher(name)
            .results()
            .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2)));
  }

  private Optional<Meaning.Reading> reading(Meaning meaning) {
    if (readings == null) {
      readings = read();
    }
    return Optional.ofNullable(readings.get(meaning));
  }

  private Map<Meaning, Meaning.Reading> read() {
    Map<Meaning, Meaning.Reading> found = new EnumMap<>(Meaning.class);
    if (name.isEmpty() || name.length() > LONGEST || BLADE_SPEED.matcher(name).matches()) {
      return found;
    }
    String outside = REFERENCE.matcher(BRACKETS.matcher(name).replaceAll("")).replaceFirst("");
    // A comment may lead in with a word, as in "Data: N".
    String afterLeadIn = outside.substring(outside.lastIndexOf(':') + 1);
    String bare = (Spelling.hasLetter(afterLeadIn) ? afterLeadIn : outside).strip();
    Matcher ending = ENDING.matcher(bare);
    String beforeUnit = ending.matches() ? Spelling.squeeze(ending.group(1)) : "";
    // A product may go on below, as "*eta_is" does under "eta_mech".
    String whole = Spelling.squeeze(below.startsWith("*") ? bare + below : bare);
    for (Meaning meaning : Meaning.values()) {
      meaning
          .read(whole)
          .or(
              () ->
                  meaning
                      .read(beforeUnit)
                      .map(reading -> new Meaning.Reading(reading.groups(), ending.group(2))))
          .ifPresent(reading -> found.put(meaning, reading));
    }
    return found;
  }

  /** In a name that the user chose, a unit must stand apart at the end. */
  private String unitEnding(Meaning meaning) {
    return IntStream.range(1, Math.min(name.length(), LONGEST))
        .filter(start -> !Character.isLetterOrDigit(name.charAt(start - 1)))
        .mapToObj(name::substring)
        .filter(rest -> Unit.find(meaning.units(), rest).isPresent() || Unit.isGauge(rest))
        .findFirst()
        .orElse("");
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Label label
        && name.equalsIgnoreCase(label.name)
        && below.equalsIgnoreCase(label.below);
  }

  @Override
  public int hashCode() {
    return name.length();
  }
}
