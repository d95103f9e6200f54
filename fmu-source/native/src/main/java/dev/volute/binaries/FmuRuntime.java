package dev.volute.binaries;

import java.util.Locale;

/** What computes an FMU's results. */
public enum FmuRuntime {
  /** The JavaFMI slave in a child JVM, with the exact equations. */
  JAVA,
  /** C on tabulated speed lines, for real time and for machines with no JVM. */
  NATIVE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
