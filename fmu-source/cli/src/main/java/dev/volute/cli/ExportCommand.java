package dev.volute.cli;

import dev.volute.binaries.FmuRuntime;
import dev.volute.binaries.Platform;
import dev.volute.export.ExportOptions;
import dev.volute.export.Fmu;
import dev.volute.export.TableAccuracy;
import dev.volute.export.internal.TurbineFmu;
import dev.volute.model.Gas;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.slave.FlowMode;
import java.nio.file.Path;
import java.util.ArrayList;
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
final class ExportCommand implements Runnable {
  @Mixin private Console console;

  @Parameters(
      arity = "1..*",
      paramLabel = "P.json",
      description =
          "Parameter sets: a turbine's, or compressors', of which the FMU's parameter `compressor` picks one, from 1.")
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
          "standard (default): W, eta, T_out and torque. all: also power, heat_loss, the margins, region and on_map.")
  private Ports outputs = Ports.STANDARD;

  private enum Inputs {
    STANDARD,
    GAS
  }

  @Option(
      names = "--inputs",
      paramLabel = "WHICH",
      description =
          "standard (default): p_in, p_out, T_in and N. gas: also gas_constant and gas_gamma, for a mixture that changes.")
  private Inputs inputs = Inputs.STANDARD;

  @Option(
      names = "--turbine",
      paramLabel = "T.json",
      description =
          "A turbine's parameter set. The FMU is then a whole turbocharger, with its shaft inside.")
  private List<Path> turbineFiles = new ArrayList<>();

  @Option(
      names = "--turbine-gas",
      paramLabel = "GAS",
      converter = GasOption.Converter.class,
      description = "In a turbocharger, the turbine's gas. Default: exhaust.")
  private @Nullable Gas turbineGas;

  @Mixin private GasOption gas;

  @Override
  public void run() {
    console.requireUsage(fmiVersion == 2 || fmiVersion == 3, "--fmi must be 2 or 3.");
    Machines machines = Machines.read(files, turbineFiles, console);
    List<ParameterSet> sets = machines.compressors();
    TurbineSet turbine = machines.onlyTurbine(console).orElse(null);
    if (turbine == null || sets.isEmpty()) {
      console.refuseOptions("is only for a whole turbocharger", "--turbine-gas");
    }
    if (sets.isEmpty()) {
      console.refuseOptions("is only for a compressor", "--flow", "--inputs");
    }
    ExportOptions options =
        new ExportOptions(
            Objects.requireNonNullElse(
                runtime, turbine == null ? FmuRuntime.JAVA : FmuRuntime.NATIVE),
            fmiVersion,
            sets.isEmpty() ? FlowMode.STATIC : flow,
            outputs == Ports.ALL,
            false,
            gas.given() == null || sets.isEmpty() ? null : gas.forSets(sets, console),
            inputs == Inputs.GAS);
    String name = String.valueOf(output.getFileName());
    if (turbine == null) {
      Fmu fmu = Fmu.of(name, sets, options);
      new Outputs(files).add(Outputs.Kind.FMU, output, fmu.toBytes()).write(console);
      describe(output, fmu, console);
    } else {
      TurbineTable table =
          new TurbineTable(
              turbine,
              GasOption.forTurbine(sets.isEmpty() ? gas.given() : turbineGas, turbine, console));
      TurbineFmu fmu = TurbineFmu.of(name, sets, table, options);
      new Outputs(machines.files())
          .add(Outputs.Kind.FMU, output, fmu.archive().toBytes())
          .write(console);
      describe(output, fmu.platforms(), fmu.tables(), console);
    }
  }

  static void describe(Path file, Fmu fmu, Console console) {
    describe(file, fmu.platforms(), fmu.tables(), console);
  }

  static void describe(
      Path file, List<Platform> platforms, List<TableAccuracy> tables, Console console) {
    console.result(
        "Wrote "
            + file
            + " for "
            + platforms.stream().map(Platform::tuple).collect(Collectors.joining(", ")));
    tables.forEach(table -> describe(table, console));
    if (platforms.size() < Platform.values().length) {
      console.note(
          "Warning: this Volute was built without its cross-compiler, so the FMU has binaries for those platforms alone.");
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
