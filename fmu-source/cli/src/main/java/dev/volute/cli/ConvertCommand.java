package dev.volute.cli;

import dev.volute.maps.CleanFormat;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    description = "Writes a map as it was understood, in the clean format.",
    footer = "%nExample: volute convert map.xlsx --flow-unit lb/min -o map.csv")
final class ConvertCommand implements Runnable {
  @Mixin private Console console;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "M.csv",
      description = "The file to write. Default: standard output.")
  private @Nullable Path output;

  @Mixin private TurbineArguments turbine;
  @Mixin private MapArguments map;

  @Override
  public void run() {
    String text =
        turbine.isGiven(console)
            ? turbine.read(map, console).map().toCsv()
            : CleanFormat.of(map.read(console).map());
    if (output == null) {
      console.content(text);
    } else {
      new Outputs(map.files()).add(Outputs.Kind.MAP, output, text).write(console);
      console.result("Wrote " + output);
    }
  }
}
