package dev.volute.binaries;

import dev.volute.binaries.internal.Binary;
import dev.volute.binaries.internal.Machine;
import java.util.Optional;

/** One of the libraries that are built with the tool and travel inside it. */
public record Library(FmuRuntime runtime, int fmiVersion, Platform platform) {
  // The limits of what a library accepts. The nodes bound the work of a step.
  public static final int MOST_COMPRESSORS = 100;
  public static final int MOST_TABLE_LINES = 1024;
  public static final int MOST_TABLE_NODES = 512;

  /** Returns the binary, unless the build had no compiler for its platform. */
  public Optional<byte[]> bytes() {
    return new Binary(Machine.COMPRESSOR, runtime, fmiVersion, platform).bytes();
  }
}
