package dev.volute.cli.internal.commands;

import dev.volute.cli.internal.output.Console;
import dev.volute.cli.internal.output.Outputs;
import dev.volute.report.internal.TracePage;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "trace",
    description =
        "Writes a page on which you trace the picture of a map. The other commands read the file that it saves.",
    footer = "%nExample: volute trace chart.png -o trace.html")
public final class TraceCommand implements Runnable {
  @Mixin private Console console;

  @Parameters(
      arity = "0..1",
      paramLabel = "CHART",
      description =
          "A picture in any format that a browser shows. Without one, the page takes a picture or a saved trace that you drop or paste on it.")
  private @Nullable Path picture;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PAGE.html",
      description = "The page to write. Default: trace.html.")
  private Path output = Path.of("trace.html");

  @Override
  public void run() {
    new Outputs(Stream.ofNullable(picture).toList())
        .add(
            Outputs.Kind.TRACING_PAGE,
            output,
            picture == null ? TracePage.empty() : TracePage.of(picture))
        .write(console);
    console.result("Wrote " + output + ". Open it in a browser, and follow its three steps.");
  }
}
