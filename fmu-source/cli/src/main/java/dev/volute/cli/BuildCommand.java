package dev.volute.cli;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.export.Fmu;
import dev.volute.export.internal.TurbineFmu;
import dev.volute.maps.MapReading;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.report.Report;
import dev.volute.report.internal.TurbinePages;
import dev.volute.slave.FlowMode;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "build",
    description =
        "Does the whole job: fits a map, and writes its parameter set, both FMUs and a report.",
    footer = "%nExample: volute build map.csv -o out")
final class BuildCommand implements Runnable {
  @Mixin private Console console;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write to. Default: the current one.")
  private Path folder = Path.of("");

  @Mixin private FitArguments fit;
  @Mixin private TurbineArguments turbine;
  @Mixin private MapArguments map;

  @Override
  public void run() {
    if (turbine.isGiven(console)) {
      buildTurbine();
    } else {
      buildCompressor();
    }
  }

  private void buildTurbine() {
    TurbineArguments.Fitted fitted = turbine.fit(map, fit.note(), true, console);
    TurbineSet set = fitted.set();
    Path json = folder.resolve(set.name() + ".json");
    Path page = folder.resolve(set.name() + ".html");
    Path file = folder.resolve(set.name() + "_rt.fmu");
    String report = TurbinePages.report(fitted.reading(), set, fitted.errors());
    TurbineFmu fmu =
        TurbineFmu.of(
            set.name() + "_rt.fmu",
            List.of(),
            new TurbineTable(set, Gases.EXHAUST),
            new ExportOptions(FmuRuntime.NATIVE, 2, FlowMode.STATIC));
    fmu.archive().document(report);
    new Outputs(turbine.files(map))
        .namedAfter(map.files().get(0))
        .add(Outputs.Kind.PARAMETER_SET, json, set.toJson())
        .add(Outputs.Kind.REPORT, page, report)
        .add(Outputs.Kind.FMU, file, fmu.archive().toBytes())
        .write(console);
    console.result("Wrote " + json + " and " + page);
    ExportCommand.describe(file, fmu.platforms(), fmu.tables(), console);
    console.result(
        "To put it on a shaft with a compressor, run: volute export COMPRESSOR.json --turbine "
            + json
            + " -o turbo.fmu");
  }

  private void buildCompressor() {
    MapReading reading = map.read(console);
    FitArguments.Fitted fitted = fit.fit(reading.map(), true, console);
    ParameterSet set = fitted.set();
    Path json = folder.resolve(set.name() + ".json");
    Path page = folder.resolve(set.name() + ".html");
    Path javaFile = folder.resolve(set.name() + ".fmu");
    Path nativeFile = folder.resolve(set.name() + "_rt.fmu");
    console.note("Drawing the report ...");
    String report = Report.html(reading, fitted.map(), set, fitted.leftOut());
    console.note("Packing the FMUs ...");
    Fmu javaFmu =
        Fmu.of(set.name() + ".fmu", List.of(set), ExportOptions.of(FmuRuntime.JAVA))
            .withDocumentation(report);
    Fmu nativeFmu =
        Fmu.of(set.name() + "_rt.fmu", List.of(set), ExportOptions.of(FmuRuntime.NATIVE))
            .withDocumentation(report);
    new Outputs(fit.withInputs(map.files()))
        .namedAfter(map.files().get(0))
        .add(Outputs.Kind.PARAMETER_SET, json, ParameterFile.toJson(set))
        .add(Outputs.Kind.REPORT, page, report)
        .add(Outputs.Kind.FMU, javaFile, javaFmu.toBytes())
        .add(Outputs.Kind.FMU, nativeFile, nativeFmu.toBytes())
        .write(console);
    console.result("Wrote " + json + " and " + page);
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
