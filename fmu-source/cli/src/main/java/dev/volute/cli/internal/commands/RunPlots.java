package dev.volute.cli.internal.commands;

import dev.volute.report.RunPage;
import dev.volute.report.internal.Chart;
import dev.volute.report.internal.Page;
import dev.volute.report.internal.TurbinePages;
import dev.volute.simulation.internal.scenarios.Run;
import dev.volute.simulation.internal.scenarios.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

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
              double[] flow = new double[turbine.flow().length];
              Arrays.setAll(
                  flow,
                  i ->
                      1000
                          * turbine.flow()[i]
                          * Math.sqrt(turbine.temperature()[i])
                          / turbine.pressure()[i]);
              TurbinePages.addPath(
                  page,
                  suffix.isEmpty()
                      ? "Path on the turbine's map"
                      : "Turbine " + suffix.substring(1) + ": path on the map",
                  turbine.set(),
                  RunPage.pairs(turbine.ratio(), flow));
            });
    double[] times = trace.column("time");
    if (stages.isEmpty()) {
      Function<String, Chart> chart =
          label ->
              new Chart("Time (s)", label)
                  .low()
                  .add(
                      label,
                      Chart.Style.LINE,
                      Chart.BLUE,
                      RunPage.pairs(times, trace.column(label.substring(0, label.indexOf(' ')))));
      page.charts(
          "Traces",
          "",
          Stream.of("W (kg/s)", "T_out (K)", "torque (N m)").map(chart).toArray(Chart[]::new));
    } else {
      RunPage.addTraces(page, times, stages);
    }
  }
}
