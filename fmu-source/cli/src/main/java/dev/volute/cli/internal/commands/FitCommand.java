package dev.volute.cli.internal.commands;

import dev.volute.cli.internal.fitting.FitArguments;
import dev.volute.cli.internal.fitting.JobArguments;
import dev.volute.cli.internal.output.Console;
import dev.volute.cli.internal.output.Outputs;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fit",
    description = "Fits a model to a map, prints its errors, and writes the parameter set.",
    footer = "%nExample: volute fit map.csv -o map.json")
public final class FitCommand implements Runnable {
  @Mixin private Console console;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "P.json",
      description = "The parameter set to write.")
  private Path output;

  @Mixin private FitArguments fit;
  @Mixin private JobArguments map;

  @Override
  public void run() {
    String json = map.read(console).fit(fit, false).json();
    new Outputs(fit.withInputs(map.files()))
        .add(Outputs.Kind.PARAMETER_SET, output, json)
        .write(console);
    console.result("Wrote " + output);
  }
}
