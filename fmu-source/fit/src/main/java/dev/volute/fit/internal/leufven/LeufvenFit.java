package dev.volute.fit.internal.leufven;

import dev.volute.fit.internal.solver.Distance;
import dev.volute.fit.internal.solver.Solver;
import dev.volute.fit.internal.solver.SoundFit;
import dev.volute.fit.internal.solver.Steering;
import dev.volute.fit.internal.solver.Unknown;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.CompressorModel;
import dev.volute.model.Leufven;
import dev.volute.model.MapExtent;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Fits Leufvén 2011: the ellipse to flow and pressure ratio, and then the efficiency. */
public final class LeufvenFit {
  /** Γ without surge data (section 3.2). */
  public static final double SURGE_DEPTH = 0.35;

  /**
   * The inducer limit is kept if it leaves at most this share of the scatter. A smaller gain is not
   * worth more coefficients.
   */
  private static final double WORTH_A_LIMIT = 0.85;

  /** Stands in while the ellipse is fitted. */
  private static final Leufven.Efficiency CONSTANT = new Leufven.Efficiency(0.3, 0, 1, 0, 0, 0);

  private LeufvenFit() {}

  public static Leufven fit(Basis basis, CompressorMap map, Steering steering) {
    return ellipse(basis, map, steering)
        .withEfficiency(
            efficiency(
                basis.map(), map.points().stream().filter(MapPoint::hasEfficiency).toList()));
  }

  /** Fits the 11 parameters of Galindo 2019, eqs. 8 to 13. The result's torque has no meaning. */
  public static CompressorModel plainEllipse(Basis basis, CompressorMap map) {
    return ellipse(basis, map, Steering.AS_PUBLISHED, false).model(basis);
  }

  /** Fits eqs. 7 to 10. The result's efficiency has no meaning. */
  private static Leufven ellipse(Basis basis, CompressorMap map, Steering steering) {
    Distance distance = new Distance(basis, map, 0);
    Leufven free = ellipse(basis, map, steering, false);
    try {
      Leufven limited = ellipse(basis, map, steering, true);
      return distance.scatter(map.points(), limited.model(basis))
              < WORTH_A_LIMIT * distance.scatter(map.points(), free.model(basis))
          ? limited
          : free;
    } catch (VoluteException noSoundFitWithTheLimit) {
      return free;
    }
  }

  /** The paper gives no start values. These, and the bounds, follow the shape of its figure 5. */
  private static Leufven ellipse(
      Basis basis, CompressorMap map, Steering steering, boolean limited) {
    double flow = basis.map().maxFlow();
    double rise = basis.map().maxPressureRatio() - 1;
    return new SoundFit<>(
            basis,
            map,
            0,
            steering,
            fitted -> {
              Leufven.FlowExponent flowExponent =
                  new Leufven.FlowExponent(fitted.next(2.2, 1.5, 8), fitted.next(1, -0.3, 12));
              Leufven.RatioExponent ratioExponent =
                  new Leufven.RatioExponent(
                      fitted.next(2.5, 1.2, 20), fitted.next(6, 0, 80), fitted.next(3, 0.5, 10));
              double restFlow = fitted.next(0.35 * flow, 0.03 * flow, 1.5 * flow);
              double flowGain = fitted.next((limited ? 0.8 : 0.7) * flow, 0, 2 * flow);
              Leufven.SurgeFlow surgeFlow =
                  new Leufven.SurgeFlow(
                      fitted.next(0.65 * flow, 0.2 * flow, 1.1 * flow), fitted.next(2, 0.8, 4));
              Leufven.SurgeRatio surgeRatio =
                  new Leufven.SurgeRatio(
                      fitted.next(rise, 0.7 * rise, 1.4 * rise), fitted.next(2.4, 1.5, 5));
              Double inducerLimit =
                  limited ? fitted.next(1.02 * flow, 0.9 * flow, 1.5 * flow) : null;
              return new Leufven(
                  flowExponent,
                  ratioExponent,
                  new Leufven.MaxFlow(restFlow, flowGain, inducerLimit),
                  surgeFlow,
                  surgeRatio,
                  CONSTANT);
            })
        .run(List.of());
  }

  /** Q is fitted as two diagonal terms and a correlation, so that the best point is a maximum. */
  private static Leufven.Efficiency efficiency(MapExtent extent, List<MapPoint> points) {
    MapPoint best = Collections.max(points, Comparator.comparingDouble(MapPoint::efficiency));
    double flow = extent.maxFlow();
    double root = Math.sqrt(extent.maxPressureRatio() - 1);
    Leufven.Efficiency fitted =
        Solver.fit(
            unknowns -> {
              double highest =
                  unknowns.next(
                      best.efficiency(),
                      0.8 * best.efficiency(),
                      Math.min(best.efficiency() + 0.03, 0.99));
              double bestFlow = unknowns.next(best.flow(), 0, 1.2 * flow);
              double bestRatio =
                  unknowns.next(
                      1 + Math.sqrt(Math.max(best.pressureRatio() - 1, 0)), 1, 1 + 1.2 * root);
              double q11 = unknowns.next(2 / (flow * flow), 0, 30 / (flow * flow));
              double correlation = unknowns.next(-0.8, -0.999, 0.999);
              double q22 = unknowns.next(2 / (root * root), 0, 30 / (root * root));
              return new Leufven.Efficiency(
                  highest, bestFlow, bestRatio, q11, correlation * Math.sqrt(q11 * q22), q22);
            },
            efficiency ->
                points.stream()
                    .mapToDouble(
                        point ->
                            efficiency.unlimitedAt(point.flow(), point.pressureRatio())
                                - point.efficiency())
                    .toArray());
    return new Leufven.Efficiency(
        fitted.best(),
        fitted.bestFlow(),
        fitted.bestRatio(),
        fitted.q11(),
        Numbers.round(fitted.q12(), Unknown.DIGITS),
        fitted.q22());
  }
}
