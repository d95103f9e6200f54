package dev.volute.model;

import dev.volute.model.internal.Json;
import dev.volute.model.internal.json.RecordKeys;
import dev.volute.model.internal.json.RecordReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads and writes a parameter set as JSON. docs/parameter-set.md describes the format. */
public final class ParameterFile {
  private static final String VERSION_KEY = "format_version";
  private static final int VERSION = 2;
  private static final long MOST_BYTES = 20_000_000;

  private ParameterFile() {}

  /**
   * Reads a file of any released format version.
   *
   * @param file a JSON file
   * @return the set
   * @throws VoluteException if the file cannot be read, or the set is incomplete, impossible or
   *     unsound. The message names the key, or the place and the rule.
   */
  public static ParameterSet read(Path file) {
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new VoluteException("the file is over 20 MB, far too large for a parameter set.");
      }
      ParameterSet set = parse(Files.readAllBytes(file));
      set.requireSound();
      return set;
    } catch (IOException e) {
      throw VoluteException.cannot("read", file, e);
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }

  /**
   * Parses a set, and checks each value but not the soundness of the whole.
   *
   * @param json a file's content
   * @return the set
   * @throws VoluteException if the text is not JSON, or a value is missing, unknown or impossible
   */
  public static ParameterSet parse(byte[] json) {
    if (!(Json.parse(json) instanceof Map<?, ?> members)) {
      throw new VoluteException("a parameter set is a JSON object. Make one with `volute fit`.");
    }
    Object version = members.remove(VERSION_KEY);
    if (version == null) {
      throw new VoluteException(
          VERSION_KEY
              + " is missing. A parameter set has \""
              + VERSION_KEY
              + "\": "
              + VERSION
              + ".");
    } else if (!(version instanceof Double)) {
      throw new VoluteException(
          VERSION_KEY + " is " + RecordReader.describe(version) + ", but must be a number.");
    } else if (!version.equals(1.0) && !version.equals((double) VERSION)) {
      throw new VoluteException(
          VERSION_KEY
              + " is "
              + RecordReader.describe(version)
              + ", but this Volute reads only versions 1 to "
              + VERSION
              + ". If a newer Volute wrote the file, use that.");
    }
    ModelKind kind = RecordReader.constant(members.get("model"), ModelKind.class, "model");
    return new RecordReader(Map.of(Coefficients.class, kind.coefficients()))
        .read(members, ParameterSet.class, "");
  }

  /**
   * {@return the text of a file that {@link #read} gives the same set for}
   *
   * @param set the compressor
   */
  public static String toJson(ParameterSet set) {
    Map<String, Object> members = new LinkedHashMap<>();
    // Version 2 only adds the onset. A set without one stays open to the first release.
    members.put(VERSION_KEY, set.basis().surge().onset() == null ? 1.0 : (double) VERSION);
    members.putAll(RecordKeys.members(set));
    return Json.write(members);
  }
}
