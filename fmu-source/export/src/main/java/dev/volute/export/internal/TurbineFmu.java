package dev.volute.export.internal;

import dev.volute.binaries.FmuRuntime;
import dev.volute.binaries.Platform;
import dev.volute.export.ExportOptions;
import dev.volute.export.TableAccuracy;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Names;
import dev.volute.model.internal.turbine.TurbineTable;
import java.util.List;

/** A packed FMU with a turbine in it. It is always native. */
public record TurbineFmu(Archive archive, List<Platform> platforms, List<TableAccuracy> tables) {

  /** Packs a turbine alone if there are no compressors. The options' gas is the compressors'. */
  public static TurbineFmu of(
      String fileName,
      List<ParameterSet> compressors,
      TurbineTable turbine,
      ExportOptions options) {
    if (options.runtime() != FmuRuntime.NATIVE) {
      throw new VoluteException(
          "an FMU with a turbine has only the native runtime. Leave --runtime out.");
    } else if (!compressors.isEmpty()) {
      CompressorContents.requireExportable(compressors);
    }
    List<SpeedTable> tables = compressors.stream().map(SpeedTable::new).toList();
    Contents contents =
        compressors.isEmpty()
            ? TurbineContents.ofTurbine(turbine, options)
            : TurbineContents.ofTurbocharger(
                CompressorContents.of(compressors, options, tables), turbine);
    Archive archive = new Archive();
    return new TurbineFmu(
        archive,
        contents.addTo(archive, Names.ofFile(fileName)),
        tables.stream().map(SpeedTable::accuracy).toList());
  }
}
