package dev.volute.export.internal;

import dev.volute.binaries.internal.Variable;
import dev.volute.export.Fmu;
import dev.volute.model.FitErrors;
import dev.volute.model.ParameterSet;
import dev.volute.model.Region;
import dev.volute.model.internal.Markup;
import dev.volute.model.internal.Numbers;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.FmuVariable.Kind;
import dev.volute.slave.FmuVariable.Role;
import dev.volute.slave.internal.Traits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills in the templates of modelDescription-template/. */
final class ModelDescription {
  private final Contents contents;
  private final List<ParameterSet> sets;
  private final Map<String, Object> fields = new HashMap<>();

  ModelDescription(String identifier, String guid, Contents contents) {
    this.contents = contents;
    sets = contents.compressors();
    fields.put("identifier", identifier);
    fields.put("guid", guid);
    fields.put("version", Fmu.toolVersion());
    fields.put("hasModelExchange", contents.hasModelExchange());
    fields.put("isNative", contents.isNative());
    fields.put("description", contents.description());
    fields.put("hasCompressor", contents.machine().hasCompressor());
    fields.put("compressors", IntStream.range(0, sets.size()).mapToObj(this::compressor).toList());
    fields.put(
        "regions",
        Stream.of(Region.values())
            .map(region -> Map.of("name", region, "value", region.number()))
            .toList());
    fields.put("variables", contents.variables().stream().map(this::variable).toList());
    List<Variable> derivatives =
        contents.states().stream()
            .map(state -> contents.variables().get(contents.reference("DER_" + state) - 1))
            .toList();
    fields.put("hasStates", !derivatives.isEmpty());
    fields.put("derivatives", unknowns(derivatives.stream(), contents.whileRunning()));
    fields.put(
        "outputs",
        unknowns(
            contents.variables().stream().filter(variable -> variable.role() == Role.OUTPUT),
            contents.whileRunning()));
    fields.put(
        "initialUnknowns",
        unknowns(
            contents.variables().stream()
                .filter(
                    variable ->
                        variable.role() == Role.OUTPUT
                            || variable.role() == Role.CALCULATED_PARAMETER
                            || derivatives.contains(variable)),
            contents.atStart()));
  }

  private List<Map<String, Object>> unknowns(
      Stream<Variable> unknowns, Function<Variable, Set<String>> knowns) {
    return unknowns
        .map(
            unknown ->
                Map.<String, Object>of(
                    "reference",
                    contents.reference(unknown.id()),
                    "dependencies",
                    knowns.apply(unknown).stream()
                        .map(contents::reference)
                        .sorted()
                        .map(String::valueOf)
                        .collect(Collectors.joining(" "))))
        .toList();
  }

  String fill(String template) {
    return Bundled.fill(template, Markup::escape, fields);
  }

  private Map<String, Object> compressor(int index) {
    ParameterSet set = sets.get(index);
    FitErrors errors = set.fitErrors();
    return Map.of(
        "number",
        index + 1,
        "name",
        set.name(),
        "model",
        set.model(),
        "note",
        Objects.requireNonNullElse(set.note(), ""),
        "errors",
        errors == null
            ? "not fitted"
            : Numbers.format(
                "%.2f, %.2f, %.2f %%",
                errors.flow().mean(), errors.pressureRatio().mean(), errors.efficiency().mean()));
  }

  /** An attribute that a variable lacks is empty. */
  private Map<String, Object> variable(Variable variable) {
    Map<String, Object> row = new HashMap<>();
    String id = variable.id();
    boolean isChoice = id.equals(FmuVariable.COMPRESSOR.name());
    boolean isState = contents.states().contains(id);
    row.put("name", variable.name());
    row.put("reference", contents.reference(id));
    row.put("meaning", variable.description() + (isChoice ? ": " + FmuData.choices(sets) : ""));
    row.put("causality", Traits.causality(variable.role()));
    row.put(
        "variability", Traits.variability(variable.role(), variable.kind(), variable.isTunable()));
    row.put("initial", Traits.initial(variable.role()));
    row.put("fmi2Type", typeName(variable, "Real", "Integer"));
    row.put("fmi3Type", typeName(variable, "Float64", "Int32"));
    row.put("unit", variable.unit());
    row.put("declaredType", variable.kind() == Kind.ENUMERATION ? "Region" : "");
    row.put("start", variable.isSettable() ? startValue(variable) : "");
    double least = variable.mayBeAutomatic() ? 0 : variable.min();
    row.put("min", isChoice ? "1" : variable.hasRange() ? Numbers.exact(least) : "");
    row.put(
        "max", isChoice ? sets.size() : variable.hasRange() ? Numbers.exact(variable.max()) : "");
    row.put("nominal", isState ? Numbers.exact(start(id + "_MAX")) : "");
    row.put("reinit", isState ? "true" : "");
    row.put(
        "derivativeOf",
        contents.states().stream()
            .filter(state -> id.equals("DER_" + state))
            .map(state -> String.valueOf(contents.reference(state)))
            .findAny()
            .orElse(""));
    return row;
  }

  private double start(String id) {
    return contents.start().getOrDefault(id, 0.0);
  }

  private String startValue(Variable variable) {
    double value = start(variable.id());
    return variable.kind() == Kind.BOOLEAN ? String.valueOf(value != 0) : Numbers.exact(value);
  }

  private static String typeName(Variable variable, String real, String integer) {
    return switch (variable.kind()) {
      case REAL -> real;
      case INTEGER -> integer;
      case BOOLEAN -> "Boolean";
      case ENUMERATION -> "Enumeration";
    };
  }
}
