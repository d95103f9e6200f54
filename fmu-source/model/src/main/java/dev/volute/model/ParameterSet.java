package dev.volute.model;

import dev.volute.model.internal.json.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One compressor, complete: all that an FMU needs. {@link ParameterFile} reads and writes it.
 *
 * @param sourceMap the name of the map file that it was fitted to
 * @param note free text, such as a credit
 * @param heatCorrection the constant k with which heat was taken out of the map before the fit
 */
public record ParameterSet(
    String name,
    ModelKind model,
    @Nullable String sourceMap,
    @Nullable String note,
    @Quantity(atLeast = 0) @Nullable Double heatCorrection,
    Basis basis,
    Coefficients coefficients,
    @Nullable FitErrors fitErrors) {

  /**
   * Makes a set, whose soundness is not yet checked.
   *
   * @throws VoluteException if the name is blank, or the coefficients are those of another model
   */
  public ParameterSet {
    if (name.isBlank()) {
      throw new VoluteException("name must not be empty.");
    }
    if (!model.coefficients().isInstance(coefficients)) {
      throw new VoluteException(
          "model is "
              + model
              + ", but the coefficients are those of "
              + coefficients.getClass().getSimpleName()
              + ".");
    }
  }

  public ParameterSet withNote(@Nullable String newNote) {
    return new ParameterSet(
        name, model, sourceMap, newNote, heatCorrection, basis, coefficients, fitErrors);
  }

  public ParameterSet withHeatCorrection(double constant) {
    return new ParameterSet(name, model, sourceMap, note, constant, basis, coefficients, fitErrors);
  }

  /** Returns the compressor at its own size. */
  public Compressor compressor() {
    return compressor(Scales.NONE);
  }

  /** Returns the compressor resized. All factors must be above zero. */
  public Compressor compressor(Scales scales) {
    return new Compressor(basis, coefficients.model(basis), scales);
  }

  /**
   * Checks the speed lines from rest to overspeed.
   *
   * @throws VoluteException that names the place and the rule, if the set is unsound
   */
  public void requireSound() {
    Soundness.require(basis, coefficients.model(basis));
  }
}
