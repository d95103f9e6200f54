package dev.volute.maps.internal.points;

import dev.volute.maps.MapOptions;
import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.tables.MapSource;
import dev.volute.maps.internal.tables.Table;
import dev.volute.maps.internal.units.Unit;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.Inlet;
import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the reference conditions, the inlet state and the impeller's diameter in the text around a
 * map.
 */
public final class StatedValues {
  private static final String FILL = "(?:" + anyOf("any") + "|c|0){0,3}?";
  private static final Pattern FORMULA =
      Pattern.compile("(?is).*(?<![a-z])([tp])\\w{0,5}\\s*/\\s*");

  /**
   * A value that a file may state.
   *
   * @param name matches its squeezed name, and captures a unit that ends it
   * @param least with {@code most}, what it can be, in the first of its units
   * @param usualLeast with {@code usualMost}, what it is taken to be without a name or without a
   *     unit
   */
  private record Kind(
      String what,
      String option,
      Pattern name,
      List<Unit> units,
      double least,
      double most,
      double usualLeast,
      double usualMost) {}

  private static final Kind TEMPERATURE =
      new Kind(
          "reference temperature",
          "--t-ref",
          stateName("temperature", "reference"),
          Unit.TEMPERATURE,
          150,
          700,
          250,
          330);
  private static final Kind PRESSURE =
      new Kind(
          "reference pressure",
          "--p-ref",
          stateName("pressure", "reference"),
          Unit.PRESSURE,
          5e3,
          2e6,
          5e4,
          2e5);
  private static final Kind INLET_TEMPERATURE =
      new Kind(
          "inlet temperature",
          "a column T_in",
          stateName("temperature", "inlet"),
          Unit.TEMPERATURE,
          150,
          700,
          250,
          330);
  private static final Kind INLET_PRESSURE =
      new Kind(
          "inlet pressure",
          "a column p_in",
          stateName("pressure", "inlet"),
          Unit.PRESSURE,
          5e3,
          2e6,
          5e4,
          2e5);

