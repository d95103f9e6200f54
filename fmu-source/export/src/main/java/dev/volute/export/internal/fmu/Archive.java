package dev.volute.export.internal.fmu;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A zip file that depends on its entries alone, and not on the time or the time zone. */
public final class Archive {
  static final String DOCUMENTATION = "documentation/index.html";

  /** A page of this many characters adds about 300 kB to the archive. */
  private static final int LONGEST_PAGE = 1_000_000;

  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  public void add(String path, byte[] content) {
    entries.put(path, content);
  }

  public void add(String path, String text) {
    add(path, text.getBytes(UTF_8));
  }

  /** Replaces an FMU's documentation, unless the page would bloat it. */
  public void document(String html) {
    if (html.length() <= LONGEST_PAGE) {
      add(DOCUMENTATION, html);
    }
  }

  public void addAll(Archive other) {
    entries.putAll(other.entries);
  }

  public byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
