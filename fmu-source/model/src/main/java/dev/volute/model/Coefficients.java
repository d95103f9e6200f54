package dev.volute.model;

/** A model's own numbers. Implementations are records, and their components are the JSON keys. */
public interface Coefficients {
  CompressorModel model(Basis basis);
}
