package dev.volute.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Runs a packaged FMU, in a scenario or on inputs from a file.",
    footer = "%nExample: volute simulate map.fmu --scenario surge -o surge.csv")
final class SimulateCommand implements Runnable {
  @Mixin private Console console;

  @Parameters(paramLabel = "X.fmu", description = "One of Volute's FMI 2 FMUs.")
  private Path file;

  @Option(names = "--scenario", paramLabel = "NAME", description = "${COMPLETION-CANDIDATES}.")
  private @Nullable Scenario scenario;

  @Option(
      names = "--input",
      paramLabel = "IN.csv",
      description = "A table of time (s) and any of p_in, p_out (Pa), T_in (K) and N (rpm).")
  private @Nullable Path input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.csv",
      description = "The results to write.")
  private Path output;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Sets one of the FMU's parameters. False is 0 and true is 1.")
  private Map<String, Double> settings = new LinkedHashMap<>();

  @Mixin private ScenarioArguments options;

  @Override
  public void run() {
    console.requireUsage(
        (scenario == null) != (input == null), "give either --scenario or --input.");
    // JavaFMI prints the FMU's log to standard output, which is for results.
    PrintStream results = System.out;

    System.setOut(System.err);
    try (PackedFmu fmu = new PackedFmu(file, settings)) {
      Run run =
          input != null
              ? new Replay(input, console).run(fmu, options)
              : Objects.requireNonNull(scenario).run(fmu, options);
      new Outputs(input == null ? List.of(file) : List.of(file, input))
          .add(output, run.trace().toCsv())
          .write();
      System.setOut(results);
      run.summary().forEach(console::result);
      console.result("Wrote " + output);
    } finally {
      System.setOut(results);
    }
  }
}
