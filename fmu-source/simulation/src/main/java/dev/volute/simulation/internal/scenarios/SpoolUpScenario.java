package dev.volute.simulation.internal.scenarios;

import dev.volute.model.Basis;
import dev.volute.model.Conditions;
import dev.volute.model.internal.Numbers;
import dev.volute.simulation.internal.fmu.PackedFmu;
import dev.volute.simulation.internal.fmu.Stage;
import dev.volute.simulation.internal.parts.Shaft;
import dev.volute.simulation.internal.parts.Sizing;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * From rest, a constant turbine torque runs the shaft up against a plenum and an open throttle. The
 * run lasts until the shaft has nearly settled.
 */
final class SpoolUpScenario {
  private SpoolUpScenario() {}

  static Run run(PackedFmu fmu, ScenarioOptions options) {
    Stage stage = fmu.newStage();
    Sizing sizing = stage.sizing(options.volume());
    Conditions goal = options.operatingPoint(stage);
    Shaft shaft = new Shaft(stage.sized().usualRotor(options.inertia()), 0);
    double drive = shaft.holdingTorque(stage.compressor(), goal);
    double timeConstant = shaft.rotor().inertia() * goal.speed() * Basis.RAD_S_PER_RPM / drive;
    Timing timing =
        options.timing(
            Numbers.round(Math.max(3.6 * timeConstant, sizing.time(100)), 2), 2 * sizing.step());
    AirPath path =
        new AirPath(
            stage,
            sizing.volume(),
            goal,
            new Conditions(goal.inletPressure(), goal.inletPressure(), goal.inletTemperature(), 0));
    Trace trace = new Trace();
    shaft.record(path.record(trace, 0)::put);
    trace.endRow();
    for (int i = 1; i <= timing.count(); i++) {
      path.step(shaft.speed(), 1, timing.step());
      shaft.turn(drive, stage.torque(), timing.step());
      shaft.record(path.record(trace, i * timing.step())::put);
      trace.endRow();
    }
    double[] ratios = trace.pressureRatio("");
    OptionalInt boosted =
        IntStream.range(0, ratios.length)
            .filter(i -> ratios[i] >= Numbers.between(1, goal.pressureRatio(), 0.9))
            .findFirst();
    return Run.of(
        trace,
        stage,
        Numbers.format(
            "A rotor of %s kg m2 spools up toward %.0f rpm, into a plenum of %s L.",
            Numbers.brief(shaft.rotor().inertia()),
            goal.speed(),
            Numbers.brief(1000 * sizing.volume())),
        (boosted.isPresent()
                ? Numbers.format(
                    "90 %% of the boost takes %.3g s.", boosted.getAsInt() * timing.step())
                : "It does not reach 90 % of the boost.")
            + Numbers.format(
                " It ends at %.0f rpm, %.4g kg/s and a pressure ratio of %.3f.",
                trace.last("N"), trace.last("W"), ratios[ratios.length - 1]),
        shaft.rotor().estimate().orElse(""));
  }
}
