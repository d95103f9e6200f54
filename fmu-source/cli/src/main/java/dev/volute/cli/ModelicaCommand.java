package dev.volute.cli;

import dev.volute.export.internal.ModelicaCompressor;
import dev.volute.export.internal.ModelicaPackage;
import dev.volute.model.internal.turbine.TurbineSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "modelica",
    description = "Writes a compressor, a turbine or both as one package in plain Modelica.",
    footer = "%nExample: volute modelica map.json -o Turbo.mo")
final class ModelicaCommand implements Runnable {
  @Mixin private Console console;

  @Parameters(paramLabel = "P.json", description = "The parameter set.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "NAME.mo",
      description = "The file to write. Its name is the package's.")
  private Path output;

  @Option(
      names = "--turbine",
      paramLabel = "T.json",
      description = "A turbine's parameter set, which adds Turbine, Turbocharger and an example.")
  private List<Path> turbineFiles = new ArrayList<>();

  @Override
  public void run() {
    Machines machines = Machines.read(List.of(file), turbineFiles, console);
    ModelicaCompressor compressor =
        machines.compressors().stream().findFirst().map(ModelicaCompressor::new).orElse(null);
    TurbineSet turbine = machines.onlyTurbine(console).orElse(null);
    new Outputs(machines.files())
        .add(
            Outputs.Kind.MODELICA,
            output,
            ModelicaPackage.source(String.valueOf(output.getFileName()), compressor, turbine))
        .write(console);
    console.result(
        "Wrote "
            + output
            + ", with "
            + (compressor == null
                ? "TurbineCore and Turbine"
                : turbine == null
                    ? "Compressor, FluidCompressor, SurgeExample and SpoolUpExample"
                    : "Compressor, FluidCompressor, TurbineCore, Turbine, Turbocharger and three examples"));
    if (compressor != null) {
      ExportCommand.describe(compressor.accuracy(), console);
    }
  }
}
