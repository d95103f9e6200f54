package dev.volute.export;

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

import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.FmuVariable.Role;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what depends on what, so that importers find no false algebraic loops. */
final class ModelStructure {
  private static final Set<FmuVariable> INPUTS = EnumSet.of(P_IN, P_OUT, T_IN, N);

  private static final Set<FmuVariable> GAS =
      EnumSet.of(FmuVariable.GAS_CONSTANT, FmuVariable.GAS_GAMMA);

  private final ExportOptions options;

  ModelStructure(ExportOptions options) {
    this.options = options;
  }

  /** Returns the lists that the templates need. */
  Map<String, Object> fields() {
    List<FmuVariable> derivative = options.exposesState() ? List.of(DER_W) : List.of();
    List<FmuVariable> outputs = withRole(Role.OUTPUT);
    List<FmuVariable> initial =
        Stream.of(outputs, withRole(Role.CALCULATED_PARAMETER), derivative)
            .flatMap(List::stream)
            .sorted()
            .toList();
    return Map.of(
        "outputs",
        rows(outputs, this::whileRunning),
        "derivative",
        rows(derivative, this::whileRunning),
        "initialUnknowns",
        rows(initial, this::atStart));
  }

  /** With dynamic flow, p_out acts through the state alone. */
  private Set<FmuVariable> whileRunning(FmuVariable unknown) {
    Set<FmuVariable> known = EnumSet.copyOf(withRole(Role.INPUT));
    if (options.flow() == FlowMode.DYNAMIC && unknown != DER_W) {
      known.removeIf(input -> unknown == W || input == P_OUT);
    }
    if (options.exposesState()) {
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
    return Stream.of(FmuVariable.values())
        .filter(variable -> options.roleOf(variable) == role)
        .toList();
  }

  private static List<Map<String, Object>> rows(
      List<FmuVariable> unknowns, Function<FmuVariable, Set<FmuVariable>> knowns) {
    return unknowns.stream()
        .map(
            unknown ->
                Map.<String, Object>of(
                    "reference",
                    unknown.reference(),
                    "dependencies",
                    knowns.apply(unknown).stream()
                        .map(known -> String.valueOf(known.reference()))
                        .collect(Collectors.joining(" "))))
        .toList();
  }
}
