package dev.volute.tests;

import static dev.volute.slave.FmuVariable.DUCT_LENGTH;
import static dev.volute.slave.FmuVariable.FLOW_SCALE;
import static dev.volute.slave.FmuVariable.N;
import static dev.volute.slave.FmuVariable.P_IN;
import static dev.volute.slave.FmuVariable.P_OUT;
import static dev.volute.slave.FmuVariable.W;
import static dev.volute.tests.Instance.ERROR;
import static dev.volute.tests.Instance.OK;
import static dev.volute.tests.Instance.WARNING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.slave.FmuVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

class LifeCycleTest {
  @EachRuntime
  void everySpellingOfTheResourceLocationWorks(FmuRuntime runtime) throws Exception {
    Unpacked fmu = Unpacked.example(runtime);
    String encoded = fmu.resources().toUri().getRawPath();
    for (String location :
        List.of(
            "file:" + encoded,
            "file://" + encoded,
            "file:///" + encoded,
            "file://localhost" + encoded,
            "file://" + fmu.resources(),
            fmu.resources().toString())) {
      try (Instance unit = new Instance(fmu, 1, fmu.guid(), location)) {
        assertThat(unit.start().get(W)).as(location).isPositive();
      }
    }
  }

  @EachRuntime
  void aWrongGuidOrLocationIsRefusedWithTheCause(FmuRuntime runtime) throws Exception {
    Unpacked fmu = Unpacked.example(runtime);
    String location = fmu.resources().toUri().toString();
    for (String[] bad :
        new String[][] {
          {null, location, "GUID"},
          {"", location, "GUID"},
          {"100%s #r1#", location, "100%%s ##r1##"},
          {fmu.guid(), null, "fmu_data.bin"},
          {fmu.guid(), "", "fmu_data.bin"}
        }) {
      try (Instance unit = new Instance(fmu, 1, bad[0], bad[1])) {
        assertThat(unit.exists()).isFalse();
        assertThat(unit.log).singleElement().asString().contains(bad[2]);
      }
    }
  }

  @EachRuntime
  void aTruncatedOrForeignDataFileIsRefused(FmuRuntime runtime) throws Exception {
    Unpacked fmu = Unpacked.of(ExportOptions.of(runtime), Checkout.exampleSet());
    Path file = fmu.resources().resolve("fmu_data.bin");
    byte[] whole = Files.readAllBytes(file);
    byte[] foreign =
        Files.readAllBytes(
            Unpacked.of(ExportOptions.of(runtime), Checkout.exampleSet().withNote("another"))
                .resources()
                .resolve("fmu_data.bin"));
    for (byte[] bytes : List.of(new byte[0], Arrays.copyOf(whole, whole.length - 8), foreign)) {
      Files.write(file, bytes);
      try (Instance unit = new Instance(fmu)) {
        assertThat(unit.exists()).isFalse();
        assertThat(unit.log).hasSize(1);
      }
    }
  }

  @EachRuntime
  void wrongCallsAreErrorsThatChangeNothing(FmuRuntime runtime) throws Exception {
    try (Instance unit = new Instance(Unpacked.example(runtime))) {
      assertThat(unit.step(1e-3)).isEqualTo(ERROR);
      assertThat(unit.trySet(DUCT_LENGTH, -1)).isEqualTo(ERROR);
      unit.start().step(1e-3);
      double[] before = unit.all();
      assertThat(
              List.of(
                  unit.call("EnterInitializationMode"),
                  unit.trySet(DUCT_LENGTH, 1),
                  unit.trySet(W, 1),
                  unit.step(-1),
                  unit.step(Double.NaN),
                  unit.call("GetReal", new int[] {999}, 1L, new double[1]),
                  unit.call("GetInteger", new int[] {W.reference()}, 1L, new int[1]),
                  unit.call(
                      "SetReal",
                      new int[] {P_IN.reference(), N.reference()},
                      2L,
                      new double[] {1e5, Double.POSITIVE_INFINITY})))
          .containsOnly(ERROR);
      assertThat(unit.log).last().asString().startsWith("N must be a finite number");
      assertThat(
              List.of(unit.call("GetReal", null, 0L, null), unit.call("SetString", null, 0L, null)))
          .containsOnly(OK);
      assertThat(unit.get(FmuVariable.INPUTS_HELD)).isOne();
      assertThat(unit.set(N, before[N.reference() - 1]).all()).isEqualTo(before);
    }
  }

