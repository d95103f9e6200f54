package dev.volute.cli;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.export.Fmu;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "build",
    description = "Does the whole job: fits a map, and writes its parameter set and both FMUs.",
    footer = "%nExample: volute build map.csv -o out")
final class BuildCommand implements Runnable {
  @Mixin private Console console;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write to. Default: the current one.")
  private Path folder = Path.of("");

  @Mixin private FitArguments fit;
  @Mixin private MapArguments map;

  @Override
  public void run() {
    ParameterSet set = fit.fit(map.read(console).map(), console).set();
    Path json = folder.resolve(set.name() + ".json");
    Path javaFile = folder.resolve(set.name() + ".fmu");
    Path nativeFile = folder.resolve(set.name() + "_rt.fmu");
    console.note("Packing the FMUs ...");
    Fmu javaFmu = Fmu.of(set.name() + ".fmu", List.of(set), ExportOptions.of(FmuRuntime.JAVA));
    Fmu nativeFmu =
        Fmu.of(set.name() + "_rt.fmu", List.of(set), ExportOptions.of(FmuRuntime.NATIVE));
    new Outputs(fit.withInputs(map.files()))
        .add(json, ParameterFile.toJson(set))
        .add(javaFile, javaFmu.toBytes())
        .add(nativeFile, nativeFmu.toBytes())
        .write();
    console.result("Wrote " + json);
    ExportCommand.describe(javaFile, javaFmu, console);
    ExportCommand.describe(nativeFile, nativeFmu, console);
    console.result(
        "Use "
            + nativeFile.getFileName()
            + " in Simulink, Modelica tools and on rigs; use "
            + javaFile.getFileName()
            + " for the exact equations where Java 17 is installed.");
  }
}
