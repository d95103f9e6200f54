package dev.volute.export.internal.simulink;

import dev.volute.binaries.internal.Machine;
import dev.volute.export.internal.Bundled;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Names;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The MATLAB function that sets a machine up in a Simulink model. */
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
  public static String text(Assembly assembly, List<BlockMap> blocks) {
    String title = assembly.name();
    Machine machine = assembly.machine();
    String notes =
        Stream.concat(
                assembly.compressors().stream().map(ParameterSet::note),
                assembly.turbines().stream().map(turbine -> turbine.set().note()))
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" "));
    return Bundled.fill(
        "setup.m",
        text -> text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "),
        Map.of(
            "id",
            identifier(title),
            "machine",
            machine,
            "volumes",
            Stream.of("outlet_volume", "inlet_volume", "inlet_volume_turbine")
                .filter(
                    name ->
                        machine.variables().stream()
                            .anyMatch(variable -> variable.name().equals(name)))
                .toList(),
            "blocks",
            blocks.stream()
                .map(block -> Map.of("kind", block.kind(), "block", block.block()))
                .toList(),
            "name",
            title,
            "note",
            notes.isEmpty() ? "none" : notes));
  }
}
