package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of one table that hold known measures. */
public final class Columns {
  private static final int MOST_NAMES_SHOWN = 8;

  private final Table table;
  private final Map<Measure, List<Integer>> candidates = new EnumMap<>(Measure.class);
  private final List<String> assumed = new ArrayList<>();

  Columns(Table table, Map<Measure, String> chosen) {
    this.table = table;
    for (Measure measure : Measure.values()) {
      String choice = chosen.get(measure);
      List<Integer> named =
          choice != null ? table.find(choice).stream().toList() : table.named(measure);
      List<Integer> corrected =
          named.stream().filter(column -> table.label(column).saysCorrected()).toList();
      if (named.size() > 1
          && corrected.size() == 1
          && (measure == Measure.SPEED || measure == Measure.FLOW)) {
        assumed.add(table.nameOf(corrected.get(0)) + " is the " + measure);
        named = corrected;
      }
      candidates.put(measure, named);
    }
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
    return table.labels().stream().allMatch(label -> label.name().isEmpty());
  }

  /** Gives the measures that have no column yet, in order, the columns that are left. */
  public void assumeOrder(List<Measure> order) {
    List<Measure> open = order.stream().filter(measure -> !has(measure)).toList();
    List<Integer> free =
        table.columns().stream()
            .filter(
                column -> candidates.values().stream().noneMatch(taken -> taken.contains(column)))
            .toList();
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
                  column -> score.applyAsDouble(table.values(column, measure, false))));
      candidates.put(measure, List.of(best));
      assumed.add("column " + (best + 1) + " is " + measure);
    }
  }

  public Column get(Measure measure) {
    if (candidates(measure).size() != 1) {
      throw unclear(List.of(measure));
    }
    return Column.of(table, candidates(measure).get(0), measure);
  }

  /** Says which of the measures have no single column, and how to name them. */
  VoluteException unclear(List<Measure> needed) {
    List<Measure> open =
        needed.stream().filter(measure -> candidates(measure).size() != 1).toList();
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
                .map(measure -> "--" + MeasureNames.word(measure) + "-column")
                .collect(Collectors.joining(", ")),
            isNameless() ? "" : " The columns are " + names(table.columns(), ", ") + "."));
  }

  private String names(List<Integer> columns, String joint) {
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
