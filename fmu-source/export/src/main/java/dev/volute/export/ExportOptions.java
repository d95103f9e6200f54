package dev.volute.export;

import dev.volute.binaries.FmuRuntime;
import dev.volute.model.Gas;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.slave.FlowMode;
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
 */
public record ExportOptions(
    FmuRuntime runtime,
    int fmiVersion,
    FlowMode flow,
    boolean allOutputs,
    boolean coSimulationOnly,
    @Nullable Gas gas,
    boolean gasInputs) {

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
   * @throws VoluteException if the FMI version is neither 2 nor 3
   */
  public ExportOptions {
    if (fmiVersion != 2 && fmiVersion != 3) {
      throw new VoluteException("the FMI version is " + fmiVersion + ", but must be 2 or 3.");
    }
    if (gas != null) {
      Require.within(
          "the gas constant",
          Numbers.round(gas.gasConstant(), 10),
          Gas.LEAST_CONSTANT,
          Gas.MOST_CONSTANT,
          "J/(kg K)");
      Require.within("gamma", gas.gamma(), Gas.LEAST_GAMMA, Gas.MOST_GAMMA, "");
    }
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
        runtime, fmiVersion, flow, allOutputs, coSimulationOnly, newGas, asInputs);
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
