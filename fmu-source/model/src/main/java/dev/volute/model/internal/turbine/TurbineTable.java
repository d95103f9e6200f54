package dev.volute.model.internal.turbine;

import dev.volute.model.Conditions;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.MonotoneCubic;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Valve;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A turbine in one gas, on an even grid of speed and ratio coordinate at each position of its
 * vanes. That coordinate grows with the expansion ratio so that flow is nearly straight in it.
 * turbine_table.h and the Modelica package read it as {@link #at} does.
 */
public final class TurbineTable {
  /** With d = 1 − 1/ratio, the ratio coordinate is d/√(d + this). */
  public static final double RATIO_OFFSET = 0.01;

  public static final int FULL_SPEEDS = 61;
  public static final int FULL_RATIOS = 160;

  /** Past this expansion ratio, the flow parameter and the work stay as they are. */
  private static final double HIGHEST_RATIO = 20;

  /** The table has about this many steps of the vanes, since it cannot bend between two. */
  private static final int VANE_STEPS = 6;

  /** In kg/s and N·m. */
  public record Flows(double flow, double wastegateFlow, double torque) {}

  private final TurbineModel model;
  private final Gas gas;
  private final double[] positions;
  private final double[] ratios;
  private final double speedStep;

  /** By position, speed and ratio coordinate. Flow is in kg·√K/(s·Pa). */
  private final double[][][] flows;

  private final double[][][] swirls;

  /** Makes the full table of an FMU. */
  public TurbineTable(TurbineModel model) {
    this(model, FULL_SPEEDS, FULL_RATIOS);
  }

  public TurbineTable(TurbineModel model, int speedCount, int ratioCount) {
    this.model = model;
    gas = model.gas();
    TurbineSet set = model.set();
    speedStep =
        TurbineModel.OVERSPEED
            * set.topSpeed()
            * new GasChange(set.gas(), gas).speed()
            / (speedCount - 1);
    ratios =
        IntStream.range(0, ratioCount)
            .mapToDouble(i -> ratioAt(i * coordinateAt(HIGHEST_RATIO) / (ratioCount - 1)))
            .toArray();
    positions = positions(set);
    flows = new double[positions.length][speedCount][ratioCount];
    swirls = new double[positions.length][speedCount][ratioCount];
    IntStream.range(0, speedCount).parallel().forEach(this::fill);
  }

  /** Returns the measured positions, and evenly spaced ones between any two. */
  public static double[] positions(TurbineSet set) {
    double[] measured = set.positions().stream().mapToDouble(Vanes::position).toArray();
    DoubleStream.Builder all = DoubleStream.builder().add(measured[0]);
    for (int i = 1; i < measured.length; i++) {
      long steps =
          Math.round(
              VANE_STEPS
                  * (measured[i] - measured[i - 1])
                  / (measured[measured.length - 1] - measured[0]));
      for (int step = 1; step < steps; step++) {
        all.add(Numbers.between(measured[i - 1], measured[i], (double) step / steps));
      }
      all.add(measured[i]);
    }
    return all.build().toArray();
  }

  private void fill(int line) {
    for (int i = 0; i < ratios.length; i++) {
      DoubleFunction<TurbineModel.State> overVanes = model.overVanes(line * speedStep, ratios[i]);
      for (int position = 0; position < positions.length; position++) {
        TurbineModel.State state = overVanes.apply(positions[position]);
        double[] flow = flows[position][line];
        // Whatever the scatter of a map, more pressure never gives less flow.
        flow[i] =
            i == 0
                ? 0
                : Math.max(state.flow() / 1000, flow[i - 1] * Math.sqrt(ratios[i - 1] / ratios[i]));
        swirls[position][line][i] = state.swirl();
        if (!(Math.abs(flow[i]) + Math.abs(state.swirl()) < Conditions.LARGEST)) {
          throw new VoluteException(
              model.set().name() + " has numbers that no turbine has. Fit its map again.");
        }
      }
    }
  }

  private static double coordinateAt(double ratio) {
    double drop = Math.max(0, 1 - 1 / ratio);
    return drop / Math.sqrt(drop + RATIO_OFFSET);
  }

  private static double ratioAt(double coordinate) {
    return 1
        / (1
            - coordinate
                * (coordinate + Math.sqrt(coordinate * coordinate + 4 * RATIO_OFFSET))
                / 2);
  }

  /** Returns the expansion ratio at a node, or between two. */
  public double ratioAtNode(double node) {
    return ratioAt(node * coordinateStep());
  }

  public TurbineModel model() {
    return model;
  }

  /** In rpm/√K. */
  public double speedStep() {
    return speedStep;
  }

  public double coordinateStep() {
    return coordinateAt(HIGHEST_RATIO) / (ratios.length - 1);
  }

  public double[] positions() {
    return positions;
  }

  public double[][][] flows() {
    return flows;
  }

  public double[][][] swirls() {
    return swirls;
  }

  /** Returns the flow parameter of each m² of wastegate, at each ratio. */
  public double[] nozzleFlows() {
    return Arrays.stream(ratios)
        .map(ratio -> new Valve(gas, 1).flowBetween(new Inlet(1, ratio), new Inlet(1, 1)) / ratio)
        .toArray();
  }

  /** Returns the root of the isentropic drop in temperature, at each ratio. */
  public double[] rootDrops() {
    return Arrays.stream(ratios).map(ratio -> TurbineZone.rootDrop(gas, ratio)).toArray();
  }

  /** Returns what the turbine does at a position of its vanes, with a wastegate's area in m². */
  public Flows at(Conditions conditions, double vane, double wastegateArea) {
    double rootTemperature = Math.sqrt(conditions.inletTemperature());
    double line = conditions.speed() / rootTemperature / speedStep;
    double node = coordinateAt(1 / conditions.pressureRatio()) / coordinateStep();
    int below = MonotoneCubic.interval(positions, vane);
    int above = Math.min(below + 1, positions.length - 1);
    double share =
        above == below
            ? 0
            : Numbers.clamp(
                (vane - positions[below]) / (positions[above] - positions[below]), 0, 1);
    ToDoubleFunction<double[][][]> read =
        grids ->
            Numbers.between(
                between(grids[below], line, node), between(grids[above], line, node), share);
    double flow = read.applyAsDouble(flows) * conditions.inletPressure() / rootTemperature;
    Inlet outlet = new Inlet(conditions.inletTemperature(), conditions.outletPressure());
    double wasted =
        wastegateArea > 0
            ? new Valve(gas, wastegateArea).flowBetween(conditions.inlet(), outlet)
            : 0;
    return new Flows(
        flow,
        Math.max(0, wasted),
        flow
            * rootTemperature
            * read.applyAsDouble(swirls)
            / Math.max(1, line / (flows[0].length - 1)));
  }

  private static double between(double[][] grid, double line, double node) {
    int i = (int) Numbers.clamp(line, 0, grid.length - 2);
    int j = (int) Numbers.clamp(node, 0, grid[0].length - 2);
    double along = Math.min(1, node - j);
    return Numbers.between(
        Numbers.between(grid[i][j], grid[i][j + 1], along),
        Numbers.between(grid[i + 1][j], grid[i + 1][j + 1], along),
        Numbers.clamp(line - i, 0, 1));
  }
}
