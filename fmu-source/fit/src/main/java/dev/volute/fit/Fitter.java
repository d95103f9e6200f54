package dev.volute.fit;

import dev.volute.fit.internal.OnsetFit;
import dev.volute.fit.internal.leufven.LeufvenErrors;
import dev.volute.fit.internal.leufven.LeufvenFit;
import dev.volute.fit.internal.llamas.LlamasFit;
import dev.volute.fit.internal.solver.Distance;
import dev.volute.fit.internal.zonal.Preprocessing;
import dev.volute.fit.internal.zonal.ZonalFit;
import dev.volute.fit.internal.zonal.ZonalRemarks;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Basis;
import dev.volute.model.Coefficients;
import dev.volute.model.CompressorModel;
import dev.volute.model.FitErrors;
import dev.volute.model.Gas;
import dev.volute.model.MapExtent;
import dev.volute.model.ModelKind;
import dev.volute.model.Names;
import dev.volute.model.Numbers;
import dev.volute.model.ParameterSet;
import dev.volute.model.Surge;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.lines.OnsetModel;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Turns a measured map into a sound parameter set. The same map always gives the same set. */
public final class Fitter {
  private static final int LEAST_LINES = 2;
  private static final int LEAST_POINTS = 10;

  /** One centrifugal stage reaches about 10. */
  private static final double HIGHEST_RATIO = 12;

  private static final int LEAST_POINTS_LEFT_OF_PEAK = 3;

  /** A mean error above this, in per cent, means that the model does not suit the map. A choice. */
  private static final double POOR_ERROR = 2.5;

  /** The range in which a surge depth is looked for. A choice. */
  private static final SearchInterval SURGE_DEPTHS = new SearchInterval(0.05, 0.9);

  private Fitter() {}

  /**
   * Fits with the surge depth that the model's paper takes for want of surge data. A poor fit is no
   * failure: see {@link #warning}.
   *
   * @throws VoluteException if the map has fewer than 2 lines or 10 points, has no pressure ratio
   *     above 1 or one above 12, or allows no sound fit
   */
  public static ParameterSet fit(CompressorMap map, ModelKind model) {
    return fit(map, model, FitOptions.USUAL);
  }

  /**
   * Fits with a given surge depth.
   *
   * @param surgeDepth Γ, the share of the peak pressure rise that is lost at zero flow
   * @throws VoluteException if the map has fewer than 2 lines or 10 points, has no pressure ratio
   *     above 1 or one above 12, or allows no sound fit, or if the depth is not between 0 and 1
   */
  public static ParameterSet fit(CompressorMap map, ModelKind model, double surgeDepth) {
    return fit(map, model, FitOptions.USUAL.withSurgeDepth(surgeDepth));
  }

  /**
   * Fits with a chosen surge line and depth.
   *
   * @throws VoluteException as {@link #fit(CompressorMap, ModelKind, double)} does
   */
  public static ParameterSet fit(CompressorMap measured, ModelKind model, FitOptions options) {
    CompressorMap map = usablePart(measured, model);
    double surgeDepth =
        Objects.requireNonNullElse(
            options.surgeDepth(),
            model == ModelKind.LLAMAS ? LlamasFit.SURGE_DEPTH : LeufvenFit.SURGE_DEPTH);
    if (!(surgeDepth > 0 && surgeDepth < 1)) {
      throw new VoluteException(
          "the surge depth is "
              + Numbers.brief(surgeDepth)
              + ", but must be above 0 and below 1. Write 50 % as 0.5.");
    }
    requireEnough(map, model);
    Basis plain = basis(map, surgeDepth);
    Coefficients coefficients = coefficients(plain, map, model);
    CompressorModel own = coefficients.model(plain);
    Basis basis = OnsetFit.of(plain, own, map, options);
    List<Vector3D> offsets = offsets(map, basis, own);
    FitErrors errors =
        new FitErrors(
            spread(offsets, Vector3D::getX),
            spread(offsets, Vector3D::getY),
            spread(offsets, Vector3D::getZ));
    ParameterSet set =
        new ParameterSet(
            Names.ofFile(map.fileName()),
            model,
            map.fileName(),
            null,
            null,
            basis,
            coefficients,
            errors);
    set.requireSound();
    return set;
  }

