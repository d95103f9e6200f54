package dev.volute.cli.internal.options;

import dev.volute.model.internal.turbine.TurbineSet;
import java.nio.file.Path;
import java.util.List;

/** The parameter sets that a command was given, by machine. */
public record SetFiles(List<Path> compressors, List<Path> turbines) {
  public static SetFiles of(List<Path> files) {
    List<Path> turbines = files.stream().filter(TurbineSet::isIn).toList();
    return new SetFiles(files.stream().filter(file -> !turbines.contains(file)).toList(), turbines);
  }
}
