package dev.volute.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * Remembers what was last written to each place, so that a later run can tell its own file from one
 * that was edited or that something else wrote. A receipt is one line, in the user's cache folder.
 * Without it, a file counts as the user's, so losing receipts loses nothing else.
 */
final class Receipts {
  private Receipts() {}

  static boolean has(String kind, Path file) {
    try {
      return Files.readString(receiptFor(file)).equals(text(kind, file));
    } catch (IOException | InvalidPathException noReceipt) {
      return false;
    }
  }

  static void note(String kind, Path file) {
    try {
      Path receipt = receiptFor(file);
      Files.createDirectories(receipt.resolveSibling(""));
      Files.writeString(receipt, text(kind, file));
    } catch (IOException | InvalidPathException noCacheFolder) {
      // The next run then keeps a copy of the file.
    }
  }

  private static Path receiptFor(Path file) throws IOException {
    String cache = System.getenv("XDG_CACHE_HOME");
    Path folder =
        cache == null || cache.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(cache);
    if (!folder.isAbsolute()) {
      throw new IOException("the user has no home folder");
    }
    return folder
        .resolve("volute/written")
        .resolve(UUID.nameUUIDFromBytes(file.toRealPath().toString().getBytes(UTF_8)).toString());
  }

  private static String text(String kind, Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      return kind + " " + size + " " + in.getChecksum().getValue() + "\n";
    }
  }
}
