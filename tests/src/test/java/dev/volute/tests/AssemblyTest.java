package dev.volute.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.model.Conditions;
import dev.volute.model.Gas;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.Turbine;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.turbine.TurbineSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The commands on turbines and turbochargers, with several of each and with options of their own.
 */
class AssemblyTest {
  private static final Path VANES = Release.FROZEN_FILES.resolve("format-3/moving-vanes.json");

  @TempDir Path folder;

  private Checkout.Result volute(Object... arguments) throws Exception {
    return Checkout.volute(folder, arguments);
  }

  private static double speedFromRest(Instance turbo) {
    turbo
        .set(
            Map.of(
                "N_start", 0.0, "p_out", 1e5, "p_in_turbine", 2e5, "vane", 50.0, "wastegate", 0.3))
        .start();
    IntStream.range(0, 50).forEach(i -> turbo.step(1e-3));
    return turbo.get("N");
  }

  @Test
  void eachPairGivesWhatItGivesAlone() throws Exception {
    List<ParameterSet> compressors =
        List.of(Checkout.exampleSet(), Checkout.exampleSet().withWheelInertia(9e-5));
    Files.writeString(folder.resolve("heavy.json"), ParameterFile.toJson(compressors.get(1)));
    assertThat(
            volute(
                    "export",
                    Checkout.EXAMPLE_SET,
                    "heavy.json",
                    "--turbine",
                    Checkout.EXAMPLE_TURBINE,
                    "--turbine",
                    VANES,
                    "-o",
                    "unit.fmu")
                .done()
                .out())
        .contains("Table of moving_vanes", "estimate from the turbine's estimated diameter,");
    Unpacked all = Unpacked.of(folder.resolve("unit.fmu"));
    for (int[] pair : new int[][] {{1, 2}, {2, 1}}) {
      TurbineSet turbine = TurbineSet.read(pair[1] == 1 ? Checkout.EXAMPLE_TURBINE : VANES);
      try (Instance alone =
              new Instance(Unpacked.of(turbine, Gases.EXHAUST, compressors.get(pair[0] - 1)));
          Instance chosen =
              new Instance(all)
                  .set("Integer", "compressor", pair[0])
                  .set("Integer", "turbine", pair[1])) {
        for (String name : List.of("inertia", "bearing_friction", "wastegate_area", "N_start")) {
          assertThat(chosen.get(name)).as(name).isEqualTo(alone.get(name));
        }
        assertThat(speedFromRest(chosen)).isEqualTo(speedFromRest(alone)).isPositive();
        assertThat(chosen.get("W_wastegate")).isEqualTo(alone.get("W_wastegate"));
      }
    }
    try (Instance turbo = new Instance(all)) {
      assertThat(
              turbo.call("SetInteger", new int[] {turbo.reference("turbine")}, 1L, new int[] {3}))
          .isEqualTo(Instance.ERROR);
      assertThat(turbo.log)
          .containsExactly(
              "turbine is 3, but the choices are 1 = example_turbine, 2 = moving_vanes.");
    }
  }

  @Test
  void theOptionsOfASetAndOfAnExportReachTheFmu() throws Exception {
    // 100 W at 1000 rad/s, and 400 W at 2000 rad/s, are 1e-4 N m for each rad/s.
    Files.writeString(folder.resolve("loss.csv"), "speed [rad/s],power [W]\n1000,100\n2000,400\n");
    volute(
            "fit",
            Checkout.EXAMPLE_TURBINE_MAP,
            "--turbine",
            "--bearing-loss",
            "loss.csv",
            "--wheel-inertia",
            "2e-5",
            "-o",
            "t.json")
        .done();
    Files.writeString(
        folder.resolve("c.json"),
        ParameterFile.toJson(Checkout.exampleSet().withWheelInertia(1e-5)));
    assertThat(folder.resolve("t.json")).content(UTF_8).contains("\"format_version\": 4");
    assertThat(
            volute(
                    "export",
                    "c.json",
                    "--turbine",
                    "t.json",
                    "--turbine-gas",
                    "air",
                    "--inputs",
                    "flow_scale_turbine,speed_scale",
                    "-o",
                    "unit.fmu")
                .done()
                .out())
        .contains("0.00003 kg m2")
        .doesNotContain("estimate");
    Unpacked fmu = Unpacked.of(folder.resolve("unit.fmu"));
    try (Instance turbo = new Instance(fmu).start()) {
      assertThat(
              new double[] {
                turbo.get("inertia"), turbo.get("bearing_friction"), turbo.get("gamma_turbine")
              })
          .containsExactly(3e-5, 1e-4, Gas.AIR.gamma());
    }
    Map<String, String> causality =
        fmu.elements("ScalarVariable").stream()
            .collect(
                Collectors.toMap(
                    variable -> variable.getAttribute("name"),
                    variable -> variable.getAttribute("causality")));
    assertThat(causality)
        .containsAllEntriesOf(
            Map.of(
                "flow_scale_turbine",
                "input",
                "speed_scale",
                "input",
                "N_max",
                "local",
                "W_max",
                "calculatedParameter",
                "flow_scale",
                "parameter"));
  }

