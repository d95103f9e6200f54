package dev.volute.cli;

import dev.volute.model.ParameterFile;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fit",
    description = "Fits a model to a map, prints its errors, and writes the parameter set.",
    footer = "%nExample: volute fit map.csv -o map.json")
final class FitCommand implements Runnable {
  @Mixin private Console console;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "P.json",
      description = "The parameter set to write.")
  private Path output;

  @Mixin private FitArguments fit;
  @Mixin private TurbineArguments turbine;
  @Mixin private MapArguments map;

  @Override
  public void run() {
    String json =
        turbine.isGiven(console)
            ? turbine.fit(map, fit.note(), false, console).set().toJson()
            : ParameterFile.toJson(fit.fit(map.read(console).map(), false, console).set());
    new Outputs(fit.withInputs(turbine.files(map)))
        .add(Outputs.Kind.PARAMETER_SET, output, json)
        .write(console);
    console.result("Wrote " + output);
  }
}
