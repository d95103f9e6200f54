package dev.volute.report.internal;

import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
  private static final int DIGITS = 5;

  public enum Style {
    LINE,
    THIN,
    DASHED,
    ZONE,
    DOTS,
    MARKS
  }

  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final List<Map<String, Object>> series = new ArrayList<>();
  private boolean isLow;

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
    isLow = true;
    return this;
  }

  /** Series of the same name share a legend entry. A point that is NaN breaks a line. */
  public Chart add(String name, Style style, String colour, List<double[]> points) {
    return add(name, style, colour, points, "", 0);
  }

  /** Also writes a tag at one of the points. */
  public Chart add(
      String name, Style style, String colour, List<double[]> points, String tag, int tagAt) {
    series.add(
        new TreeMap<>(
            Map.of(
                "name",
                name,
                "style",
                style,
                "colour",
                colour,
                "tag",
                tag,
                "tagAt",
                tagAt,
                "points",
                points.stream()
                    .map(
                        point ->
                            Arrays.stream(point)
                                .mapToObj(value -> Numbers.round(value, DIGITS))
                                .toList())
                    .toList())));
    return this;
  }

  Map<String, Object> toFields() {
    return Map.of("isLow", isLow, "json", PageFiles.json(fields));
  }
}
