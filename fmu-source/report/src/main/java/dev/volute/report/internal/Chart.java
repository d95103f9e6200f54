package dev.volute.report.internal;

import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A plot's content. page.js draws it. */
public final class Chart {
  public static final String INK = "#1c2733";
  public static final String GREY = "#8794a1";
  public static final String RED = "#c53030";
  public static final String ORANGE = "#dd6b20";
  public static final String GREEN = "#2f855a";
  public static final String BLUE = "#2b6cb0";

  private static final List<String> COLOURS =
      List.of(BLUE, ORANGE, GREEN, "#805ad5", RED, "#0987a0", "#b7791f", "#b83280");

  /** A browser draws this many points briskly. */
  private static final int MOST_POINTS = 2000;

  public enum Style {
    LINE,
    THIN,
    DASHED,
    ZONE,
    DOTS,
    MARKS
  }

  /** page.js has the same keys. */
  public record Series(
      String name, Style style, String colour, String tag, int place, List<List<Double>> points) {}

  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final List<Series> series = new ArrayList<>();
  private String kind = "";

  /** Takes the axes' names, and those of any more values that points show on hover. */
  public Chart(String x, String y, String... more) {
    fields.put("x", x);
    fields.put("y", y);
    fields.put("more", List.of(more));
    fields.put("series", series);
    xRange(Double.NaN, Double.NaN).yRange(Double.NaN, Double.NaN);
  }

  public static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  /** A bound that is NaN follows the data. */
  public Chart xRange(double low, double high) {
    fields.put("xRange", List.of(low, high));
    return this;
  }

  public Chart yRange(double low, double high) {
    fields.put("yRange", List.of(low, high));
    return this;
  }

  public Chart low() {
    kind = "low";
    return this;
  }

  /** Makes a chart that shares its zoom and its cursor with the page's others over time. */
  public static Chart overTime(String y, double[] times) {
    Chart chart =
        new Chart("Time (s)", y).xRange(times[0], Numbers.round(times[times.length - 1], 10));
    chart.kind = "time";
    return chart;
  }

  /** Thins a long curve out. Of each stretch it keeps the extremes, and a gap if there is one. */
  public static List<double[]> pairs(double[] x, double[] y) {
    Set<Integer> kept = new TreeSet<>();
    int length = x.length / MOST_POINTS + 1;
    for (int start = 0; start < x.length; start += length) {
      List<Integer> stretch =
          IntStream.range(start, Math.min(start + length, x.length)).boxed().toList();
      for (double[] values : List.of(x, y)) {
        kept.add(Collections.min(stretch, Comparator.comparingDouble(i -> values[i])));
        kept.add(Collections.min(stretch, Comparator.comparingDouble(i -> -values[i])));
      }
      stretch.stream().filter(i -> Double.isNaN(y[i])).limit(1).forEach(kept::add);
    }
    return kept.stream().map(i -> new double[] {x[i], y[i]}).toList();
  }

  /** Adds a point for each item, or for some of very many. */
  public <T> Chart add(
      String name, Style style, String colour, List<T> items, Function<T, double[]> toPoint) {
    int stride = items.size() / MOST_POINTS + 1;
    return add(
        name,
        style,
        colour,
        IntStream.iterate(0, i -> i < items.size(), i -> i + stride)
            .mapToObj(items::get)
            .map(toPoint)
            .toList());
  }

  /** Series of the same name share a legend entry. A point that is NaN breaks a line. */
  public Chart add(String name, Style style, String colour, List<double[]> points) {
    return add(name, style, colour, points, "", 0);
  }

  /** Also writes a tag at one of the points. */
  public Chart add(
      String name, Style style, String colour, List<double[]> points, String tag, int tagAt) {
    if (!points.isEmpty()) {
      series.add(
          new Series(name, style, colour, tag, tagAt, points.stream().map(this::rounded).toList()));
    }
    return this;
  }

  private List<Double> rounded(double[] point) {
    // A long run needs more digits to tell its instants apart.
    int digits = kind.equals("time") ? 7 : 5;
    return Arrays.stream(point).mapToObj(value -> Numbers.round(value, digits)).toList();
  }

  Map<String, Object> toFields() {
    return Map.of("kind", kind, "json", PageFiles.json(fields));
  }
}
