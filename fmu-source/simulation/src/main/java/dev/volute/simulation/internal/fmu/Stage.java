package dev.volute.simulation.internal.fmu;

import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.Gas;
import dev.volute.model.ParameterSet;
import dev.volute.model.Scales;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.StartPoint;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.simulation.internal.parts.Sizing;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.Values;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.javafmi.proxy.Status;
import org.javafmi.wrapper.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * One compressor in a simulation: an instance of an FMU, which may hold a shaft and a turbine too.
 */
public final class Stage {
  private static final String[] INPUTS = {"p_in", "p_out", "T_in", "N"};
  private static final String[] OUTPUTS = {
    "W", "eta", "T_out", "torque", "W_corrected", "N_corrected", "surge_margin"
  };

  private static final String[] TURBINE_INPUTS = {
    "p_in_turbine", "p_out_turbine", "T_in_turbine", "wastegate"
  };
  private static final String[] TURBINE_OUTPUTS = {"W_turbine", "W_wastegate", "torque_turbine"};
  private static final List<String> SHAFT_SETTINGS =
      List.of("inertia", "bearing_friction", "wastegate_area", "vane", "N_start");

  private final Simulation simulation;
  private final @Nullable TurbineSet turbine;
  private final List<ParameterSet> sets;
  private final Predicate<FmuVariable> isDeclared;
  private final Set<String> chosen = new HashSet<>();
  private double[] inputs;
  private double[] outputs = new double[OUTPUTS.length];

  Stage(
      Simulation simulation,
      List<ParameterSet> sets,
      @Nullable TurbineSet turbine,
      Predicate<FmuVariable> isDeclared) {
    this.turbine = turbine;
    this.isDeclared = isDeclared;
    this.simulation = simulation;
    this.sets = sets;
    inputs = simulation.read(INPUTS).asDoubles();
  }