  @EachRuntime
  void oddInputsWarnOnceEach(FmuRuntime runtime) throws Exception {
    try (Instance unit = new Instance(Unpacked.example(runtime)).start()) {
      for (double[] inputs : new double[][] {{1e5, -5}, {1e5, 1e6}, {1.013, 1e5}}) {
        unit.set(P_IN, inputs[0]).set(N, inputs[1]);
        assertThat(List.of(unit.step(1e-3), unit.step(1e-3))).containsOnly(OK);
      }
      assertThat(unit.log)
          .satisfiesExactly(
              line -> assertThat(line).contains("negative"),
              line -> assertThat(line).contains("1.25 N_max"),
              line -> assertThat(line).contains("bar or kPa"));
    }
  }

  @EachRuntime
  void theSteadyStartWaitsForUsableInputs(FmuRuntime runtime) throws Exception {
    try (Instance unit = new Instance(Unpacked.example(runtime))) {
      double steady = unit.get(W);
      double outlet = unit.get(P_OUT);
      assertThat(unit.set(P_OUT, 0).start().step(1e-3)).isEqualTo(WARNING);
      assertThat(unit.set(P_OUT, outlet).step(1e-6)).isEqualTo(OK);
      assertThat(unit.get(W)).isEqualTo(steady);
    }
  }

  @EachRuntime
  void roundedTimesNeverRejectAStep(FmuRuntime runtime) throws Exception {
    try (Instance unit = new Instance(Unpacked.example(runtime))) {
      unit.call("SetupExperiment", 0, 0.0, 1e6, 1, 1e6 + 1);
      unit.start();
      for (int i = 0; i < 60; i++) {
        assertThat(unit.call("DoStep", 1e6 + i / 60.0, 1 / 60.0, 1)).isEqualTo(OK);
      }
    }
  }

  @EachRuntime
  void aResetStartsAfreshAndLeavesOtherInstancesAlone(FmuRuntime runtime) throws Exception {
    try (Instance unit = new Instance(Unpacked.example(runtime));
        Instance other = new Instance(Unpacked.example(runtime)).start()) {
      unit.set(FLOW_SCALE, 2).set(DUCT_LENGTH, 3).start().set(P_OUT, 5e5).step(1);
      assertThat(List.of(unit.call("Terminate"), unit.call("Reset"))).containsOnly(OK);
      assertThat(unit.start().all()).isEqualTo(other.all());
    }
  }

  @EachRuntime
  void aSavedStateReplaysExactlyInAnotherInstance(FmuRuntime runtime) throws Exception {
    try (Instance unit = new Instance(Unpacked.example(runtime));
        Instance twin = new Instance(Unpacked.example(runtime))) {
      unit.set(DUCT_LENGTH, 3).start().set(P_OUT, 4e5).step(1e-4);
      assertThat(twin.restore(unit.save())).isEqualTo(OK);
      for (int i = 0; i < 30; i++) {
        assertThat(List.of(unit.step(1e-4), twin.step(1e-4))).containsOnly(OK);
        assertThat(twin.all()).isEqualTo(unit.all());
      }
    }
  }

  @EachRuntime
  void aDamagedOrForeignStateIsRefused(FmuRuntime runtime) throws Exception {
    try (Instance unit = new Instance(Unpacked.example(runtime)).start();
        Instance stranger =
            new Instance(
                    Unpacked.example(
                        runtime == FmuRuntime.JAVA ? FmuRuntime.NATIVE : FmuRuntime.JAVA))
                .start()) {
      byte[] flipped = unit.save();
      flipped[100] ^= 1;
      assertThat(
              Stream.of(flipped, Arrays.copyOf(unit.save(), 50), stranger.save())
                  .map(unit::restore))
          .containsOnly(ERROR);
    }
  }
}
