package dev.volute.simulation.internal.scenarios;

import dev.volute.fit.SurgeCycle;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.simulation.internal.fmu.Stage;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/**
 * A finished simulation.
 *
 * @param stages by the suffix of their columns in the trace
 * @param turbines the real ones, likewise
 * @param summary sentences for the user
 */
public record Run(
    Trace trace,
    Map<String, Stage> stages,
    Map<String, TurbineSet> turbines,
    List<String> summary) {
  static Run of(Trace trace, Stage stage, String... summary) {
    return new Run(trace, Map.of("", stage), Map.of(), List.of(summary));
  }

  public static String describe(SurgeCycle surge) {
    return Numbers.format(
        "Surge: period %.1f ms, depth %.1f %%, over %d cycles.",
        1000 * surge.period(), 100 * surge.depth(), surge.cycles());
  }

  /** Says whether and how a trace's only stage surges. */
  static String describeSurge(Trace trace) {
    DoubleSummaryStatistics flow = trace.range("W");
    String cycle =
        SurgeCycle.of(trace.column("time"), trace.pressureRatio(""))
            .map(Run::describe)
            .orElse("No surge cycles.");
    return Numbers.format(
        "%s Flow ranges from %.4g to %.4g kg/s%s.",
        cycle, flow.getMin(), flow.getMax(), flow.getMin() < 0 ? ", so it reverses" : "");
  }
}
