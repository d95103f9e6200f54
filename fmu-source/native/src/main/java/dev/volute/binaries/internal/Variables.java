package dev.volute.binaries.internal;

import static dev.volute.binaries.internal.Variable.parameter;
import static dev.volute.binaries.internal.Variable.real;
import static dev.volute.slave.FmuVariable.Role.CALCULATED_PARAMETER;
import static dev.volute.slave.FmuVariable.Role.INPUT;
import static dev.volute.slave.FmuVariable.Role.LOCAL;
import static dev.volute.slave.FmuVariable.Role.OUTPUT;
import static dev.volute.slave.FmuVariable.Role.PARAMETER;
import static dev.volute.slave.internal.Trait.AUTOMATIC;
import static dev.volute.slave.internal.Trait.CHOICE;
import static dev.volute.slave.internal.Trait.FOLLOWS_CHOICE;
import static dev.volute.slave.internal.Trait.OPTIONAL_OUTPUT;
import static dev.volute.slave.internal.Trait.TUNABLE;

import dev.volute.model.Gas;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.FmuVariable.Kind;
import java.util.List;
import java.util.stream.Stream;

/**
 * The variables of each part. Their order gives a lone machine's value references, so new ones go
 * at the end.
 */
public final class Variables {
  public static final List<Variable> COMPRESSOR =
      Stream.of(FmuVariable.values()).map(Variable::of).toList();

  public static final List<Variable> TURBINE =
      List.of(
          real("p_in_turbine", INPUT, "Pa", "Total pressure at the turbine's inlet, absolute"),
          real("p_out_turbine", INPUT, "Pa", "Static pressure at the turbine's outlet, absolute"),
          real("T_in_turbine", INPUT, "K", "Total temperature at the turbine's inlet"),
          Variable.of(FmuVariable.N),
          real("vane", INPUT, "1", "Position of the vanes, as the map counts it"),
          real("wastegate", INPUT, "1", "Opening of the wastegate, from 0 to 1"),
          real(
              "W_turbine",
              OUTPUT,
              "kg/s",
              "Mass flow through the turbine's wheel; negative only if allow_backflow is true"),
          real("eta_turbine", OUTPUT, "1", "The turbine's total-to-static efficiency, from 0 to 1"),
          real("T_out_turbine", OUTPUT, "K", "Total temperature behind the turbine's wheel"),
          real(
              "torque_turbine",
              OUTPUT,
              "N.m",
              "The turbine's torque, positive when it drives the shaft"),
          real("W_wastegate", OUTPUT, "kg/s", "Mass flow through the wastegate"),
          real("T_mixed", OUTPUT, "K", "Total temperature of both flows together"),
          parameter(
              "wastegate_area",
              "m2",
              0,
              100,
              "Effective area of the open wastegate; -1 for the turbine's own",
              TUNABLE,
              AUTOMATIC,
              FOLLOWS_CHOICE),
          real(
              "cp_turbine",
              CALCULATED_PARAMETER,
              "J/(kg.K)",
              "Specific heat of the turbine's gas, at constant pressure",
              TUNABLE),
          real("gamma_turbine", CALCULATED_PARAMETER, "1", "Its ratio of specific heats", TUNABLE),
          real("power_turbine", LOCAL, "W", "The turbine's power", OPTIONAL_OUTPUT),
          Variable.of("turbine", PARAMETER, Kind.INTEGER, "Which turbine runs", CHOICE),
          parameter("flow_scale_turbine", "1", 0.1, 10, "Factor on the turbine's flows", TUNABLE),
          parameter(
              "efficiency_scale_turbine",
              "1",
              0.5,
              1.2,
              "Factor on the turbine's efficiencies",
              TUNABLE),
          parameter(
              "gas_constant_turbine",
              "J/(kg.K)",
              Gas.LEAST_CONSTANT,
              Gas.MOST_CONSTANT,
              "Specific gas constant of the turbine's gas; 0 for the one that it was exported with",
              TUNABLE,
              AUTOMATIC,
              FOLLOWS_CHOICE),
          parameter(
              "gas_gamma_turbine",
              "1",
              Gas.LEAST_GAMMA,
              Gas.MOST_GAMMA,
              "Its ratio of specific heats; 0 likewise",
              TUNABLE,
              AUTOMATIC,
              FOLLOWS_CHOICE),
          Variable.of(
              "on_map_turbine",
              LOCAL,
              Kind.BOOLEAN,
              "True inside the turbine's measured zone",
              OPTIONAL_OUTPUT),
          Variable.of(FmuVariable.INPUTS_HELD),
          parameter(
              "inlet_volume_turbine",
              "m3",
              0,
              1e6,
              "Volume ahead of the turbine, which keeps coarse steps stable; 0 leaves it out"),
          Variable.of(
              "allow_backflow",
              PARAMETER,
              Kind.BOOLEAN,
              "Let gas flow back through the turbine's wheel and the wastegate"),
          parameter(
              "heat_conductance",
              "W/K",
              0,
              1e6,
              "From the turbine's gas to its housing, at 0.2 kg/s; -1 for the turbine's own",
              TUNABLE,
              AUTOMATIC,
              FOLLOWS_CHOICE),
          parameter(
              "T_housing", "K", 1, 5000, "Temperature that the turbine loses its heat to", TUNABLE),
          real(
              "heat_loss_turbine",
              LOCAL,
              "W",
              "Heat flow from the turbine's gas to its housing",
              OPTIONAL_OUTPUT));

  public static final List<Variable> SHAFT =
      List.of(
          Variable.of(FmuVariable.N).as(OUTPUT),
          parameter(
              "inertia",
              "kg.m2",
              1e-12,
              1e6,
              "Inertia of the rotor; 0 for the pair's own",
              AUTOMATIC,
              FOLLOWS_CHOICE),
          parameter(
              "bearing_friction",
              "N.m.s/rad",
              0,
              1e6,
              "The bearings' torque over the speed; 0 if the turbine's efficiency includes them; -1 for the pair's own",
              TUNABLE,
              AUTOMATIC,
              FOLLOWS_CHOICE),
          parameter(
              "N_start",
              "rpm",
              0,
              1e8,
              "Speed at the start, if balanced_start is false; -1 for the pair's own",
              AUTOMATIC,
              FOLLOWS_CHOICE),
          Variable.of(
              "balanced_start",
              PARAMETER,
              Kind.BOOLEAN,
              "Start at the speed at which the torques balance"),
          real("torque_friction", LOCAL, "N.m", "The bearings' torque", OPTIONAL_OUTPUT),
          real("der(N)", LOCAL, "rpm/s", "Rate of change of the speed"),
          parameter(
              "torque_external",
              "N.m",
              -1e9,
              1e9,
              "Torque of a motor on the shaft, positive when it drives",
              TUNABLE));

  private Variables() {}
}
