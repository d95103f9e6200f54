package dev.volute.model.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.volute.model.VoluteException;
import dev.volute.model.internal.Json;
import dev.volute.model.internal.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;

/** What the files of all parameter sets share. */
public final class SetFile {
  public static final String VERSION_KEY = "format_version";
  public static final String MACHINE_KEY = "machine";

  /** The version of a set, of either machine, that records an inertia, heat or a calibration. */
  public static final double NEWEST = 4;

  private static final long MOST_BYTES = 20_000_000;

  private SetFile() {}

  /** Passes a file's members on, and names the file in any failure. */
  public static <T> T read(Path file, Function<Map<?, ?>, T> reader) {
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new VoluteException("the file is over 20 MB, far too large for a parameter set.");
      }
      return reader.apply(members(Files.readAllBytes(file)));
    } catch (IOException e) {
      throw VoluteException.cannot("read", file, e);
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }

  public static Map<?, ?> members(byte[] json) {
    // A map that was given in its place would only get a puzzling error of syntax.
    boolean hasObject = json.length == 0 || new String(json, ISO_8859_1).contains("{");
    if (!hasObject || !(Json.parse(json) instanceof Map<?, ?> members)) {
      throw new VoluteException(
          "a parameter set is a JSON object. Make one from a map with `volute fit`.");
    }
    return members;
  }

  /** A compressor's set names no machine. */
  public static boolean isOfTurbine(Map<?, ?> members) {
    Object machine = members.get(MACHINE_KEY);
    if (machine != null && !machine.equals("turbine")) {
      throw new VoluteException(
          MACHINE_KEY
              + " is "
              + RecordReader.describe(machine)
              + ", but must be \"turbine\", or be left out for a compressor.");
    }
    return machine != null;
  }

  /** Removes the version from the members, and refuses one outside a range. */
  public static void takeVersion(Map<?, ?> members, double oldest, double newest) {
    Object version = members.remove(VERSION_KEY);
    if (version == null) {
      throw new VoluteException(
          VERSION_KEY
              + " is missing. A parameter set has \""
              + VERSION_KEY
              + "\": "
              + Numbers.exact(oldest)
              + ".");
    } else if (!(version instanceof Double number)) {
      throw new VoluteException(
          VERSION_KEY + " is " + RecordReader.describe(version) + ", but must be a number.");
    } else if (number < oldest || number > newest || number % 1 != 0) {
      throw new VoluteException(
          VERSION_KEY
              + " is "
              + RecordReader.describe(version)
              + ", but this Volute reads only versions "
              + Numbers.exact(oldest)
              + " to "
              + Numbers.exact(newest)
              + ". If a newer Volute wrote the file, use that.");
    }
  }
}
