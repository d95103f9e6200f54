package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.model.Basis;
import dev.volute.model.Conditions;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.StartPoint;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineSet;
import java.util.Map;

/**
 * A small engine between two isothermal volumes spools a turbocharger up from rest, in steps of 1
 * ms. It runs once with the shaft inside one FMU, and once with two FMUs and a shaft of its own.
 *
 * @param gap the largest difference between the two speeds, as a share of the final one
 * @param imbalance of the one FMU's shaft energy, as a share of the turbine's work
 * @param boost the final one, as a share of the wastegate's aim
 */
record SpoolUp(double gap, double imbalance, double boost) {
  private static final double STEP = 1e-3;
  private static final double AMBIENT = 1e5;

  private static final class Engine {
    final double aim;
    final double drawPerPressure;
    final double volume;
    double intake = AMBIENT;
    double exhaust = AMBIENT;

    Engine(ParameterSet compressor) {
      Conditions middle = StartPoint.of(compressor);
      aim = middle.outletPressure();
      drawPerPressure = compressor.compressor().in(middle).steadyFlow() / aim;
      volume = 7000 * drawPerPressure;
    }

    double wastegate() {
      return Numbers.clamp(0.5 + 5 * (intake - aim) / (aim - AMBIENT), 0, 1);
    }

    void step(double delivered, double expanded) {
      double drawn = drawPerPressure * intake;
      intake += STEP * 287 * 320 / volume * (delivered - drawn);
      exhaust += STEP * 287 * Rotor.HOT / volume * (drawn - expanded);
    }
  }

  static SpoolUp of(ParameterSet compressorSet, TurbineSet turbineSet, double duration)
      throws Exception {
    Engine one = new Engine(compressorSet);
    Engine two = new Engine(compressorSet);
    try (Instance whole = new Instance(Unpacked.of(turbineSet, Gases.EXHAUST, compressorSet));
        Instance compressor =
            new Instance(Unpacked.of(ExportOptions.of(FmuRuntime.NATIVE), compressorSet));
        Instance turbine = new Instance(Unpacked.of(turbineSet, Gases.EXHAUST))) {
      whole
          .set(
              Map.of(
                  "N_start",
                  0.0,
                  "outlet_volume",
                  one.volume,
                  "p_out",
                  AMBIENT,
                  "p_in_turbine",
                  AMBIENT))
          .start();
      compressor.set(Map.of("N", 0.0, "outlet_volume", two.volume, "p_out", AMBIENT)).start();
      turbine.start();
      double inertia = whole.get("inertia");
      double friction = whole.get("bearing_friction");
      double omega = 0;
      double gap = 0;
      double driven = 0;
      double left = 0;
      for (int i = 0; i < duration / STEP; i++) {
        whole
            .set(
                Map.of(
                    "p_out", one.intake, "p_in_turbine", one.exhaust, "wastegate", one.wastegate()))
            .step(STEP);
        one.step(whole.get("W"), whole.get("W_turbine") + whole.get("W_wastegate"));
        double angle = whole.get("N") * Basis.RAD_S_PER_RPM * STEP;
        driven += whole.get("torque_turbine") * angle;
        left +=
            (whole.get("torque_turbine") - whole.get("torque") - whole.get("torque_friction"))
                * angle;

        double speed = omega / Basis.RAD_S_PER_RPM;
        compressor.set(Map.of("p_out", two.intake, "N", speed)).step(STEP);
        turbine
            .set(Map.of("p_in", two.exhaust, "N", speed, "wastegate", two.wastegate()))
            .step(STEP);
        two.step(compressor.get("W"), turbine.get("W") + turbine.get("W_wastegate"));
        omega =
            Math.max(
                0,
                omega
                    + STEP
                        * (turbine.get("torque") - compressor.get("torque") - friction * omega)
                        / inertia);
        gap = Math.max(gap, Math.abs(whole.get("N") - speed));
      }
      double stored = inertia / 2 * Math.pow(whole.get("N") * Basis.RAD_S_PER_RPM, 2);
      return new SpoolUp(
          gap / whole.get("N"),
          Math.abs(left - stored) / driven,
          (one.intake - AMBIENT) / (one.aim - AMBIENT));
    }
  }

  void assertAgrees(double share) {
    assertThat(gap).as("%s", this).isLessThan(share);
    assertThat(imbalance).as("%s", this).isLessThan(share);
    assertThat(boost).as("%s", this).isGreaterThan(0.8);
  }
}
