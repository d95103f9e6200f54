package dev.volute.cli.internal.commands;

import dev.volute.cli.internal.options.GasOption;
import dev.volute.cli.internal.options.ScenarioArguments;
import dev.volute.cli.internal.output.Console;
import dev.volute.cli.internal.output.Outputs;
import dev.volute.model.Gas;
import dev.volute.model.internal.Numbers;
import dev.volute.report.internal.RunPlots;
import dev.volute.simulation.internal.fmu.PackedFmu;
import dev.volute.simulation.internal.fmu.StopSignals;
import dev.volute.simulation.internal.scenarios.Replay;
import dev.volute.simulation.internal.scenarios.Run;
import dev.volute.simulation.internal.scenarios.Scenario;
import dev.volute.simulation.internal.scenarios.ScenarioOptions;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Runs a packaged FMU, in a scenario or on inputs from a file.",
    footer = "%nExample: volute simulate map.fmu --scenario surge -o surge.csv")
public final class SimulateCommand implements Runnable {
  @Mixin private Console console;

  @Parameters(paramLabel = "X.fmu", description = "One of Volute's FMI 2 FMUs.")
  private Path file;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = {
        "surge: a throttle closes at a held speed.",
        "surge-rig: the test stand of Leufven 2011.",
        "spool-up: a turbine runs the shaft up from rest. A real one does so in an engine.",
        "tip-out: the throttle snaps shut.",
        "two-stage: the second of two stages passes a pressure ratio of 1.",
        "engine: an engine idles, takes full load and lifts off.",
        "load-step: it goes from a light load to full load. This is the default with --engine."
      })
  private @Nullable Scenario scenario;

  @Option(
      names = "--input",
      paramLabel = "IN.csv",
      description =
          "A table of time (s) and any of the FMU's inputs, such as p_in, p_out (Pa), T_in (K) and N (rpm).")
  private @Nullable Path input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.csv",
      description = "The results to write.")
  private Path output;

  @Option(
      names = "--plot",
      arity = "0..1",
      paramLabel = "PAGE.html",
      description = "Also draws the traces and the path on the map. Default name: that of OUT.csv.")
  private @Nullable String plot;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Sets one of the FMU's parameters, or holds an input such as vane. False is 0 and true is 1.")
  private Map<String, Double> settings = new LinkedHashMap<>();

  @Mixin private GasOption gas;
  @Mixin private ScenarioArguments options;

  @Override
  public void run() {
    scenario =
        scenario == null && input == null && options.engine.file != null
            ? Scenario.LOAD_STEP
            : scenario;
    console.requireUsage(
        (scenario == null) != (input == null), "give either --scenario or --input.");
    console.refuseOptions(
        "has no effect " + (scenario == null ? "with --input" : "in the scenario " + scenario),
        Stream.of(Scenario.values())
            .flatMap(any -> any.options().stream())
            .filter(name -> scenario == null || !scenario.options().contains(name))
            .map(name -> "--" + name)
            .toArray(String[]::new));
    ScenarioOptions chosen = options.toOptions(console);
    Gas given = gas.given();
    if (given != null) {
      console.requireUsage(
          !settings.containsKey("gas_constant") && !settings.containsKey("gas_gamma"),
          "give the gas with --gas or with --set, not both.");
      settings.put("gas_constant", Numbers.round(given.gasConstant(), 10));
      settings.put("gas_gamma", given.gamma());
    }
    StopSignals.install();
    Run run = console.withFmuLog(() -> simulate(chosen));
    Outputs outputs =
        new Outputs(
                Stream.of(file, input, options.second, options.turbine, options.engine.file)
                    .filter(Objects::nonNull)
                    .toList())
            .add(Outputs.Kind.TRACE, output, run.trace().toCsv());
    String page =
        plot != null && plot.isEmpty()
            ? output.toString().replaceFirst("(?i)(\\.csv)?$", ".html")
            : plot;
    if (page != null) {
      String title = file.getFileName() + ": " + (input == null ? scenario : input.getFileName());
      outputs.add(Outputs.Kind.RUN_PAGE, Path.of(page), console.html(RunPlots.page(title, run)));
    }
    outputs.write(console);
    run.problems().forEach(console::result);
    run.summary().forEach(console::result);
    console.result("Wrote " + output + (page == null ? "" : " and " + page));
  }

  private Run simulate(ScenarioOptions chosen) {
    try (PackedFmu fmu = new PackedFmu(file, settings)) {
      console.requireUsage(
          !fmu.hasShaft()
              || scenario == null
              || (options.turbine == null && scenario.options().contains("turbine")),
          "this FMU has its own shaft and turbine. It runs in the scenarios spool-up, engine and load-step, without --turbine, and on --input.");
      console.requireUsage(
          chosen.inertia() == null || !settings.containsKey("inertia"),
          "give the inertia with --inertia or with --set, not both.");
      return input != null
          ? new Replay(fmu, input, console::assumed).run(chosen)
          : Objects.requireNonNull(scenario).run(fmu, chosen);
    }
  }
}
