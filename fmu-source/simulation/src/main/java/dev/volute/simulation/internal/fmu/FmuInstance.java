package dev.volute.simulation.internal.fmu;

import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.javafmi.modeldescription.ScalarVariable;
import org.javafmi.modeldescription.v2.RealType;
import org.javafmi.proxy.Status;
import org.javafmi.wrapper.Simulation;

/**
 * One instance of any of Volute's FMUs. It knows its variables from the model description alone.
 */
public final class FmuInstance {
  private final Simulation simulation;
  private final Map<String, ScalarVariable> variables = new LinkedHashMap<>();
  private final Set<String> chosen = new HashSet<>();

  FmuInstance(Simulation simulation) {
    this.simulation = simulation;
    Stream.of(simulation.getModelDescription().getModelVariables())
        .forEach(variable -> variables.put(variable.getName(), variable));
  }

  /** Returns the names of the variables of a causality, such as "input". */
  public List<String> names(String causality) {
    return variables.values().stream()
        .filter(variable -> variable.getCausality().equals(causality))
        .map(ScalarVariable::getName)
        .toList();
  }

  /** Sets a parameter before the start, or an input that then holds. */
  public void set(String name, double value) {
    if (!names("parameter").contains(name) && !names("input").contains(name)) {
      throw new VoluteException(
          "the FMU has no parameter "
              + name
              + ". It has "
              + String.join(", ", names("parameter"))
              + ".");
    }
    chosen.add(name);
    String type = variable(name).getTypeName();
    if (!type.equals("Real") && value != (int) value) {
      throw new VoluteException(
          name + " is " + Numbers.brief(value) + ", but must be a whole number.");
    }
    require(
        switch (type) {
          case "Real" -> simulation.write(name).with(value);
          case "Boolean" -> simulation.write(name).with(value != 0);
          default -> simulation.write(name).with((int) value);
        },
        "the value of " + name);
  }

  /** Sets a parameter, unless the user has, or the FMU is of an earlier Volute that lacks it. */
  public void suggest(String name, double value) {
    if (!chosen.contains(name) && variables.containsKey(name)) {
      set(name, value);
    }
  }

  /**
   * Sets the inputs of the next step. It refuses one that the user has set, since that would be
   * lost.
   */
  public void feed(List<String> inputs, double... values) {
    for (String input : inputs) {
      if (chosen.contains(input)) {
        throw new VoluteException("the run drives " + input + " itself. Leave it out of --set.");
      }
    }
    require(simulation.write(inputs.toArray(String[]::new)).with(values), "its inputs");
  }

  /** Tells whether the user has set a variable. */
  public boolean isChosen(String name) {
    return chosen.contains(name);
  }

  public String unit(String name) {
    return variable(name).getType() instanceof RealType real ? real.getUnit() : "";
  }

  public boolean has(String name) {
    return variables.containsKey(name);
  }

  public double get(String name) {
    return switch (variable(name).getTypeName()) {
      case "Real" -> simulation.read(name).asDouble();
      case "Boolean" -> simulation.read(name).asBoolean() ? 1 : 0;
      default -> simulation.read(name).asInteger();
    };
  }

  /** Reads real variables in one call. */
  public double[] get(List<String> names) {
    return simulation.read(names.toArray(String[]::new)).asDoubles();
  }

  public void start() {
    require(simulation.init(0), "to start");
  }

  /** Holds the inputs for a time in s. */
  public void step(double time) {
    StopSignals.allowNow();
    require(simulation.doStep(time), "a step");
  }

  private ScalarVariable variable(String name) {
    ScalarVariable variable = variables.get(name);
    if (variable == null) {
      throw new VoluteException(
          "the FMU is from an earlier Volute, and has no " + name + ". Export it again.");
    }
    return variable;
  }

  private static void require(Status status, String what) {
    if (status != Status.OK && status != Status.WARNING) {
      throw new VoluteException("the FMU refused " + what + ". Its message above names the cause.");
    }
  }
}
