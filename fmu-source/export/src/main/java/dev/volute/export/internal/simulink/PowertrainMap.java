package dev.volute.export.internal.simulink;

import dev.volute.export.internal.tables.Table;
import dev.volute.model.Basis;
import dev.volute.model.Compressor;
import dev.volute.model.OperatingPoint;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * The extended map as Powertrain Blockset's Compressor takes it: flow and efficiency over speed and
 * ratio.
 */
final class PowertrainMap implements BlockMap {
  private static final int RATIOS_ABOVE_ONE = 240;
  private static final List<Double> RATIOS_BELOW_ONE =
      List.of(0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 0.99);

  private final Compressor compressor;
  private final double[] speeds;
  private final double[] ratios;
  private final double[][] flows;
  private final double[][] efficiencies;

  PowertrainMap(Compressor compressor) {
    this.compressor = compressor;
    GasChange change = new GasChange(compressor.basis().gas(), compressor.gas());
    double[] own = BlockTables.speeds(compressor.basis().map(), 0, Basis.OVERSPEED);
    speeds = Arrays.stream(own).map(speed -> speed * change.speed()).toArray();
    double rise = 1.05 * change.ratio(compressor.line(own[own.length - 1]).peak().ratio()) - 1;
    // The ratios crowd just above 1, where the slow lines end.
    ratios =
        DoubleStream.concat(
                RATIOS_BELOW_ONE.stream().mapToDouble(Double::doubleValue),
                IntStream.rangeClosed(0, RATIOS_ABOVE_ONE)
                    .mapToDouble(i -> 1 + rise * Math.pow((double) i / RATIOS_ABOVE_ONE, 2)))
            .toArray();
    flows = new double[speeds.length][ratios.length];
    efficiencies = new double[speeds.length][ratios.length];
    for (int i = 0; i < speeds.length; i++) {
      for (int j = 0; j < ratios.length; j++) {
        OperatingPoint point = compressor.atReference(speeds[i], ratios[j]).withoutSurge();
        flows[i][j] = point.flow();
        efficiencies[i][j] = point.efficiency();
      }
    }
  }

  @Override
  public String kind() {
    return "powertrain";
  }

  @Override
  public String block() {
    return "a Compressor of Powertrain Blockset";
  }

  @Override
  public BlockTables tables() {
    Basis basis = compressor.basis();
    return new BlockTables()
        .putRising(
            "w_corr_bpts1", Arrays.stream(speeds).map(rpm -> rpm * Basis.RAD_S_PER_RPM).toArray())
        .putRising("Pr_bpts2", ratios)
        .put("mdot_corr_tbl", flows, flow -> flow >= 0, "at least 0")
        .put(
            "eta_comp_tbl", efficiencies, share -> share > 0 && share <= 1, "above 0 and at most 1")
        .put("T_ref", basis.reference().temperature())
        .put("P_ref", basis.reference().pressure())
        .put("R", compressor.gas().gasConstant())
        .put("cp", compressor.gas().cp());
  }

  /** Compares the middle of each cell on the stable, measured map with the equations. */
  @Override
  public String describeError() {
    DescriptiveStatistics errors = new DescriptiveStatistics();
    for (int i = 1; i < speeds.length; i++) {
      for (int j = 1; j < ratios.length; j++) {
        OperatingPoint exact =
            compressor
                .atReference((speeds[i - 1] + speeds[i]) / 2, (ratios[j - 1] + ratios[j]) / 2)
                .withoutSurge();
        if (exact.surgeMargin() > 0
            && (exact.onMap() || compressor.basis().map().lines().isEmpty())) {
          errors.addValue(100 * Math.abs(Table.middle(flows, i, j) / exact.flow() - 1));
        }
      }
    }
    return Numbers.format(
        "%d speeds by %d ratios. Error in flow on the map: median %.2f %%, largest %.0f %%, where a line is flat.",
        speeds.length, ratios.length, errors.getPercentile(50), errors.getMax());
  }
}
