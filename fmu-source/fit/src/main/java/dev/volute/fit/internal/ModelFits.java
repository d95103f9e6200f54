package dev.volute.fit.internal;

import dev.volute.fit.FitOptions;
import dev.volute.fit.internal.leufven.LeufvenFit;
import dev.volute.fit.internal.llamas.LlamasFit;
import dev.volute.fit.internal.solver.Distance;
import dev.volute.fit.internal.solver.Steering;
import dev.volute.fit.internal.zonal.Preprocessing;
import dev.volute.fit.internal.zonal.ZonalFit;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Basis;
import dev.volute.model.Coefficients;
import dev.volute.model.CompressorModel;
import dev.volute.model.FitErrors;
import dev.volute.model.MapExtent;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.Surge;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Names;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.lines.OnsetModel;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Fits any of the models to one map. The llamas fit also guides zonal, and is made only once. Not
 * for several threads.
 */
public final class ModelFits {
  private static final int LEAST_LINES = 2;
  private static final int LEAST_POINTS = 10;

  /** One centrifugal stage reaches about 10. */
  private static final double HIGHEST_RATIO = 12;

  private final CompressorMap measured;
  private final FitOptions options;
  private final Steering steering;
  private @Nullable Coefficients llamas;

  public ModelFits(CompressorMap measured, FitOptions options) {
    // A program may have made the map itself, without the reader's checks.
    for (MapPoint point : measured.points()) {
      Require.positive("a point's speed", point.speed(), "rpm");
      Require.notNegative("a point's flow", point.flow(), "kg/s");
      Require.positive("a point's pressure ratio", point.pressureRatio(), "");
      Require.within(
          "a point's efficiency", point.efficiency(), point.hasEfficiency() ? 0.001 : -100, 1, "");
    }
    if (options.surgeSeenAt() != null) {
      Require.positive("the pressure ratio at which surge was seen", options.surgeSeenAt(), "");
    }
    this.measured = measured;
    this.options = options;
    steering = options.asPublished() ? Steering.AS_PUBLISHED : Steering.GUIDED;
  }

  /** Returns a sound set, or throws {@link VoluteException} with the reason. */
  public ParameterSet of(ModelKind model) {
    CompressorMap map = usablePart(model);
    Basis plain = basis(map, surgeDepth(model));
    Coefficients coefficients = coefficients(model, plain, map);
    Basis basis =
        options.asPublished() && model != ModelKind.GALINDO
            ? plain
            : OnsetFit.of(plain, model, coefficients, map, options);
    List<Vector3D> offsets = offsets(map, basis, coefficients.model(plain));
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

  /** Returns the points' distance from a model's own lines, in the plane of flow and ratio. */
  public double scatter(ModelKind model) {
    CompressorMap map = usablePart(model);
    Basis basis = basis(map, surgeDepth(model));
    return new Distance(basis, map, 0)
        .scatter(map.points(), coefficients(model, basis, map).model(basis));
  }

  private Coefficients coefficients(ModelKind model, Basis basis, CompressorMap map) {
    return switch (model) {
      case LLAMAS -> llamas();
      case LEUFVEN -> LeufvenFit.fit(basis, map, steering);
      case ZONAL -> {
        if (options.asPublished()) {
          throw new VoluteException(
              "zonal is Volute's own method, and has no published form. The paper that it began from is the galindo model.");
        }
        yield ZonalFit.own(basis, map, llamas().model(llamasBasis()));
      }
      case GALINDO -> ZonalFit.published(basis, map);
    };
  }

  private Coefficients llamas() {
    if (llamas == null) {
      llamas = LlamasFit.fit(llamasBasis(), measured, steering);
    }
    return llamas;
  }

  private Basis llamasBasis() {
    return basis(measured, surgeDepth(ModelKind.LLAMAS));
  }

  private double surgeDepth(ModelKind model) {
    double depth =
        Objects.requireNonNullElse(
            options.surgeDepth(),
            model == ModelKind.LLAMAS ? LlamasFit.SURGE_DEPTH : LeufvenFit.SURGE_DEPTH);
    if (!(depth > 0 && depth < 1)) {
      throw new VoluteException(
          "the surge depth is "
              + Numbers.brief(depth)
              + ", but must be above 0 and below 1. Write 50 % as 0.5.");
    }
    return depth;
  }

  /** Returns a map's basis, with no onset. */
  public static Basis basis(CompressorMap map, double surgeDepth) {
    MapExtent extent = map.extent();
    return new Basis(
        map.reference(), map.gas(), map.impeller(), extent, Surge.typical(surgeDepth, extent));
  }

  /** Tells whether a model draws a curve through each line's own points. */
  public static boolean keepsPoints(ModelKind model) {
    return model == ModelKind.ZONAL || model == ModelKind.GALINDO;
  }

  private CompressorMap usablePart(ModelKind model) {
    CompressorMap map = keepsPoints(model) ? Preprocessing.of(measured, model).usable() : measured;
    requireEnough(map);
    for (MeasuredLine line : map.lines()) {
      if (keepsPoints(model) && line.points().get(0).pressureRatio() <= 1) {
        throw new VoluteException(
            Numbers.format(
                "the line at %.0f rpm of %s starts at a pressure ratio of 1 or less, which the %s model cannot follow. The llamas and leufven models can.",
                line.speed(), map.fileName(), model));
      }
    }
    return map;
  }

  /** Returns the models that can be fitted with these options. */
  public static List<ModelKind> models(FitOptions options) {
    return Stream.of(ModelKind.values())
        .filter(model -> model != ModelKind.ZONAL || !options.asPublished())
        .toList();
  }

  /** Refuses a map that no model can take. */
  public static void requireEnough(CompressorMap map) {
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
  }

  /** Returns the shortest way from each point to the line at its speed, surge line and all. */
  public static List<Vector3D> offsets(CompressorMap map, Basis basis, CompressorModel own) {
    return new Distance(basis, map, 1).offsets(map.points(), OnsetModel.of(basis, own));
  }

  private static FitErrors.Spread spread(List<Vector3D> offsets, ToDoubleFunction<Vector3D> axis) {
    DoubleSummaryStatistics errors =
        offsets.stream().mapToDouble(axis).map(Math::abs).summaryStatistics();
    return new FitErrors.Spread(
        Numbers.round(errors.getAverage(), 3), Numbers.round(errors.getMax(), 3));
  }
}
