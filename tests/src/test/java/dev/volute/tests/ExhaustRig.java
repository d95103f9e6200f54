package dev.volute.tests;

import dev.volute.model.internal.Numbers;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;

/**
 * The example turbocharger in a small diesel engine, which goes from part load to full load. The
 * engine holds the turbocharger's flows over each step, as a rig does.
 *
 * @param boost at the end of the part load, in Pa
 * @param lastBoost likewise for the full load
 * @param timeToBoost for nine tenths of the rise, in s
 * @param mostFlow the compressor's under full load, in kg/s
 */
record ExhaustRig(
    double boost, double lastBoost, double timeToBoost, double mostFlow, List<String> log) {
  static final double FINE = 1e-4;
  static final double MANIFOLD = 1e-3; // m³
  private static final double PLENUM = 7e-3;
  private static final double AMBIENT = 1e5;
  private static final double PHASE = 3; // s

  /** The parts run in turn, and the FMU is told of the true manifold. */
  static ExhaustRig run(Unpacked fmu, double step) {
    return run(fmu, () -> step, MANIFOLD, false, Map.of());
  }

  /** The glitch replaces inputs for one step in the middle of full load. */
  static ExhaustRig run(
      Unpacked fmu,
      DoubleSupplier steps,
      double told,
      boolean isSideBySide,
      Map<String, Double> glitch) {
    try (Instance turbo = new Instance(fmu)) {
      double intake = AMBIENT;
      double exhaust = 1.05 * AMBIENT;
      turbo
          .set(
              Map.of(
                  "N_start",
                  4e4,
                  "p_out",
                  intake,
                  "p_in_turbine",
                  exhaust,
                  "outlet_volume",
                  PLENUM,
                  "inlet_volume_turbine",
                  told))
          .start();
      NavigableMap<Double, Double> boosts = new TreeMap<>();
      double[] last = {0.03, 0.03};
      double mostFlow = 0;
      double time = 0;
      while (time < 2 * PHASE) {
        double step = steps.getAsDouble();
        double load = Numbers.clamp((time - PHASE) / 0.2, 0, 1);
        double hot = Numbers.between(500, 850, load);
        turbo
            .set(
                Map.of(
                    "p_in",
                    AMBIENT,
                    "p_out",
                    intake,
                    "p_in_turbine",
                    exhaust,
                    "p_out_turbine",
                    AMBIENT,
                    "T_in_turbine",
                    hot))
            .set(time < 1.5 * PHASE && time + step >= 1.5 * PHASE ? glitch : Map.of())
            .step(step);
        double[] flows = {turbo.get("W"), turbo.get("W_turbine") + turbo.get("W_wastegate")};
        double[] held = isSideBySide ? last : flows;
        int parts = (int) Math.ceil(step / FINE);
        for (int i = 0; i < parts; i++) {
          double drawn = Numbers.between(3.5e-7, 6.5e-7, load) * intake;
          intake =
              Math.max(2e4, intake + step / parts * 1.4 * 287 * 310 / PLENUM * (held[0] - drawn));
          exhaust =
              Math.max(
                  2e4, exhaust + step / parts * 1.3 * 287 * hot / MANIFOLD * (drawn - held[1]));
        }
        last = flows;
        time += step;
        boosts.put(time, intake);
        mostFlow = Math.max(mostFlow, load * flows[0]);
      }
      double boost = boosts.floorEntry(PHASE).getValue();
      double goal = Numbers.between(boost, intake, 0.9);
      double reached =
          boosts.tailMap(PHASE).entrySet().stream()
              .filter(sample -> sample.getValue() >= goal)
              .findFirst()
              .orElseThrow()
              .getKey();
      return new ExhaustRig(boost, intake, reached - PHASE, mostFlow, turbo.log);
    }
  }
}
