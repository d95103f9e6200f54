package dev.volute.export;

import dev.volute.binaries.FmuRuntime;
import dev.volute.model.VoluteException;
import dev.volute.slave.FlowMode;

/**
 * What kind of FMU to make.
 *
 * @param fmiVersion 2 or 3
 */
public record ExportOptions(FmuRuntime runtime, int fmiVersion, FlowMode flow) {
  /**
   * Checks the options.
   *
   * @throws VoluteException if the FMI version is neither 2 nor 3
   */
  public ExportOptions {
    if (fmiVersion != 2 && fmiVersion != 3) {
      throw new VoluteException("the FMI version is " + fmiVersion + ", but must be 2 or 3.");
    }
  }

  /** Returns the options for FMI 2 with dynamic flow. */
  public static ExportOptions of(FmuRuntime runtime) {
    return new ExportOptions(runtime, 2, FlowMode.DYNAMIC);
  }

  boolean isNative() {
    return runtime == FmuRuntime.NATIVE;
  }

  /** Tells whether the importer may integrate the flow itself, in model exchange. */
  boolean exposesState() {
    return isNative() && flow == FlowMode.DYNAMIC;
  }
}
