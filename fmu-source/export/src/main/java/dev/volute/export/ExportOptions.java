package dev.volute.export;

import dev.volute.binaries.FmuRuntime;
import dev.volute.model.VoluteException;
import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.internal.Traits;

/**
 * What kind of FMU to make.
 *
 * @param runtime what computes inside the FMU
 * @param fmiVersion 2 or 3
 * @param flow whether flow is a state
 * @param allOutputs whether power, heat loss, the margins, region and on_map are output ports too
 * @param coSimulationOnly whether a native FMU leaves out model exchange
 */
public record ExportOptions(
    FmuRuntime runtime,
    int fmiVersion,
    FlowMode flow,
    boolean allOutputs,
    boolean coSimulationOnly) {

  /**
   * Checks the options.
   *
   * @param runtime what computes inside the FMU
   * @param fmiVersion 2 or 3
   * @param flow whether flow is a state
   * @param allOutputs whether power, the margins and the like are outputs too
   * @param coSimulationOnly whether to leave out model exchange
   * @throws VoluteException if the FMI version is neither 2 nor 3
   */
  public ExportOptions {
    if (fmiVersion != 2 && fmiVersion != 3) {
      throw new VoluteException("the FMI version is " + fmiVersion + ", but must be 2 or 3.");
    }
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

  /** Returns a variable's causality in such an FMU. */
  FmuVariable.Role roleOf(FmuVariable variable) {
    return allOutputs && Traits.isOptionalOutput(variable)
        ? FmuVariable.Role.OUTPUT
        : variable.role();
  }

  boolean isNative() {
    return runtime == FmuRuntime.NATIVE;
  }

  boolean hasModelExchange() {
    return isNative() && !coSimulationOnly;
  }

  /** Tells whether the importer may integrate the flow itself, in model exchange. */
  boolean exposesState() {
    return hasModelExchange() && flow == FlowMode.DYNAMIC;
  }
}
