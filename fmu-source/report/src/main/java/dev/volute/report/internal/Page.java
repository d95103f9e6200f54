package dev.volute.report.internal;

import dev.volute.maps.ChartPicture;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An HTML file that needs nothing else. */
public final class Page {
  private final String title;
  private final String lead;
  private final List<Map<String, Object>> sections = new ArrayList<>();

  public Page(String title, String lead) {
    this.title = title;
    this.lead = lead;
  }

  public Page charts(String heading, String text, Chart... charts) {
    return section(heading, text, List.of(), Stream.of(charts).map(Chart::toFields).toList());
  }

  /** Draws curves over a picture. Each point begins with a flow and a pressure ratio. */
  public Page picture(
      String heading,
      String text,
      ChartPicture picture,
      Map<String, List<List<double[]>>> curvesByColour) {
    List<Map<String, String>> curves = new ArrayList<>();
    curvesByColour.forEach(
        (colour, all) ->
            all.forEach(
                curve ->
                    curves.add(
                        Map.of(
                            "colour",
                            colour,
                            "points",
                            curve.stream()
                                .map(point -> picture.pixelOf(point[0], point[1]))
                                .map(pixel -> Numbers.format("%.1f,%.1f", pixel[0], pixel[1]))
                                .collect(Collectors.joining(" "))))));
    charts(heading, text);
    sections
        .get(sections.size() - 1)
        .put(
            "picture",
            Map.of(
                "url",
                picture.url(),
                "width",
                picture.width(),
                "height",
                picture.height(),
                "curves",
                curves));
    return this;
  }

  /** The first row is the header. */
  public Page table(String heading, String text, List<List<String>> rows) {
    return section(heading, text, rows, List.of());
  }

  /** Adds a table of one column, or only the heading and the text if it has no items. */
  public Page list(String heading, String text, String title, List<String> items) {
    return table(
        heading,
        text,
        items.isEmpty()
            ? List.of()
            : Stream.concat(Stream.of(title), items.stream()).map(List::of).toList());
  }

  public String toHtml() {
    return PageFiles.fill(
        "page.html.mustache",
        Map.of(
            "title",
            title,
            "lead",
            lead,
            "sections",
            sections,
            "echarts",
            PageFiles.text("echarts.common.min.js"),
            "script",
            PageFiles.text("page.js")));
  }

  private Page section(
      String heading, String text, List<List<String>> rows, List<Map<String, Object>> charts) {
    sections.add(
        new HashMap<>(
            Map.of(
                "picture",
                false,
                "heading",
                heading,
                "text",
                text,
                "charts",
                charts,
                "hasTable",
                !rows.isEmpty(),
                "header",
                rows.isEmpty() ? List.of() : rows.get(0),
                "rows",
                rows.stream().skip(1).toList())));
    return this;
  }
}
