package dev.volute.simulation.internal.scenarios;

import dev.volute.simulation.internal.fmu.PackedFmu;
import java.util.List;
import java.util.Locale;

/** The built-in simulations. */
public enum Scenario {
  SURGE("speed", "volume", "throttle"),
  SURGE_RIG("speed", "volume", "throttle"),
  SPOOL_UP("speed", "volume", "inertia", "turbine", "engine"),
  TIP_OUT("speed", "volume", "throttle", "inertia", "surge-valve"),
  TWO_STAGE("speed", "volume", "second"),
  ENGINE("speed", "volume", "inertia", "surge-valve", "second", "turbine", "engine"),
  LOAD_STEP("speed", "volume", "inertia", "second", "turbine", "engine");

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> options;

  Scenario(String... options) {
    this.options = List.of(options);
  }

  /** Returns the names of the options that it uses, besides the duration and the step. */
  public List<String> options() {
    return options;
  }

  public Run run(PackedFmu fmu, ScenarioOptions options) {
    return switch (this) {
      case SURGE_RIG -> RigScenario.run(fmu, options);
      case SPOOL_UP ->
          fmu.hasShaft() || options.turbine() != null || options.engine() != null
              ? EngineScenario.run(this, fmu, options)
              : SpoolUpScenario.run(fmu, options);
      case TIP_OUT -> TipOutScenario.run(fmu, options);
      case TWO_STAGE -> TwoStageScenario.run(fmu, options);
      case ENGINE, LOAD_STEP -> EngineScenario.run(this, fmu, options);
      case SURGE -> SurgeScenario.run(fmu, options);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
