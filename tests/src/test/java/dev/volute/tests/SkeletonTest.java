package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.model.internal.StartPoint;
import dev.volute.slave.CompressorSlave;
import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.javafmi.framework.ModelDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.w3c.dom.Element;

/** Runs the slave under JavaFMI's own SimulationSkeleton. The FMU gives the expected values. */
@EnabledOnOs(OS.LINUX)
class SkeletonTest {
  private Process skeleton;
  private Instance fmu;

  @Test
  void theSlaveGoesThroughItsWholeLifeCycleAsTheFmuDoes() throws Exception {
    Unpacked unpacked =
        Unpacked.of(ExportOptions.of(FmuRuntime.JAVA), Rig.SET, Checkout.exampleSet());
    skeleton =
        Checkout.command(Checkout.JAVA, "-cp", "lib/*", "org.javafmi.skeleton.SimulationSkeleton")
            .directory(unpacked.resources().toFile())
            .start();
    try (Instance instance = new Instance(unpacked)) {
      fmu = instance;
      for (boolean inputsComeLate : new boolean[] {false, true}) {
        set(FmuVariable.COMPRESSOR, 2);
        if (!inputsComeLate) {
          setInputs(1.5e5);
        }
        tell("enterInitializationMode");
        tell("exitInitializationMode");
        fmu.start();
        set(FmuVariable.OUTLET_VOLUME, 0.005);
        setInputs(1.4e5);
        assertSameValues();
        step(1.45e5);
        tell("getState saved");
        byte[] saved = fmu.save();
        step(3e5);
        tell("setState saved");
        fmu.restore(saved);
        step(1.3e5);
        tell("reset");
        fmu.call("Reset");
      }
      tell("terminate");
      assertThat(skeleton.waitFor()).isZero();
    } finally {
      skeleton.destroy();
    }
  }

  @Test
  void itsDefinitionsAreThoseOfTheModelDescription() throws Exception {
    List<Element> expected = Unpacked.example(FmuRuntime.JAVA).elements("ScalarVariable");
    var defined =
        new CompressorSlave(List.of(Checkout.exampleSet()), FlowMode.DYNAMIC)
            .modelDescription()
            .variables();
    assertThat(defined).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      var variable = defined.get(i);
      assertThat(
              List.of(
                  variable.name(),
                  "" + variable.valueReference(),
                  variable.causality(),
                  variable.variability()))
          .isEqualTo(
              Stream.of("name", "valueReference", "causality", "variability")
                  .map(expected.get(i)::getAttribute)
                  .toList());
    }
    assertThat(((ModelDescription.RealVariable) defined.get(1)).start())
        .isEqualTo(StartPoint.of(Checkout.exampleSet()).outletPressure());
  }

  private void setInputs(double outletPressure) throws IOException {
    set(FmuVariable.P_IN, 1e5);
    set(FmuVariable.P_OUT, outletPressure);
    set(FmuVariable.T_IN, 300);
    set(FmuVariable.N, 1e5);
  }

  private void step(double outletPressure) throws IOException {
    set(FmuVariable.P_OUT, outletPressure);
    tell("doStep 0 0.002");
    fmu.step(0.002);
    assertSameValues();
  }

  private void set(FmuVariable variable, double value) throws IOException {
    tell(
        variable.kind() == FmuVariable.Kind.REAL
            ? "setReal " + variable.reference() + " " + value
            : "setInteger " + variable.reference() + " " + (int) value);
    fmu.set(variable, value);
  }

  private void assertSameValues() throws IOException {
    for (FmuVariable variable : FmuVariable.values()) {
      if (variable.kind() == FmuVariable.Kind.REAL) {
        assertThat(Double.valueOf(ask("getReal " + variable.reference()).replace("ok", "").strip()))
            .as("%s", variable)
            .isEqualTo(fmu.get(variable));
      }
    }
  }

  private void tell(String request) throws IOException {
    assertThat(ask(request)).as(request).isEqualTo("ok");
  }

  private String ask(String request) throws IOException {
    skeleton.outputWriter().append(request).append('\n').flush();
    return skeleton.errorReader().readLine();
  }
}
