package dev.volute.cli.internal.commands;

import dev.volute.report.RunPage;
import dev.volute.report.internal.Page;
import dev.volute.report.internal.TurbinePages;
import dev.volute.simulation.internal.scenarios.Run;
import dev.volute.simulation.internal.scenarios.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws a finished simulation. */
@SuppressWarnings("deprecation") // RunPage is deprecated only for users.
final class RunPlots {
  private RunPlots() {}

  static void addTo(Page page, Run run) {
    Trace trace = run.trace();
    List<RunPage.Stage> stages = new ArrayList<>();
    run.stages()
        .forEach(
            (suffix, stage) ->
                stages.add(
                    new RunPage.Stage(
                        stage.set(),
                        stage.scales(),
                        trace.column("W" + suffix),
                        trace.column("W_corrected" + suffix),
                        trace.pressureRatio(suffix),
                        trace.column("N" + suffix),
                        trace.column("T_out" + suffix),
                        trace.column("torque" + suffix),
                        stage.compressor().gas())));
    RunPage.addPaths(page, stages);
    run.turbines()
        .forEach(
            (suffix, turbine) -> {
              double[] temperature = trace.column("T_exhaust" + suffix);
              double[] pressure = trace.column("p_exhaust" + suffix);
              double[] flow = trace.column("W_turbine" + suffix);
              Arrays.setAll(flow, i -> 1000 * flow[i] * Math.sqrt(temperature[i]) / pressure[i]);
              TurbinePages.addPath(
                  page,
                  suffix.isEmpty()
                      ? "Path on the turbine's map"
                      : "Turbine " + suffix.substring(1) + ": path on the map",
                  turbine,
                  RunPage.pairs(trace.column("expansion_ratio" + suffix), flow));
            });
    RunPage.addTraces(page, trace.column("time"), stages);
  }
}
