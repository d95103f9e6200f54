package dev.volute.simulation.internal.scenarios;

import dev.volute.fit.SurgeCycle;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.simulation.internal.fmu.Stage;
import dev.volute.simulation.internal.parts.SizedCompressor;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finished simulation.
 *
 * @param problems what went wrong, each with its cause and a remedy
 * @param summary sentences for the user
 */
public record Run(Trace trace, List<Unit> units, List<String> problems, List<String> summary) {
  /** The shaft may pass the map's highest speed by this factor in a transient, with no remark. */
  private static final double SPEED_ALLOWANCE = 1.02;

  /**
   * One or two machines that ran, whose columns in the trace end in a suffix.
   *
   * @param compressor as it ran, with its scales and its gas
   */
  public record Unit(
      String suffix, @Nullable SizedCompressor compressor, @Nullable TurbineSet turbine) {
    public String name() {
      return Stream.concat(
              Stream.ofNullable(compressor).map(sized -> sized.set().name()),
              Stream.ofNullable(turbine).map(TurbineSet::name))
          .collect(Collectors.joining(" with "));
    }
  }

  /** Adds any overspeed to the problems, and leaves out the sentences that are empty. */
  public Run {
    problems =
        Stream.concat(
                units.stream().flatMap(unit -> overspeed(trace, unit).stream()), problems.stream())
            .toList();
    summary = summary.stream().filter(text -> !text.isEmpty()).toList();
  }

  static Run of(Trace trace, Stage stage, String... summary) {
    return new Run(trace, List.of(new Unit("", stage.sized(), null)), List.of(), List.of(summary));
  }

  private static Optional<String> overspeed(Trace trace, Unit unit) {
    double share =
        unit.compressor == null
            ? 0
            : trace.range("N" + unit.suffix).getMax() / unit.compressor.topSpeed();
    String gate = "wastegate" + unit.suffix;
    String cause =
        !trace.has("p_exhaust" + unit.suffix)
            ? "Lower the speed, or take a larger compressor."
            : trace.range(gate).getMax() > 0.99
                ? "The wastegate is wide open, so the turbine is too small. Take a larger one, or a larger wastegate."
                : "The compressor is too small for this engine. Take a larger one.";
    return Optional.of(
            Numbers.format(
                "%s overspeeds, to %.2f times its map's highest speed. %s",
                unit.name(), share, cause))
        .filter(text -> share > SPEED_ALLOWANCE);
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
