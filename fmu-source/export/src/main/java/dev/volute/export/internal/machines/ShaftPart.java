package dev.volute.export.internal.machines;

import dev.volute.binaries.internal.Variable;
import dev.volute.binaries.internal.Variables;
import dev.volute.model.Conditions;
import dev.volute.model.internal.turbine.Rotor;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The shaft of a turbocharger, which makes a state of the speed that the other parts take. */
record ShaftPart(CompressorPart compressors, TurbinePart turbines) implements Part {
  @Override
  public List<Variable> variables() {
    return Variables.SHAFT;
  }

  @Override
  public String description() {
    return "Compressor and turbine are on one shaft.";
  }

  /** The turbine's inputs start where they balance the compressor's. */
  @Override
  public Map<String, Double> defaults(Assembly choice) {
    Rotor rotor = choice.rotor();
    Conditions balance = rotor.balance(choice.compressor(), turbines.tableOf(choice));
    double speed = compressors.defaults(choice).getOrDefault("N", 0.0);
    return Map.of(
        "N",
        speed,
        "N_start",
        speed,
        "inertia",
        rotor.inertia(),
        "bearing_friction",
        rotor.friction(),
        "p_in_turbine",
        balance.inletPressure());
  }

  @Override
  public Set<String> knowns(String unknown, boolean atStart) {
    return switch (unknown) {
      case "N" -> atStart ? Set.of("N_start", "balanced_start", "der(N)") : Set.of();
      case "der(N)" ->
          Set.of("torque_turbine", "torque", "torque_friction", "torque_external", "inertia");
      default -> Set.of("N", "bearing_friction", "compressor", "turbine");
    };
  }

  @Override
  public List<String> states() {
    return List.of("N");
  }
}
