package dev.volute.cli;

import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Numbers;
import dev.volute.model.ParameterSet;
import dev.volute.model.Scales;
import dev.volute.model.StartPoint;
import dev.volute.model.VoluteException;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.Values;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.javafmi.proxy.Status;
import org.javafmi.wrapper.Simulation;

/** One compressor in a simulation: an instance of an FMU. */
final class Stage {
  private static final String[] INPUTS = {"p_in", "p_out", "T_in", "N"};
  private static final String[] OUTPUTS = {
    "W", "eta", "T_out", "torque", "W_corrected", "N_corrected", "surge_margin"
  };

  private final Simulation simulation;
  private final List<ParameterSet> sets;
  private double[] inputs;
  private double[] outputs = new double[OUTPUTS.length];

  Stage(Simulation simulation, List<ParameterSet> sets) {
    this.simulation = simulation;
    this.sets = sets;
    inputs = simulation.read(INPUTS).asDoubles();
  }

  /** Sets a parameter, before the start. */
  void set(String name, double value) {
    List<FmuVariable> parameters =
        Stream.of(FmuVariable.values())
            .filter(variable -> variable.role() == FmuVariable.Role.PARAMETER)
            .toList();
    FmuVariable parameter =
        parameters.stream()
            .filter(variable -> variable.fmiName().equals(name))
            .findAny()
            .orElseThrow(
                () ->
                    new VoluteException(
                        "the FMU has no parameter "
                            + name
                            + ". It has "
                            + parameters.stream()
                                .map(FmuVariable::fmiName)
                                .collect(Collectors.joining(", "))
                            + "."));
    if (parameter.kind() != FmuVariable.Kind.REAL && value != (int) value) {
      throw new VoluteException(
          name + " is " + Numbers.brief(value) + ", but must be a whole number.");
    }
    require(
        switch (parameter.kind()) {
          case REAL -> simulation.write(name).with(value);
          case BOOLEAN -> simulation.write(name).with(value != 0);
          case INTEGER, ENUMERATION -> simulation.write(name).with((int) value);
        },
        "the value of " + name);
  }

  /** Reads a real variable. */
  double get(FmuVariable variable) {
    return simulation.read(variable.fmiName()).asDouble();
  }

  /** Returns the equations that the FMU stands for, to size things with. */
  Compressor compressor() {
    return set().compressor(scales());
  }

  /** Returns the parameter set of the compressor that runs. */
  ParameterSet set() {
    return sets.get(simulation.read(FmuVariable.COMPRESSOR.fmiName()).asInteger() - 1);
  }

  Scales scales() {
    return Values.scales(this::get);
  }

  /** Returns a stable point in the middle of the map, for the chosen compressor and its scales. */
  Conditions midMap() {
    return scaled(StartPoint.of(set()));
  }

  /** Returns a stable point at a speed in rpm. */
  Conditions stableAt(double speed) {
    return scaled(StartPoint.at(set(), speed / scales().speed()));
  }

  private Conditions scaled(Conditions own) {
    Scales scales = scales();
    return new Conditions(
        own.inletPressure(),
        own.inletPressure() * scales.scaledRatio(own.pressureRatio()),
        own.inletTemperature(),
        own.speed() * scales.speed());
  }

  void start(Conditions conditions) {
    apply(conditions);
    require(simulation.init(0), "to start");
    outputs = simulation.read(OUTPUTS).asDoubles();
  }

  /** Holds the conditions for a time in s. */
  void step(Conditions conditions, double time) {
    apply(conditions);
    require(simulation.doStep(time), "a step");
    outputs = simulation.read(OUTPUTS).asDoubles();
  }

  double flow() {
    return outputs[0];
  }

  double outletTemperature() {
    return outputs[2];
  }

  double torque() {
    return outputs[3];
  }

  /** Adds the last step's inputs and outputs to the trace's next row. */
  void record(Trace trace, String suffix) {
    for (int i = 0; i < INPUTS.length; i++) {
      trace.put(INPUTS[i] + suffix, inputs[i]);
    }
    for (int i = 0; i < OUTPUTS.length; i++) {
      trace.put(OUTPUTS[i] + suffix, outputs[i]);
    }
  }

  private void apply(Conditions conditions) {
    inputs =
        new double[] {
          conditions.inletPressure(),
          conditions.outletPressure(),
          conditions.inletTemperature(),
          conditions.speed()
        };
    require(simulation.write(INPUTS).with(inputs), "its inputs");
  }

  private static void require(Status status, String what) {
    if (status != Status.OK && status != Status.WARNING) {
      throw new VoluteException("the FMU refused " + what + ". Its message above names the cause.");
    }
  }
}
