package dev.volute.cli.internal.commands;

import dev.volute.binaries.FmuRuntime;
import dev.volute.cli.internal.fitting.FitArguments;
import dev.volute.cli.internal.fitting.JobArguments;
import dev.volute.cli.internal.fitting.MapJob;
import dev.volute.cli.internal.output.Console;
import dev.volute.cli.internal.output.Outputs;
import dev.volute.export.ExportOptions;
import dev.volute.export.internal.fmu.FmuArchive;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.model.internal.Numbers;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "build",
    description =
        "Does the whole job: fits a map, and writes its parameter set, both FMUs and a report.",
    footer = "%nExample: volute build map.csv -o out")
public final class BuildCommand implements Runnable {
  @Mixin private Console console;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write to. Default: the current one.")
  private Path folder = Path.of("");

  @Mixin private FitArguments fit;
  @Mixin private JobArguments map;

  @Override
  public void run() {
    MapJob.Fitted fitted = map.read(console).fit(fit, true);
    Assembly machine = fitted.machine();
    Path json = folder.resolve(machine.name() + ".json");
    Path page = folder.resolve(machine.name() + ".html");
    console.note("Drawing the report ...");
    String report = console.html(fitted.report().get());
    Outputs outputs =
        new Outputs(fit.withInputs(map.files()))
            .namedAfter(map.files().get(0))
            .add(Outputs.Kind.PARAMETER_SET, json, fitted.json())
            .add(Outputs.Kind.REPORT, page, report);
    console.note("Packing the FMUs ...");
    Map<Path, FmuArchive> fmus = new LinkedHashMap<>();
    for (FmuRuntime runtime : machine.runtimes()) {
      String name = machine.name() + (runtime == FmuRuntime.NATIVE ? "_rt.fmu" : ".fmu");
      fmus.put(
          folder.resolve(name),
          FmuArchive.of(name, machine, ExportOptions.of(runtime)).withDocumentation(report));
    }
    fmus.forEach((file, fmu) -> outputs.add(Outputs.Kind.FMU, file, fmu.archive().toBytes()));
    outputs.write(console);
    console.result("Wrote " + json + " and " + page);
    fmus.forEach((file, fmu) -> ExportCommand.describe(file, fmu, console));
    console.result(
        machine.machine().hasTurbine()
            ? "To put it on a shaft with a compressor, run: volute export COMPRESSOR.json --turbine "
                + json
                + " -o turbo.fmu"
            : Numbers.format(
                "Use %1$s_rt.fmu in Simulink, Modelica tools and on rigs; use %1$s.fmu for the exact equations where Java 17 is installed.",
                machine.name()));
  }
}
