package dev.volute.export.internal.simulink;

import dev.volute.export.TableAccuracy;
import dev.volute.export.internal.tables.TurbineNodes;
import dev.volute.model.Basis;
import dev.volute.model.Inlet;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineTable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The extended map as Powertrain Blockset's Turbine takes it. That block shows no negative torque.
 */
final class PowertrainTurbine implements BlockMap {
  private static final Inlet REFERENCE = new Inlet(293.15, 101_325);

  /** The block refuses an efficiency of 0. */
  private static final double LEAST_EFFICIENCY = 1e-4;

  private final String kind;
  private final TurbineTable table;

  PowertrainTurbine(String kind, TurbineModel turbine) {
    this.kind = kind;
    table = new TurbineTable(turbine, 61, 80);
  }

  @Override
  public String kind() {
    return kind;
  }

  @Override
  public String block() {
    return "a Turbine of Powertrain Blockset, set to "
        + (table.model().set().hasVanes() ? "variable" : "fixed")
        + " geometry";
  }

  @Override
  public BlockTables tables() {
    TurbineModel model = table.model();
    double root = Math.sqrt(REFERENCE.temperature());
    double[] speeds =
        IntStream.range(0, table.flows()[0].length)
            .mapToDouble(line -> line * table.speedStep() * Basis.RAD_S_PER_RPM)
            .toArray();
    double[] drops = table.rootDrops();
    double[][][] flows = new double[table.positions().length][speeds.length][drops.length];
    double[][][] efficiencies = new double[flows.length][speeds.length][drops.length];
    for (int page = 0; page < flows.length; page++) {
      for (int i = 0; i < speeds.length; i++) {
        for (int j = 0; j < drops.length; j++) {
          flows[page][i][j] = table.flows()[page][i][j] * REFERENCE.pressure() / root;
          double efficiency =
              j == 0
                  ? 0
                  : table.swirls()[page][i][j]
                      * speeds[i]
                      / (model.gas().cp() * drops[j] * drops[j]);
          efficiencies[page][i][j] = Math.max(efficiency, LEAST_EFFICIENCY);
        }
      }
    }
    boolean hasVanes = model.set().hasVanes();
    String geometry = hasVanes ? "vr" : "fx";
    BlockTables tables =
        new BlockTables()
            .putRising(
                hasVanes ? "w_corrvr_bpts2" : "w_corrfx_bpts1",
                Arrays.stream(speeds).map(speed -> speed * root).toArray())
            .putRising(
                "Pr_" + geometry + "_bpts2",
                IntStream.range(0, drops.length).mapToDouble(table::ratioAtNode).toArray())
            .put("mdot_corr" + geometry + "_tbl", flows, flow -> flow >= 0, "at least 0")
            .put("eta_turb" + geometry + "_tbl", efficiencies, share -> share <= 1, "at most 1")
            .put("T_ref", REFERENCE.temperature())
            .put("P_ref", REFERENCE.pressure())
            .put("R", model.gas().gasConstant())
            .put("cp", model.gas().cp())
            .put("A_wgopen", model.set().wastegateArea());
    return hasVanes ? tables.putRising("L_rack_bpts3", table.positions()) : tables;
  }

  @Override
  public String describeError() {
    TableAccuracy accuracy = new TurbineNodes(table).accuracy((shut, open) -> (shut + open) / 2);
    return Numbers.format(
        "%d speeds by %d ratios. Largest error in flow on the map: %.2f %% of the highest.",
        accuracy.lines(), accuracy.nodes(), 100 * accuracy.onMap().distance());
  }
}
