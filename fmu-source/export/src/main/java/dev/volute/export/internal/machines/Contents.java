package dev.volute.export.internal.machines;

import dev.volute.binaries.FmuRuntime;
import dev.volute.binaries.internal.Variable;
import dev.volute.export.ExportOptions;
import dev.volute.export.internal.tables.Table;
import dev.volute.model.VoluteException;
import dev.volute.slave.FmuVariable.Role;
import dev.volute.slave.internal.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Composes the parts of an FMU into what its description and its data are made of. */
public final class Contents {
  private final Assembly assembly;
  private final ExportOptions options;
  private final List<Part> parts = new ArrayList<>();

  /** The part that gives each variable its equation, by the variable's key. */
  private final Map<String, Part> owners = new HashMap<>();

  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final List<Map<String, Double>> defaults;

  /** Takes the most numbers that each machine's table may have. */
  public Contents(Assembly assembly, ExportOptions options, int mostNumbers) {
    if (!assembly.runtimes().contains(options.runtime())) {
      throw new VoluteException(
          "an FMU with a turbine has only the native runtime. Leave --runtime out.");
    }
    this.assembly = assembly;
    this.options = options;
    CompressorPart compressors = new CompressorPart(assembly.compressors(), options, mostNumbers);
    TurbinePart turbines = new TurbinePart(assembly.turbines(), mostNumbers);
    parts.addAll(
        switch (assembly.machine()) {
          case COMPRESSOR -> List.of(compressors);
          case TURBINE -> List.of(turbines);
          case TURBOCHARGER -> List.of(compressors, turbines, new ShaftPart(compressors, turbines));
        });
    parts.forEach(part -> part.variables().forEach(variable -> owners.put(variable.key(), part)));
    assembly.machine().variables().forEach(variable -> variables.put(variable.key(), variable));
    makePorts();
    defaults =
        assembly.choices().stream().map(choice -> merged(part -> part.defaults(choice))).toList();
  }

  /** What is calculated from an input is a parameter no longer. */
  private void makePorts() {
    Set<String> inputs = new TreeSet<>(options.inputs());
    if (options.gasInputs()) {
      inputs.addAll(List.of("gas_constant", "gas_gamma"));
    }
    List<String> tunable =
        variables.values().stream()
            .filter(variable -> variable.role() == Role.PARAMETER && variable.is(Trait.TUNABLE))
            .map(Variable::name)
            .toList();
    for (String input : inputs) {
      if (!tunable.contains(input)) {
        throw new VoluteException(
            input
                + " cannot be made an input. Those of this FMU's parameters that can are "
                + String.join(", ", tunable)
                + ".");
      }
    }
    variables.replaceAll(
        (key, variable) -> inputs.contains(variable.name()) ? variable.as(Role.INPUT) : variable);
    variables.replaceAll(
        (key, variable) -> {
          boolean varies =
              variable.role() == Role.CALCULATED_PARAMETER
                  && reached(key, true).stream().anyMatch(known -> known.role() == Role.INPUT);
          return varies || variable.is(Trait.OPTIONAL_OUTPUT)
              ? variable.as(options.allOutputs() ? Role.OUTPUT : Role.LOCAL)
              : variable;
        });
  }

  public Assembly assembly() {
    return assembly;
  }

  public ExportOptions options() {
    return options;
  }

  public boolean isNative() {
    return options.runtime() == FmuRuntime.NATIVE;
  }

  public boolean hasModelExchange() {
    return isNative() && !options.coSimulationOnly();
  }

  public String description() {
    return parts.stream().map(Part::description).collect(Collectors.joining(" "));
  }

  /**
   * Returns the variables in the order of their value references, with the roles that they have
   * here.
   */
  public List<Variable> variables() {
    return List.copyOf(variables.values());
  }

  public String meaning(Variable variable) {
    return variable.description()
        + (variable.is(Trait.CHOICE)
            ? ": " + listed(variable)
            : merged(Part::remarks).getOrDefault(variable.key(), ""));
  }

  /** Returns the names of the machines that a parameter picks from. */
  public List<String> names(Variable choice) {
    return owner(choice.key()).names();
  }

  /** Likewise with their numbers, in one line. */
  public String listed(Variable choice) {
    List<String> names = names(choice);
    return IntStream.range(0, names.size())
        .mapToObj(i -> (i + 1) + " = " + names.get(i).replaceAll("\\p{Cc}", " "))
        .collect(Collectors.joining(", "));
  }

  /** Returns the start values that each choice of machines would have alone, by key. */
  public List<Map<String, Double>> defaults() {
    return defaults;
  }

  /** With several choices, a parameter that differs between them starts as automatic. */
  public double start(Variable variable) {
    return defaults.size() > 1 && variable.is(Trait.FOLLOWS_CHOICE)
        ? variable.automatic()
        : defaults.get(0).getOrDefault(variable.key(), 0.0);
  }

  /** Returns the keys of the states that an importer may integrate. The C has the shaft's first. */
  public List<String> states() {
    List<String> states = new ArrayList<>();
    parts.forEach(part -> states.addAll(0, part.states()));
    return hasModelExchange() ? states : List.of();
  }

  /**
   * Only FMI 3 counts parameters among the knowns of a running FMU. Until the first step, a changed
   * one takes the start again, so there those of the start count too.
   */
  public List<Variable> knowns(Variable unknown, boolean atStart) {
    List<Variable> running = reached(unknown.key(), false);
    return reached(unknown.key(), true).stream()
        .filter(
            known ->
                atStart
                    ? known.isSettable()
                    : known.role() == Role.PARAMETER
                        ? options.fmiVersion() == 3
                        : running.contains(known)
                            && (known.role() == Role.INPUT || states().contains(known.key())))
        .toList();
  }

  /** Follows the equations from a variable, through all parts, and returns all that it meets. */
  private List<Variable> reached(String unknown, boolean atStart) {
    if (unknown.equals("inputs_held")) {
      return variables.values().stream().filter(variable -> variable.role() == Role.INPUT).toList();
    }
    Set<String> met = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(unknown));
    while (!open.isEmpty()) {
      String key = open.pop();
      if (met.add(key) && !Objects.requireNonNull(variables.get(key), key).isSettable()) {
        open.addAll(owner(key).knowns(key, atStart));
      }
    }
    return variables.values().stream().filter(variable -> met.contains(variable.key())).toList();
  }

  public Map<String, String> files() {
    return merged(Part::files);
  }

  public List<Table> tables() {
    return parts.stream().flatMap(part -> part.tables().stream()).toList();
  }

  private Part owner(String key) {
    return Objects.requireNonNull(owners.get(key), key);
  }

  /** Where two parts give the same key, the later one counts. */
  private <T> Map<String, T> merged(Function<Part, Map<String, T>> ofPart) {
    Map<String, T> all = new TreeMap<>();
    parts.forEach(part -> all.putAll(ofPart.apply(part)));
    return all;
  }
}
