package dev.volute.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import dev.volute.model.internal.Markup;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An HTML file that needs nothing else. */
final class Page {
  private final String title;
  private final String lead;
  private final List<Map<String, Object>> sections = new ArrayList<>();

  Page(String title, String lead) {
    this.title = title;
    this.lead = lead;
  }

  Page charts(String heading, String text, Chart... charts) {
    return section(heading, text, List.of(), Stream.of(charts).map(Chart::toFields).toList());
  }

  /** The first row is the header. */
  Page table(String heading, String text, List<List<String>> rows) {
    return section(heading, text, rows, List.of());
  }

  String toHtml() {
    return Mustache.compiler()
        .withEscaper(Markup::escape)
        .emptyStringIsFalse(true)
        .compile(resource("page.html.mustache"))
        .execute(
            Map.of(
                "title",
                title,
                "lead",
                lead,
                "sections",
                sections,
                "echarts",
                resource("echarts.common.min.js"),
                "script",
                resource("page.js")));
  }

  private Page section(
      String heading, String text, List<List<String>> rows, List<Map<String, Object>> charts) {
    sections.add(
        Map.of(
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
            rows.stream().skip(1).toList()));
    return this;
  }

  private static String resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
