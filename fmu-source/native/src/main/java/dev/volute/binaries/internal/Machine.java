package dev.volute.binaries.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What an FMU stands for. A variable's place in its list, from 1, is its value reference. */
public enum Machine {
  COMPRESSOR,
  TURBINE,
  TURBOCHARGER;

  /** Importers rely on these places, so a new variable goes at the end. */
  private static final List<String> TURBOCHARGER_ORDER =
      List.of(
          """
      p_in p_out T_in p_in_turbine p_out_turbine T_in_turbine vane wastegate
      N W eta T_out torque W_turbine eta_turbine T_out_turbine torque_turbine W_wastegate T_mixed
      duct_diameter duct_length steady_start W_start
      flow_scale pressure_scale efficiency_scale speed_scale compressor
      N_max W_max pressure_ratio_max T_ref p_ref cp gamma
      power W_corrected N_corrected surge_margin choke_margin region on_map der(W)
      outlet_volume heat_loss surge_flow_margin duct_diameter_used duct_length_used inlet_volume
      gas_constant gas_gamma wastegate_area cp_turbine gamma_turbine power_turbine
      inertia bearing_friction N_start balanced_start torque_friction der(N)
      turbine flow_scale_turbine efficiency_scale_turbine gas_constant_turbine gas_gamma_turbine
          on_map_turbine inputs_held inlet_volume_turbine allow_backflow
          heat_conductance T_housing heat_loss_turbine torque_external"""
              .split("\\s+", -1));

  /** Returns the variables. The inputs come first and then the outputs, as the C expects. */
  public List<Variable> variables() {
    return switch (this) {
      case COMPRESSOR -> Variables.COMPRESSOR;
      case TURBINE ->
          Variables.TURBINE.stream()
              .map(variable -> variable.named(variable.key().replace("_turbine", "")))
              .toList();
      case TURBOCHARGER -> ofTurbocharger();
    };
  }

  /** All parts have the speed, and the shaft's counts. */
  private static List<Variable> ofTurbocharger() {
    Map<String, Variable> byKey = new HashMap<>();
    Stream.of(Variables.COMPRESSOR, Variables.TURBINE, Variables.SHAFT)
        .flatMap(List::stream)
        .forEach(variable -> byKey.put(variable.key(), variable));
    if (!byKey.keySet().equals(Set.copyOf(TURBOCHARGER_ORDER))) {
      throw new IllegalStateException("Every variable needs a place in TURBOCHARGER_ORDER.");
    }
    return TURBOCHARGER_ORDER.stream().map(byKey::get).toList();
  }

  public boolean hasCompressor() {
    return this != TURBINE;
  }

  public boolean hasTurbine() {
    return this != COMPRESSOR;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
