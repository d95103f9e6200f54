package dev.volute.tests;

import dev.volute.fit.internal.calibration.Factor;
import dev.volute.model.Calibration;
import dev.volute.model.Conditions;
import dev.volute.model.Gas;
import dev.volute.model.ParameterSet;
import dev.volute.model.Scales;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.simulation.internal.engine.Balance;
import dev.volute.simulation.internal.engine.Engine;
import dev.volute.simulation.internal.engine.EnginePoint;
import dev.volute.simulation.internal.engine.RunningEngine;
import dev.volute.simulation.internal.engine.Supply;
import dev.volute.simulation.internal.engine.Turbo;
import dev.volute.simulation.internal.parts.SizedCompressor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * The log of a turbocharger that differs from its sets by known factors, in an engine whose speed
 * and pedal wander. It has noise, slow thermocouples and drop-outs.
 */
final class SyntheticLog {
  static final Path EXAMPLE = Checkout.EXAMPLE_SET.resolveSibling("example-log.csv");
  static final Map<Factor, Double> TRUTH =
      new EnumMap<>(
          Map.of(
              Factor.FLOW,
              0.96,
              Factor.PRESSURE,
              1.04,
              Factor.EFFICIENCY,
              0.97,
              Factor.TURBINE_FLOW,
              1.05,
              Factor.TURBINE_EFFICIENCY,
              0.95,
              Factor.CONDUCTANCE,
              15.0));

  private static final String HEADING =
      "time [s],N [rpm],p_in [Pa],T_in [K],p_out [Pa],T_out [K],W [kg/s],p_in_turbine [Pa],T_in_turbine [K],p_out_turbine [Pa],T_out_turbine [K],W_turbine [kg/s]";
  private static final double[] NOISE = {
    0, 0.002, 0.002, 0.001, 0.003, 0.002, 0.01, 0.003, 0.002, 0.002, 0.002, 0.01
  };

  final double inertia;
  final List<double[]> rows = new ArrayList<>();

  /** Runs for some spells of 3 s, as a car counts them. The rotor is 1.3 times its estimate. */
  SyntheticLog(ParameterSet compressor, TurbineSet turbine, int spells) {
    SizedCompressor real =
        new SizedCompressor(
            compressor,
            new Scales(
                TRUTH.get(Factor.FLOW),
                TRUTH.get(Factor.PRESSURE),
                TRUTH.get(Factor.EFFICIENCY),
                1),
            Gas.AIR);
    TurbineModel hot =
        new TurbineModel(
            turbine.with(
                null,
                null,
                new Calibration(
                    "", TRUTH.get(Factor.TURBINE_FLOW), 1, TRUTH.get(Factor.TURBINE_EFFICIENCY))),
            Gases.EXHAUST);
    inertia = 1.3 * Rotor.of(compressor, turbine).inertia();
    EnginePoint full = Engine.madeUp(List.of(real), 0.85 * real.topSpeed(), null);
    Turbo turbo = Turbo.of(real, new TurbineTable(hot), inertia, full);
    Balance balance = new Balance(full, turbo);
    RunningEngine engine =
        new RunningEngine(
            balance.fullLoad(), balance.lightLoad(), new Supply.Equations(real), null);
    Random random = new Random(3);
    double step = 1e-3 * turbo.size();
    double[] now = {1, 0.3};
    double[] aim = now.clone();
    double[] sensors = {310, 800};
    Map<String, Double> state = new HashMap<>();
    for (int i = 0; i < 3000 * spells; i++) {
      aim =
          i % 3000 == 0
              ? new double[] {
                random.nextDouble(0.45, 1.1),
                random.nextBoolean() ? 1 : random.nextDouble(0.25, 0.6)
              }
              : aim;
      for (int k = 0; k < 2; k++) {
        now[k] += (aim[k] - now[k]) / 400;
      }
      engine.step(
          new RunningEngine.Demand(
              new EnginePoint(full.engine(), now[0] * full.speed(), full.ambient()), now[1], 0),
          step,
          1);
      if (i % 5 == 0) {
        engine.record(state::put);
        Conditions exhaust = engine.turbineConditions();
        double flow = state.get("W_turbine");
        double lost = 15 * Math.pow(flow / 0.2, 0.7) * (exhaust.inletTemperature() - 298);
        double expanded =
            exhaust.inletTemperature()
                - (state.get("torque_turbine") * state.get("N") * Math.PI / 30 + lost)
                    / (flow * Gases.EXHAUST.cp());
        sensors[0] += (state.get("T_out") - sensors[0]) / 100;
        sensors[1] += (expanded - sensors[1]) / 200;
        if (i % 50 == 0) {
          rows.add(
              new double[] {
                i * step,
                state.get("N"),
                state.get("p_in"),
                state.get("T_in"),
                state.get("p_out"),
                sensors[0],
                state.get("W"),
                exhaust.inletPressure(),
                exhaust.inletTemperature(),
                exhaust.outletPressure(),
                sensors[1],
                flow
              });
        }
      }
    }
  }

  /** Rewrites the example. */
  public static void main(String[] args) throws IOException {
    Files.writeString(
        EXAMPLE,
        "# Synthetic, not a measurement. SyntheticLog.java in the tests makes it.\n"
            + text(
                new SyntheticLog(
                        Checkout.exampleSet(), TurbineSet.read(Checkout.EXAMPLE_TURBINE), 16)
                    .rows,
                1));
  }

  static String text(List<double[]> rows, long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(HEADING);
    for (double[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        boolean dropsOut = (i == 1 || i == 6) && random.nextDouble() < 0.01;
        text.append(i == 0 ? '\n' : ',')
            .append(
                dropsOut
                    ? "0"
                    : Numbers.exact(
                        Numbers.round(
                            row[i] * (1 + NOISE[i] * random.nextGaussian()), i == 0 ? 8 : 5)));
      }
    }
    return text.append('\n').toString();
  }
}
