package dev.volute.report.internal;

import dev.volute.model.Inlet;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Names;
import dev.volute.model.internal.turbine.TurbinePoint;
import dev.volute.report.internal.Chart.Style;
import dev.volute.simulation.internal.parts.SizedCompressor;
import dev.volute.simulation.internal.scenarios.Run;
import dev.volute.simulation.internal.scenarios.Trace;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Draws a finished simulation. */
public final class RunPlots {
  /** The columns that are drawn if a run has them, by their axes' names, each with its factor. */
  private record Plotted(String column, String label, double factor) {}

  private static final List<Plotted> PLOTTED =
      List.of(
          new Plotted("torque_engine", "Engine torque (N m)", 1),
          new Plotted("W", "Flow (kg/s)", 1),
          new Plotted("N", "Speed (krpm)", 1e-3),
          new Plotted("p_exhaust", "Exhaust (kPa)", 1e-3),
          new Plotted("p_in_turbine", "Exhaust (kPa)", 1e-3),
          new Plotted("wastegate", "Wastegate (0 to 1)", 1),
          new Plotted("vane", "Vanes", 1),
          new Plotted("T_out", "T_out (K)", 1),
          new Plotted("torque", "Torque (N m)", 1));

  private RunPlots() {}

  /** Returns a page that leads with the run's first problem, if it has any. */
  public static Page page(String title, Run run) {
    Trace trace = run.trace();
    String first = run.units().get(0).suffix();
    Inlet inlet = new Inlet(trace.column("T_in" + first)[0], trace.column("p_in" + first)[0]);
    Page page =
        new Page(
            title,
            run.problems().isEmpty()
                ? String.join(" ", run.summary())
                : "This run goes wrong. " + run.problems().get(0));
    if (!run.problems().isEmpty()) {
      page.holdsFor(String.join(" ", run.summary()));
    }
    addTo(page.holdsFor("At the start, the inlet is at " + Page.describe(inlet) + "."), run);
    return page;
  }

  public static void addTo(Page page, Run run) {
    Trace trace = run.trace();
    List<String> names = Names.distinct(run.units().stream().map(Run.Unit::name).toList());
    double[] times = trace.column("time");
    Map<String, Chart> charts = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      Run.Unit unit = run.units().get(i);
      Map<String, double[]> curves =
          new LinkedHashMap<>(Map.of("Pressure ratio", trace.pressureRatio(unit.suffix())));
      double[] flow = trace.column("W" + unit.suffix());
      for (Plotted plotted : PLOTTED) {
        if (trace.has(plotted.column + unit.suffix())) {
          double[] values = trace.column(plotted.column + unit.suffix());
          boolean needsFlow = plotted.column.equals("T_out");
          Arrays.setAll(
              values,
              row -> needsFlow && flow[row] <= 0 ? Double.NaN : plotted.factor * values[row]);
          curves.put(plotted.label, values);
        }
      }
      addCurves(charts, times, names.get(i), i, curves);
    }
    page.warn(run.problems()).charts("Over time", "", charts.values().toArray(Chart[]::new));
    IntStream.range(0, names.size())
        .forEach(i -> addPaths(page, trace, run.units().get(i), names.get(i)));
  }

  /** Adds one machine's curves to the charts of their labels. */
  public static void addCurves(
      Map<String, Chart> charts,
      double[] times,
      String name,
      int index,
      Map<String, double[]> curves) {
    curves.forEach(
        (label, values) ->
            charts
                .computeIfAbsent(label, y -> Chart.overTime(y, times))
                .add(name, Style.LINE, Chart.colour(index), Chart.pairs(times, values)));
  }

  /** Takes flows as an FMU's W_corrected has them. */
  public static void addPath(
      Page page, String name, SizedCompressor compressor, double[] flows, double[] ratios) {
    double similar = new GasChange(compressor.set().basis().gas(), compressor.gas()).flow();
    List<double[]> path =
        Chart.pairs(Arrays.stream(flows).map(flow -> flow * similar).toArray(), ratios);
    Chart map = new MapCurves(compressor.set(), compressor.scales(), compressor.gas()).background();
    page.charts(
        "Path on the map: " + name, "", map.add("Path", Style.LINE, Chart.RED, path, "start", 0));
  }

  private static void addPaths(Page page, Trace trace, Run.Unit unit, String name) {
    Function<String, double[]> column = start -> trace.column(start + unit.suffix());
    if (unit.compressor() != null) {
      addPath(
          page,
          name,
          unit.compressor(),
          column.apply("W_corrected"),
          trace.pressureRatio(unit.suffix()));
    }
    if (unit.turbine() != null) {
      // An engine has its own names for what a turbine's FMU is fed.
      boolean isInEngine = trace.has("p_exhaust" + unit.suffix());
      String ending = unit.compressor() == null ? "" : "_turbine";
      double[] pressure = column.apply(isInEngine ? "p_exhaust" : "p_in" + ending);
      double[] temperature = column.apply(isInEngine ? "T_exhaust" : "T_in" + ending);
      double[] flow = column.apply("W" + ending);
      Arrays.setAll(flow, i -> TurbinePoint.flowParameter(flow[i], temperature[i], pressure[i]));
      double[] ratio =
          isInEngine
              ? column.apply("expansion_ratio")
              : Arrays.stream(trace.pressureRatio(ending)).map(fall -> 1 / fall).toArray();
      page.charts(
          "Path on the turbine's map: " + name,
          TurbinePages.ZONE,
          TurbinePages.background(unit.turbine(), StatUtils.max(ratio))
              .add("Path", Style.LINE, Chart.RED, Chart.pairs(ratio, flow)));
    }
  }
}
