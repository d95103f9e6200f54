package dev.volute.report;

import dev.volute.model.Gas;
import dev.volute.model.ParameterSet;
import dev.volute.model.Scales;
import dev.volute.report.internal.Chart;
import dev.volute.report.internal.Page;
import dev.volute.report.internal.RunPlots;
import dev.volute.simulation.internal.parts.SizedCompressor;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The page that shows a simulation: each compressor's path on its map, and the traces.
 *
 * @deprecated Public by accident. The command {@code simulate} writes this page.
 */
@Deprecated
public final class RunPage {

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
    for (Stage stage : stages) {
      RunPlots.addPath(
          page,
          stage.set.name(),
          new SizedCompressor(stage.set, stage.scales, stage.gas),
          stage.correctedFlow,
          stage.pressureRatio);
    }
  }

  public static void addTraces(Page page, double[] times, List<Stage> stages) {
    Map<String, Chart> charts = new TreeMap<>();
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      RunPlots.addCurves(
          charts,
          times,
          stage.set.name(),
          i,
          Map.of(
              "Pressure ratio",
              stage.pressureRatio,
              "Flow (kg/s)",
              stage.flow,
              "Speed (rpm)",
              stage.speed,
              "T_out (K)",
              stage.outletTemperature,
              "Torque (N m)",
              stage.torque));
    }
    page.charts("Over time", "", charts.values().toArray(Chart[]::new));
  }

  /** Thins out a long run. */
  public static List<double[]> pairs(double[] x, double[] y) {
    return Chart.pairs(x, y);
  }
}
