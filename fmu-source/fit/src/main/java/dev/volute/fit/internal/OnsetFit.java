package dev.volute.fit.internal;

import dev.volute.fit.FitOptions;
import dev.volute.fit.internal.solver.Distance;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.Coefficients;
import dev.volute.model.Compressor;
import dev.volute.model.CompressorModel;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.Scales;
import dev.volute.model.Soundness;
import dev.volute.model.SurgeOnset;
import dev.volute.model.VoluteException;
import dev.volute.model.Zonal;
import dev.volute.model.internal.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Takes from a map where its compressor surges, for any model. The numbers were set by trial on the
 * real maps of docs/accuracy.md.
 */
public final class OnsetFit {
  /** Surge has its full depth from this peak pressure ratio up. */
  private static final double DEEP_FROM_RATIO = 1.4;

  /** There is no surge up to this share of that pressure rise. */
  private static final double QUIET_SHARE = 0.25;

  /** A line with fewer points may have been cut short, and does not tell where surge begins. */
  private static final int LEAST_POINTS = 3;

  /** A surge point may move left by this share of its flow, to come nearer to a steep line. */
  private static final double MOST_SHIFT = 0.02;

  /**
   * If the surge line makes lines cross, it keeps these shares of its way from the model's peaks.
   */
  private static final List<Double> SHARES_KEPT = List.of(1.0, 0.75, 0.5, 0.25, 0.0);

  /** A start is forward this share above the highest measured point, unless that is absurd. */
  private static final double START_MARGIN = 0.01;

  private static final double MOST_START_ALLOWANCE = 0.3;

  private final Basis basis;
  private final CompressorModel model;
  private final CompressorMap map;
  private final double deepFrom;

  private OnsetFit(Basis basis, CompressorModel model, CompressorMap map, FitOptions options) {
    this.basis = basis;
    this.model = model;
    this.map = map;
    // A blower that never reaches the usual ratio still surges in the middle of its map.
    double seen =
        Math.min(
            ownLine(basis.map().middleSpeed()).peak().ratio(),
            Objects.requireNonNullElse(options.surgeSeenAt(), DEEP_FROM_RATIO));
    deepFrom = 1 + Numbers.round(Math.min(DEEP_FROM_RATIO, seen) - 1, 3);
  }

  /** Returns the basis with an onset. The model must be sound without one. */
  public static Basis of(
      Basis basis,
      ModelKind kind,
      Coefficients coefficients,
      CompressorMap map,
      FitOptions options) {
    OnsetFit fit = new OnsetFit(basis, coefficients.model(basis), map, options);
    if (options.surgeLine() == FitOptions.SurgeLine.MEASURED) {
      for (double share : SHARES_KEPT) {
        Basis trial =
            fit.with(
                kind == ModelKind.GALINDO
                    ? firstPoints((Zonal) coefficients)
                    : surgeLines(map).stream().map(line -> fit.limit(line, share)).toList());
        if (fit.isSound(trial)) {
          return trial;
        }
      }
    }
    return fit.with(List.of());
  }

  /** Says how far a set's surge line lies from the measured one, unless they agree. */
  public static Optional<String> describe(CompressorMap map, ParameterSet set) {
    Compressor compressor = set.compressor();
    DoubleSummaryStatistics gaps =
        surgeLines(map).stream()
            .mapToDouble(
                line ->
                    compressor.line(line.speed()).peak().flow()
                            / line.range(MapPoint::flow).getMin()
                        - 1)
            .summaryStatistics();
    SurgeOnset onset = set.basis().surge().onset();
    boolean isOwn = onset == null || onset.line().isEmpty();
    if (!isOwn && gaps.getMin() > -1.5 * MOST_SHIFT) {
      return Optional.empty();
    }
    return Optional.of(
        Numbers.format(
            "%s from %+.1f to %+.1f %% in flow from the measured surge line.",
            isOwn
                ? "Surge begins at the zero-slope line, which lies"
                : "So that speed lines do not cross, surge begins",
            100 * gaps.getMin(),
            100 * gaps.getMax()));
  }

  /** Galindo 2019, section 4.5.2, has put every line's first point on its surge line. */
  private static List<SurgeOnset.Limit> firstPoints(Zonal zonal) {
    return zonal.lines().stream()
        .skip(1)
        .map(line -> new SurgeOnset.Limit(line.speed(), line.flow().get(0)))
        .toList();
  }

  private static List<MeasuredLine> surgeLines(CompressorMap map) {
    List<MeasuredLine> whole =
        map.lines().stream().filter(line -> line.points().size() >= LEAST_POINTS).toList();
    return whole.isEmpty() ? map.lines() : whole;
  }

  private SurgeOnset.Limit limit(MeasuredLine measured, double shareKept) {
    double speed = Numbers.round(measured.speed(), 6);
    Characteristic line = ownLine(speed);
    double flow = measured.range(MapPoint::flow).getMin();
    if (flow > line.peak().flow()) {
      double nearest =
          line.pointAt(new Distance(basis, map, 0).nearest(measured.points().get(0), line)).flow();
      flow =
          Numbers.between(
              line.peak().flow(), Numbers.clamp(nearest, (1 - MOST_SHIFT) * flow, flow), shareKept);
    }
    return new SurgeOnset.Limit(speed, Numbers.round(flow, 5));
  }

  private Basis with(List<SurgeOnset.Limit> line) {
    Compressor compressor = new Compressor(with(line, 0), model, Scales.NONE);
    double needed =
        map.range(
                point -> point.pressureRatio() / compressor.line(point.speed()).peak().ratio() - 1)
            .getMax();
    return with(
        line,
        Numbers.round(
            Numbers.clamp(
                needed + START_MARGIN, basis.surge().startAllowance(), MOST_START_ALLOWANCE),
            2));
  }

  private Basis with(List<SurgeOnset.Limit> line, double startAllowance) {
    SurgeOnset onset =
        new SurgeOnset(
            line,
            Numbers.round(Numbers.between(1, deepFrom, QUIET_SHARE), 8),
            Numbers.round(deepFrom, 8),
            startAllowance);
    return new Basis(
        basis.reference(),
        basis.gas(),
        basis.impeller(),
        basis.map(),
        basis.surge().withOnset(onset));
  }

  private Characteristic ownLine(double speed) {
    return new Characteristic(model.line(speed), basis.surge());
  }

  private boolean isSound(Basis trial) {
    try {
      Soundness.require(trial, model);
      return true;
    } catch (VoluteException unsound) {
      return false;
    }
  }
}
