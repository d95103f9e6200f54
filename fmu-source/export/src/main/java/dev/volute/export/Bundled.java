package dev.volute.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.model.VoluteException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the files that travel inside this module's jar. */
final class Bundled {
  private Bundled() {}

  static byte[] bytes(String name) {
    try (InputStream in = Bundled.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new VoluteException(
            "this build of Volute lacks " + name + ". Build it again with `mvn package`.");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(String name) {
    return new String(bytes(name), UTF_8);
  }
}
