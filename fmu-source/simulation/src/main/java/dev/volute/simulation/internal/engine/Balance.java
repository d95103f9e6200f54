package dev.volute.simulation.internal.engine;

import dev.volute.fit.internal.solver.Roots;
import dev.volute.model.Basis;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Inlet;
import dev.volute.model.OperatingPoint;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.LineAt;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineTable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.analysis.UnivariateFunction;

/** Finds the steady states of an engine with a turbocharger, by going up the shaft's speed. */
public final class Balance {
  /** A load step starts from this brake mean pressure, in Pa. */
  private static final double LIGHT_LOAD = 2e5;

  private static final double LEAST_LOAD = 0.03;
  private static final double HIGHEST_EXPANSION = 30;

  /** What a turbocharger gives at full load. One that runs away has the state that it passes. */
  public record FullLoad(
      EnginePoint engine, Turbo turbo, Limit limit, SteadyState state, boolean runsAway) {
    /** Returns the share of the aim that it reaches. */
    public double reached() {
      return state.reached(engine);
    }

    /** Returns the torque at which a load step is over: 90 % of the aim's. */
    public double nearlyAimedTorque() {
      return 0.9
          * (Double.isNaN(engine.get(Key.TORQUE))
              ? state.torque() / reached()
              : engine.get(Key.TORQUE));
    }
  }

  private final EnginePoint engine;
  private final Turbo turbo;
  private final Compressor compressor;
  private final Inlet ambient;
  private final double top;

  public Balance(EnginePoint engine, Turbo turbo) {
    this.engine = engine;
    this.turbo = turbo;
    compressor = turbo.compressor().equations();
    ambient = engine.ambient().state();
    top = turbo.compressor().topSpeed();
  }

  public FullLoad fullLoad() {
    Function<SteadyState, Limit> nearest =
        state ->
            Collections.max(
                List.of(Limit.values()), Comparator.comparingDouble(limit -> excess(limit, state)));
    UnivariateFunction worst =
        speed -> {
          SteadyState state = at(speed, 1, turbo.leastControl(), 1);
          return excess(nearest.apply(state), state);
        };
    SteadyState stop =
        at(
            Roots.first(worst, 0, engine.get(Key.TURBO_SPEED) * top, 25),
            1,
            turbo.leastControl(),
            1);
    Limit limit = nearest.apply(stop);
    boolean isPassed = (stop.control() == 1 && stop.surplus() > 0) || stop.reached(engine) > 1.001;
    if (isPassed && limit == Limit.NONE && stop.manifold().pressure() <= ambient.pressure()) {
      // An aim that needs no boost is reached at part load.
      double load = Roots.between(share -> free(0, share, 1).reached(engine) - 1, LEAST_LOAD, 1);
      return new FullLoad(engine, turbo, limit, free(0, load, 1), false);
    } else if (isPassed) {
      SteadyState creep = free(stop.speed(), 1, 1);
      boolean runsAway = creep.speed() >= Basis.OVERSPEED * top;
      return new FullLoad(engine, turbo, Limit.WASTEGATE, runsAway ? stop : creep, runsAway);
    }
    return new FullLoad(engine, turbo, limit, stop, false);
  }

  /** Returns the state that a load step starts from, with the wastegate shut. */
  public SteadyState lightLoad() {
    double torque = LIGHT_LOAD * engine.sweep() / (engine.speed() * Basis.RAD_S_PER_RPM);
    return free(0, Roots.between(load -> free(0, load, 0).torque() - torque, LEAST_LOAD, 1), 0);
  }

  /** Returns how far a state is past a limit. A limit that is not set is never near. */
  private double excess(Limit limit, SteadyState state) {
    double excess =
        switch (limit) {
          case NONE -> state.reached(engine) - 1;
          case TURBINE -> -state.spare() * top / (state.flow() * compressor.basis().enthalpy());
          case SURGE -> engine.get(Key.SURGE_MARGIN) - state.compressor().surgeFlowMargin();
          case SPEED -> state.speed() / top - engine.get(Key.TURBO_SPEED);
          case TEMPERATURE ->
              state.compressor().outletTemperature() / engine.get(Key.MOST_TEMPERATURE) - 1;
          case BACK_PRESSURE -> state.exhaust().pressure() / engine.get(Key.MOST_BACK_PRESSURE) - 1;
          case WASTEGATE -> Double.NaN;
        };
    return Double.isNaN(excess) ? Double.NEGATIVE_INFINITY : excess;
  }

