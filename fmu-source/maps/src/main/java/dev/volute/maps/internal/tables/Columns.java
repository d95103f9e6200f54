package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Meaning;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of one table that hold known measures. */
public final class Columns {
  private static final int MOST_NAMES_SHOWN = 8;

  private final Table table;
  private final MapKind kind;
  private final Map<Measure, List<Integer>> candidates = new EnumMap<>(Measure.class);
  private final List<String> assumed = new ArrayList<>();
  private final Set<Integer> read = new HashSet<>();

  Columns(Table table, Map<Measure, String> chosen, MapKind kind) {
    this.table = table;
    this.kind = kind;
    for (Measure measure : Measure.values()) {
      String choice = chosen.get(measure);
      candidates.put(
          measure,
          choice != null
              ? table.find(choice).stream().toList()
              : likeliest(measure, ownAmong(Meaning.of(measure))));
    }
    if (!hasRatio() && !chosen.containsKey(Measure.RATIO)) {
      candidates.put(Measure.RATIO, table.named(Meaning.HEAD));
    }
    if (!hasEfficiency() && !chosen.containsKey(Measure.EFFICIENCY)) {
      candidates.put(Measure.EFFICIENCY, table.named(Meaning.TEMPERATURE_RATIO));
    }
  }

  private Columns(Table table, Columns like) {
    this.table = table;
    kind = like.kind;
    candidates.putAll(like.candidates);
    assumed.addAll(like.assumed);
  }

  /** A name without a turbine's mark may be either machine's. */
  private List<Integer> ownAmong(Meaning meaning) {
    Map<Boolean, List<Integer>> byMark =
        table.named(meaning).stream()
            .collect(Collectors.partitioningBy(column -> table.label(column).isOfTurbine(meaning)));
    List<Integer> marked = byMark.getOrDefault(true, List.of());
    return kind == MapKind.TURBINE && !marked.isEmpty()
        ? marked
        : byMark.getOrDefault(false, List.of());
  }

  /** Of several columns, the one is taken that the machine's map is usually given in. */
  private List<Integer> likeliest(Measure measure, List<Integer> named) {
    boolean isTurbine = kind == MapKind.TURBINE;
    List<Predicate<Label>> preferences =
        switch (measure) {
          case SPEED, FLOW ->
              List.of(label -> isTurbine && label.saysReduced(), Label::saysCorrected);
          case RATIO, EFFICIENCY ->
              List.of(
                  label -> !label.saysPolytropic(),
                  label -> isTurbine && label.saysTotalToStatic(),
                  label -> isTurbine && !label.saysTotalToTotal());
          default ->
              List.of(
                  label ->
                      isTurbine && label.spells("tot") == (measure != Measure.OUTLET_PRESSURE));
        };
    for (Predicate<Label> preference :
        named.size() > 1 ? preferences : List.<Predicate<Label>>of()) {
      List<Integer> preferred =
          named.stream().filter(column -> preference.test(table.label(column))).toList();
      if (preferred.size() == 1) {
        assumed.add(table.nameOf(preferred.get(0)) + " is the " + measure);
        return preferred;
      }
    }
    return named;
  }

  public MapKind kind() {
    return kind;
  }

  boolean isMarkedAsTurbines(Measure measure) {
    return candidates(measure).stream()
        .anyMatch(column -> table.label(column).isOfTurbine(Meaning.of(measure)));
  }

  /** Tells whether it is a gas stand's table, with a pressure ratio for each machine. */
  boolean holdsBothMachines() {
    return table.named(Meaning.RATIO).stream()
            .map(column -> table.label(column).isOfTurbine(Meaning.RATIO))
            .distinct()
            .count()
        == 2;
  }

  Columns withRows(List<Row> rows) {
    return new Columns(table.withRows(rows), this);
  }

  /** Tells whether another table holds the same measures in the same units, in any order. */
  public boolean matches(Columns other) {
    return Stream.of(Measure.values())
        .allMatch(measure -> formsOf(measure).equals(other.formsOf(measure)));
  }

  private List<String> formsOf(Measure measure) {
    Meaning meaning = Meaning.of(measure);
    return candidates(measure).stream()
        .map(table::label)
        .map(
            label ->
                Spelling.squeeze(label.unitText(meaning))
                    + List.of(
                        label.saysCorrected(),
                        label.saysPolytropic(),
                        label.is(Meaning.HEAD),
                        label.is(Meaning.TEMPERATURE_RATIO)))
        .toList();
  }

  /** Returns a matching table's rows, with its measures in this one's columns. */
  List<Row> rowsOf(Columns other) {
    if (candidates.equals(other.candidates)) {
      return other.table.rows();
    }
    int[] sources = new int[table.width()];
    Arrays.fill(sources, Integer.MAX_VALUE);
    candidates.forEach(
        (measure, columns) ->
            IntStream.range(0, columns.size())
                .forEach(i -> sources[columns.get(i)] = other.candidates(measure).get(i)));
    return other.table.rows().stream()
        .map(row -> Row.gather(row.number(), Arrays.stream(sources).mapToObj(row::at).toList()))
        .toList();
  }

  /** Returns a measure's numbers with no check. Those that are missing are NaN. */
  double[] looseValues(Measure measure) {
    return has(measure)
        ? table.looseValues(candidates(measure).get(0), measure)
        : new double[table.rows().size()];
  }

  /** Returns the columns that hold no measure. */
  List<Integer> free() {
    return table.columns().stream()
        .filter(column -> candidates.values().stream().noneMatch(taken -> taken.contains(column)))
        .toList();
  }

