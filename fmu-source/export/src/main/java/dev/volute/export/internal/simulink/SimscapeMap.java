package dev.volute.export.internal.simulink;

import dev.volute.export.internal.tables.Table;
import dev.volute.model.Characteristic;
import dev.volute.model.Compressor;
import dev.volute.model.Inlet;
import dev.volute.model.MapExtent;
import dev.volute.model.Point;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The extended map as Simscape's Compressor (G) takes it: beta lines, from choke at 0 to surge at
 * 1.
 */
final class SimscapeMap implements BlockMap {
  private static final int BETAS = 41;

  // The block needs speeds above 0, and lines that rise strictly with speed. The speeds are shares
  // of the map's highest.
  private static final double LOWEST_SPEED = 0.04;
  private static final double HIGHEST_SPEED = 1.1;

  /**
   * A line ends at this share of its peak's pressure rise, so that its end too rises with speed.
   */
  private static final double END_RISE = 0.1;

  /** Where a choked flow stays or falls with speed, it is made to rise by this share. */
  private static final double LEAST_GAIN = 1e-7;

  private final Compressor compressor;
  private final GasChange change;
  private final double[] speeds;
  private final double[][] flows;
  private final double[][] ratios;
  private final double[][] efficiencies;

  SimscapeMap(Compressor compressor) {
    this.compressor = compressor;
    change = new GasChange(compressor.basis().gas(), compressor.gas());
    speeds =
        Arrays.stream(BlockTables.speeds(compressor.basis().map(), LOWEST_SPEED, HIGHEST_SPEED))
            .map(speed -> speed * change.speed())
            .toArray();
    flows = new double[speeds.length][BETAS];
    ratios = new double[speeds.length][BETAS];
    efficiencies = new double[speeds.length][BETAS];
    for (int i = 0; i < speeds.length; i++) {
      Characteristic line = compressor.line(speeds[i] / change.speed());
      Compressor.Running running = compressor.atReference(speeds[i], 1);
      for (int j = 0; j < BETAS; j++) {
        Point point = pointAt(line, j / (BETAS - 1.0));
        flows[i][j] = Math.max(point.flow(), i == 0 ? 0 : (1 + LEAST_GAIN) * flows[i - 1][j]);
        ratios[i][j] = Math.max(point.ratio(), i == 0 ? 0 : (1 + LEAST_GAIN) * ratios[i - 1][j]);
        efficiencies[i][j] = running.at(point.flow()).efficiency();
      }
    }
  }

  /**
   * Beta is the mean of the shares of the way from the line's end to its peak, in flow and in
   * ratio.
   */
  private Point pointAt(Characteristic line, double beta) {
    Point peak = line.peak();
    double endRatio = Numbers.between(1, peak.ratio(), END_RISE);
    double endFlow = line.steadyFlow(endRatio);
    double flow =
        beta == 0
            ? endFlow
            : beta == 1
                ? peak.flow()
                : new BrentSolver(1e-14, 1e-14 * endFlow)
                    .solve(
                        1000,
                        trial ->
                            ((endFlow - trial) / (endFlow - peak.flow())
                                        + (line.pressureRatio(trial) - endRatio)
                                            / (peak.ratio() - endRatio))
                                    / 2
                                - beta,
                        peak.flow(),
                        endFlow);
    return new Point(flow * change.flow(), change.ratio(line.pressureRatio(flow)));
  }

  @Override
  public String kind() {
    return "simscape";
  }

  @Override
  public String block() {
    return "a Compressor (G) of Simscape Fluids";
  }

  @Override
  public BlockTables tables() {
    Inlet reference = compressor.basis().reference();
    BlockTables.require(speeds[0] > 0, "omega_TLU", "above 0");
    BlockTables.require(
        risesWithSpeed(flows) && risesWithSpeed(ratios),
        "pr_TLU and mdot_TLU",
        "rising with speed");
    return new BlockTables()
        .put("parameterization", 2)
        .putRising("omega_TLU", speeds)
        .putRising(
            "beta_TLU", IntStream.range(0, BETAS).mapToDouble(j -> j / (BETAS - 1.0)).toArray())
        .put("pr_TLU", ratios, ratio -> ratio > 0, "above 0")
        .put("mdot_TLU", flows, flow -> flow > 0, "above 0")
        .put("eta_TLU", efficiencies, share -> share > 0 && share <= 1, "above 0 and at most 1")
        .put("p_reference", reference.pressure() / 1e6)
        .put("T_reference", reference.temperature())
        .put("mechanical_efficiency", 1);
  }

  private static boolean risesWithSpeed(double[][] table) {
    return IntStream.range(1, table.length)
        .allMatch(i -> IntStream.range(0, BETAS).allMatch(j -> table[i][j] > table[i - 1][j]));
  }

  /** Compares the middle of each cell with the equations' point at that speed and beta. */
  @Override
  public String describeError() {
    MapExtent map = compressor.basis().map();
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (int i = 1; i < speeds.length; i++) {
      Characteristic line = compressor.line((speeds[i - 1] + speeds[i]) / 2 / change.speed());
      for (int j = 1; j < BETAS; j++) {
        Point exact = pointAt(line, (j - 0.5) / (BETAS - 1));
        errors.accept(
            100
                * Math.hypot(
                    (Table.middle(flows, i, j) - exact.flow()) / (map.maxFlow() * change.flow()),
                    (Table.middle(ratios, i, j) - exact.ratio()) / map.maxPressureRatio()));
      }
    }
    return Numbers.format(
        "%d speeds by %d beta lines. Distance from the model, as a share of the map's size: mean %.2f %%, largest %.2f %%.",
        speeds.length, BETAS, errors.getAverage(), errors.getMax());
  }
}
