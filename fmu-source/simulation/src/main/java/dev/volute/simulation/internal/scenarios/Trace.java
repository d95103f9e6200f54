package dev.volute.simulation.internal.scenarios;

import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A simulation's results: named columns, with a row for each instant. */
public final class Trace {
  private static final int DIGITS = 10;

  private final Map<String, Double> row = new LinkedHashMap<>();
  private final List<double[]> rows = new ArrayList<>();

  /** Sets a value of the next row. Every row has the columns of the first. */
  Trace put(String name, double value) {
    row.put(name, value);
    return this;
  }

  void endRow() {
    rows.add(row.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  List<String> names() {
    return List.copyOf(row.keySet());
  }

  public boolean has(String name) {
    return row.containsKey(name);
  }

  public double[] column(String name) {
    int index = names().indexOf(name);
    return rows.stream().mapToDouble(values -> values[index]).toArray();
  }

  DoubleSummaryStatistics range(String name) {
    return Arrays.stream(column(name)).summaryStatistics();
  }

  double last(String name) {
    return Objects.requireNonNull(row.get(name));
  }

  /** Returns p_out over p_in, for the stage whose columns end in the suffix. */
  public double[] pressureRatio(String suffix) {
    double[] inlet = column("p_in" + suffix);
    double[] ratio = column("p_out" + suffix);
    Arrays.setAll(ratio, i -> ratio[i] / inlet[i]);
    return ratio;
  }

  public String toCsv() {
    return rows.stream()
        .map(Trace::cells)
        .collect(Collectors.joining("\n", String.join(",", names()) + "\n", "\n"));
  }

  public static String cells(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> Numbers.exact(Numbers.round(value, DIGITS)))
        .collect(Collectors.joining(","));
  }
}
