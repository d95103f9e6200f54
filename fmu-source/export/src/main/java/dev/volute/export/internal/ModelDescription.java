package dev.volute.export;

import dev.volute.export.internal.Bundled;
import dev.volute.model.FitErrors;
import dev.volute.model.ParameterSet;
import dev.volute.model.Region;
import dev.volute.model.internal.Markup;
import dev.volute.model.internal.Numbers;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.FmuVariable.Kind;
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
  private final List<ParameterSet> sets;
  private final ExportOptions options;
  private final double[] start;
  private final Map<String, Object> fields = new HashMap<>();

  ModelDescription(String identifier, String guid, List<ParameterSet> sets, ExportOptions options) {
    this.sets = sets;
    this.options = options;
    start = Traits.startValues(sets, options.gas());
    fields.put("identifier", identifier);
    fields.put("guid", guid);
    fields.put("version", Fmu.toolVersion());
    fields.put("hasModelExchange", options.hasModelExchange());
    fields.put("isNative", options.isNative());
    fields.put(
        "description",
        "Turbocharger compressor "
            + sets.stream().map(ParameterSet::name).collect(Collectors.joining(" or "))
            + ", with "
            + options.flow()
            + " flow, on the "
            + options.runtime()
            + " runtime.");
    fields.put("compressors", IntStream.range(0, sets.size()).mapToObj(this::compressor).toList());
    fields.put(
        "regions",
        Stream.of(Region.values())
            .map(region -> Map.of("name", region, "value", region.number()))
            .toList());
    fields.put("variables", Stream.of(FmuVariable.values()).map(this::variable).toList());
    fields.putAll(new ModelStructure(options).fields());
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
  private Map<String, Object> variable(FmuVariable variable) {
    Map<String, Object> row = new HashMap<>();
    boolean isChoice = variable == FmuVariable.COMPRESSOR;
    boolean isState = options.exposesState() && variable == FmuVariable.W;
    row.put("name", variable.fmiName());
    row.put("reference", variable.reference());
    row.put("meaning", variable.description() + (isChoice ? ": " + FmuData.choices(sets) : ""));
    row.put("causality", Traits.causality(options.roleOf(variable)));
    row.put("variability", Traits.variability(variable, options.roleOf(variable)));
    row.put("initial", Traits.initial(options.roleOf(variable)));
    row.put("fmi2Type", typeName(variable, "Real", "Integer"));
    row.put("fmi3Type", typeName(variable, "Float64", "Int32"));
    row.put("unit", variable.unit());
    row.put("declaredType", variable.kind() == Kind.ENUMERATION ? "Region" : "");
    row.put("start", variable.isSettable() ? startValue(variable) : "");
    double least = Traits.mayBeAutomatic(variable) ? 0 : variable.min();
    row.put("min", isChoice ? "1" : variable.hasRange() ? Numbers.exact(least) : "");
    row.put(
        "max", isChoice ? sets.size() : variable.hasRange() ? Numbers.exact(variable.max()) : "");
    row.put("nominal", isState ? Numbers.exact(start[FmuVariable.W_MAX.reference()]) : "");
    row.put("reinit", isState ? "true" : "");
    row.put(
        "derivativeOf",
        options.exposesState() && variable == FmuVariable.DER_W ? FmuVariable.W.reference() : "");
    return row;
  }

  private String startValue(FmuVariable variable) {
    double value = start[variable.reference()];
    return variable.kind() == Kind.BOOLEAN ? String.valueOf(value != 0) : Numbers.exact(value);
  }

  private static String typeName(FmuVariable variable, String real, String integer) {
    return switch (variable.kind()) {
      case REAL -> real;
      case INTEGER -> integer;
      case BOOLEAN -> "Boolean";
      case ENUMERATION -> "Enumeration";
    };
  }
}
