package dev.volute.binaries.internal;

import static dev.volute.binaries.internal.Variable.parameter;
import static dev.volute.binaries.internal.Variable.real;
import static dev.volute.slave.FmuVariable.Role.CALCULATED_PARAMETER;
import static dev.volute.slave.FmuVariable.Role.INPUT;
import static dev.volute.slave.FmuVariable.Role.LOCAL;
import static dev.volute.slave.FmuVariable.Role.OUTPUT;
import static dev.volute.slave.FmuVariable.Role.PARAMETER;

import dev.volute.slave.FmuVariable;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What an FMU stands for. A variable's place in its list, from 1, is its value reference. */
public enum Machine {
  COMPRESSOR,
  TURBINE,
  TURBOCHARGER;

  /** Returns the variables. The inputs come first and then the outputs, as the C expects. */
  public List<Variable> variables() {
    Stream<Variable> compressor = Stream.of(FmuVariable.values()).map(Variable::of);
    return switch (this) {
      case COMPRESSOR -> compressor.toList();
      case TURBINE -> turbine("").toList();
      case TURBOCHARGER ->
          Stream.of(
                  compressor.map(
                      variable -> variable.id().equals("N") ? variable.as(OUTPUT) : variable),
                  turbine("_turbine").filter(variable -> !variable.id().equals("N")),
                  shaft())
              .flatMap(variables -> variables)
              .sorted(
                  Comparator.comparingInt(
                      variable -> variable.role() == INPUT ? 0 : variable.role() == OUTPUT ? 1 : 2))
              .toList();
    };
  }

  public boolean hasCompressor() {
    return this != TURBINE;
  }

  public boolean hasTurbine() {
    return this != COMPRESSOR;
  }

  /** The suffix tells the turbine's names from the compressor's. */
  private static Stream<Variable> turbine(String suffix) {
    return Stream.of(
        real(
            "TURBINE_P_IN",
            "p_in" + suffix,
            INPUT,
            "Pa",
            "Total pressure at the turbine's inlet, absolute"),
        real(
            "TURBINE_P_OUT",
            "p_out" + suffix,
            INPUT,
            "Pa",
            "Static pressure at the turbine's outlet, absolute"),
        real(
            "TURBINE_T_IN",
            "T_in" + suffix,
            INPUT,
            "K",
            "Total temperature at the turbine's inlet"),
        Variable.of(FmuVariable.N),
        real("VANE", "vane", INPUT, "1", "Position of the vanes, as the map counts it"),
        real("WASTEGATE", "wastegate", INPUT, "1", "Opening of the wastegate, from 0 to 1"),
        real(
            "TURBINE_W",
            "W" + suffix,
            OUTPUT,
            "kg/s",
            "Mass flow through the turbine's wheel, never negative"),
        real(
            "TURBINE_ETA",
            "eta" + suffix,
            OUTPUT,
            "1",
            "The turbine's total-to-static efficiency, from 0 to 1"),
        real(
            "TURBINE_T_OUT",
            "T_out" + suffix,
            OUTPUT,
            "K",
            "Total temperature behind the turbine's wheel"),
        real(
            "TURBINE_TORQUE",
            "torque" + suffix,
            OUTPUT,
            "N.m",
            "The turbine's torque, positive when it drives the shaft"),
        real("W_WASTEGATE", "W_wastegate", OUTPUT, "kg/s", "Mass flow through the wastegate"),
        real("T_MIXED", "T_mixed", OUTPUT, "K", "Total temperature of both flows together"),
        parameter(
            "WASTEGATE_AREA",
            "wastegate_area",
            "m2",
            0,
            100,
            "Effective area of the open wastegate"),
        real(
            "TURBINE_CP",
            "cp" + suffix,
            CALCULATED_PARAMETER,
            "J/(kg.K)",
            "Specific heat of the turbine's gas, at constant pressure"),
        real(
            "TURBINE_GAMMA",
            "gamma" + suffix,
            CALCULATED_PARAMETER,
            "1",
            "Its ratio of specific heats"),
        real("TURBINE_POWER", "power" + suffix, LOCAL, "W", "The turbine's power"));
  }

  private static Stream<Variable> shaft() {
    return Stream.of(
        parameter("INERTIA", "inertia", "kg.m2", 1e-12, 1e6, "Inertia of the rotor"),
        parameter(
            "BEARING_FRICTION",
            "bearing_friction",
            "N.m.s/rad",
            0,
            1e6,
            "The bearings' torque over the speed; 0 if the turbine's efficiency includes them"),
        parameter(
            "N_START", "N_start", "rpm", 0, 1e8, "Speed at the start, if balanced_start is false"),
        new Variable(
            "BALANCED_START",
            "balanced_start",
            PARAMETER,
            FmuVariable.Kind.BOOLEAN,
            "",
            -Double.MAX_VALUE,
            Double.MAX_VALUE,
            false,
            false,
            "Start at the speed at which the torques balance"),
        real("FRICTION_TORQUE", "torque_friction", LOCAL, "N.m", "The bearings' torque"),
        real("DER_N", "der(N)", LOCAL, "rpm/s", "Rate of change of the speed"));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