  /** Returns where the shaft settles with the control held, from a speed upward. */
  private SteadyState free(double from, double load, double control) {
    return at(
        Roots.first(
            speed -> -at(speed, load, control, control).surplus(), from, Basis.OVERSPEED * top, 12),
        load,
        control,
        control);
  }

  /** Returns the state at a speed, with the control that comes nearest to balancing the shaft. */
  private SteadyState at(double speed, double load, double leastControl, double mostControl) {
    LineAt line = new LineAt(compressor, ambient, speed);
    // The line is that of the ambient pressure, and the filter scales its flows and its torque.
    DoubleUnaryOperator inletShare =
        flow -> Math.max(0.05, 1 - engine.loss(Key.FILTER_LOSS, flow) / ambient.pressure());
    DoubleFunction<OperatingPoint> point =
        flow -> line.running().at(flow / inletShare.applyAsDouble(flow));
    DoubleUnaryOperator outlet =
        flow ->
            ambient.pressure()
                * inletShare.applyAsDouble(flow)
                * line.ratio(flow / inletShare.applyAsDouble(flow));
    DoubleFunction<Inlet> manifoldAt =
        flow ->
            new Inlet(
                engine.cooled(point.apply(flow).outletTemperature()),
                Math.max(1, outlet.applyAsDouble(flow) - engine.loss(Key.INTERCOOLER_LOSS, flow))
                    * (engine.isThrottled() ? load : 1));
    double most = engine.cylinderFlow(new Inlet(ambient.temperature(), 20 * ambient.pressure()));
    double flow =
        Roots.between(trial -> trial - engine.cylinderFlow(manifoldAt.apply(trial)), 0, most);
    Inlet manifold = manifoldAt.apply(flow);
    double needed =
        point.apply(flow).torque() * inletShare.applyAsDouble(flow)
            + turbo.rotor().friction() * speed * Basis.RAD_S_PER_RPM;
    Exhaust exhaust =
        new Exhaust(
            turbo,
            speed,
            engine.exhaustFlow(flow, load),
            engine.exhaustTemperature(manifold, load),
            ambient.pressure() + engine.loss(Key.EXHAUST_LOSS, flow),
            needed);
    double control =
        turbo.turbine() == null
            ? 0
            : Roots.between(trial -> -exhaust.surplus(trial), leastControl, mostControl);
    Inlet before = exhaust.state(control);
    return new SteadyState(
        speed,
        load,
        flow,
        ambient.pressure() * inletShare.applyAsDouble(flow),
        outlet.applyAsDouble(flow),
        point.apply(flow),
        manifold,
        before,
        exhaust.flow,
        exhaust.tail,
        control,
        engine.torque(manifold, before.pressure(), load),
        exhaust.surplus(control),
        turbo.turbine() == null ? Double.NaN : exhaust.surplus(leastControl));
  }

  /** The turbine's side, where the shaft needs a torque. */
  private record Exhaust(
      Turbo turbo, double speed, double flow, double temperature, double tail, double needed) {
    /** Returns the state that passes the flow, or with no turbine the one that gives the torque. */
    Inlet state(double control) {
      if (turbo.turbine() == null) {
        double drop =
            needed
                * speed
                * Basis.RAD_S_PER_RPM
                / (flow * Turbo.USUAL_EFFICIENCY * Gases.EXHAUST.cp() * temperature);
        return new Inlet(
            temperature, tail / Gases.EXHAUST.pressureRatio(-Numbers.clamp(drop, 0, 0.5)));
      }
      return new Inlet(
          temperature,
          Roots.between(
              pressure -> {
                TurbineTable.Flows flows = at(pressure, control);
                return flows.flow() + flows.wastegateFlow() - flow;
              },
              tail,
              HIGHEST_EXPANSION * tail));
    }

    double surplus(double control) {
      return turbo.turbine() == null ? 0 : at(state(control).pressure(), control).torque() - needed;
    }

    private TurbineTable.Flows at(double pressure, double control) {
      return turbo.expand(new Conditions(pressure, tail, temperature, speed), control);
    }
  }
}
