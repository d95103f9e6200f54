package dev.volute.model;

import dev.volute.model.internal.Json;
import dev.volute.model.internal.json.RecordKeys;
import dev.volute.model.internal.json.RecordReader;
import dev.volute.model.internal.json.SetFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads and writes a parameter set as JSON. docs/parameter-set.md describes the format. */
public final class ParameterFile {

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
    return SetFile.read(
        file,
        members -> {
          ParameterSet set = of(members);
          set.requireSound();
          return set;
        });
  }

  /**
   * Parses a set, and checks each value but not the soundness of the whole.
   *
   * @param json a file's content
   * @return the set
   * @throws VoluteException if the text is not JSON, or a value is missing, unknown or impossible
   */
  public static ParameterSet parse(byte[] json) {
    return of(SetFile.members(json));
  }

  private static ParameterSet of(Map<?, ?> members) {
    if (SetFile.isOfTurbine(members)) {
      throw new VoluteException(
          "this is a turbine's parameter set, where a compressor's is needed. To join the two, name the compressor's first, and give this one with --turbine.");
    }
    SetFile.takeVersion(members, 1, SetFile.NEWEST);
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
    // A set takes the lowest version that has its keys, so that earlier releases open it if they
    // can.
    double version =
        set.basis().impeller().inertia() != null || set.calibration() != null
            ? SetFile.NEWEST
            : set.basis().surge().onset() != null ? 2 : 1;
    members.put(SetFile.VERSION_KEY, version);
    members.putAll(RecordKeys.members(set));
    return Json.write(members);
  }
}