  /** Returns the columns that nothing has asked for. */
  List<Integer> unread() {
    return table.columns().stream().filter(column -> !read.contains(column)).toList();
  }

  /** Returns the names of the columns that hold no measure, and whose headings pass a test. */
  public List<String> spare(Predicate<Label> test) {
    return free().stream()
        .filter(column -> test.test(table.label(column)))
        .map(table::nameOf)
        .toList();
  }

  /** Reads the first column whose heading passes a test. */
  public Optional<List<Double>> take(Predicate<Label> test, String what) {
    Optional<Integer> found =
        table.columns().stream().filter(column -> test.test(table.label(column))).findFirst();
    found.ifPresent(read::add);
    return found.map(
        column ->
            Arrays.stream(table.required(column, table.looseValues(column, Measure.SPEED), what))
                .boxed()
                .toList());
  }

  /** Reads the column that has just this name, which then stands for no measure any more. */
  public Optional<Column> claim(String name, Measure like) {
    return table
        .find(name)
        .map(
            index -> {
              candidates.replaceAll(
                  (measure, columns) ->
                      columns.stream().filter(column -> !column.equals(index)).toList());
              read.add(index);
              table.requireEvenRows();
              return Column.of(table, index, like);
            });
  }

  public boolean isAmbiguous(Measure measure) {
    return candidates(measure).size() > 1;
  }

  public Table table() {
    return table;
  }

  public List<String> assumed() {
    return assumed;
  }

  public boolean has(Measure measure) {
    return !candidates(measure).isEmpty();
  }

  boolean hasRatio() {
    return has(Measure.RATIO) || (has(Measure.INLET_PRESSURE) && has(Measure.OUTLET_PRESSURE));
  }

  boolean hasEfficiency() {
    return has(Measure.EFFICIENCY)
        || (has(Measure.INLET_TEMPERATURE) && has(Measure.OUTLET_TEMPERATURE));
  }

  public int count() {
    return (int) Stream.of(Measure.values()).filter(this::has).count();
  }

  public boolean isNameless() {
    return table.labels().stream()
        .limit(table.labels().size() - (table.hasSpeedFromTitle() ? 1 : 0))
        .allMatch(label -> label.name().isEmpty());
  }

  /** Gives the measures that have no column yet, in order, the columns that are left. */
  public void assumeOrder(List<Measure> order) {
    List<Measure> open = order.stream().filter(measure -> !has(measure)).toList();
    List<Integer> free = free();
    if (!open.isEmpty() && open.size() == free.size()) {
      IntStream.range(0, open.size())
          .forEach(i -> candidates.put(open.get(i), List.of(free.get(i))));
      assumed.add(
          IntStream.range(0, open.size())
              .mapToObj(i -> "column " + (free.get(i) + 1) + " is " + open.get(i))
              .collect(Collectors.joining(", ")));
    }
  }

  /** Gives a measure the column that scores highest. */
  public void assumeBest(Measure measure, ToDoubleFunction<double[]> score) {
    if (!has(measure)) {
      int best =
          Collections.max(
              table.columns(),
              Comparator.comparingDouble(
                  column -> score.applyAsDouble(table.values(column, measure))));
      candidates.put(measure, List.of(best));
      assumed.add("column " + (best + 1) + " is " + measure);
    }
  }

  public Column get(Measure measure) {
    if (candidates(measure).size() != 1) {
      throw unclear(List.of(measure));
    }
    if (read.isEmpty()) {
      table.requireEvenRows();
    }
    read.add(candidates(measure).get(0));
    return Column.of(table, candidates(measure).get(0), measure);
  }

  /** Says which of the measures have no single column, and how to name them. */
  VoluteException unclear(List<Measure> needed) {
    List<Measure> open =
        needed.stream().filter(measure -> candidates(measure).size() != 1).toList();
    if (!isNameless()
        && open.stream().noneMatch(this::has)
        && free().stream().allMatch(column -> table.label(column).isOtherQuantity())) {
      return new VoluteException(
          Numbers.format(
              "%s has no %s. Its columns are %s. Add what is missing%s.",
              table.describe(),
              open.stream().map(Measure::toString).collect(Collectors.joining(" and no ")),
              names(table.columns(), ", "),
              open.contains(Measure.RATIO)
                  ? ": a pressure ratio is the higher absolute pressure over the lower one"
                  : ""));
    }
    String which =
        open.stream()
            .map(
                measure ->
                    measure + (has(measure) ? " (" + names(candidates(measure), " or ") + ")" : ""))
            .collect(Collectors.joining(", "));
    return new VoluteException(
        Numbers.format(
            "cannot tell which of the %d columns of %s hold%s the %s. Name %s with %s, by name or by number from 1.%s",
            table.columns().size(),
            table.describe(),
            open.size() == 1 ? "s" : "",
            which,
            open.size() == 1 ? "it" : "them",
            open.stream()
                .map(measure -> "--" + Meaning.optionWord(measure) + "-column")
                .collect(Collectors.joining(", ")),
            isNameless() ? "" : " The columns are " + names(table.columns(), ", ") + "."));
  }

  public String names(List<Integer> columns, String joint) {
    return columns.stream()
            .limit(MOST_NAMES_SHOWN)
            .map(table::nameOf)
            .collect(Collectors.joining(joint))
        + (columns.size() > MOST_NAMES_SHOWN ? " and more" : "");
  }

  private List<Integer> candidates(Measure measure) {
    return candidates.getOrDefault(measure, List.of());
  }
}
