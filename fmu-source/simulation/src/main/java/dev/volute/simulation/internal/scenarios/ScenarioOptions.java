package dev.volute.simulation.internal.scenarios;

import dev.volute.model.Conditions;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.simulation.internal.engine.EnginePoint;
import dev.volute.simulation.internal.fmu.Stage;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What adjusts a scenario. A value that is null is sized from the map.
 *
 * @param duration in s
 * @param step the communication step, in s
 * @param speed in rpm
 * @param volume of the plenum, in m³
 * @param throttle the final throttle area, as a share of the one that suits the middle of the map
 * @param inertia of the rotor, in kg·m²
 * @param second another FMU's file
 * @param turbine a real one, in place of a made-up one
 * @param engine likewise
 */
public record ScenarioOptions(
    @Nullable Double duration,
    @Nullable Double step,
    @Nullable Double speed,
    @Nullable Double volume,
    @Nullable Double throttle,
    @Nullable Double inertia,
    boolean surgeValve,
    @Nullable Path second,
    @Nullable TurbineSet turbine,
    @Nullable EnginePoint engine) {
  /** Leaves everything to the map. */
  public static final ScenarioOptions NONE =
      new ScenarioOptions(null, null, null, null, null, null, false, null, null, null);

  Timing timing(double usualDuration, double usualStep) {
    return Timing.of(
        Objects.requireNonNullElse(duration, usualDuration),
        Objects.requireNonNullElse(step, usualStep));
  }

  /** Returns a stable point at the chosen speed, or else in the middle of the map. */
  Conditions operatingPoint(Stage stage) {
    return stage.sized().stableAt(speed);
  }
}
