package dev.volute.report.internal;

import dev.volute.maps.ChartPicture;
import dev.volute.model.Inlet;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An HTML file that needs nothing else. It opens with its answer, and what to be wary of. */
public final class Page {
  /** A table's cell, which may be marked as "bad" or "best". */
  public record Cell(String text, String mark) {
    public static Cell of(String text, boolean isBad) {
      return new Cell(text, isBad ? "bad" : "");
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private final String title;
  private final String lead;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> assumptions = new LinkedHashSet<>();
  private final List<String> conditions = new ArrayList<>();
  private final List<Map<String, Object>> sections = new ArrayList<>();
  private final List<Map<String, Object>> folded = new ArrayList<>();

  public Page(String title, String lead) {
    this.title = title;
    this.lead = lead;
  }

  public static String describe(Inlet inlet) {
    return Numbers.format("%.0f K and %.1f kPa", inlet.temperature(), inlet.pressure() / 1000);
  }

  public String lead() {
    return lead;
  }

  /** Adds those warnings that the page does not have yet. */
  public Page warn(Collection<String> more) {
    more.stream().filter(warning -> !lead.contains(warning)).forEach(warnings::add);
    return this;
  }

  public Page assume(Collection<String> more) {
    assumptions.addAll(more);
    return this;
  }

  /** Says in which conditions the page's numbers hold. */
  public Page holdsFor(String sentence) {
    conditions.add(sentence);
    return this;
  }

  public Page charts(String heading, String text, Chart... charts) {
    return section(
        sections, heading, text, "charts", Stream.of(charts).map(Chart::toFields).toList());
  }

  /**
   * Draws speed lines and a surge line over a picture. Each point begins with a flow and a ratio.
   */
  public Page picture(
      String heading,
      String text,
      ChartPicture picture,
      List<List<double[]>> lines,
      List<double[]> surge) {
    Function<List<double[]>, String> pixels =
        curve ->
            curve.stream()
                .map(point -> picture.pixelOf(point[0], point[1]))
                .map(pixel -> Numbers.format("%.1f,%.1f", pixel[0], pixel[1]))
                .collect(Collectors.joining(" "));
    return section(
        sections,
        heading,
        text,
        "picture",
        Map.of(
            "chart",
            picture,
            "lines",
            lines.stream().map(pixels).toList(),
            "surge",
            pixels.apply(surge)));
  }

  /** The first row is the header. A cell is a text or a {@link Cell}. */
  public Page table(String heading, String text, List<? extends List<?>> rows) {
    return section(sections, heading, text, "table", tableOf(rows));
  }

  /** Adds a text or a table that is folded away at the page's end. */
  public Page reference(String heading, String text, List<? extends List<?>> rows) {
    return section(folded, heading, text, "table", tableOf(rows));
  }

  public String toHtml() {
    Map<String, Object> fields =
        new HashMap<>(Map.of("title", title, "lead", lead, "warnings", warnings));
    fields.put("assumed", String.join("; ", assumptions));
    fields.put("conditions", String.join(" ", conditions));
    fields.put("sections", Stream.concat(sections.stream(), folded.stream()).toList());
    fields.put("echarts", PageFiles.text("echarts.common.min.js"));
    fields.put("script", PageFiles.text("page.js"));
    return PageFiles.fill("page.html.mustache", fields);
  }

  private static Object tableOf(List<? extends List<?>> rows) {
    Function<Object, Cell> cell =
        item -> item instanceof Cell marked ? marked : new Cell(item.toString(), "");
    return rows.isEmpty()
        ? false
        : Map.of(
            "header",
            rows.get(0),
            "rows",
            rows.stream().skip(1).map(row -> row.stream().map(cell).toList()).toList());
  }

  @SuppressWarnings("ReferenceEquality")
  private Page section(
      List<Map<String, Object>> part, String heading, String text, String kind, Object content) {
    Map<String, Object> fields =
        new HashMap<>(Map.of("charts", false, "picture", false, "table", false));
    fields.putAll(
        Map.of("heading", heading, "text", text, "isFolded", part == folded, kind, content));
    part.add(fields);
    return this;
  }
}
