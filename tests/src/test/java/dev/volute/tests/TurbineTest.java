package dev.volute.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.model.Basis;
import dev.volute.model.Conditions;
import dev.volute.model.Expansion;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.Turbine;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Valve;
import dev.volute.model.internal.turbine.TurbineSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TurbineTest {
  private static final TurbineSet SET = TurbineSet.read(Checkout.EXAMPLE_TURBINE);
  private static Unpacked alone;
  private static Unpacked whole;

  @TempDir Path folder;

  @BeforeAll
  static void export() throws Exception {
    alone = Unpacked.of(SET, Gases.EXHAUST);
    whole = Unpacked.of(SET, Gases.EXHAUST, Checkout.exampleSet());
  }

  private static Instance at(Instance turbine, double ratio, double speed) {
    return turbine.set(Map.of("p_in", ratio * 1e5, "p_out", 1e5, "T_in", 900.0, "N", speed));
  }

  /**
   * The expected values are those of the example's own mean-line model, at speeds that its map
   * lacks.
   */
  @Test
  void itPredictsItsSourceBetweenTheLines() {
    try (Instance turbine = new Instance(alone).start()) {
      for (double[] point : new double[][] {{2300, 1.2}, {3500, 1.6}, {4700, 2.1}, {5300, 3.2}}) {
        at(turbine, point[1], 30 * point[0]);
        assertThat(turbine.get("W") * 30 / (100 * point[1]))
            .isCloseTo(ExampleTurbine.flow(point[0], point[1]), withinPercentage(0.5));
        assertThat(turbine.get("eta"))
            .isCloseTo(ExampleTurbine.efficiency(point[0], point[1]), within(0.006));
      }
    }
  }

  @Test
  void itIsSoundFromRestToOverspeed() {
    try (Instance turbine = new Instance(alone).start()) {
      for (double speed : new double[] {0, 2000, 80_000, 210_000, 1e6}) {
        double before = 0;
        for (double ratio = 0.5; ratio < 30; ratio *= 1.03) {
          double flow = at(turbine, ratio, speed).get("W");
          assertThat(flow).isBetween(before, ratio <= 1 ? 0.0 : 10.0);
          assertThat(turbine.get("eta")).isBetween(0.0, 1.0);
          assertThat(turbine.get("torque") * speed * Basis.RAD_S_PER_RPM)
              .isCloseTo(flow * turbine.get("cp") * (900 - turbine.get("T_out")), within(1e-6));
          before = flow;
        }
      }
      double atRest = at(turbine, 1.1, 0).get("torque");
      assertThat(atRest).isPositive();
      assertThat(at(turbine, 1.1, 200_000).get("torque")).isNegative();
    }
  }

  @Test
  void farAboveItsMapItGivesNoMoreThanAnIdealExpansionAndSaysSoOnce() {
    try (Instance turbine = new Instance(alone).set(Map.of("efficiency_scale", 1.2)).start()) {
      assertThat(turbine.is("on_map")).isTrue();
      turbine.step(1e-3);
      assertThat(turbine.log).isEmpty();
      for (double speed : new double[] {250_000, 340_000, 500_000, 5e6}) {
        for (double ratio : new double[] {2.5, 6, 19}) {
          at(turbine, ratio, speed).step(1e-3);
          assertThat(turbine.get("T_out"))
              .isGreaterThan(900 * Math.pow(ratio, 1 / turbine.get("gamma") - 1));
          assertThat(turbine.is("on_map")).isFalse();
        }
      }
      assertThat(turbine.log).singleElement().asString().contains("far off its map");
    }
  }

  @Test
  void everyMeasuredPointIsOnTheMap() {
    try (Instance turbine = new Instance(alone).start()) {
      assertThat(SET.points())
          .allMatch(point -> at(turbine, point.ratio(), 30 * point.speed()).is("on_map"));
      assertThat(at(turbine, 3, 60_000).is("on_map")).isFalse();
      assertThat(at(turbine, 1.2, 160_000).is("on_map")).isFalse();
    }
  }

  @Test
  void theScaleFactorsMayChangeDuringARun() {
    try (Instance turbine = at(new Instance(alone).start(), 2, 120_000)) {
      turbine.step(1e-3);
      double[] plain = {
        1.3 * turbine.get("W"), 0.9 * turbine.get("eta"), 1.3 * 0.9 * turbine.get("torque")
      };
      turbine.set(Map.of("flow_scale", 1.3, "efficiency_scale", 0.9)).step(1e-3);
      assertThat(new double[] {turbine.get("W"), turbine.get("eta"), turbine.get("torque")})
          .containsExactly(plain, within(1e-12));
    }
  }

  /** The expected values are those of the exact equations, through the public class. */
  @Test
  void theGasAndTheVanesMayChangeDuringARun() throws Exception {
    Path file = Release.FROZEN_FILES.resolve("format-3/moving-vanes.json");
    Turbine exact = Turbine.read(file).withGas(Gas.AIR);
    try (Instance turbine =
        new Instance(Unpacked.of(TurbineSet.read(file), Gases.EXHAUST)).start()) {
      turbine.step(1e-3);
      turbine.set(
          Map.of(
              "gas_constant",
              Gas.AIR.gasConstant(),
              "gas_gamma",
              Gas.AIR.gamma(),
              "wastegate",
              1.0));
      for (double vane : new double[] {0, 20, 27, 50, 66, 90}) {
        Expansion expected = exact.at(new Conditions(2e5, 1e5, 900, 120_000), vane);
        at(turbine, 2, 120_000).set(Map.of("vane", vane));
        assertThat(turbine.get("W")).isCloseTo(expected.flow(), withinPercentage(0.4));
        assertThat(turbine.get("torque")).isCloseTo(expected.torque(), withinPercentage(0.8));
        assertThat(turbine.get("T_out")).isCloseTo(expected.outletTemperature(), within(0.7));
        assertThat(turbine.is("on_map")).isEqualTo(expected.onMap()).isEqualTo(vane >= 20);
      }
      assertThat(turbine.get("W_wastegate"))
          .isCloseTo(
              new Valve(Gas.AIR, turbine.get("wastegate_area"))
                  .flowBetween(new Inlet(900, 2e5), new Inlet(900, 1e5)),
              withinPercentage(1e-6));
    }
  }

  /** J·dω/dt gains −b·ω. */
  @Test
  void theBearingsTakeTheirTorqueFromTheShaft() {
    try (Instance free = new Instance(whole).start();
        Instance braked = new Instance(whole).set(Map.of("bearing_friction", 4e-6)).start()) {
      assertThat(braked.get("der(N)") - free.get("der(N)"))
          .isCloseTo(-4e-6 * free.get("N") / free.get("inertia"), withinPercentage(1e-6));
    }
  }

  /** A choked ideal nozzle passes A·p·√(γ/(R·T))·(2/(γ+1))^((γ+1)/(2(γ−1))). */
  @Test
  void theWastegateIsANozzleWhoseGasStaysHot() {
    try (Instance turbine =
        new Instance(alone).set(Map.of("wastegate_area", 2e-4, "wastegate", 0.5)).start()) {
      double gamma = Gases.EXHAUST.gamma();
      double wasted =
          1e-4
              * 3e5
              * Math.sqrt(gamma / (Gases.EXHAUST.gasConstant() * 900))
              * Math.pow(2 / (gamma + 1), (gamma + 1) / (2 * gamma - 2));
      double flow = at(turbine, 3, 150_000).get("W");

      assertThat(turbine.get("W_wastegate")).isCloseTo(wasted, withinPercentage(1e-6));
      assertThat(turbine.get("T_mixed"))
          .isCloseTo((flow * turbine.get("T_out") + wasted * 900) / (flow + wasted), within(1e-6));
    }
  }

  /** At one gamma, a gas with four times the gas constant has twice the speed of sound. */
  @Test
  void anotherGasIsCarriedOverBySimilarity() throws Exception {
    Gas light = Gas.of(4 * Gases.EXHAUST.gasConstant(), Gases.EXHAUST.gamma());
    try (Instance own = at(new Instance(alone).start(), 2, 120_000);
        Instance other = at(new Instance(Unpacked.of(SET, light)).start(), 2, 240_000)) {
      assertThat(new double[] {2 * other.get("W"), other.get("eta"), other.get("torque")})
          .containsExactly(
              new double[] {own.get("W"), own.get("eta"), own.get("torque")}, within(1e-9));
    }
  }

  @Test
  void oneFmuSpoolsUpAsTwoOnAnOutsideShaftDo() throws Exception {
    SpoolUp.of(Checkout.exampleSet(), SET, 2).assertAgrees(4e-4);
  }

  @Test
  void itStartsInBalanceAndALightRotorIsStableAtALongStep() {
    try (Instance balanced = new Instance(whole);
        Instance light = new Instance(whole)) {
      balanced.set("Boolean", "balanced_start", 1);
      double speed = balanced.set(Map.of("p_in_turbine", 2.5e5, "N_start", 0.0)).start().get("N");
      light.set(Map.of("p_in_turbine", 2.5e5, "inertia", 1e-7)).start();
      for (int i = 0; i < 300; i++) {
        balanced.step(0.01);
        light.step(0.01);
      }

      assertThat(speed).isGreaterThan(120_000);
      assertThat(balanced.get("N")).isCloseTo(speed, withinPercentage(1e-6));
      assertThat(light.get("N")).isCloseTo(speed, withinPercentage(1e-3));
    }
  }

  @Test
  void aStepDependsNeitherOnWhatWasReadNorOnARestoredState() {
    try (Instance plain = new Instance(whole).start();
        Instance busy = new Instance(whole).start()) {
      for (int i = 0; i < 20; i++) {
        Map<String, Double> inputs = Map.of("p_in_turbine", 2e5 + 5000 * i, "gas_constant", 300.0);
        plain.set(inputs).step(1e-3);
        busy.set(inputs).get("der(N)");
        byte[] saved = busy.save();
        busy.step(0.5);
        assertThat(busy.restore(saved)).isEqualTo(Instance.OK);
        busy.step(1e-3);
      }
      assertThat(busy.get("N")).isCloseTo(plain.get("N"), within(1e-6)).isGreaterThan(114_100);
    }
  }

  @Test
  void everyCommandTakesATurbineOrSaysWhyNot() throws Exception {
    Path compressor = Checkout.EXAMPLE_SET;
    assertThat(
            Checkout.volute(folder, "build", Checkout.EXAMPLE_TURBINE_MAP, "--turbine")
                .done()
                .out())
        .contains("Left out: inner lines");
    assertThat(folder.resolve("example_turbine.html")).content(UTF_8).contains("The extended map");
    Checkout.volute(
            folder, "extend", "example_turbine.json", "--speeds", "0,4000", "-o", "table.csv")
        .done();
    assertThat(Checkout.column(folder.resolve("table.csv"), "expansion_ratio"))
        .hasSize(100)
        .startsWith(1)
        .endsWith(6);
    assertThat(
            Checkout.volute(folder, "compare", compressor, "--turbine", "example_turbine.json")
                .done()
                .out())
        .containsPattern("example_map with example_turbine: time to boost 0\\.4");
    assertThat(folder.resolve("compare.html"))
        .content(UTF_8)
        .contains("Path on the map", "Path on the turbine");

    Checkout.volute(folder, "fit", Checkout.EXAMPLE_TURBINE_MAP, "-o", "x.json")
        .refused(1, "Give --turbine");
    Checkout.volute(
            folder,
            "fit",
            Checkout.EXAMPLE_TURBINE_MAP,
            "--turbine",
            "--model",
            "zonal",
            "-o",
            "x.json")
        .refused(2, "only for a compressor");
    Checkout.volute(folder, "export", "example_turbine.json", "--runtime", "java", "-o", "x.fmu")
        .refused(1, "only the native runtime");
    Checkout.volute(folder, "export", compressor, "--turbine", compressor, "-o", "x.fmu")
        .refused(1, "no turbine's parameter set");
    Checkout.volute(
            folder, "simulate", "example_turbine_rt.fmu", "--scenario", "spool-up", "-o", "x.csv")
        .refused(1, "needs a compressor");
  }

  @Test
  void aSavedSetGivesTheSameSetBack() throws IOException {
    assertThat(TurbineSet.read(Files.writeString(folder.resolve("set.json"), SET.toJson())))
        .isEqualTo(SET);
  }
}
