package dev.volute.cli;

import dev.volute.binaries.FmuRuntime;
import dev.volute.binaries.Platform;
import dev.volute.export.ExportOptions;
import dev.volute.export.Fmu;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.slave.FlowMode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Packs one or more parameter sets as an FMU.",
    footer = "%nExample: volute export map.json -o map.fmu")
final class ExportCommand implements Runnable {
  @Mixin private Console console;

  @Parameters(
      arity = "1..*",
      paramLabel = "P.json",
      description = "Parameter sets. The FMU's parameter `compressor` picks one, from 1.")
  private List<Path> files;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "X.fmu",
      description = "The FMU to write. Its name gives the model identifier.")
  private Path output;

  @Option(
      names = "--flow",
      paramLabel = "MODE",
      description =
          "dynamic (default): flow is a state, and can surge. static: flow follows straight from pressure ratio and speed.")
  private FlowMode flow = FlowMode.DYNAMIC;

  @Override
  public void run() {
    List<ParameterSet> sets = files.stream().map(ParameterFile::read).toList();
    Fmu fmu =
        Fmu.of(
            String.valueOf(output.getFileName()),
            sets,
            new ExportOptions(FmuRuntime.JAVA, 2, flow));
    new Outputs(files).add(output, fmu.toBytes()).write();
    describe(output, fmu, console);
  }

  static void describe(Path file, Fmu fmu, Console console) {
    console.result(
        "Wrote "
            + file
            + " for "
            + fmu.platforms().stream().map(Platform::tuple).collect(Collectors.joining(", ")));
  }
}
