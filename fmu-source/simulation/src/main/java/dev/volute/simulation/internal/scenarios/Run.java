package dev.volute.simulation.internal.scenarios;

import dev.volute.fit.SurgeCycle;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.simulation.internal.fmu.Stage;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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
    Map<String, TurbinePath> turbines,
    List<String> summary) {
  /** What a turbine met, in Pa, K and kg/s. */
  @SuppressWarnings("ArrayRecordComponent")
  public record TurbinePath(
      TurbineSet set, double[] ratio, double[] pressure, double[] temperature, double[] flow) {}

  /** Leaves out the sentences that are empty. */
  static Run of(Trace trace, Stage stage, String... summary) {
    return new Run(
        trace,
        Map.of("", stage),
        Map.of(),
        Stream.of(summary).filter(text -> !text.isEmpty()).toList());
  }

  public static String describe(SurgeCycle surge) {
    return Numbers.format(
        "Surge: period %.1f ms, depth %.1f %%, over %d cycles.",
        1000 * surge.period(), 100 * surge.depth(), surge.cycles());
  }

  /** Says whether and how a trace's only stage surges. */
  static String describeSurge(Trace trace, Stage stage) {
    DoubleSummaryStatistics flow = trace.range("W");
    String cycle =
        SurgeCycle.of(trace.column("time"), trace.pressureRatio(""))
            .map(
                surge ->
                    describe(surge)
                        + (stage.hasEstimatedDuct()
                            ? " The duct is sized from the impeller's diameter, which is only estimated: set duct_diameter and duct_length."
                            : ""))
            .orElse("No surge cycles.");
    return Numbers.format(
        "%s Flow ranges from %.4g to %.4g kg/s%s.",
        cycle, flow.getMin(), flow.getMax(), flow.getMin() < 0 ? ", so it reverses" : "");
  }
}
