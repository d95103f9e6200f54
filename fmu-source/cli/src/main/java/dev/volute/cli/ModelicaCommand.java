package dev.volute.cli;

import dev.volute.export.internal.ModelicaPackage;
import dev.volute.model.ParameterFile;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "modelica",
    description = "Writes a compressor as one package in plain Modelica.",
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

  @Override
  public void run() {
    ModelicaPackage modelica = new ModelicaPackage(ParameterFile.read(file));
    new Outputs(List.of(file))
        .add(Outputs.Kind.MODELICA, output, modelica.source(String.valueOf(output.getFileName())))
        .write(console);
    console.result(
        "Wrote " + output + ", with Compressor, FluidCompressor, SurgeExample and SpoolUpExample");
    ExportCommand.describe(modelica.accuracy(), console);
  }
}