  /**
   * Finds the Γ that suits the points left of the zero-slope line (Leufvén 2011, section 3.2).
   *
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
    // The zonal model passes through those points whatever Γ is, so leufven, which has its arc,
    // decides.
    ModelKind smooth = model == ModelKind.ZONAL ? ModelKind.LEUFVEN : model;
    requireEnough(map, smooth);
    double depth =
        new BrentOptimizer(1e-3, 3e-3)
            .optimize(
                MaxEval.unlimited(),
                GoalType.MINIMIZE,
                SURGE_DEPTHS,
                new UnivariateObjectiveFunction(
                    trial -> {
                      Basis basis = basis(map, trial);
                      return new Distance(basis, map, 0)
                          .scatter(map.points(), coefficients(basis, map, smooth).model(basis));
                    }))
            .getPoint();
    return Numbers.round(depth, 2);
  }

  /** Returns what a model's paper reports beside the errors, as lines of text. */
  public static List<String> remarks(CompressorMap map, ParameterSet set) {
    return switch (set.model()) {
      case LLAMAS -> List.of();
      case LEUFVEN -> LeufvenErrors.table(map, set);
      case ZONAL -> ZonalRemarks.of(map, set);
    };
  }

  /** Returns a warning if the set is too far from its map to be trusted. */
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

  private static Coefficients coefficients(Basis basis, CompressorMap map, ModelKind model) {
    return switch (model) {
      case LLAMAS -> LlamasFit.fit(basis, map);
      case LEUFVEN -> LeufvenFit.fit(basis, map);
      case ZONAL -> ZonalFit.fit(basis, map);
    };
  }

  static Basis basis(CompressorMap map, double surgeDepth) {
    MapExtent extent = map.extent();
    return new Basis(
        map.reference(), Gas.AIR, map.impeller(), extent, Surge.typical(surgeDepth, extent));
  }

  static void requireEnough(CompressorMap map, ModelKind model) {
    if (map.lines().size() < LEAST_LINES || map.points().size() < LEAST_POINTS) {
      throw new VoluteException(
          Numbers.format(
              "%s has %d speed line(s) and %d point(s), but every model needs at least %d and %d. Add more of the map.",
              map.fileName(), map.lines().size(), map.points().size(), LEAST_LINES, LEAST_POINTS));
    }
    double highestRatio = map.range(MapPoint::pressureRatio).getMax();
    if (highestRatio <= 1.001) {
      throw new VoluteException(
          map.fileName()
              + " has no pressure ratio above 1. The ratio must be outlet over inlet pressure, both absolute.");
    }
    if (highestRatio > HIGHEST_RATIO) {
      throw new VoluteException(
          Numbers.format(
              "%s reaches a pressure ratio of %.1f, but the models are made for one centrifugal stage, up to %.0f. A multi-stage or axial map needs another tool.",
              map.fileName(), highestRatio, HIGHEST_RATIO));
    }
    if (model == ModelKind.ZONAL) {
      requireZonalLines(map);
    }
  }

  /** The zonal model draws a curve through each line's points, which one point alone has not. */
  private static CompressorMap usablePart(CompressorMap map, ModelKind model) {
    return model == ModelKind.ZONAL ? Preprocessing.withoutLonePoints(map) : map;
  }

  private static void requireZonalLines(CompressorMap map) {
    for (MeasuredLine line : map.lines()) {
      if (line.points().get(0).pressureRatio() <= 1) {
        throw new VoluteException(
            Numbers.format(
                "the line at %.0f rpm of %s starts at a pressure ratio of 1 or less, which the zonal model cannot follow. The llamas and leufven models can.",
                line.speed(), map.fileName()));
      }
    }
  }

  private static List<Vector3D> offsets(CompressorMap map, Basis basis, CompressorModel own) {
    return new Distance(basis, map, 1).offsets(map.points(), OnsetModel.of(basis, own));
  }

  private static FitErrors.Spread spread(List<Vector3D> offsets, ToDoubleFunction<Vector3D> axis) {
    DoubleSummaryStatistics errors =
        offsets.stream().mapToDouble(axis).map(Math::abs).summaryStatistics();
    return new FitErrors.Spread(
        Numbers.round(errors.getAverage(), 3), Numbers.round(errors.getMax(), 3));
  }

  /**
   * Returns the shortest way from each of a map's points to a set's speed line, in per cent of the
   * map's means (Llamas 2017, eq. 30).
   */
  public static List<Residual> residuals(CompressorMap map, ParameterSet set) {
    List<MapPoint> points = map.points();
    List<Vector3D> offsets = offsets(map, set.basis(), set.coefficients().model(set.basis()));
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
