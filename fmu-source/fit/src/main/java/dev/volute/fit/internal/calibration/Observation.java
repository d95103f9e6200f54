package dev.volute.fit.internal.calibration;

import dev.volute.fit.internal.solver.Roots;
import dev.volute.maps.internal.logs.Signal;
import dev.volute.model.Basis;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Expansion;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.OperatingPoint;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.LineAt;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.HeatLoss;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineModel;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a log beside what the given sets do there.
 *
 * @param speed in rpm: the logged one, or else an estimate
 */
@SuppressWarnings("EnumOrdinal") // The fit wants the errors as a vector.
public record Observation(
    Machines machines,
    Log.Stretch stretch,
    double speed,
    @Nullable LineAt line,
    @Nullable Expansion expansion) {
  /** Below this pressure ratio, a compressor's readings are mostly their sensors' errors. */
  private static final double LEAST_RATIO = 1.05;

  /** What is compared, with the best that a sensor does, and the mean error of a poor fit. */
  public enum Check {
    BOOST("boost and flow", "%", 0.1, 3),
    TEMPERATURE("T_out", "K", 0.3, 6),
    TURBINE_FLOW("the turbine's flow", "%", 0.2, 4),
    TURBINE_TEMPERATURE("the turbine's T_out", "K", 1, 15),
    SHAFT("the shaft's power", "%", 0.5, 10);

    public final String subject;
    public final String unit;
    final double noise;
    final double poor;

    Check(String subject, String unit, double noise, double poor) {
      this.subject = subject;
      this.unit = unit;
      this.noise = noise;
      this.poor = poor;
    }
  }

  /** Without a logged speed, it takes the one at which the compressor gives that flow and ratio. */
  static Observation of(Machines machines, @Nullable Compressor compressor, Log.Stretch at) {
    double speed = at.get(Signal.SPEED);
    LineAt line = null;
    if (compressor != null) {
      Inlet inlet = new Inlet(at.get(Signal.T_IN), at.get(Signal.P_IN));
      speed =
          Double.isNaN(speed)
              ? compressor
                  .speedFor(inlet, at.get(Signal.FLOW), at.get(Signal.P_OUT) / inlet.pressure())
                  .orElse(Double.NaN)
              : speed;
      line = Double.isNaN(speed) ? null : new LineAt(compressor, inlet, speed);
    }
    Conditions exhaust =
        new Conditions(
            at.get(Signal.P_IN_TURBINE),
            at.get(Signal.P_OUT_TURBINE),
            at.get(Signal.T_IN_TURBINE),
            speed);
    TurbineModel turbine = machines.turbine();
    boolean expands =
        turbine != null && exhaust.isUsable() && exhaust.pressureRatio() < 1 / LEAST_RATIO;
    return new Observation(
        machines,
        at,
        speed,
        line,
        turbine != null && expands
            ? turbine.in(exhaust, turbine.set().hasVanes() ? at.get(Signal.VANE) : 0)
            : null);
  }

  public double ratio() {
    return stretch.get(Signal.P_OUT) / stretch.get(Signal.P_IN);
  }

  /** Returns the compressor's state at the logged flow. */
  public Optional<OperatingPoint> point() {
    return Optional.ofNullable(line).map(known -> known.running().at(stretch.get(Signal.FLOW)));
  }

  public boolean isOnMap() {
    ParameterSet set = machines.compressor();
    return set == null
        ? expansion != null && expansion.onMap()
        : point()
            .filter(
                at -> set.basis().map().contains(at.correctedSpeed(), at.correctedFlow(), ratio()))
            .isPresent();
  }

  /** Returns the model less the log for each check, or NaN, with some factors on the sets. */
  public double[] errors(ToDoubleFunction<Factor> factor) {
    double[] errors = new double[Check.values().length];
    Arrays.fill(errors, Double.NaN);
    double load =
        line == null || ratio() < LEAST_RATIO ? Double.NaN : addCompressor(errors, line, factor);
    if (expansion != null) {
      Gas gas = Objects.requireNonNull(machines.turbine()).gas();
      double hot = stretch.get(Signal.T_IN_TURBINE);
      double flow = factor.applyAsDouble(Factor.TURBINE_FLOW) * expansion.flow();
      double fall =
          factor.applyAsDouble(Factor.TURBINE_EFFICIENCY) * (hot - expansion.outletTemperature());
      double cooling =
          HeatLoss.cooling(
              factor.applyAsDouble(Factor.CONDUCTANCE) * machines.unit(Factor.CONDUCTANCE),
              flow,
              hot,
              gas);
      errors[Check.TURBINE_FLOW.ordinal()] = 100 * (flow / stretch.get(Signal.FLOW_TURBINE) - 1);
      errors[Check.TURBINE_TEMPERATURE.ordinal()] =
          hot
              - fall
              - cooling
              - unlagged(Signal.T_OUT_TURBINE, factor.applyAsDouble(Factor.TURBINE_LAG));
      Rotor rotor = machines.rotor();
      if (rotor != null) {
        double omega = stretch.get(Signal.SPEED) * Basis.RAD_S_PER_RPM;
        double taken =
            factor.applyAsDouble(Factor.INERTIA)
                    * rotor.inertia()
                    * stretch.rate(Signal.SPEED)
                    * Basis.RAD_S_PER_RPM
                + rotor.friction() * omega;
        errors[Check.SHAFT.ordinal()] = 100 * ((flow * gas.cp() * fall - taken * omega) / load - 1);
      }
    }
    return errors;
  }

  /**
   * A speed line is flat, so it is compared where an engine would settle: at the logged flow over
   * the logged pressure. Returns the compressor's power, in W.
   */
  private double addCompressor(double[] errors, LineAt own, ToDoubleFunction<Factor> factor) {
    double flow = stretch.get(Signal.FLOW);
    double size = factor.applyAsDouble(Factor.FLOW);
    double settled =
        Roots.between(
            trial ->
                trial * ratio() / flow
                    - Numbers.between(
                        1, own.ratio(trial / size), factor.applyAsDouble(Factor.PRESSURE)),
            0.2 * flow,
            5 * flow);
    Gas gas = Objects.requireNonNull(machines.compressor()).basis().gas();
    double cool = own.inlet().temperature();
    double efficiency =
        factor.applyAsDouble(Factor.EFFICIENCY) * own.running().at(settled / size).efficiency();
    double rise = cool * gas.idealRise(ratio()) / Math.max(efficiency, 0.1);
    errors[Check.BOOST.ordinal()] =
        Double.isNaN(stretch.get(Signal.SPEED)) ? Double.NaN : 100 * (settled / flow - 1);
    errors[Check.TEMPERATURE.ordinal()] =
        cool + rise - unlagged(Signal.T_OUT, factor.applyAsDouble(Factor.LAG));
    return flow * gas.cp() * rise;
  }

  /** A sensor of the first order trails the gas by its rate times its lag. */
  private double unlagged(Signal temperature, double lag) {
    return stretch.get(temperature) + lag * stretch.rate(temperature);
  }
}
