package dev.volute.export.internal.fmu;

import dev.volute.binaries.internal.Variable;
import dev.volute.export.Fmu;
import dev.volute.export.internal.Bundled;
import dev.volute.export.internal.machines.Contents;
import dev.volute.model.FitErrors;
import dev.volute.model.ParameterSet;
import dev.volute.model.Region;
import dev.volute.model.internal.Markup;
import dev.volute.model.internal.Numbers;
import dev.volute.slave.FmuVariable.Kind;
import dev.volute.slave.FmuVariable.Role;
import dev.volute.slave.internal.Trait;
import dev.volute.slave.internal.Traits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills in the templates of modelDescription-template/. */
final class ModelDescription {
  private final Contents contents;
  private final List<ParameterSet> sets;
  private final List<String> keys;
  private final Map<String, Object> fields = new HashMap<>();

  ModelDescription(String identifier, String guid, Contents contents) {
    this.contents = contents;
    sets = contents.assembly().compressors();
    keys = contents.variables().stream().map(Variable::key).toList();
    fields.put("identifier", identifier);
    fields.put("guid", guid);
    fields.put("version", Fmu.toolVersion());
    fields.put("hasModelExchange", contents.hasModelExchange());
    fields.put("isNative", contents.isNative());
    fields.put("description", contents.description());
    fields.put("hasCompressor", contents.assembly().machine().hasCompressor());
    fields.put("compressors", IntStream.range(0, sets.size()).mapToObj(this::compressor).toList());
    fields.put(
        "regions",
        Stream.of(Region.values())
            .map(region -> Map.of("name", region, "value", region.number()))
            .toList());
    fields.put("variables", contents.variables().stream().map(this::row).toList());
    List<Variable> derivatives =
        contents.states().stream().map(state -> variable("der(" + state + ")")).toList();
    fields.put("hasStates", !derivatives.isEmpty());
    fields.put("derivatives", unknowns(derivatives.stream(), false));
    fields.put(
        "outputs",
        unknowns(
            contents.variables().stream().filter(variable -> variable.role() == Role.OUTPUT),
            false));
    fields.put(
        "initialUnknowns",
        unknowns(
            contents.variables().stream()
                .filter(
                    variable ->
                        variable.role() == Role.OUTPUT
                            || variable.role() == Role.CALCULATED_PARAMETER
                            || derivatives.contains(variable)),
            true));
  }

  private List<Map<String, Object>> unknowns(Stream<Variable> unknowns, boolean atStart) {
    return unknowns
        .map(
            unknown ->
                Map.<String, Object>of(
                    "reference",
                    reference(unknown.key()),
                    "dependencies",
                    contents.knowns(unknown, atStart).stream()
                        .map(known -> String.valueOf(reference(known.key())))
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
  private Map<String, Object> row(Variable variable) {
    Map<String, Object> row = new HashMap<>();
    String key = variable.key();
    boolean isChoice = variable.is(Trait.CHOICE);
    boolean isState = contents.states().contains(key);
    row.put("name", variable.name());
    row.put("reference", reference(key));
    row.put("meaning", contents.meaning(variable));
    row.put("causality", Traits.causality(variable.role()));
    row.put(
        "variability",
        Traits.variability(variable.role(), variable.kind(), variable.is(Trait.TUNABLE)));
    row.put("initial", Traits.initial(variable.role()));
    row.put("fmi2Type", typeName(variable, "Real", "Integer"));
    row.put("fmi3Type", typeName(variable, "Float64", "Int32"));
    row.put("unit", variable.unit());
    row.put("declaredType", variable.kind() == Kind.ENUMERATION ? "Region" : "");
    row.put("start", variable.isSettable() ? startValue(variable) : "");
    double least =
        variable.is(Trait.AUTOMATIC)
                && (variable.role() == Role.PARAMETER
                    || contents.start(variable) == variable.automatic())
            ? variable.automatic()
            : variable.min();
    row.put("min", isChoice ? "1" : variable.hasRange() ? Numbers.exact(least) : "");
    row.put(
        "max",
        isChoice
            ? contents.names(variable).size()
            : variable.hasRange() ? Numbers.exact(variable.max()) : "");
    row.put("nominal", isState ? Numbers.exact(contents.start(variable(key + "_max"))) : "");
    row.put("reinit", isState ? "true" : "");
    row.put(
        "derivativeOf",
        contents.states().stream()
            .filter(state -> key.equals("der(" + state + ")"))
            .map(state -> String.valueOf(reference(state)))
            .findAny()
            .orElse(""));
    return row;
  }

  private int reference(String key) {
    return 1 + keys.indexOf(key);
  }

  private Variable variable(String key) {
    return contents.variables().get(keys.indexOf(key));
  }

  private String startValue(Variable variable) {
    double value = contents.start(variable);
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
