package dev.volute.slave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.StartPoint;
import java.nio.file.Path;
import java.util.List;
import org.javafmi.framework.FmiSimulation.Status;
import org.junit.jupiter.api.Test;

/** Drives the slave through JavaFMI's own interface. */
class CompressorSlaveTest {
  private final ParameterSet set =
      ParameterFile.read(
          Path.of(System.getProperty("volute.checkout"), "model-params/example_map.json"));
  private final CompressorSlave slave = new CompressorSlave(List.of(set), FlowMode.DYNAMIC);
  private final double steadyFlow = set.compressor().in(StartPoint.of(set)).steadyFlow();

  private double flow() {
    return slave.getReal(FmuVariable.W.reference())[0];
  }

  private Status write(FmuVariable variable, double value) {
    return slave.setReal(new int[] {variable.reference()}, new double[] {value});
  }

  @Test
  void itStartsAtTheSteadyFlowAndStaysThere() {
    slave.exitInitializationMode();
    assertThat(flow()).isEqualTo(steadyFlow);
    assertThat(slave.doStep(100)).isEqualTo(Status.OK);
    assertThat(flow()).isCloseTo(steadyFlow, within(1e-12));
  }

  @Test
  void theSteadyStartWaitsForUsableInputs() {
    write(FmuVariable.P_OUT, 0);
    assertThat(slave.exitInitializationMode()).isEqualTo(Status.OK);
    assertThat(slave.doStep(1e-3)).isEqualTo(Status.WARNING);
    write(FmuVariable.P_OUT, StartPoint.of(set).outletPressure());
    slave.doStep(1e-6);
    assertThat(flow()).isEqualTo(steadyFlow);
  }

  @Test
  void notANumberIsRefusedAndChangesNothing() {
    assertThat(write(FmuVariable.N, Double.NaN)).isEqualTo(Status.ERROR);
    slave.exitInitializationMode();
    assertThat(flow()).isEqualTo(steadyFlow);
  }

  @Test
  void aRestoredStateHasItsFlow() {
    slave.exitInitializationMode();
    org.javafmi.framework.State saved = slave.getState();
    write(FmuVariable.P_OUT, 5e5);
    slave.doStep(1);
    assertThat(flow()).isNegative();
    slave.setState(saved);
    assertThat(flow()).isEqualTo(steadyFlow);
  }
}
