package dev.volute.cli.internal.commands;

import dev.volute.binaries.FmuRuntime;
import dev.volute.binaries.Platform;
import dev.volute.cli.internal.options.MachineOptions;
import dev.volute.cli.internal.options.Positive;
import dev.volute.cli.internal.output.Console;
import dev.volute.cli.internal.output.Outputs;
import dev.volute.export.ExportOptions;
import dev.volute.export.TableAccuracy;
import dev.volute.export.internal.fmu.FmuArchive;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.model.internal.Numbers;
import dev.volute.slave.FlowMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Packs one or more parameter sets as an FMU.",
    footer = "%nExample: volute export map.json -o map.fmu")
public final class ExportCommand implements Runnable {
  @Mixin private Console console;

  @Parameters(
      arity = "1..*",
      paramLabel = "P.json",
      description =
          "Parameter sets. Among several, the FMU's parameters `compressor` and `turbine` pick one, from 1.")
  private List<Path> files;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "X.fmu",
      description = "The FMU to write. Its name gives the model identifier.")
  private Path output;

  @Option(
      names = "--runtime",
      paramLabel = "NAME",
      description =
          "java (default): the exact equations in a child JVM. native: C on tables, for real time, model exchange and machines with no Java. With a turbine, native is the only one.")
  private @Nullable FmuRuntime runtime;

  @Option(names = "--fmi", paramLabel = "VERSION", description = "2 (default) or 3.")
  private int fmiVersion = 2;

  @Option(
      names = "--flow",
      paramLabel = "MODE",
      description =
          "dynamic (default): flow is a state, and can surge. static: flow follows straight from pressure ratio and speed.")
  private FlowMode flow = FlowMode.DYNAMIC;

  private enum Ports {
    STANDARD,
    ALL
  }

  @Option(
      names = "--outputs",
      paramLabel = "WHICH",
      description =
          "standard (default): W, eta, T_out and torque. all: also the powers, heat_loss, the margins, region and on_map.")
  private Ports outputs = Ports.STANDARD;

  static final class InputGroups implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("standard", "gas").iterator();
    }
  }

  @Option(
      names = "--inputs",
      split = ",",
      paramLabel = "NAME",
      completionCandidates = InputGroups.class,
      description =
          "Tunable parameters to make inputs of, such as flow_scale. gas stands for gas_constant and gas_gamma. Default: standard, which adds none.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--table-size",
      paramLabel = "KB",
      converter = Positive.class,
      description =
          "For a target with little memory: the most kB for a native FMU's tables. Their error is printed. Default: about 1100 for each compressor.")
  private @Nullable Double tableSize;

  @Mixin private MachineOptions.WithGases machines;

  @Override
  public void run() {
    console.requireUsage(fmiVersion == 2 || fmiVersion == 3, "--fmi must be 2 or 3.");
    Assembly assembly = machines.read(files, console);
    if (!assembly.machine().hasCompressor()) {
      console.refuseOptions("is only for a compressor", "--flow");
    }
    ExportOptions options =
        new ExportOptions(
            Objects.requireNonNullElse(runtime, assembly.runtimes().get(0)),
            fmiVersion,
            flow,
            outputs == Ports.ALL,
            false,
            machines.compressorGas(assembly, console),
            inputs.stream().anyMatch("gas"::equalsIgnoreCase),
            inputs.stream().filter(name -> !name.matches("(?i)standard|gas")).toList());
    if (options.runtime() == FmuRuntime.JAVA) {
      console.refuseOptions("goes only with --runtime native", "--table-size");
    }
    FmuArchive fmu =
        FmuArchive.of(
            String.valueOf(output.getFileName()),
            assembly,
            options,
            tableSize == null ? Integer.MAX_VALUE : (int) (1000 * tableSize));
    new Outputs(machines.withInputs(files))
        .add(Outputs.Kind.FMU, output, fmu.archive().toBytes())
        .write(console);
    describe(output, fmu, console);
    MachineOptions.describeRotors(assembly, console);
  }

  static void describe(Path file, FmuArchive fmu, Console console) {
    console.result(
        "Wrote "
            + file
            + " for "
            + fmu.platforms().stream().map(Platform::tuple).collect(Collectors.joining(", ")));
    fmu.tables().forEach(table -> describe(table.accuracy(), console));
    if (fmu.platforms().size() < Platform.values().length) {
      console.warn(
          "this Volute was built without its cross-compiler, so the FMU has binaries for those platforms alone.");
    }
  }

  static void describe(TableAccuracy table, Console console) {
    console.result(
        Numbers.format(
            "  Table of %s: %d lines of %d nodes. Largest error on the map: %s; anywhere: %s",
            table.compressor(),
            table.lines(),
            table.nodes(),
            describe(table.onMap()),
            describe(table.anywhere())));
  }

  private static String describe(TableAccuracy.Errors errors) {
    return Numbers.format(
        "line %.3f %%, torque %.3f %%", 100 * errors.distance(), 100 * errors.torque());
  }
}
