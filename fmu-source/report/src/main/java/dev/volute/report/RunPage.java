package dev.volute.report;

import dev.volute.model.Gas;
import dev.volute.model.ParameterSet;
import dev.volute.model.Scales;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Numbers;
import dev.volute.report.internal.Chart;
import dev.volute.report.internal.Chart.Style;
import dev.volute.report.internal.Page;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The page that shows a simulation: each compressor's path on its map, and the traces.
 *
 * @deprecated Public only for the command {@code simulate}.
 */
@Deprecated
public final class RunPage {
  private static final int MOST_POINTS = 1500;

  /** One compressor's traces, in kg/s, rpm, K and N·m. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Stage(
      ParameterSet set,
      Scales scales,
      double[] flow,
      double[] correctedFlow,
      double[] pressureRatio,
      double[] speed,
      double[] outletTemperature,
      double[] torque,
      Gas gas) {
    /** For a compressor that pumps its map's own gas. */
    public Stage(
        ParameterSet set,
        Scales scales,
        double[] flow,
        double[] correctedFlow,
        double[] pressureRatio,
        double[] speed,
        double[] outletTemperature,
        double[] torque) {
      this(
          set,
          scales,
          flow,
          correctedFlow,
          pressureRatio,
          speed,
          outletTemperature,
          torque,
          set.basis().gas());
    }
  }

  private RunPage() {}

  /** Takes the times in s that the traces share. */
  public static String html(String title, String summary, double[] times, List<Stage> stages) {
    Page page = new Page(title, summary);
    addPaths(page, stages);
    addTraces(page, times, stages);
    return page.toHtml();
  }

  /** Draws each compressor's path on its map. */
  public static void addPaths(Page page, List<Stage> stages) {
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      MapCurves curves = new MapCurves(stage.set, stage.scales, stage.gas);
      double similar = new GasChange(stage.set.basis().gas(), stage.gas).flow();
      Chart chart = MapCurves.newChart();
      curves.addLines(chart, "Speed lines", Chart.GREY, 0);
      chart.add(
          "Surge line",
          Style.DASHED,
          Chart.ORANGE,
          curves.onsetLine(0, stage.set.basis().map().maxSpeed()));
      chart.add(
          "Path",
          Style.LINE,
          Chart.RED,
          pairs(
              Arrays.stream(stage.correctedFlow).map(flow -> flow * similar).toArray(),
              stage.pressureRatio),
          "start",
          0);
      page.charts(
          stages.size() == 1 ? "Path on the map" : name(i) + ": path on the map", "", chart);
    }
  }

  public static void addTraces(Page page, double[] times, List<Stage> stages) {
    BiFunction<String, Function<Stage, double[]>, Chart> trace =
        (label, values) -> {
          Chart chart =
              new Chart("Time (s)", label)
                  .low()
                  .xRange(times[0], Numbers.round(times[times.length - 1], 10));
          IntStream.range(0, stages.size())
              .forEach(
                  i ->
                      chart.add(
                          stages.size() == 1 ? label : name(i),
                          Style.LINE,
                          Chart.colour(i),
                          pairs(times, values.apply(stages.get(i)))));
          return chart;
        };
    page.charts(
        "Traces",
        "",
        trace.apply("Pressure ratio", Stage::pressureRatio),
        trace.apply("Flow (kg/s)", Stage::flow),
        trace.apply(
            "Speed (krpm)", stage -> Arrays.stream(stage.speed).map(rpm -> rpm / 1000).toArray()),
        trace.apply("Outlet temperature (K)", Stage::outletTemperature),
        trace.apply("Torque (N m)", Stage::torque));
  }

  private static String name(int index) {
    return "Compressor " + (index + 1);
  }

  /** Thins out a long run. */
  public static List<double[]> pairs(double[] x, double[] y) {
    int count = Math.min(x.length, MOST_POINTS);
    return IntStream.range(0, count)
        .map(i -> (int) ((long) i * (x.length - 1) / Math.max(1, count - 1)))
        .mapToObj(i -> new double[] {x[i], y[i]})
        .toList();
  }
}
