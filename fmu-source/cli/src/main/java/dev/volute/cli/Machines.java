package dev.volute.cli;

import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The parameter sets that a command is given, sorted by their kind. */
record Machines(List<ParameterSet> compressors, List<TurbineSet> turbines, List<Path> files) {

  /**
   * Takes files of either kind, and files that must be turbines. Warns of two that do not match.
   */
  static Machines read(List<Path> either, List<Path> turbineFiles, Console console) {
    List<ParameterSet> compressors = new ArrayList<>();
    List<TurbineSet> turbines = new ArrayList<>();
    for (Path file : either) {
      if (TurbineSet.isIn(file)) {
        turbines.add(TurbineSet.read(file));
      } else {
        compressors.add(ParameterFile.read(file));
      }
    }
    turbineFiles.stream().map(TurbineSet::read).forEach(turbines::add);
    compressors.forEach(
        compressor ->
            turbines.forEach(
                turbine ->
                    Rotor.mismatch(compressor, turbine)
                        .ifPresent(warning -> console.note("Warning: " + warning))));
    return new Machines(
        compressors, turbines, Stream.concat(either.stream(), turbineFiles.stream()).toList());
  }

  Optional<TurbineSet> onlyTurbine(Console console) {
    console.requireUsage(turbines.size() <= 1, "this command takes one turbine at most.");
    return turbines.stream().findFirst();
  }
}
