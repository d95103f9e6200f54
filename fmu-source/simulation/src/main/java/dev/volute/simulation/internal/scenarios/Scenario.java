package dev.volute.simulation.internal.scenarios;

import dev.volute.simulation.internal.fmu.PackedFmu;
import java.util.Locale;

/** The built-in simulations. */
public enum Scenario {
  SURGE,
  SURGE_RIG,
  SPOOL_UP,
  TIP_OUT,
  TWO_STAGE;

  public Run run(PackedFmu fmu, ScenarioOptions options) {
    return switch (this) {
      case SURGE_RIG -> RigScenario.run(fmu, options);
      case SPOOL_UP -> SpoolUpScenario.run(fmu, options);
      case TIP_OUT -> TipOutScenario.run(fmu, options);
      case TWO_STAGE -> TwoStageScenario.run(fmu, options);
      case SURGE -> SurgeScenario.run(fmu, options);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
