package dev.volute.export.internal;

import dev.volute.binaries.FmuRuntime;
import dev.volute.binaries.Platform;
import dev.volute.binaries.internal.Machine;
import dev.volute.binaries.internal.Variable;
import dev.volute.export.ExportOptions;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.slave.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that an FMU's description and its data are made of.
 *
 * @param variables with the roles that they have in this FMU
 * @param start their start values, by id; 0 where there is none
 * @param states the ids of those that the importer integrates, in the order of the C
 * @param whileRunning gives the ids that an output or a derivative depends on
 * @param atStart likewise for an unknown of the initialisation
 * @param defaults the start values that each compressor would have alone
 * @param tables the numbers of the back end and of the turbine
 */
public record Contents(
    Machine machine,
    ExportOptions options,
    String description,
    List<ParameterSet> compressors,
    @Nullable TurbineSet turbine,
    List<Variable> variables,
    Map<String, Double> start,
    List<String> states,
    Function<Variable, Set<String>> whileRunning,
    Function<Variable, Set<String>> atStart,
    List<Map<String, Double>> defaults,
    List<double[]> tables) {

  boolean isNative() {
    return options.runtime() == FmuRuntime.NATIVE;
  }

  boolean hasModelExchange() {
    return isNative() && !options.coSimulationOnly();
  }

  int reference(String id) {
    return 1 + variables.stream().map(Variable::id).toList().indexOf(id);
  }

  /** Returns the files by their paths. */
  Map<String, String> setFiles() {
    Map<String, String> files = new LinkedHashMap<>();
    for (int i = 0; i < compressors.size(); i++) {
      files.put("resources/" + Values.setFileName(i + 1), ParameterFile.toJson(compressors.get(i)));
    }
    if (turbine != null) {
      files.put("resources/" + TurbineSet.IN_FMU, turbine.toJson());
    }
    return files;
  }

  /** Adds all that every FMU has, and returns the platforms that it has a binary for. */
  public List<Platform> addTo(Archive archive, String identifier) {
    FmuData data = new FmuData(identifier, this);
    ModelDescription xml = new ModelDescription(identifier, data.guid(), this);
    archive.add("modelDescription.xml", xml.fill("fmi" + options.fmiVersion() + ".xml"));
    archive.add(Archive.DOCUMENTATION, xml.fill("index.html"));
    archive.add("resources/fmu_data.bin", data.toBytes());
    setFiles().forEach(archive::add);
    if (isNative()) {
      archive.add(
          "sources/" + identifier + ".c", data.toSource(machine, identifier, options.fmiVersion()));
      if (options.fmiVersion() == 3) {
        archive.add("sources/buildDescription.xml", xml.fill("buildDescription.xml"));
      }
    }
    return Binaries.addTo(archive, identifier, machine, options);
  }
}
