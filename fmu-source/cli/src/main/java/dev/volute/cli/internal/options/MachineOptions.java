package dev.volute.cli.internal.options;

import dev.volute.binaries.internal.Machine;
import dev.volute.cli.internal.output.Console;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.model.Gas;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that put a turbine beside a command's parameter sets. */
public class MachineOptions {
  @Option(
      names = "--turbine",
      paramLabel = "T.json",
      description =
          "A turbine's parameter set, which goes on one shaft with each compressor. May be given several times.")
  private List<Path> turbineFiles = new ArrayList<>();

  @Option(
      names = "--inertia",
      paramLabel = "KG_M2",
      converter = Positive.class,
      description =
          "With a compressor and a turbine: the whole rotor's inertia. Default: the sum of the wheels', which are estimated unless their sets record them.")
  private @Nullable Double inertia;

  public List<Path> withInputs(List<Path> others) {
    return Stream.concat(others.stream(), turbineFiles.stream()).toList();
  }

  /** Takes files of either kind. Warns of two machines that do not match. */
  public Assembly read(List<Path> files, Console console) {
    SetFiles given = SetFiles.of(files);
    List<ParameterSet> compressors = given.compressors().stream().map(ParameterFile::read).toList();
    Assembly assembly =
        new Assembly(
            compressors,
            withInputs(given.turbines()).stream()
                .map(
                    file ->
                        GasOption.turbine(TurbineSet.read(file), turbineGas(compressors), console))
                .toList(),
            inertia);
    assembly
        .pairs()
        .forEach(
            pair ->
                Rotor.mismatch(pair.compressor(), pair.turbine().set()).ifPresent(console::warn));
    if (assembly.machine() != Machine.TURBOCHARGER) {
      console.refuseOptions("is only for a whole turbocharger", "--turbine-gas", "--inertia");
    }
    return assembly;
  }

  /** Prints each pair's rotor, and what of it is estimated. */
  public static void describeRotors(Assembly assembly, Console console) {
    for (Assembly pair : assembly.pairs()) {
      Rotor rotor = pair.rotor();
      console.result(
          Numbers.format(
                  "  Rotor of %s with %s: %s kg m2. %s",
                  pair.compressor().name(),
                  pair.turbine().set().name(),
                  Numbers.brief(rotor.inertia()),
                  rotor.estimate().orElse(""))
              .stripTrailing());
    }
  }

  @Nullable Gas turbineGas(List<ParameterSet> compressors) {
    return null;
  }

  /** The same, for a command that lets the user choose the machines' gases. */
  public static final class WithGases extends MachineOptions {
    @Mixin public GasOption gas = new GasOption();

    @Option(
        names = "--turbine-gas",
        paramLabel = "GAS",
        converter = GasOption.Converter.class,
        description = "In a turbocharger, the turbine's gas. Default: exhaust.")
    private @Nullable Gas turbineGas;

    @Override
    @Nullable Gas turbineGas(List<ParameterSet> compressors) {
      return compressors.isEmpty() ? gas.given() : turbineGas;
    }

    /** Returns the compressors' gas, or null for each one's own. */
    public @Nullable Gas compressorGas(Assembly assembly, Console console) {
      return gas.given() != null && assembly.machine().hasCompressor()
          ? gas.forSets(assembly.compressors(), console)
          : null;
    }
  }
}