  /** Sets a parameter, before the start. */
  public void set(String name, double value) {
    chosen.add(name);
    if (turbine != null && SHAFT_SETTINGS.contains(name)) {
      require(simulation.write(name).with(value), "the value of " + name);
      return;
    }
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
                            + Stream.concat(
                                    parameters.stream().map(FmuVariable::fmiName),
                                    SHAFT_SETTINGS.stream().filter(setting -> turbine != null))
                                .collect(Collectors.joining(", "))
                            + "."));
    requireDeclared(parameter);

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

  /**
   * Tells the FMU the volumes ahead of it and behind it, in m³, before the start. One that the user
   * has set stays, and one that an FMU of an earlier Volute lacks is left out.
   */
  public void setVolumes(double inlet, double outlet) {
    Map.of(FmuVariable.INLET_VOLUME, inlet, FmuVariable.OUTLET_VOLUME, outlet)
        .forEach(
            (parameter, volume) -> {
              if (!chosen.contains(parameter.fmiName()) && isDeclared.test(parameter)) {
                set(parameter.fmiName(), volume);
              }
            });
  }

  /** Returns the turbine, if the FMU is a whole turbocharger. */
  public Optional<TurbineSet> turbine() {
    return Optional.ofNullable(turbine);
  }

  /** Sets one of a turbocharger's parameters, unless the user has. Returns its value. */
  public double shaftSetting(String name, @Nullable Double wanted) {
    if (wanted != null && !chosen.contains(name)) {
      set(name, wanted);
    }
    return simulation.read(name).asDouble();
  }

  /** Sets what surrounds a turbocharger's turbine, for the next step. */
  public void feedTurbine(Conditions conditions, double wastegate) {
    require(
        simulation
            .write(TURBINE_INPUTS)
            .with(
                new double[] {
                  conditions.inletPressure(),
                  conditions.outletPressure(),
                  conditions.inletTemperature(),
                  wastegate
                }),
        "its inputs");
  }

  /** Returns what that turbine did in the last step. */
  public TurbineTable.Expansion expansion() {
    double[] values = simulation.read(TURBINE_OUTPUTS).asDoubles();
    return new TurbineTable.Expansion(values[0], values[1], values[2]);
  }

  /** In rpm. */
  public double speed() {
    return inputs[3];
  }

  private void requireDeclared(FmuVariable variable) {
    if (!isDeclared.test(variable)) {
      throw new VoluteException(
          "the FMU is from an earlier Volute, and has no "
              + variable.fmiName()
              + ". Export it again.");
    }
  }

  /** Reads a real variable. */
  public double get(FmuVariable variable) {
    requireDeclared(variable);
    return simulation.read(variable.fmiName()).asDouble();
  }

  /** Returns the equations that the FMU stands for, to size things with. */
  public Compressor compressor() {
    return set().compressor(scales()).withGas(gas());
  }

  private Gas gas() {
    return new Gas(get(FmuVariable.CP), get(FmuVariable.GAMMA));
  }

  /** Returns the parameter set of the compressor that runs. */
  public ParameterSet set() {
    return sets.get(simulation.read(FmuVariable.COMPRESSOR.fmiName()).asInteger() - 1);
  }

  /** Returns the map's highest speed in rpm, for the scales and the gas in use. */
  public double topSpeed() {
    return get(FmuVariable.N_MAX) * speedFactor();
  }

  private double speedFactor() {
    return new GasChange(set().basis().gas(), gas()).speed();
  }

  public Scales scales() {
    return Values.scales(this::get);
  }

  /** Returns a stable point in the middle of the map, for the chosen compressor and its scales. */
  public Conditions midMap() {
    return scaled(StartPoint.of(set()));
  }

  /** Sizes an air path at the middle of the map, unless the user has chosen its volume in m³. */
  public Sizing sizing(@Nullable Double volume) {
    return Sizing.of(
        compressor(),
        new Duct(get(FmuVariable.DUCT_DIAMETER), get(FmuVariable.DUCT_LENGTH)),
        midMap(),
        volume);
  }

  /** Returns a stable point at a speed in rpm. */
  public Conditions stableAt(double speed) {
    return scaled(StartPoint.at(set(), speed / (scales().speed() * speedFactor())));
  }

  private Conditions scaled(Conditions own) {
    Scales scales = scales();
    return new GasChange(set().basis().gas(), gas())
        .conditions(
            new Conditions(
                own.inletPressure(),
                own.inletPressure() * scales.scaledRatio(own.pressureRatio()),
                own.inletTemperature(),
                own.speed() * scales.speed()));
  }

  public void start(Conditions conditions) {
    apply(conditions);
    require(simulation.init(0), "to start");
    readOutputs();
  }

  /** Holds the conditions for a time in s. */
  public void step(Conditions conditions, double time) {
    StopSignals.allowNow();
    apply(conditions);
    require(simulation.doStep(time), "a step");
    readOutputs();
  }

  private void readOutputs() {
    outputs = simulation.read(OUTPUTS).asDoubles();
    if (turbine != null) {
      inputs[3] = get(FmuVariable.N);
    }
  }

  public double flow() {
    return outputs[0];
  }

  public double outletTemperature() {
    return outputs[2];
  }

  public double torque() {
    return outputs[3];
  }

  /** Gives the last step's inputs and outputs, by name. */
  public void record(BiConsumer<String, Double> columns, String suffix) {
    for (int i = 0; i < INPUTS.length; i++) {
      columns.accept(INPUTS[i] + suffix, inputs[i]);
    }
    for (int i = 0; i < OUTPUTS.length; i++) {
      columns.accept(OUTPUTS[i] + suffix, outputs[i]);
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
    // A turbocharger works its speed out itself.
    int count = turbine == null ? 4 : 3;
    require(
        simulation.write(Arrays.copyOf(INPUTS, count)).with(Arrays.copyOf(inputs, count)),
        "its inputs");
  }

  private static void require(Status status, String what) {
    if (status != Status.OK && status != Status.WARNING) {
      throw new VoluteException("the FMU refused " + what + ". Its message above names the cause.");
    }
  }
}
