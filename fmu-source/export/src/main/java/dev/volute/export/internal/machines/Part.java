package dev.volute.export.internal.machines;

import dev.volute.binaries.internal.Variable;
import dev.volute.export.internal.tables.Table;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a compressor, a turbine or a shaft adds to an FMU. Variables are named by their keys. */
interface Part {
  List<Variable> variables();

  /** Returns a sentence or two for the FMU's description. */
  String description();

  /**
   * Returns the start values that an FMU of this one choice would have. One that is 0 may be left
   * out.
   */
  Map<String, Double> defaults(Assembly choice);

  /** Returns the variables in the equation of one of its own. A state has one only at the start. */
  Set<String> knowns(String unknown, boolean atStart);

  default List<String> states() {
    return List.of();
  }

  /** Returns the names of the machines that its parameter picks from. */
  default List<String> names() {
    return List.of();
  }

  /** Returns what this FMU adds to variables' descriptions. */
  default Map<String, String> remarks() {
    return Map.of();
  }

  /** Returns its parameter sets, by their names in the FMU's resources. */
  default Map<String, String> files() {
    return Map.of();
  }

  default List<Table> tables() {
    return List.of();
  }

  static Set<String> union(Set<String> some, String... more) {
    return Stream.concat(some.stream(), Stream.of(more)).collect(Collectors.toSet());
  }
}
