package dev.volute.simulation.internal.scenarios;

import dev.volute.model.Conditions;
import dev.volute.model.internal.Numbers;
import dev.volute.simulation.internal.fmu.PackedFmu;
import dev.volute.simulation.internal.fmu.Stage;
import dev.volute.simulation.internal.parts.Sizing;
import java.util.Objects;

/**
 * At a held speed, the throttle behind a plenum closes until the compressor surges. The numbers
 * take it well into surge, with several cycles to measure.
 */
final class SurgeScenario {
  private static final double FINAL_OPENING = 0.2;

  /** The throttle starts to close at this share of the run, and takes the next share to do so. */
  private static final double CLOSING_FROM = 0.05;

  private static final double CLOSING_TIME = 0.25;

  private SurgeScenario() {}

  static Run run(PackedFmu fmu, ScenarioOptions options) {
    Stage stage = fmu.newStage();
    Sizing sizing = stage.sizing(options.volume());
    Timing timing = options.timing(sizing.time(250), sizing.step());
    Conditions start = options.operatingPoint(stage);
    double finalOpening = Objects.requireNonNullElse(options.throttle(), FINAL_OPENING);
    AirPath path = new AirPath(stage, sizing.volume(), start, start);
    Trace trace = new Trace();
    path.record(trace, 0).endRow();
    for (int i = 1; i <= timing.count(); i++) {
      double closed =
          Numbers.clamp(((double) i / timing.count() - CLOSING_FROM) / CLOSING_TIME, 0, 1);
      path.step(start.speed(), Numbers.between(1, finalOpening, closed), timing.step());
      path.record(trace, i * timing.step()).endRow();
    }
    return Run.of(
        trace,
        stage,
        Numbers.format(
            "At %.0f rpm, the throttle behind a plenum of %s L closes to %.0f %%.",
            start.speed(), Numbers.brief(1000 * sizing.volume()), 100 * finalOpening),
        Run.describeSurge(trace, stage));
  }
}
