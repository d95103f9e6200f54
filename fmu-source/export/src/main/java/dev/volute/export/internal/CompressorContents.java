package dev.volute.export.internal;

import static dev.volute.slave.FmuVariable.COMPRESSOR;
import static dev.volute.slave.FmuVariable.DER_W;
import static dev.volute.slave.FmuVariable.DUCT_DIAMETER;
import static dev.volute.slave.FmuVariable.DUCT_LENGTH;
import static dev.volute.slave.FmuVariable.FLOW_SCALE;
import static dev.volute.slave.FmuVariable.N;
import static dev.volute.slave.FmuVariable.PRESSURE_SCALE;
import static dev.volute.slave.FmuVariable.P_IN;
import static dev.volute.slave.FmuVariable.P_OUT;
import static dev.volute.slave.FmuVariable.SPEED_SCALE;
import static dev.volute.slave.FmuVariable.STEADY_START;
import static dev.volute.slave.FmuVariable.T_IN;
import static dev.volute.slave.FmuVariable.W;
import static dev.volute.slave.FmuVariable.W_START;

import dev.volute.binaries.FmuRuntime;
import dev.volute.binaries.Library;
import dev.volute.binaries.internal.Machine;
import dev.volute.binaries.internal.Variable;
import dev.volute.export.ExportOptions;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.FmuVariable.Role;
import dev.volute.slave.internal.Traits;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A compressor's FMU. It says what depends on what, so that importers find no false algebraic
 * loops.
 */
public final class CompressorContents {
  private static final Set<FmuVariable> INPUTS = EnumSet.of(P_IN, P_OUT, T_IN, N);

  private static final Set<FmuVariable> GAS =
      EnumSet.of(FmuVariable.GAS_CONSTANT, FmuVariable.GAS_GAMMA);

  private final ExportOptions options;

  private CompressorContents(ExportOptions options) {
    this.options = options;
  }

  /** Takes no tables for the java runtime. */
  public static Contents of(
      List<ParameterSet> sets, ExportOptions options, List<SpeedTable> tables) {
    CompressorContents structure = new CompressorContents(options);
    return new Contents(
        Machine.COMPRESSOR,
        options,
        "Turbocharger compressor "
            + sets.stream().map(ParameterSet::name).collect(Collectors.joining(" or "))
            + ", with "
            + options.flow()
            + " flow, on the "
            + options.runtime()
            + " runtime.",
        sets,
        null,
        Machine.COMPRESSOR.variables().stream()
            .map(variable -> variable.as(structure.roleOf(FmuVariable.valueOf(variable.id()))))
            .toList(),
        byId(Traits.startValues(sets, options.gas())),
        structure.exposesState() ? List.of(W.name()) : List.of(),
        withIds(structure::whileRunning),
        withIds(structure::atStart),
        sets.stream().map(set -> byId(Traits.startValues(List.of(set), options.gas()))).toList(),
        tables.stream().map(SpeedTable::numbers).toList());
  }

  private static Map<String, Double> byId(double[] byReference) {
    Map<String, Double> values = new TreeMap<>();
    Stream.of(FmuVariable.values())
        .forEach(variable -> values.put(variable.name(), byReference[variable.reference()]));
    return values;
  }

  private static Function<Variable, Set<String>> withIds(
      Function<FmuVariable, Set<FmuVariable>> knowns) {
    return unknown ->
        knowns.apply(FmuVariable.valueOf(unknown.id())).stream()
            .map(FmuVariable::name)
            .collect(Collectors.toSet());
  }

  /** Returns a variable's causality in such an FMU. */
  private Role roleOf(FmuVariable variable) {
    if (options.gasInputs() && Traits.isOfGas(variable)) {
      return Role.INPUT;
    } else if (options.gasInputs()
        && (variable == FmuVariable.CP || variable == FmuVariable.GAMMA)) {
      return options.allOutputs() ? Role.OUTPUT : Role.LOCAL;
    }
    return options.allOutputs() && Traits.isOptionalOutput(variable)
        ? Role.OUTPUT
        : variable.role();
  }

  /** Tells whether the importer may integrate the flow itself, in model exchange. */
  private boolean exposesState() {
    return options.runtime() == FmuRuntime.NATIVE
        && !options.coSimulationOnly()
        && options.flow() == FlowMode.DYNAMIC;
  }

  /** With dynamic flow, p_out acts through the state alone. */
  private Set<FmuVariable> whileRunning(FmuVariable unknown) {
    Set<FmuVariable> known = EnumSet.copyOf(withRole(Role.INPUT));
    if (options.flow() == FlowMode.DYNAMIC && unknown != DER_W) {
      known.removeIf(input -> unknown == W || input == P_OUT);
    }
    if (exposesState()) {
      known.add(W);
    }
    // Only FMI 3 counts parameters among the knowns of a running FMU.
    if (options.fmiVersion() == 3 && (unknown != W || options.flow() == FlowMode.STATIC)) {
      known.addAll(parametersOf(unknown));
    }
    return known;
  }

  private Set<FmuVariable> atStart(FmuVariable unknown) {
    if (unknown.role() == Role.CALCULATED_PARAMETER) {
      return switch (unknown) {
        case N_MAX -> EnumSet.of(COMPRESSOR, SPEED_SCALE);
        case W_MAX -> EnumSet.of(COMPRESSOR, FLOW_SCALE);
        case PRESSURE_RATIO_MAX -> EnumSet.of(COMPRESSOR, PRESSURE_SCALE);
        case DUCT_DIAMETER_USED -> EnumSet.of(COMPRESSOR, DUCT_DIAMETER);
        case DUCT_LENGTH_USED -> EnumSet.of(COMPRESSOR, DUCT_LENGTH);
        case CP, GAMMA -> EnumSet.of(COMPRESSOR, FmuVariable.GAS_CONSTANT, FmuVariable.GAS_GAMMA);
        default -> EnumSet.of(COMPRESSOR);
      };
    }
    Set<FmuVariable> known = EnumSet.copyOf(INPUTS);
    known.addAll(parametersOf(unknown));
    if (options.flow() == FlowMode.DYNAMIC) {
      known.addAll(Set.of(STEADY_START, W_START));
    }
    return known;
  }

  /** Returns the parameters that are in an unknown's equation. */
  private Set<FmuVariable> parametersOf(FmuVariable unknown) {
    Set<FmuVariable> parameters = EnumSet.range(FLOW_SCALE, COMPRESSOR);
    parameters.addAll(GAS);
    if (unknown == DER_W) {
      parameters.addAll(Set.of(DUCT_DIAMETER, DUCT_LENGTH));
    }
    return parameters;
  }

  private List<FmuVariable> withRole(Role role) {
    return Stream.of(FmuVariable.values()).filter(variable -> roleOf(variable) == role).toList();
  }

  /** Refuses too few or too many sets, and one that is unsound. */
  public static void requireExportable(List<ParameterSet> sets) {
    if (sets.isEmpty() || sets.size() > Library.MOST_COMPRESSORS) {
      throw new VoluteException(
          "an FMU holds 1 to "
              + Library.MOST_COMPRESSORS
              + " compressors, not "
              + sets.size()
              + ".");
    }
    sets.forEach(ParameterSet::requireSound);
  }
}
