package dev.volute.export.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import dev.volute.model.VoluteException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;

/** Reads the files that travel inside this module's jar. */
public final class Bundled {
  private Bundled() {}

  /** A name that starts with a slash may lie in another module's jar. */
  public static byte[] bytes(String name) {
    String path = name.startsWith("/") ? name : "/dev/volute/export/" + name;
    try (InputStream in = Bundled.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new VoluteException(
            "this build of Volute lacks " + name + ". Build it again with `mvn package`.");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(String name) {
    return new String(bytes(name), UTF_8);
  }

  /** Fills in one of the templates of modelDescription-template/. */
  public static String fill(String template, Mustache.Escaper escaper, Map<String, Object> fields) {
    return Mustache.compiler()
        .withEscaper(escaper)
        .emptyStringIsFalse(true)
        .withLoader(name -> new StringReader(text(name + ".mustache")))
        .compile(text(template + ".mustache"))
        .execute(fields);
  }
}
