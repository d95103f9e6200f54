package dev.volute.binaries.internal;

import dev.volute.binaries.FmuRuntime;
import dev.volute.binaries.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** One of the libraries that are built with the tool. Only the compressor has a java runtime. */
public record Binary(Machine machine, FmuRuntime runtime, int fmiVersion, Platform platform) {
  /** Returns nothing if the build had no compiler for the platform. */
  public Optional<byte[]> bytes() {
    try (InputStream in = Binary.class.getResourceAsStream("/dev/volute/binaries/" + path())) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String path() {
    return platform.tuple()
        + "/"
        + (machine == Machine.COMPRESSOR ? runtime : machine)
        + "-fmi"
        + fmiVersion
        + platform.extension();
  }
}