  /** A bare "D2" is not taken, since gas stands also call a pipe so. */
  private static final Kind DIAMETER =
      new Kind(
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

  /** A row's text, or a column's name with its value. */
  private record Text(Sheet sheet, Row row, String words) {}

  private final MapSource source;
  private final MapOptions options;

  /**
   * The map's own titles, then the rest of its sheet, and then sheets that hold no tables of
   * points.
   */
  private final List<List<Text>> nearestFirst;

  private boolean statesReference;

  public StatedValues(List<Sheet> sheets, MapSource source, MapOptions options) {
    this.source = source;
    this.options = options;
    Table map = source.main().table();
    List<Text> own = new ArrayList<>(texts(map.sheet(), map.titles()));
    own.addAll(namedValues(map));
    nearestFirst =
        List.of(
            own,
            textsOf(map.sheet()),
            sheets.stream()
                .filter(this::holdsOnlyNotes)
                .flatMap(sheet -> textsOf(sheet).stream())
                .toList());
  }

  /** Returns what the map is corrected to, and adds a remark if that is not known. */
  public Inlet reference(List<String> assumed) {
    Optional<Double> temperature = find(options.referenceTemperature(), TEMPERATURE);
    Optional<Double> pressure = find(options.referencePressure(), PRESSURE);
    statesReference = temperature.isPresent();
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
    return find(options.impellerDiameter(), DIAMETER)
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  /**
   * Returns the inlet's temperature in K or its pressure in Pa, if the text states it for a column.
   */
  Optional<Double> inlet(Measure measure, Label column) {
    // A map that has reference conditions, or no names, is corrected unless it says otherwise.
    return (statesReference || source.main().isNameless()) && !column.saysActual()
        ? Optional.empty()
        : find(null, measure == Measure.INLET_TEMPERATURE ? INLET_TEMPERATURE : INLET_PRESSURE);
  }

  /** Tells whether a title says that the values are corrected already. */
  public boolean saysCorrected() {
    return source.main().table().titles().stream()
        .map(Row::text)
        .anyMatch(
            text ->
                Spelling.words(text).stream()
                        .anyMatch(
                            word ->
                                word.length() > 6
                                    && !word.equals("standard")
                                    && Vocabulary.words("corrected").contains(word))
                    && !Vocabulary.mentions(text, "actual")
                    && !text.matches("(?is).*\\b(not|nicht|non|be)\\b.*"));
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

  private boolean holdsOnlyNotes(Sheet sheet) {
    return !Vocabulary.isOfTurbine(sheet.name())
        && source.tables().stream()
            .noneMatch(
                table ->
                    table.table().sheet().name().equals(sheet.name())
                        && table.table().rows().size() > 3);
  }

  private List<Text> textsOf(Sheet sheet) {
    List<Text> texts =
        new ArrayList<>(
            texts(
                sheet,
                sheet.rows().stream()
                    .filter(
                        row ->
                            !row.isBlank()
                                && (!row.isData() || !row.unit(row.filled().get(1)).isEmpty()))
                    .limit(Limits.MOST_POINTS)
                    .toList()));
    source.tables().stream()
        .map(Columns::table)
        .filter(table -> table.rows().size() == 1 && table.sheet().name().equals(sheet.name()))
        .forEach(table -> texts.addAll(namedValues(table)));
    return texts;
  }

  /**
   * Leaves out what stands under a heading such as "Turbine", up to the next about the compressor.
   */
  private static List<Text> texts(Sheet sheet, List<Row> rows) {
    List<Text> texts = new ArrayList<>();
    boolean isOfTurbine = false;
    for (Row row : rows) {
      boolean isHeading =
          row.text().chars().noneMatch(Character::isDigit)
              && Spelling.words(row.text()).size() <= 3;
      isOfTurbine =
          !Vocabulary.mentions(row.text(), "compressor")
              && (isOfTurbine || (isHeading && Vocabulary.isOfTurbine(row.text())));
      if (!isOfTurbine) {
        texts.add(new Text(sheet, row, row.text()));
      }
    }
    return texts;
  }

  /** A column's name may state a value itself, and a column that never changes states its own. */
  private static List<Text> namedValues(Table table) {
    Row first = table.rows().get(0);
    List<Text> texts = new ArrayList<>();
    for (int i = 0; i < table.labels().size(); i++) {
      int column = i;
      String name = table.labels().get(column).name();
      boolean isConstant =
          !first.cell(column).isEmpty()
              && table.rows().stream()
                  .allMatch(
                      row ->
                          row.cell(column).isEmpty()
                              || row.cell(column).equals(first.cell(column)));
      texts.add(
          new Text(
              table.sheet(),
              first,
              isConstant && !table.labels().get(column).isKnown()
                  ? name + " = " + first.cell(column)
                  : name.replace(':', ' ')));
    }
    return texts;
  }

  private Optional<Double> find(@Nullable Double given, Kind kind) {
    if (given != null) {
      if (!(given >= kind.least && given <= kind.most)) {
        throw new VoluteException(
            kind.option
                + " is "
                + Numbers.brief(given)
                + ", but "
                + range(kind, kind.least, kind.most)
                + ".");
      }
      return Optional.of(given);
    }
    for (List<Text> texts : nearestFirst) {
      NavigableMap<Double, Text> values = new TreeMap<>();
      texts.forEach(
          text ->
              Statement.in(text.words)
                  .forEach(
                      statement ->
                          value(kind, statement, text)
                              .ifPresent(value -> values.putIfAbsent(value, text))));
      if (!values.isEmpty()) {
        if (values.lastKey() > 1.001 * values.firstKey()) {
          throw new VoluteException(
              values.firstEntry().getValue().row.place(0)
                  + " and "
                  + values.lastEntry().getValue().row.place(0)
                  + " give two values for the "
                  + kind.what
                  + ". Give "
                  + kind.option
                  + ".");
        }
        values.values().forEach(text -> source.ledger().use(text.sheet, text.row));
        return Optional.of(values.firstKey());
      }
    }
    return Optional.empty();
  }

  private static Optional<Double> value(Kind kind, Statement statement, Text text) {
    if (Vocabulary.isOfTurbine(statement.before())
        || (kind.equals(DIAMETER) && Vocabulary.mentions(statement.before(), "not_outer"))) {
      return Optional.empty();
    }
    Optional<Matcher> name = statement.named(kind.name);
    if (name.isEmpty() && !isInFormula(kind, statement, text.words)) {
      return isInSentence(kind, statement)
          ? within(
              statement,
              Unit.find(kind.units, statement.unit()).orElseThrow(),
              kind.usualLeast,
              kind.usualMost)
          : Optional.empty();
    }
    String inName = name.map(found -> found.group(1)).orElse("");
    String written =
        Unit.find(kind.units, statement.unit()).isPresent() || inName.isEmpty()
            ? statement.unit()
            : inName;
    Optional<Unit> unit =
        written.isEmpty() ? Optional.of(kind.units.get(0)) : Unit.find(kind.units, written);
    double least = written.isEmpty() ? kind.usualLeast : kind.least;
    double most = written.isEmpty() ? kind.usualMost : kind.most;
    return Optional.of(
        unit.flatMap(known -> within(statement, known, least, most))
            .orElseThrow(
                () ->
                    new VoluteException(
                        text.row.place(0)
                            + ": the "
                            + kind.what
                            + " in "
                            + Spelling.quote(text.words.strip())
                            + " "
                            + (unit.isEmpty()
                                ? "has the unknown unit " + Spelling.quote(written)
                                : range(kind, least, most))
                            + ". Correct it, write it in one of "
                            + Unit.names(kind.units)
                            + ", or give "
                            + kind.option
                            + ".")));
  }

  /** As in "Wc = W * sqrt(T/298) / (p/100 kPa)". */
  private static boolean isInFormula(Kind kind, Statement statement, String text) {
    Matcher quotient = FORMULA.matcher(statement.before());
    return quotient.matches()
        && text.matches("(?is).*(sqrt|√|\\^\\s*0?[.,]5).*")
        && kind.equals(quotient.group(1).equalsIgnoreCase("t") ? TEMPERATURE : PRESSURE);
  }

  /** As in "Corrected to 288.15 K and 101.325 kPa", or "Reference: T = 15 °C, p = 1 atm". */
  private static boolean isInSentence(Kind kind, Statement statement) {
    if (!(kind.equals(TEMPERATURE) || kind.equals(PRESSURE))
        || Unit.find(kind.units, statement.unit()).isEmpty()
        || !Vocabulary.mentions(statement.context(), "reference")) {
      return false;
    }
    String quantity = kind.equals(TEMPERATURE) ? "temperature" : "pressure";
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

  private static String range(Kind kind, double least, double most) {
    return Numbers.format(
        "must be from %s to %s %s",
        Numbers.exact(least), Numbers.exact(most), kind.units.get(0).name());
  }
}
