package dev.volute.cli.internal.commands;

import dev.volute.cli.internal.fitting.JobArguments;
import dev.volute.cli.internal.fitting.PublishedOption;
import dev.volute.cli.internal.output.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "validate",
    description =
        "Tells which model to trust: refits each with a part of the map left out, and prints how far it misses that part.",
    footer = "%nExample: volute validate map.csv")
public final class ValidateCommand implements Runnable {
  @Mixin private Console console;
  @Mixin private PublishedOption published;
  @Mixin private JobArguments map;

  @Override
  public void run() {
    map.read(console).validate(published.options());
  }
}
