package dev.volute.model.internal.turbine;

import dev.volute.model.Basis;
import dev.volute.model.Conditions;
import dev.volute.model.Expansion;
import dev.volute.model.Gas;
import dev.volute.model.internal.MonotoneCubic;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A turbine's equations in one gas. FMUs and the Modelica package read a {@link TurbineTable} of
 * them.
 */
public final class TurbineModel {
  /** Past this share of the map's highest speed, flow and work stay as they are there. */
  public static final double OVERSPEED = 1.5;

  /** No correction, blend or scale factor takes the efficiency past this. */
  public static final double MOST_EFFICIENCY = 0.99;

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
  private final TurbineZone zone;
  private final double[] positions;
  private final List<FixedVanes> equations;

  public TurbineModel(TurbineSet set, Gas gas) {
    this.set = set;
    this.gas = gas;
    zone = new TurbineZone(set, gas);
    positions = set.positions().stream().mapToDouble(Vanes::position).toArray();
    equations = set.positions().stream().map(vanes -> new FixedVanes(set, vanes, gas)).toList();
  }

  public TurbineSet set() {
    return set;
  }

  public Gas gas() {
    return gas;
  }

  public TurbineZone zone() {
    return zone;
  }

  /** Takes a speed parameter in rpm/√K, with the vanes in their middle position. */
  public State at(double speedParameter, double ratio) {
    return at(speedParameter, ratio, set.middle().position());
  }

  /** Beyond the map's positions, the vanes stay at the nearest one. */
  public State at(double speedParameter, double ratio, double vane) {
    int found = set.hasVanes() ? Arrays.binarySearch(positions, vane) : 0;
    return found >= 0
        ? equations.get(found).at(speedParameter, ratio)
        : overVanes(speedParameter, ratio).apply(vane);
  }

  /**
   * Returns the state for any position of the vanes. Monotone cubics join the measured ones. They
   * take the square of the flow, since the wheel limits the flow ever more as the vanes open: flow
   * over position is an arc of an ellipse in Wahlström and Eriksson (2011).
   */
  public DoubleFunction<State> overVanes(double speedParameter, double ratio) {
    List<State> states = equations.stream().map(fixed -> fixed.at(speedParameter, ratio)).toList();
    if (!set.hasVanes()) {
      return vane -> states.get(0);
    }
    Function<ToDoubleFunction<State>, MonotoneCubic> curve =
        value -> new MonotoneCubic(positions, states.stream().mapToDouble(value).toArray());
    MonotoneCubic squaredFlow = curve.apply(state -> state.flow() * state.flow());
    MonotoneCubic swirl = curve.apply(State::swirl);
    MonotoneCubic efficiency = curve.apply(State::efficiency);
    return vane ->
        new State(
            Math.sqrt(Math.max(0, squaredFlow.at(vane))), swirl.at(vane), efficiency.at(vane));
  }

  /** Returns what the wheel does between two pressures. */
  public Expansion in(Conditions conditions, double vane) {
    double root = Math.sqrt(conditions.inletTemperature());
    double speed = Math.max(0, conditions.speed());
    double ratio = 1 / conditions.pressureRatio();
    State state = at(speed / root, ratio, vane);
    double flow = state.flow() * conditions.inletPressure() / (1000 * root);
    double work = state.swirl() * root * speed * Basis.RAD_S_PER_RPM;
    boolean isBetweenPositions =
        !set.hasVanes() || (vane >= positions[0] && vane <= positions[positions.length - 1]);
    return new Expansion(
        flow,
        Math.max(0, state.efficiency()),
        conditions.inletTemperature() - work / gas.cp(),
        flow * root * state.swirl(),
        isBetweenPositions && zone.contains(speed / root, ratio));
  }
}
