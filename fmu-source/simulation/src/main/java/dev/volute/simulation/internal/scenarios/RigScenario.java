package dev.volute.simulation.internal.scenarios;

import dev.volute.model.Conditions;
import dev.volute.model.internal.Numbers;
import dev.volute.simulation.internal.fmu.PackedFmu;
import dev.volute.simulation.internal.fmu.Stage;
import java.util.Objects;

/** The surge test stand of Leufvén 2011, section 3.2. docs/leufven.md gives its sizes. */
final class RigScenario {
  private static final double AMBIENT_PRESSURE = 101_325;
  private static final double AMBIENT_TEMPERATURE = 293;
  private static final double SPEED = 130_000;
  private static final double VOLUME = 5.48e-3;

  /** γRT in the plenum, in m²/s². */
  private static final double SOUND_SPEED_SQUARED = 1.4 * 287 * 380;

  // The throttle passes this flow, in kg/s, at this pressure drop, in Pa.
  private static final double THROTTLE_FLOW = 0.0304;
  private static final double THROTTLE_DROP = 0.72 * AMBIENT_PRESSURE;

  private RigScenario() {}

  static Run run(PackedFmu fmu, ScenarioOptions options) {
    Stage stage = fmu.newStage();
    Timing timing = options.timing(0.6, 2e-5);
    double speed = Objects.requireNonNullElse(options.speed(), SPEED);
    double volume = Objects.requireNonNullElse(options.volume(), VOLUME);
    double opening = Objects.requireNonNullElse(options.throttle(), 1.0);
    double pressure = AMBIENT_PRESSURE + THROTTLE_DROP;
    Trace trace = new Trace();
    stage.setVolumes(0, volume);
    stage.start(new Conditions(AMBIENT_PRESSURE, pressure, AMBIENT_TEMPERATURE, speed));
    for (int i = 1; i <= timing.count(); i++) {
      stage.step(
          new Conditions(AMBIENT_PRESSURE, pressure, AMBIENT_TEMPERATURE, speed), timing.step());
      double outflow =
          opening
              * THROTTLE_FLOW
              * Math.sqrt(Math.max(pressure - AMBIENT_PRESSURE, 0) / THROTTLE_DROP);
      pressure += timing.step() * SOUND_SPEED_SQUARED / volume * (stage.flow() - outflow);
      stage.record(trace.put("time", i * timing.step())::put, "");
      trace.put("W_out", outflow).endRow();
    }
    return Run.of(
        trace,
        stage,
        Numbers.format(
            "The surge rig of Leufven 2011, at %.0f rpm with a plenum of %s L.",
            speed, Numbers.brief(1000 * volume)),
        Run.describeSurge(trace, stage));
  }
}
