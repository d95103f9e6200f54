package dev.volute.model;

import java.util.Locale;

/** The models that a parameter set can hold. */
public enum ModelKind {
  /** The smooth model of Llamas and Eriksson (2017). */
  LLAMAS(Llamas.class),
  /** The model of Leufvén and Eriksson (2011). */
  LEUFVEN(Leufven.class),
  /** Volute's own model, which passes through the measured points. */
  ZONAL(Zonal.class),
  /** The zonal approach of Galindo et al. (2019). */
  GALINDO(Zonal.class);

  private final Class<? extends Coefficients> coefficients;

  ModelKind(Class<? extends Coefficients> coefficients) {
    this.coefficients = coefficients;
  }

  Class<? extends Coefficients> coefficients() {
    return coefficients;
  }

  /** Returns the name that commands and files use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
