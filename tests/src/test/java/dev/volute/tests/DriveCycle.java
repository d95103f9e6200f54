package dev.volute.tests;

import dev.volute.model.Conditions;
import dev.volute.model.Gas;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.simulation.internal.engine.Balance;
import dev.volute.simulation.internal.engine.Engine;
import dev.volute.simulation.internal.engine.EnginePoint;
import dev.volute.simulation.internal.engine.RunningEngine;
import dev.volute.simulation.internal.engine.Supply;
import dev.volute.simulation.internal.engine.Turbo;
import dev.volute.simulation.internal.parts.SizedCompressor;
import dev.volute.slave.CompressorSlave;
import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The example compressor on a shaft, in the generic engine: idle, a load step, a tip-out into
 * surge, and full load again. Speed and the inlet's pressure and temperature all move.
 */
final class DriveCycle {
  // In s.
  private static final double LOAD = 2;
  private static final double TIP_OUT = 7;
  private static final double RECOVERY = 8;
  private static final double END = 13;
  private static final double PEDAL_TIME = 0.1;

  private static final double SHUT_THROTTLE = 0.023;

  private final double step;
  private final double[] flow;
  private final double[] pressure;
  private int row;
  private boolean hasFailed;

  private DriveCycle(double step) {
    this.step = step;
    flow = new double[(int) Math.round(END / step)];
    pressure = new double[flow.length];
  }

  /** An FMU that is told gets both volumes. */
  static DriveCycle run(FlowMode mode, double step, boolean isTold) {
    ParameterSet set = Checkout.exampleSet();
    List<SizedCompressor> sized = List.of(new SizedCompressor(set, Gas.AIR));
    EnginePoint engine = Engine.madeUp(sized, null, null);
    Turbo turbo =
        Turbo.of(sized.get(0), Turbo.madeUpTurbine(engine, sized.get(0), sized), null, engine)
            .withRotor(Rotor.around(set));
    DriveCycle cycle = new DriveCycle(step);
    RunningEngine running =
        new RunningEngine(
            new Balance(engine, turbo).fullLoad(),
            null,
            new Slave(new CompressorSlave(List.of(set), mode), isTold, cycle),
            null);
    try {
      for (; cycle.row < cycle.flow.length; cycle.row++) {
        running.step(demandAt(engine, (cycle.row + 0.5) * step), step, 1);
      }
    } catch (VoluteException emptiedAVolume) {
      cycle.hasFailed = true;
    }
    return cycle;
  }

  private record Slave(CompressorSlave slave, boolean isTold, DriveCycle cycle) implements Supply {
    @Override
    public Delivery over(RunningEngine engine, double time) {
      if (time == 0 && isTold) {
        slave.setReal(
            references(FmuVariable.INLET_VOLUME, FmuVariable.OUTLET_VOLUME),
            new double[] {engine.volumes().get(0), engine.volumes().get(1)});
      }
      Conditions now = engine.conditions();
      slave.setReal(
          references(FmuVariable.P_IN, FmuVariable.P_OUT, FmuVariable.T_IN, FmuVariable.N),
          new double[] {
            now.inletPressure(), now.outletPressure(), now.inletTemperature(), now.speed()
          });
      if (time > 0) {
        slave.doStep(time);
      }
      cycle.flow[cycle.row] = get(slave, FmuVariable.W);
      cycle.pressure[cycle.row] = now.outletPressure();
      return new Delivery(
          cycle.flow[cycle.row],
          get(slave, FmuVariable.T_OUT),
          get(slave, FmuVariable.TORQUE),
          0,
          null,
          0);
    }

    @Override
    public void record(BiConsumer<String, Double> columns) {}
  }

  private static RunningEngine.Demand demandAt(EnginePoint full, double time) {
    double pedal = pressed(time - LOAD) - pressed(time - TIP_OUT) + pressed(time - RECOVERY);
    double speed = full.speed() * Numbers.between(0.2, 1, pressed((time - LOAD) / 8));
    return new RunningEngine.Demand(
        new EnginePoint(full.engine(), speed, full.ambient()),
        Numbers.between(SHUT_THROTTLE, 1, pedal),
        0);
  }

  private static double pressed(double time) {
    return Numbers.clamp(time / PEDAL_TIME, 0, 1);
  }

  /** Tells whether the flow has settled at the end of idle, and of both spells at full load. */
  boolean isSteady() {
    return !hasFailed
        && Stream.of(LOAD, TIP_OUT, END)
            .map(end -> between(flow, end - 0.1, end))
            .allMatch(flows -> flows.getMax() - flows.getMin() < 0.05 * flows.getAverage());
  }

  /** Returns the pressure above the ambient one before the tip-out, in Pa. */
  double boost() {
    return between(pressure, TIP_OUT - 0.1, TIP_OUT).getAverage() - pressure[0];
  }

  /** Likewise after the recovery. */
  double recoveredBoost() {
    return between(pressure, END - 0.1, END).getAverage() - pressure[0];
  }

  /** Returns the time from the load step to 90 % of that boost, in s. */
  double timeToBoost() {
    double goal = pressure[0] + 0.9 * boost();
    int i = index(LOAD);
    while (pressure[i] < goal) {
      i++;
    }
    return step * (i - (pressure[i] - goal) / (pressure[i] - pressure[i - 1])) - LOAD;
  }

  /** Returns the mean of the first two surge cycles, in s. */
  double surgePeriod() {
    List<Double> reversals = reversals();
    return reversals.size() > 2 ? (reversals.get(2) - reversals.get(0)) / 2 : Double.NaN;
  }

  /** Returns how far the pressure falls in the first surge cycle, in Pa. */
  double surgeDrop() {
    List<Double> reversals = reversals();
    DoubleSummaryStatistics first = between(pressure, TIP_OUT, reversals.get(1));
    return first.getMax() - first.getMin();
  }

  private List<Double> reversals() {
    List<Double> times = new ArrayList<>();
    for (int i = index(TIP_OUT); i < index(RECOVERY); i++) {
      if (flow[i - 1] > 0 && flow[i] <= 0) {
        times.add(step * (i - flow[i] / (flow[i] - flow[i - 1])));
      }
    }
    return times;
  }

  private DoubleSummaryStatistics between(double[] values, double from, double to) {
    return Arrays.stream(values, index(from), index(to)).summaryStatistics();
  }

  private int index(double time) {
    return (int) Math.round(time / step);
  }

  private static double get(CompressorSlave slave, FmuVariable variable) {
    return slave.getReal(variable.reference())[0];
  }

  private static int[] references(FmuVariable... variables) {
    return Stream.of(variables).mapToInt(FmuVariable::reference).toArray();
  }
}
