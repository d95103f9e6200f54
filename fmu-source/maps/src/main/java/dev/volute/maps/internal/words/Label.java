package dev.volute.maps.internal.words;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.units.Unit;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A column's heading. */
public final class Label {
  public static final Label NONE = new Label("", "");

  private static final int LONGEST = 100;
  private static final Pattern SQUARE = Pattern.compile("[\\[{【]([^\\]}】]*)[\\]}】]");
  private static final Pattern ROUND =
      Pattern.compile("(?<!sqrt|√)[(（]((?:[^()（）]|\\([^()]*\\))*+)[)）]");

  /** A comment may lead in with a word, as in "Data: N". */
  private static final Pattern LEAD_IN = Pattern.compile("^.*:(?=.*\\p{L})");

  private static final Pattern NO_UNIT =
      Pattern.compile("|1|none|na|tt|ts|abs|ratio|total|totaltototal|totaltostatic");

  /** A remark in brackets, such as the reference conditions, is no unit. */
  private static final Pattern REMARK = Pattern.compile("(?s).*(=|\\d ?(K|°C|°F|kPa|bar)\\b).*");

  /** A name may end in a unit that is not known, as in "flow slug/s" or "flow in slug/s". */
  private static final Pattern ENDING =
      Pattern.compile("(?i)(.+?)(?:[ ,_]+in)?[ ,_]+(\\S+/\\S+|rpm|krpm)");

  private final String name;
  private final String below;
  private final Map<Meaning, Optional<Meaning.Reading>> readings = new EnumMap<>(Meaning.class);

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
                    !NO_UNIT.matcher(Spelling.squeeze(text)).matches()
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

  public boolean saysCorrected() {
    return says("corrected") || says("corrected_letter") || saysReduced();
  }

  public boolean saysActual() {
    return says("actual");
  }

  public boolean saysReduced() {
    return says("reduced") || Spelling.squeeze(name).matches(".*(mfp|sqrt|parameter).*");
  }

  public boolean saysPolytropic() {
    return says("polytropic")
        || says("polytropic_letter")
        || Spelling.squeeze(name).matches("hp(ol)?");
  }

  public boolean saysTotalToStatic() {
    return (name + " " + below)
        .toLowerCase(Locale.ROOT)
        .matches("(?s).*((?<![a-z])t[-_/ ]?s(?![a-z])|stati[cs]).*");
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
    return Stream.of("corrected", "actual", "reduced", "polytropic", "static")
        .anyMatch(group -> Vocabulary.mentions(text, group));
  }

  private Stream<String> bracketed() {
    return name.length() > LONGEST
        ? Stream.empty()
        : Stream.concat(
                SQUARE.matcher(name).results(),
                ROUND.matcher(SQUARE.matcher(name).replaceAll("")).results())
            .map(found -> found.group(1));
  }

  private Optional<Meaning.Reading> reading(Meaning meaning) {
    return readings.computeIfAbsent(meaning, this::read);
  }

  private Optional<Meaning.Reading> read(Meaning meaning) {
    if (name.isEmpty() || name.length() > LONGEST) {
      return Optional.empty();
    }
    String bare =
        LEAD_IN
            .matcher(ROUND.matcher(SQUARE.matcher(name).replaceAll("")).replaceAll(""))
            .replaceFirst("")
            .strip();
    Matcher ending = ENDING.matcher(bare);
    return meaning
        .read(Spelling.squeeze(bare))
        .or(
            () ->
                ending.matches()
                    ? meaning
                        .read(Spelling.squeeze(ending.group(1)))
                        .map(reading -> new Meaning.Reading(reading.groups(), ending.group(2)))
                    : Optional.empty());
  }

  /** In a name that the user chose, a unit must stand apart at the end. */
  private String unitEnding(Meaning meaning) {
    return Pattern.compile("[\\W_]")
        .matcher(name)
        .results()
        .limit(LONGEST)
        .map(gap -> name.substring(gap.end()))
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
