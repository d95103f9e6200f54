package dev.volute.model;

/** A family of speed lines. */
@FunctionalInterface
public interface CompressorModel {
  /** Returns the line at a corrected speed in rpm, from zero to {@link Basis#OVERSPEED}. */
  SpeedLine line(double speed);
}
