package dev.volute.model.internal.turbine;

import dev.volute.model.Gas;
import java.util.Arrays;
import java.util.List;

/**
 * A turbine's equations in one gas. FMUs and the Modelica package read a {@link TurbineTable} of
 * them.
 */
public final class TurbineModel {
  /** Past this share of the map's highest speed, flow and work stay as they are there. */
  public static final double OVERSPEED = 1.5;

  /**
   * What the turbine does at a speed and an expansion ratio.
   *
   * @param flow the flow parameter, in kg·√K/(s·kPa)
   * @param swirl the torque over W·√T, in m²/(s·√K). Unlike efficiency, it has a value at rest.
   * @param efficiency negative where the wheel drives the gas, and 0 at a ratio of 1
   */
  public record State(double flow, double swirl, double efficiency) {}

  private final TurbineSet set;
  private final Gas gas;
  private final double[] positions;
  private final List<FixedVanes> equations;

  public TurbineModel(TurbineSet set, Gas gas) {
    this.set = set;
    this.gas = gas;
    positions = set.positions().stream().mapToDouble(Vanes::position).toArray();
    equations = set.positions().stream().map(vanes -> new FixedVanes(set, vanes, gas)).toList();
  }

  public TurbineSet set() {
    return set;
  }

  public Gas gas() {
    return gas;
  }

  /** Takes a speed parameter in rpm/√K, with the vanes in their middle position. */
  public State at(double speedParameter, double ratio) {
    return at(speedParameter, ratio, set.middle().position());
  }

  /** Takes one of the map's positions. */
  public State at(double speedParameter, double ratio, double vane) {
    return equations.get(Arrays.binarySearch(positions, vane)).at(speedParameter, ratio);
  }
}
