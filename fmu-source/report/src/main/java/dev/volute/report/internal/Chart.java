package dev.volute.report;

import dev.volute.model.internal.Numbers;
import dev.volute.report.internal.PageFiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A plot's content. page.js draws it. */
final class Chart {
  static final String INK = "#1c2733";
  static final String GREY = "#8794a1";
  static final String RED = "#c53030";
  static final String ORANGE = "#dd6b20";
  static final String GREEN = "#2f855a";
  static final String BLUE = "#2b6cb0";

  private static final List<String> COLOURS =
      List.of(BLUE, ORANGE, GREEN, "#805ad5", RED, "#0987a0", "#b7791f", "#b83280");
  private static final int DIGITS = 5;

  enum Style {
    LINE,
    THIN,
    DASHED,
    ZONE,
    DOTS
  }

  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final List<Map<String, Object>> series = new ArrayList<>();
  private boolean isLow;

  /** Takes the axes' names, and those of any more values that points show on hover. */
  Chart(String x, String y, String... more) {
    fields.put("x", x);
    fields.put("y", y);
    fields.put("more", List.of(more));
    fields.put("series", series);
    xRange(Double.NaN, Double.NaN).yRange(Double.NaN, Double.NaN);
  }

  static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  /** A bound that is NaN follows the data. */
  Chart xRange(double low, double high) {
    fields.put("xRange", List.of(low, high));
    return this;
  }

  Chart yRange(double low, double high) {
    fields.put("yRange", List.of(low, high));
    return this;
  }

  Chart low() {
    isLow = true;
    return this;
  }

  /** Series of the same name share a legend entry. A point that is NaN breaks a line. */
  Chart add(String name, Style style, String colour, List<double[]> points) {
    return add(name, style, colour, points, "", 0);
  }

  /** Also writes a tag at one of the points. */
  Chart add(String name, Style style, String colour, List<double[]> points, String tag, int tagAt) {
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
