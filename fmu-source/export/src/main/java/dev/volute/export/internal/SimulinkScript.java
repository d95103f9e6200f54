package dev.volute.export.internal;

import dev.volute.binaries.internal.Machine;
import dev.volute.model.internal.Names;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The MATLAB function that sets a compressor up in a Simulink model. */
public final class SimulinkScript {
  /** MATLAB's names have at most 63 letters, and the files add a suffix. */
  private static final int LONGEST = 50;

  private SimulinkScript() {}

  /** Returns the stem of the files' names, which MATLAB needs to begin with a letter. */
  public static String identifier(String title) {
    String name = Names.ofFile(title + ".m").replaceFirst("^_", "c_");
    return name.substring(0, Math.min(name.length(), LONGEST));
  }

  /** Users' text stands only in comments, which a line break alone could end. */
  public static String text(String title, @Nullable String note, Machine machine) {
    return Bundled.fill(
        "setup.m",
        text -> text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "),
        Map.of(
            "id",
            identifier(title),
            "machine",
            machine,
            "hasVolumes",
            machine.hasCompressor(),
            "hasTables",
            machine == Machine.COMPRESSOR,
            "name",
            title,
            "note",
            Objects.requireNonNullElse(note, "none")));
  }
}
