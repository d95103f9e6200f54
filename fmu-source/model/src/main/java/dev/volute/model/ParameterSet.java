package dev.volute.model;

import org.jspecify.annotations.Nullable;

/**
 * One compressor, complete: all that an FMU needs. {@link ParameterFile} reads and writes it.
 *
 * @param sourceMap the name of the map file that it was fitted to
 * @param note free text, such as a credit
 */
public record ParameterSet(
    String name,
    ModelKind model,
    @Nullable String sourceMap,
    @Nullable String note,
    Basis basis,
    Coefficients coefficients,
    @Nullable FitErrors fitErrors) {

  public ParameterSet {
    if (name.isBlank()) {
      throw new VoluteException("name must not be empty.");
    }
  }

  public ParameterSet withNote(@Nullable String newNote) {
    return new ParameterSet(name, model, sourceMap, newNote, basis, coefficients, fitErrors);
  }

  /** Returns the compressor at its own size. */
  public Compressor compressor() {
    return compressor(Scales.NONE);
  }

  public Compressor compressor(Scales scales) {
    return new Compressor(basis, coefficients.model(basis), scales);
  }

  /** Throws a {@link VoluteException} that names the place and the rule, if the set is unsound. */
  public void requireSound() {
    Soundness.require(basis, coefficients.model(basis));
  }
}
