package dev.volute.cli.internal.commands;

import dev.volute.cli.internal.options.MachineOptions;
import dev.volute.cli.internal.output.Console;
import dev.volute.cli.internal.output.Outputs;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.export.internal.modelica.ModelicaPackage;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "modelica",
    description = "Writes a compressor, a turbine or both as one package in plain Modelica.",
    footer = "%nExample: volute modelica map.json -o Turbo.mo")
public final class ModelicaCommand implements Runnable {
  @Mixin private Console console;

  @Parameters(paramLabel = "P.json", description = "The parameter set.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "NAME.mo",
      description = "The file to write. Its name is the package's.")
  private Path output;

  @Mixin private MachineOptions machines;

  @Override
  public void run() {
    Assembly assembly = machines.read(List.of(file), console);
    ModelicaPackage modelica = new ModelicaPackage(assembly);
    new Outputs(machines.withInputs(List.of(file)))
        .add(Outputs.Kind.MODELICA, output, modelica.source(String.valueOf(output.getFileName())))
        .write(console);
    console.result("Wrote " + output + ", with " + modelica.models());
    modelica.tables().forEach(table -> ExportCommand.describe(table, console));
    MachineOptions.describeRotors(assembly, console);
  }
}
