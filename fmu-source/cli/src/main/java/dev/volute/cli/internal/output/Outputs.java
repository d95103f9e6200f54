package dev.volute.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.model.VoluteException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/**
 * A command's output files. They appear whole or not at all, and never replace an input. A file in
 * their place that is not Volute's own is kept under another name.
 */
public final class Outputs {
  /** What a file holds. One kind does not replace another without keeping it. */
  public enum Kind {
    MAP,
    PARAMETER_SET,
    TABLE,
    FMU,
    REPORT,
    COMPARISON,
    MATCH,
    CALIBRATION,
    TRACE,
    RUN_PAGE,
    TRACING_PAGE,
    MODELICA,
    SIMULINK
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Content(Kind kind, byte[] bytes) {}

  private final List<Path> inputs;
  private final Map<Path, Content> files = new LinkedHashMap<>();
  private String origin = "";

  public Outputs(List<Path> inputs) {
    this.inputs = inputs;
  }

  /**
   * Says that the files' names come from an input, and not from the user. Two inputs can give the
   * same names, so the files of one then do not count as the other's own.
   */
  public Outputs namedAfter(Path input) {
    origin = " " + input.toAbsolutePath().normalize();
    return this;
  }

  public Outputs add(Kind kind, Path file, String text) {
    return add(kind, file, text.getBytes(UTF_8));
  }

  public Outputs add(Kind kind, Path file, byte[] content) {
    if (files.put(file, new Content(kind, content)) != null) {
      throw new VoluteException(
          "two outputs are both named " + file + ". Choose another name for one.");
    }
    return this;
  }

  /** Writes all files beside their places first, so that a full disk replaces none of them. */
  public void write(Console console) {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    Map<Path, Content> contents = new HashMap<>();
    Path current = Path.of("");
    try {
      for (Map.Entry<Path, Content> file : files.entrySet()) {
        current = file.getKey();
        requireReplaceable(current);
        if (Files.exists(current) && !Files.isRegularFile(current)) {
          Files.write(current, file.getValue().bytes); // a pipe or a device
        } else {
          Path place = Files.exists(current) ? current.toRealPath() : current.toAbsolutePath();
          // A random UUID would ask Windows for its network adapters, which ends the JVM under
          // Wine.
          Path draft =
              place.resolveSibling(
                  ".volute-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
          createFolder(place.resolveSibling(""));
          drafts.put(draft, place);
          draft.toFile().deleteOnExit();
          writeDraft(draft, file.getValue().bytes, place);
          contents.put(place, file.getValue());
        }
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        current = draft.getValue();
        Content content = Objects.requireNonNull(contents.get(current));
        if (Files.exists(current)
            && Files.mismatch(current, draft.getKey()) >= 0
            && !Receipts.has(content.kind + origin, current)) {
          Path kept = Files.copy(current, unusedName(current), StandardCopyOption.COPY_ATTRIBUTES);
          console.note(
              "Kept the earlier "
                  + current.getFileName()
                  + " as "
                  + kept.getFileName()
                  + ", since it is not a file that this command wrote"
                  + (origin.isEmpty() ? "." : " from this input."));
        }
        Files.move(draft.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
        Receipts.note(content.kind + origin, current);
      }
    } catch (IOException e) {
      drafts.keySet().forEach(draft -> draft.toFile().delete());
      throw VoluteException.cannot("write", current, e);
    }
  }

  /** The draft is never open to more users than the file that it will replace. */
  private static void writeDraft(Path draft, byte[] bytes, Path place) throws IOException {
    if (!Files.exists(place)
        || !place.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.write(draft, bytes);
      return;
    }
    Files.createFile(
        draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    Files.write(draft, bytes);
    try {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(place));
    } catch (FileSystemException hasNoPermissions) {
      // A FAT drive or a network share gives all its files the same ones.
    }
  }

  private static Path unusedName(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return IntStream.iterate(1, count -> count + 1)
        .mapToObj(
            count ->
                file.resolveSibling(
                    name.substring(0, dot) + ".kept-" + count + name.substring(dot)))
        .filter(other -> !Files.exists(other, LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .orElseThrow();
  }

  private static void createFolder(Path folder) throws IOException {
    // Java 17 takes a link to a folder for an obstacle.
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  private void requireReplaceable(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new VoluteException("cannot write " + file + ": it is a folder. Give a file's name.");
    }
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new VoluteException(
            "the output would replace the input " + input + ". Choose another with -o.");
      }
    }
  }
}
