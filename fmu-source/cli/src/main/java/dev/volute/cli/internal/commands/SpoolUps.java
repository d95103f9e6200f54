package dev.volute.cli.internal.commands;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.export.internal.fmu.FmuArchive;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.model.Gas;
import dev.volute.model.VoluteException;
import dev.volute.report.internal.Page;
import dev.volute.report.internal.RunPlots;
import dev.volute.simulation.internal.fmu.PackedFmu;
import dev.volute.simulation.internal.fmu.StopSignals;
import dev.volute.simulation.internal.scenarios.EngineScenario;
import dev.volute.simulation.internal.scenarios.Run;
import dev.volute.simulation.internal.scenarios.ScenarioOptions;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Spools each pair of a compressor and a turbine up, as an FMU in an engine that suits the first.
 */
final class SpoolUps {
  private SpoolUps() {}

  /** Draws the runs, and returns their summary. The gas is the compressors', if not their own. */
  static List<String> addTo(Page page, Assembly assembly, @Nullable Gas gas) {
    ExportOptions options = ExportOptions.of(FmuRuntime.NATIVE).withGas(gas, false);
    List<PackedFmu> fmus = new ArrayList<>();
    StopSignals.install();
    // JavaFMI prints an FMU's log to standard output, which is for results.
    PrintStream results = System.out;
    System.setOut(System.err);
    try {
      assembly.choices().forEach(pair -> fmus.add(load(FmuArchive.of("pair.fmu", pair, options))));
      Run run = EngineScenario.run(fmus, ScenarioOptions.NONE, true);
      page.table("Spooling up", "", run.summary().stream().map(List::of).toList());
      RunPlots.addTo(page, run);
      return Stream.concat(run.problems().stream(), run.summary().stream()).toList();
    } finally {
      fmus.forEach(PackedFmu::close);
      System.setOut(results);
    }
  }

  private static PackedFmu load(FmuArchive fmu) {
    try {
      Path file = Files.createTempFile("volute", ".fmu");
      // JavaFMI reads the file only when an instance starts.
      file.toFile().deleteOnExit();
      return new PackedFmu(Files.write(file, fmu.archive().toBytes()), Map.of());
    } catch (IOException e) {
      throw VoluteException.cannot("write in", Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }
}
