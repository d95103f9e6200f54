package dev.volute.cli.internal.commands;

import dev.volute.cli.internal.fitting.JobArguments;
import dev.volute.cli.internal.output.Console;
import dev.volute.cli.internal.output.Outputs;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    description = "Writes a map as it was understood, in the clean format.",
    footer = "%nExample: volute convert map.xlsx --flow-unit lb/min -o map.csv")
public final class ConvertCommand implements Runnable {
  @Mixin private Console console;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "M.csv",
      description = "The file to write. Default: standard output.")
  private @Nullable Path output;

  @Mixin private JobArguments map;

  @Override
  public void run() {
    String text = map.read(console).toCsv();
    if (output == null) {
      console.content(text);
    } else {
      new Outputs(map.files()).add(Outputs.Kind.MAP, output, text).write(console);
      console.result("Wrote " + output);
    }
  }
}
