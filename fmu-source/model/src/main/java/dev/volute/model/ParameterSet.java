package dev.volute.model;

import dev.volute.model.internal.json.Quantity;
import dev.volute.model.internal.lines.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * One compressor, complete: all that an FMU needs. {@link ParameterFile} reads and writes it.
 *
 * @param name the compressor's name in FMUs and reports
 * @param model which model the coefficients belong to
 * @param sourceMap the name of the map file that it was fitted to
 * @param note free text, such as a credit
 * @param heatCorrection the constant k with which heat was taken out of the map before the fit
 * @param basis what all models share: the reference conditions, gas, impeller, measured zone and
 *     surge shape
 * @param coefficients the model's own numbers
 * @param fitErrors the distance from the map's points, if the set was fitted
 * @param calibration what a log has changed, or null
 */
public record ParameterSet(
    String name,
    ModelKind model,
    @Nullable String sourceMap,
    @Nullable String note,
    @Quantity(atLeast = 0) @Nullable Double heatCorrection,
    Basis basis,
    Coefficients coefficients,
    @Nullable FitErrors fitErrors,
    @Nullable Calibration calibration) {

  /**
   * Makes a set, whose soundness is not yet checked.
   *
   * @param name the compressor's name in FMUs and reports
   * @param model which model the coefficients belong to
   * @param sourceMap the name of the map file, if any
   * @param note free text, such as a credit
   * @param heatCorrection the constant k of a heat correction, if any
   * @param basis what all models share: the reference conditions, gas, impeller, measured zone and
   *     surge shape
   * @param coefficients the model's own numbers
   * @param fitErrors the distance from the map's points, if the set was fitted
   * @param calibration what a log has changed, or null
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

  /**
   * Makes a set that is not calibrated.
   *
   * @param name the compressor's name in FMUs and reports
   * @param model which model the coefficients belong to
   * @param sourceMap the name of the map file, if any
   * @param note free text, such as a credit
   * @param heatCorrection the constant k of a heat correction, if any
   * @param basis what all models share: the reference conditions, gas, impeller, measured zone and
   *     surge shape
   * @param coefficients the model's own numbers
   * @param fitErrors the distance from the map's points, if the set was fitted
   */
  public ParameterSet(
      String name,
      ModelKind model,
      @Nullable String sourceMap,
      @Nullable String note,
      @Nullable Double heatCorrection,
      Basis basis,
      Coefficients coefficients,
      @Nullable FitErrors fitErrors) {
    this(name, model, sourceMap, note, heatCorrection, basis, coefficients, fitErrors, null);
  }

  /**
   * {@return the same set with another note}
   *
   * @param newNote free text, or null for none
   */
  public ParameterSet withNote(@Nullable String newNote) {
    return new ParameterSet(
        name,
        model,
        sourceMap,
        newNote,
        heatCorrection,
        basis,
        coefficients,
        fitErrors,
        calibration);
  }

  /**
   * {@return the same set with a record of the heat correction that its map had}
   *
   * @param constant the constant k, of 0 or more
   */
  public ParameterSet withHeatCorrection(double constant) {
    return new ParameterSet(
        name, model, sourceMap, note, constant, basis, coefficients, fitErrors, calibration);
  }

  /**
   * {@return the same set with the inertia of its impeller}
   *
   * @param inertia in kg·m²
   * @throws VoluteException if it is not above 0
   */
  public ParameterSet withWheelInertia(double inertia) {
    Impeller wheel = basis.impeller().withInertia(inertia);
    Basis other = new Basis(basis.reference(), basis.gas(), wheel, basis.map(), basis.surge());
    return new ParameterSet(
        name, model, sourceMap, note, heatCorrection, other, coefficients, fitErrors, calibration);
  }

  /** {@return the compressor at its own size} */
  public Compressor compressor() {
    return compressor(Scales.NONE);
  }

  /**
   * {@return the compressor resized} All factors must be above zero.
   *
   * @param scales the factors that resize the compressor
   */
  public Compressor compressor(Scales scales) {
    return new Compressor(basis, Tuning.model(this), scales);
  }

  /**
   * Checks the speed lines from rest to overspeed.
   *
   * @throws VoluteException that names the place and the rule, if the set is unsound
   */
  public void requireSound() {
    Basis fitted = Tuning.fittedBasis(this);
    Soundness.require(fitted, coefficients.model(fitted));
  }
}
