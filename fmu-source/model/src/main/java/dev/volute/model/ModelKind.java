package dev.volute.model;

import java.util.Locale;

/** The models that a parameter set can hold. */
public enum ModelKind {
  LLAMAS(Llamas.class),
  LEUFVEN(Leufven.class),
  ZONAL(Zonal.class),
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
