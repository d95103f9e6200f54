package dev.volute.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import dev.volute.model.internal.Json;
import dev.volute.model.internal.Markup;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** The templates and scripts that pages are made of. */
public final class PageFiles {
  private PageFiles() {}

  /** Fills a template. Users' text in it stays text. */
  public static String fill(String template, Map<String, Object> fields) {
    return Mustache.compiler()
        .withEscaper(Markup::escape)
        .emptyStringIsFalse(true)
        .compile(text(template))
        .execute(fields);
  }

  /** No text can end the script element that holds this JSON, since it has no less-than sign. */
  public static String json(Object value) {
    return Json.write(value).replace("<", "\\u003c");
  }

  public static String text(String name) {
    try (InputStream in = PageFiles.class.getResourceAsStream("/dev/volute/report/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
