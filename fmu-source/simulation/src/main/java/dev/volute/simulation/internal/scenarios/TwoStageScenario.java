package dev.volute.simulation.internal.scenarios;

import dev.volute.model.Conditions;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Valve;
import dev.volute.simulation.internal.fmu.PackedFmu;
import dev.volute.simulation.internal.fmu.Stage;
import dev.volute.simulation.internal.parts.Plenum;
import dev.volute.simulation.internal.parts.Sizing;
import java.util.Arrays;
import java.util.List;

/**
 * Two compressors in series, each with a plenum behind it. The first runs at a held speed. The
 * second starts so slow that it is a restriction, and speeds up through a pressure ratio of 1. The
 * numbers put the crossing well inside the run.
 */
final class TwoStageScenario {
  /** At the start, the second stage loses this share of the first one's boost. */
  private static final double START_LOSS = 0.2;

  // The second stage's last speed would give this ratio at this multiple of the start's flow.
  private static final double GOAL_RATIO = 1.25;
  private static final double GOAL_FLOW = 1.2;

  private TwoStageScenario() {}

  static Run run(PackedFmu fmu, ScenarioOptions options) {
    Stage low = fmu.newStage();
    Stage high = (options.second() == null ? fmu : fmu.alongside(options.second())).newStage();
    Sizing sizing = low.sizing(options.volume());
    Timing timing =
        options.timing(
            sizing.time(200), Math.min(sizing.step(), high.sizing(sizing.volume()).step()));
    Gas gas = low.compressor().gas();
    Conditions first = options.operatingPoint(low);
    Inlet ambient = first.inlet();
    low.setVolumes(0, sizing.volume());
    high.setVolumes(sizing.volume(), sizing.volume());
    low.start(first);

    Plenum between =
        new Plenum(
            gas, sizing.volume(), new Inlet(low.outletTemperature(), first.outletPressure()));
    Inlet inlet = new Inlet(between.temperature(), between.pressure());
    double startPressure =
        Numbers.between(first.outletPressure(), first.inletPressure(), START_LOSS);
    double goalSpeed =
        high.compressor()
            .speedFor(inlet, GOAL_FLOW * low.flow(), GOAL_RATIO)
            .orElseThrow(
                () ->
                    new VoluteException(
                        "the second stage is too small for the first one's flow. Choose a larger one, or a lower --speed."));
    double startSpeed =
        high.compressor().speedFor(inlet, low.flow(), startPressure / inlet.pressure()).orElse(0);
    high.start(new Conditions(inlet.pressure(), startPressure, inlet.temperature(), startSpeed));
    Plenum after =
        new Plenum(gas, sizing.volume(), new Inlet(high.outletTemperature(), startPressure));
    Valve throttle = Valve.passing(low.flow(), gas, after.state(), ambient);

    Trace trace = new Trace();
    for (int i = 0; i <= timing.count(); i++) {
      double step = i == 0 ? 0 : timing.step();
      double speed =
          Numbers.between(
              startSpeed,
              goalSpeed,
              Numbers.clamp(((double) i / timing.count() - 0.2) / 0.5, 0, 1));
      low.step(
          new Conditions(
              ambient.pressure(), between.pressure(), ambient.temperature(), first.speed()),
          step);
      high.step(
          new Conditions(between.pressure(), after.pressure(), between.temperature(), speed), step);
      double outflow = throttle.flowBetween(after.state(), ambient);
      between.exchange(low.flow(), low.outletTemperature(), high.flow(), after.temperature(), step);
      after.exchange(high.flow(), high.outletTemperature(), outflow, ambient.temperature(), step);
      low.record(trace.put("time", i * timing.step())::put, "_1");
      high.record(trace::put, "_2");
      trace.put("T_plenum", after.temperature()).put("W_out", outflow).endRow();
    }
    double[] ratios = trace.pressureRatio("_2");
    return new Run(
        trace,
        List.of(new Run.Unit("_1", low.sized(), null), new Run.Unit("_2", high.sized(), null)),
        List.of(),
        List.of(
            Numbers.format(
                "Stage 1 holds %.0f rpm while stage 2 goes from %.0f to %.0f rpm.",
                first.speed(), startSpeed, goalSpeed),
            Numbers.format(
                "Stage 2's pressure ratio goes from %.3f at its lowest to %.3f. Both end at %.4g kg/s and an overall ratio of %.3f.",
                Arrays.stream(ratios).min().orElseThrow(),
                ratios[ratios.length - 1],
                high.flow(),
                after.pressure() / ambient.pressure())));
  }
}
