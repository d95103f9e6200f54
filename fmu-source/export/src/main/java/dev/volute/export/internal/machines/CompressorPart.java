package dev.volute.export.internal.machines;

import dev.volute.binaries.FmuRuntime;
import dev.volute.binaries.internal.Variable;
import dev.volute.binaries.internal.Variables;
import dev.volute.export.ExportOptions;
import dev.volute.export.internal.tables.SpeedTable;
import dev.volute.export.internal.tables.Table;
import dev.volute.model.Gas;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Numbers;
import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.Values;
import dev.volute.slave.internal.Traits;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The compressors of an FMU. */
final class CompressorPart implements Part {
  /** All that picks the speed line. */
  private static final Set<String> LINE =
      Set.of(
          "p_in",
          "T_in",
          "N",
          "compressor",
          "flow_scale",
          "pressure_scale",
          "efficiency_scale",
          "speed_scale",
          "gas_constant",
          "gas_gamma");

  private final List<ParameterSet> sets;
  private final ExportOptions options;
  private final List<Table> tables;

  CompressorPart(List<ParameterSet> sets, ExportOptions options, int mostNumbers) {
    sets.forEach(ParameterSet::requireSound);
    this.sets = sets;
    this.options = options;
    tables =
        options.runtime() == FmuRuntime.NATIVE
            ? sets.stream().<Table>map(set -> new SpeedTable(set, mostNumbers)).toList()
            : List.of();
  }

  @Override
  public List<Variable> variables() {
    return Variables.COMPRESSOR;
  }

  @Override
  public String description() {
    return Numbers.format(
        "Turbocharger compressor %s, with %s flow, on the %s runtime.",
        String.join(" or ", names()), options.flow(), options.runtime());
  }

  @Override
  public Map<String, Double> defaults(Assembly choice) {
    // An input has no value that leaves it to the FMU.
    boolean hasGasInput =
        options.gasInputs()
            || options.inputs().contains("gas_constant")
            || options.inputs().contains("gas_gamma");
    Gas gas =
        options.gas() == null && hasGasInput ? choice.compressor().basis().gas() : options.gas();
    double[] values = Traits.startValues(choice.compressors(), gas);
    return Stream.of(FmuVariable.values())
        .collect(Collectors.toMap(FmuVariable::fmiName, variable -> values[variable.reference()]));
  }

  /** With dynamic flow, p_out acts through the state alone, so importers find no algebraic loop. */
  @Override
  public Set<String> knowns(String unknown, boolean atStart) {
    return switch (unknown) {
      case "T_ref", "p_ref" -> Set.of("compressor");
      case "N_max" -> Set.of("compressor", "speed_scale");
      case "W_max" -> Set.of("compressor", "flow_scale");
      case "pressure_ratio_max" -> Set.of("compressor", "pressure_scale");
      case "duct_diameter_used" -> Set.of("compressor", "duct_diameter");
      case "duct_length_used" -> Set.of("compressor", "duct_length");
      case "cp", "gamma" -> Set.of("compressor", "gas_constant", "gas_gamma");
      case "der(W)" -> Part.union(LINE, "W", "p_out", "duct_diameter", "duct_length");
      case "W" ->
          states().isEmpty()
              ? Part.union(LINE, "p_out")
              : atStart ? Part.union(LINE, "p_out", "steady_start", "W_start") : Set.of();
      default -> Part.union(LINE, "W");
    };
  }

  @Override
  public List<String> states() {
    return options.flow() == FlowMode.DYNAMIC ? List.of("W") : List.of();
  }

  @Override
  public List<String> names() {
    return sets.stream().map(ParameterSet::name).toList();
  }

  @Override
  public Map<String, String> files() {
    return IntStream.range(0, sets.size())
        .boxed()
        .collect(
            Collectors.toMap(
                i -> Values.setFileName(i + 1), i -> ParameterFile.toJson(sets.get(i))));
  }

  @Override
  public List<Table> tables() {
    return tables;
  }
}
