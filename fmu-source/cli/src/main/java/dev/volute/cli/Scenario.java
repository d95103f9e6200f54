package dev.volute.cli;

import java.util.Locale;

/** The built-in simulations. */
enum Scenario {
  SURGE;

  Run run(PackedFmu fmu, ScenarioArguments options) {
    return switch (this) {
      case SURGE -> SurgeScenario.run(fmu, options);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
