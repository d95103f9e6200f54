package dev.volute.export;

import dev.volute.binaries.FmuRuntime;
import dev.volute.model.Gas;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Gases;
import dev.volute.slave.FlowMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What kind of FMU to make.
 *
 * @param runtime what computes inside the FMU
 * @param fmiVersion 2 or 3
 * @param flow whether flow is a state
 * @param allOutputs whether power, heat loss, the margins, region and on_map are output ports too
 * @param coSimulationOnly whether a native FMU leaves out model exchange
 * @param gas the gas that the FMU starts with, or null for the map's own
 * @param gasInputs whether the gas is given by inputs, and not by parameters
 * @param inputs the names of other tunable parameters that are to be inputs
 */
public record ExportOptions(
    FmuRuntime runtime,
    int fmiVersion,
    FlowMode flow,
    boolean allOutputs,
    boolean coSimulationOnly,
    @Nullable Gas gas,
    boolean gasInputs,
    List<String> inputs) {
  /**
   * Checks the options.
   *
   * @param runtime what computes inside the FMU
   * @param fmiVersion 2 or 3
   * @param flow whether flow is a state
   * @param allOutputs whether power, the margins and the like are outputs too
   * @param coSimulationOnly whether to leave out model exchange
   * @param gas the gas that the FMU starts with, or null for the map's own
   * @param gasInputs whether the gas is given by inputs, and not by parameters
   * @param inputs the names of other tunable parameters that are to be inputs
   * @throws VoluteException if the FMI version is neither 2 nor 3
   */
  public ExportOptions {
    inputs = List.copyOf(inputs);
    if (fmiVersion != 2 && fmiVersion != 3) {
      throw new VoluteException("the FMI version is " + fmiVersion + ", but must be 2 or 3.");
    }
    if (gas != null) {
      Gases.requireInRange(gas);
    }
  }

  /**
   * Makes the options for an FMU with no further inputs.
   *
   * @param runtime what computes inside the FMU
   * @param fmiVersion 2 or 3
   * @param flow whether the flow is a state
   * @param allOutputs whether power, the margins and the like are outputs too
   * @param coSimulationOnly whether to leave model exchange out
   * @param gas the gas that the FMU starts with, or null for the map's own
   * @param gasInputs whether the gas is given by inputs, and not by parameters
   */
  public ExportOptions(
      FmuRuntime runtime,
      int fmiVersion,
      FlowMode flow,
      boolean allOutputs,
      boolean coSimulationOnly,
      @Nullable Gas gas,
      boolean gasInputs) {
    this(runtime, fmiVersion, flow, allOutputs, coSimulationOnly, gas, gasInputs, List.of());
  }

  /**
   * {@return the same options with other parameters as inputs}
   *
   * @param names of tunable parameters, such as {@code flow_scale}
   */
  public ExportOptions withInputs(List<String> names) {
    return new ExportOptions(
        runtime, fmiVersion, flow, allOutputs, coSimulationOnly, gas, gasInputs, names);
  }

  /**
   * Makes the options for an FMU that starts with its map's own gas.
   *
   * @param runtime what computes inside the FMU
   * @param fmiVersion 2 or 3
   * @param flow whether the flow is a state
   * @param allOutputs whether power, the margins and the like are outputs too
   * @param coSimulationOnly whether to leave model exchange out
   */
  public ExportOptions(
      FmuRuntime runtime,
      int fmiVersion,
      FlowMode flow,
      boolean allOutputs,
      boolean coSimulationOnly) {
    this(runtime, fmiVersion, flow, allOutputs, coSimulationOnly, null, false);
  }

  /**
   * {@return the same options with another gas}
   *
   * @param newGas the gas that the FMU starts with, or null for the map's own
   * @param asInputs whether {@code gas_constant} and {@code gas_gamma} are inputs
   */
  public ExportOptions withGas(@Nullable Gas newGas, boolean asInputs) {
    return new ExportOptions(
        runtime, fmiVersion, flow, allOutputs, coSimulationOnly, newGas, asInputs, inputs);
  }

  /**
   * Makes the options for an FMU with the four usual outputs.
   *
   * @param runtime what computes inside the FMU
   * @param fmiVersion 2 or 3
   * @param flow whether flow is a state
   */
  public ExportOptions(FmuRuntime runtime, int fmiVersion, FlowMode flow) {
    this(runtime, fmiVersion, flow, false, false);
  }

  /**
   * {@return the options for FMI 2 with dynamic flow}
   *
   * @param runtime what computes inside the FMU
   */
  public static ExportOptions of(FmuRuntime runtime) {
    return new ExportOptions(runtime, 2, FlowMode.DYNAMIC);
  }
}
