package dev.volute.cli.internal.commands;

import dev.volute.binaries.FmuRuntime;
import dev.volute.cli.internal.options.MachineOptions;
import dev.volute.cli.internal.output.Console;
import dev.volute.cli.internal.output.Outputs;
import dev.volute.export.ExportOptions;
import dev.volute.export.internal.fmu.FmuArchive;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.export.internal.simulink.BlockMap;
import dev.volute.export.internal.simulink.SimulinkScript;
import dev.volute.model.Gas;
import dev.volute.slave.FlowMode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulink",
    description =
        "Writes an FMU for Simulink, tables for its own blocks, and a script that sets either up.",
    footer = "%nExample: volute simulink map.json -o simulink")
public final class SimulinkCommand implements Runnable {
  @Mixin private Console console;

  @Parameters(paramLabel = "P.json", description = "The parameter set.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write to. Default: simulink.")
  private Path folder = Path.of("simulink");

  @Mixin private MachineOptions.WithGases machines;

  @Override
  public void run() {
    Assembly assembly = machines.read(List.of(file), console);
    String name = SimulinkScript.identifier(assembly.name());
    Gas gas = machines.compressorGas(assembly, console);
    List<BlockMap> blocks = BlockMap.allOf(assembly, gas);
    FmuArchive fmu =
        FmuArchive.of(
            name + ".fmu",
            assembly,
            new ExportOptions(FmuRuntime.NATIVE, 2, FlowMode.DYNAMIC, false, true, gas, false));

    Path fmuFile = folder.resolve(name + ".fmu");
    Path script = folder.resolve(name + "_setup.m");
    Function<BlockMap, Path> matFile = block -> folder.resolve(name + "_" + block.kind() + ".mat");
    Outputs outputs =
        new Outputs(machines.withInputs(List.of(file)))
            .namedAfter(file)
            .add(Outputs.Kind.SIMULINK, fmuFile, fmu.archive().toBytes())
            .add(Outputs.Kind.SIMULINK, script, SimulinkScript.text(assembly, blocks));
    blocks.forEach(
        block ->
            outputs.add(Outputs.Kind.SIMULINK, matFile.apply(block), block.tables().toMatFile()));
    outputs.write(console);
    ExportCommand.describe(fmuFile, fmu, console);
    MachineOptions.describeRotors(assembly, console);
    blocks.forEach(
        block -> console.result("Wrote " + matFile.apply(block) + ": " + block.describeError()));
    console.result(
        "Wrote "
            + script
            + ". In MATLAB, go to that folder and run "
            + name
            + "_setup('your_model').");
  }
}
