package dev.volute.simulation.internal.scenarios;

import dev.volute.model.Conditions;
import dev.volute.model.internal.Numbers;
import dev.volute.simulation.internal.fmu.PackedFmu;
import dev.volute.simulation.internal.fmu.Stage;
import dev.volute.simulation.internal.parts.Shaft;
import dev.volute.simulation.internal.parts.Sizing;
import java.util.Objects;

/**
 * The driver lifts off: the throttle snaps shut, and the turbine loses most of its torque. The
 * numbers make it surge without the valve, and not with it.
 */
final class TipOutScenario {
  private static final double FINAL_OPENING = 0.15;
  private static final double FINAL_DRIVE = 0.3;

  /** The surge valve's area, as a share of the open throttle's. */
  private static final double VALVE_AREA = 1.2;

  private TipOutScenario() {}

  static Run run(PackedFmu fmu, ScenarioOptions options) {
    Stage stage = fmu.newStage();
    Sizing sizing = stage.sizing(options.volume());
    Conditions start = options.operatingPoint(stage);
    Shaft shaft = new Shaft(stage.sized().usualRotor(options.inertia()), start.speed());
    double drive = shaft.holdingTorque(stage.compressor(), start);
    Timing timing = options.timing(sizing.time(160), sizing.step());
    double finalOpening = Objects.requireNonNullElse(options.throttle(), FINAL_OPENING);
    AirPath path = new AirPath(stage, sizing.volume(), start, start);
    Trace trace = new Trace();
    shaft.record(path.record(trace, 0)::put);
    trace.endRow();
    for (int i = 1; i <= timing.count(); i++) {
      double lifted = Numbers.clamp((i * timing.step() - sizing.time(10)) / sizing.time(8), 0, 1);
      path.step(
          shaft.speed(),
          Numbers.between(1, finalOpening + (options.surgeValve() ? VALVE_AREA : 0), lifted),
          timing.step());
      shaft.turn(drive * Numbers.between(1, FINAL_DRIVE, lifted), stage.torque(), timing.step());
      shaft.record(path.record(trace, i * timing.step())::put);
      trace.endRow();
    }
    return Run.of(
        trace,
        stage,
        Numbers.format(
            "From %.0f rpm the throttle shuts to %.0f %%, %s a surge valve. The shaft slows to %.0f rpm.",
            start.speed(),
            100 * finalOpening,
            options.surgeValve() ? "with" : "without",
            trace.last("N")),
        Run.describeSurge(trace, stage),
        shaft.rotor().estimate().orElse(""));
  }
}
