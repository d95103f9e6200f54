package dev.volute.cli;

import dev.volute.binaries.FmuRuntime;
import dev.volute.binaries.internal.Machine;
import dev.volute.export.ExportOptions;
import dev.volute.export.Fmu;
import dev.volute.export.internal.PowertrainMap;
import dev.volute.export.internal.SimscapeMap;
import dev.volute.export.internal.SimulinkScript;
import dev.volute.export.internal.TurbineFmu;
import dev.volute.model.Compressor;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.slave.FlowMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulink",
    description =
        "Writes an FMU for Simulink, tables for its compressor blocks, and a script that sets either up.",
    footer = "%nExample: volute simulink map.json -o simulink")
final class SimulinkCommand implements Runnable {
  @Mixin private Console console;

  @Parameters(paramLabel = "P.json", description = "The parameter set.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write to. Default: simulink.")
  private Path folder = Path.of("simulink");

  @Option(
      names = "--turbine",
      paramLabel = "T.json",
      description = "A turbine's parameter set, to make the FMU a whole turbocharger.")
  private List<Path> turbineFiles = new ArrayList<>();

  @Mixin private GasOption gas;

  @Override
  public void run() {
    Machines machines = Machines.read(List.of(file), turbineFiles, console);
    machines
        .onlyTurbine(console)
        .ifPresentOrElse(
            turbine -> write(machines, turbine), () -> write(machines.compressors().get(0)));
  }

  private void write(Machines machines, TurbineSet turbine) {
    List<ParameterSet> sets = machines.compressors();
    String title = sets.isEmpty() ? turbine.name() : sets.get(0).name() + "_turbo";
    String name = SimulinkScript.identifier(title);
    TurbineFmu fmu =
        TurbineFmu.of(
            name + ".fmu",
            sets,
            new TurbineTable(
                turbine,
                GasOption.forTurbine(sets.isEmpty() ? gas.given() : null, turbine, console)),
            new ExportOptions(
                FmuRuntime.NATIVE,
                2,
                sets.isEmpty() ? FlowMode.STATIC : FlowMode.DYNAMIC,
                false,
                true,
                sets.isEmpty() ? null : gas.given(),
                false));
    Path fmuFile = folder.resolve(name + ".fmu");
    Path script = folder.resolve(name + "_setup.m");
    new Outputs(machines.files())
        .namedAfter(file)
        .add(Outputs.Kind.SIMULINK, fmuFile, fmu.archive().toBytes())
        .add(
            Outputs.Kind.SIMULINK,
            script,
            SimulinkScript.text(
                title, turbine.note(), sets.isEmpty() ? Machine.TURBINE : Machine.TURBOCHARGER))
        .write(console);
    ExportCommand.describe(fmuFile, fmu.platforms(), fmu.tables(), console);
    describe(script, name);
  }

  private void describe(Path script, String name) {
    console.result(
        "Wrote "
            + script
            + ". In MATLAB, go to that folder and run "
            + name
            + "_setup('your_model').");
  }

  private void write(ParameterSet set) {
    String name = SimulinkScript.identifier(set.name());
    Fmu fmu =
        Fmu.of(
            name + ".fmu",
            List.of(set),
            new ExportOptions(
                FmuRuntime.NATIVE, 2, FlowMode.DYNAMIC, false, true, gas.given(), false));
    Compressor compressor = gas.compressor(set, console);
    PowertrainMap powertrain = new PowertrainMap(compressor);
    SimscapeMap simscape = new SimscapeMap(compressor);
    Path fmuFile = folder.resolve(name + ".fmu");
    Path powertrainFile = folder.resolve(name + "_powertrain.mat");
    Path simscapeFile = folder.resolve(name + "_simscape.mat");
    Path script = folder.resolve(name + "_setup.m");
    new Outputs(List.of(file))
        .namedAfter(file)
        .add(Outputs.Kind.SIMULINK, fmuFile, fmu.toBytes())
        .add(Outputs.Kind.SIMULINK, powertrainFile, powertrain.tables().toMatFile())
        .add(Outputs.Kind.SIMULINK, simscapeFile, simscape.tables().toMatFile())
        .add(
            Outputs.Kind.SIMULINK,
            script,
            SimulinkScript.text(set.name(), set.note(), Machine.COMPRESSOR))
        .write(console);
    ExportCommand.describe(fmuFile, fmu, console);
    console.result("Wrote " + powertrainFile + ": " + powertrain.describeError());
    console.result("Wrote " + simscapeFile + ": " + simscape.describeError());
    describe(script, name);
  }
}
