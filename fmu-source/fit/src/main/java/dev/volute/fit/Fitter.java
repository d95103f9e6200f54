package dev.volute.fit;

import dev.volute.fit.internal.ModelFits;
import dev.volute.fit.internal.leufven.LeufvenErrors;
import dev.volute.fit.internal.turbine.TurbineFit;
import dev.volute.fit.internal.turbine.TurbineSuspects;
import dev.volute.fit.internal.zonal.Preprocessing;
import dev.volute.fit.internal.zonal.ZonalRemarks;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapOptions;
import dev.volute.maps.MapPoint;
import dev.volute.maps.internal.turbines.TurbineReader;
import dev.volute.model.FitErrors;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.Turbine;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Turns a measured map into a sound parameter set. The same map always gives the same set. */
public final class Fitter {
  private static final int LEAST_POINTS_LEFT_OF_PEAK = 3;

  /**
   * A mean error above this, in per cent, means that the model does not suit the map. That is well
   * above a gas stand's scatter.
   */
  private static final double POOR_ERROR = 2.5;

  /**
   * The range in which a surge depth is looked for. It reaches from a barely rising line to one
   * that loses nearly all its boost.
   */
  private static final SearchInterval SURGE_DEPTHS = new SearchInterval(0.05, 0.9);

  private Fitter() {}

  /**
   * Reads a turbine's map, and fits it. What the reader assumed, and each point that looks
   * mistyped, is logged at level WARNING to the {@link System.Logger} named {@code
   * dev.volute.maps}.
   *
   * @param file the map, in any format of a compressor's
   * @param options what the file does not say
   * @return the turbine
   * @throws VoluteException if the file holds no turbine's map, or is ambiguous
   */
  public static Turbine fitTurbine(Path file, MapOptions options) {
    TurbineReader.Reading reading =
        TurbineSuspects.check(
            TurbineReader.read(file, new TurbineReader.Options(options)), options.dropSuspects());
    Stream.concat(
            reading.assumptions().stream().map(text -> "assumed: " + text),
            reading.warnings().stream())
        .forEach(
            text ->
                System.getLogger("dev.volute.maps")
                    .log(System.Logger.Level.WARNING, file + ": " + text));
    return Turbine.parse(TurbineFit.of(reading.map(), null, null).toJson());
  }

  /**
   * Fits with the surge depth that the model's paper takes for want of surge data. A poor fit is no
   * failure: see {@link #warning}.
   *
   * @param map the measured map
   * @param model which model to fit
   * @return the fitted set
   * @throws VoluteException if the map has fewer than 2 lines or 10 points, has no pressure ratio
   *     above 1 or one above 12, or allows no sound fit
   */
  public static ParameterSet fit(CompressorMap map, ModelKind model) {
    return fit(map, model, FitOptions.USUAL);
  }

  /**
   * Fits with a given surge depth.
   *
   * @param map the measured map
   * @param model which model to fit
   * @param surgeDepth Γ, the share of the peak pressure rise that is lost at zero flow
   * @return the fitted set
   * @throws VoluteException if the map has fewer than 2 lines or 10 points, has no pressure ratio
   *     above 1 or one above 12, or allows no sound fit, or if the depth is not between 0 and 1
   */
  public static ParameterSet fit(CompressorMap map, ModelKind model, double surgeDepth) {
    return fit(map, model, FitOptions.USUAL.withSurgeDepth(surgeDepth));
  }

  /**
   * Fits with a chosen surge line and depth.
   *
   * @param measured the measured map
   * @param model which model to fit
   * @param options how to fit
   * @return the fitted set
   * @throws VoluteException as {@link #fit(CompressorMap, ModelKind, double)} does, or if zonal is
   *     asked for as published
   */
  public static ParameterSet fit(CompressorMap measured, ModelKind model, FitOptions options) {
    return new ModelFits(measured, options).of(model);
  }

  /**
   * Finds the Γ that suits the points left of the zero-slope line (Leufvén 2011, section 3.2).
   *
   * @param map the measured map
   * @param model which model to fit
   * @return the surge depth
   * @throws VoluteException if fewer than three points lie there, or the map cannot be fitted
   */
  public static double surgeDepthOf(CompressorMap map, ModelKind model) {
    int measuredLeft =
        map.points().size()
            - map.lines().stream()
                .mapToInt(line -> Preprocessing.withoutPositiveSlope(line).points().size())
                .sum();
    if (measuredLeft < LEAST_POINTS_LEFT_OF_PEAK) {
      throw new VoluteException(
          Numbers.format(
              "%s has %d point(s) left of the zero-slope line, but fitting the surge depth needs %d. Give the depth, or a surge trace.",
              map.fileName(), measuredLeft, LEAST_POINTS_LEFT_OF_PEAK));
    }
    // A model that passes through those points does so whatever Γ is. Leufven has its arc.
    ModelKind smooth = ModelFits.keepsPoints(model) ? ModelKind.LEUFVEN : model;
    double depth =
        new BrentOptimizer(1e-3, 3e-3)
            .optimize(
                MaxEval.unlimited(),
                GoalType.MINIMIZE,
                SURGE_DEPTHS,
                new UnivariateObjectiveFunction(
                    trial ->
                        new ModelFits(map, FitOptions.USUAL.withSurgeDepth(trial)).scatter(smooth)))
            .getPoint();
    return Numbers.round(depth, 2);
  }

  /**
   * {@return what a model's paper reports beside the errors, as lines of text}
   *
   * @param map the measured map
   * @param set the compressor
   */
  public static List<String> remarks(CompressorMap map, ParameterSet set) {
    return switch (set.model()) {
      case LLAMAS -> List.of();
      case LEUFVEN -> LeufvenErrors.table(map, set);
      case ZONAL, GALINDO -> ZonalRemarks.of(map, set);
    };
  }

  /**
   * {@return a warning if the set is too far from its map to be trusted}
   *
   * @param set the compressor
   */
  public static Optional<String> warning(ParameterSet set) {
    FitErrors errors = set.fitErrors();
    if (errors == null || errors.worstMean() <= POOR_ERROR) {
      return Optional.empty();
    }
    return Optional.of(
        Numbers.format(
            "The mean error reaches %.1f %%, so this model follows the map poorly. The models are made for centrifugal compressors. Check the map's units, and compare the models with `volute validate`.",
            errors.worstMean()));
  }

  /**
   * {@return the shortest way from each of a map's points to a set's speed line, in per cent of the
   * map's means (Llamas 2017, eq. 30)}
   *
   * @param map the measured map
   * @param set the compressor
   */
  public static List<Residual> residuals(CompressorMap map, ParameterSet set) {
    List<MapPoint> points = map.points();
    List<Vector3D> offsets =
        ModelFits.offsets(map, set.basis(), set.coefficients().model(set.basis()));
    return IntStream.range(0, points.size())
        .mapToObj(
            i ->
                new Residual(
                    points.get(i),
                    offsets.get(i).getX(),
                    offsets.get(i).getY(),
                    offsets.get(i).getZ()))
        .toList();
  }
}
