package dev.volute.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.model.VoluteException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A command's output files. They appear whole or not at all, and never replace an input. */
final class Outputs {
  private final List<Path> inputs;
  private final Map<Path, byte[]> files = new LinkedHashMap<>();

  Outputs(List<Path> inputs) {
    this.inputs = inputs;
  }

  Outputs add(Path file, String text) {
    return add(file, text.getBytes(UTF_8));
  }

  Outputs add(Path file, byte[] content) {
    if (files.put(file, content) != null) {
      throw new VoluteException(
          "two outputs are both named " + file + ". Choose another name for one.");
    }
    return this;
  }

  /** Writes all files beside their places first, so that a full disk replaces none of them. */
  void write() {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    Path current = Path.of("");
    try {
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        current = file.getKey();
        requireReplaceable(current);
        if (Files.exists(current) && !Files.isRegularFile(current)) {
          Files.write(current, file.getValue()); // a pipe or a device
        } else {
          Path place = Files.exists(current) ? current.toRealPath() : current.toAbsolutePath();
          Path draft = place.resolveSibling(".volute-" + UUID.randomUUID());
          createFolder(place.resolveSibling(""));
          drafts.put(draft, place);
          draft.toFile().deleteOnExit();
          Files.write(draft, file.getValue());
        }
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        current = draft.getValue();
        Files.move(draft.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      drafts.keySet().forEach(draft -> draft.toFile().delete());
      throw VoluteException.cannot("write", current, e);
    }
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
      if (Files.exists(file) && Files.isSameFile(file, input)) {
        throw new VoluteException(
            "the output would replace the input " + input + ". Choose another with -o.");
      }
    }
  }
}
