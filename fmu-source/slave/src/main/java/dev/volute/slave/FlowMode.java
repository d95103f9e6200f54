package dev.volute.slave;

import java.util.Locale;

/** How an FMU finds its flow. */
public enum FlowMode {
  /** Flow is a state, and the compressor can surge. */
  DYNAMIC,
  /** Flow follows straight from pressure ratio and speed. */
  STATIC;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