  @Test
  void anOptionThatCannotBeHonouredIsRefused() throws Exception {
    volute("convert", Checkout.EXAMPLE_TURBINE_MAP, "--turbine", "--bearing-loss", "missing.csv")
        .refused(1, "missing.csv");
    volute("export", Checkout.EXAMPLE_SET, "--inertia", "1e-4", "-o", "x.fmu")
        .refused(2, "only for a whole turbocharger");
    volute("export", Checkout.EXAMPLE_SET, "--inputs", "duct_length", "-o", "x.fmu")
        .refused(1, "cannot be made an input", "flow_scale");
  }

  @Test
  void aFileDrivesATurbineOrATurbocharger() throws Exception {
    volute("export", VANES, "-o", "turbine.fmu").done();
    Files.writeString(
        folder.resolve("in.csv"),
        "time,p_in [bar],T_in [degC],vane,wastegate [%]\n0,2,600,20,0\n0.01,2,600,90,50\n0.02,2,600,90,50\n");
    volute(
            "simulate",
            "turbine.fmu",
            "--input",
            "in.csv",
            "--set",
            "N=120000",
            "-o",
            "out.csv",
            "--plot")
        .done();
    assertThat(Checkout.column(folder.resolve("out.csv"), "wastegate")).startsWith(0).endsWith(0.5);
    assertThat(Checkout.column(folder.resolve("out.csv"), "W")[20])
        .isCloseTo(
            Turbine.read(VANES).at(new Conditions(2e5, 1e5, 873.15, 120_000), 90).flow(),
            withinPercentage(0.05));

    volute(
            "export",
            Checkout.EXAMPLE_SET,
            "--turbine",
            Checkout.EXAMPLE_TURBINE,
            "--inertia",
            "1e-5",
            "-o",
            "turbo.fmu")
        .done();
    Files.writeString(
        folder.resolve("in.csv"), "time,p_in [kPa],p_in_turbine [kPa]\n0,100,250\n0.05,100,250\n");
    assertThat(
            volute(
                    "simulate",
                    "turbo.fmu",
                    "--input",
                    "in.csv",
                    "--set",
                    "balanced_start=1",
                    "-o",
                    "out.csv",
                    "--plot")
                .done()
                .out())
        .contains("p_in, p_in_turbine from the file")
        .doesNotContain("estimate");
    double[] speeds = Checkout.column(folder.resolve("out.csv"), "N");
    assertThat(speeds[50]).isCloseTo(speeds[0], withinPercentage(1e-4)).isGreaterThan(120_000);
  }

  @Test
  void aMistypedFlowIsNamedMarkedAndDropped() throws Exception {
    List<String> lines = Files.readAllLines(Checkout.EXAMPLE_TURBINE_MAP);
    List<String> cells = new ArrayList<>(List.of(lines.get(29).split(",", -1)));
    cells.set(1, String.valueOf(Double.parseDouble(cells.get(1)) / 2));
    lines.set(29, String.join(",", cells));
    Files.write(folder.resolve("typo.csv"), lines);
    Checkout.Result kept = volute("build", "typo.csv", "--turbine").done();
    assertThat(kept.err())
        .containsOnlyOnce("Warning: line ")
        .contains("line 30", "the flow parameter is");
    assertThat(kept.out()).contains("Poor fit");
    assertThat(folder.resolve("typo.html")).content(UTF_8).contains("line 30", "\"Suspect\"");
    assertThat(volute("validate", "typo.csv", "--turbine", "--drop-suspects").done().out())
        .doesNotContain("Poor fit");
  }
}
