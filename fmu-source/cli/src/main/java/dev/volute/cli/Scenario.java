package dev.volute.cli;

import java.util.Locale;

/** The built-in simulations. */
enum Scenario {
  SURGE,
  SURGE_RIG;

  Run run(PackedFmu fmu, ScenarioArguments options) {
    return switch (this) {
      case SURGE_RIG -> RigScenario.run(fmu, options);
      case SURGE -> SurgeScenario.run(fmu, options);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
