package dev.volute.fit.internal.llamas;

import dev.volute.fit.internal.solver.MeasuredWork;
import dev.volute.fit.internal.solver.Solver;
import dev.volute.fit.internal.solver.SoundFit;
import dev.volute.fit.internal.solver.Steering;
import dev.volute.fit.internal.solver.Unknown;
import dev.volute.fit.internal.solver.Unknowns;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Coefficients;
import dev.volute.model.Llamas;
import dev.volute.model.Zonal;
import dev.volute.model.internal.Numbers;
import java.util.List;

/** Fits the 21 parameters of Llamas 2017. */
public final class LlamasFit {
  /** Γ in the paper's eq. 14. */
  public static final double SURGE_DEPTH = 0.5;

  /** A map whose flow reaches this, in kg/s, takes the marine start values. */
  private static final double MARINE_FLOW = 2;

  // The start values of Llamas and Eriksson's report LiTH-ISY-R-3102. Their highest work is unused.
  private static final Llamas AUTOMOTIVE =
      new Llamas(
          new Llamas.ChokeFlow(0.795, 0.278, 2.491, 1.441),
          new Llamas.ChokeRatio(0.109, 0.387, 3.493),
          new Llamas.ZeroSlopeFlow(0.671, 2.155),
          new Llamas.ZeroSlopeRatio(0.995, 2.274),
          new Llamas.Curvature(2.092, 0.984, 5.001),
          1,
          new Llamas.WorkIntercept(1.022, 0.0979),
          new Llamas.WorkSlope(0.403, 0.0177, 2.568),
          0.0111,
          1);
  private static final Llamas MARINE =
      new Llamas(
          new Llamas.ChokeFlow(0.769, 0.354, 3.726, 2.929),
          new Llamas.ChokeRatio(0.066, 0.641, 2.931),
          new Llamas.ZeroSlopeFlow(0.874, 2.149),
          new Llamas.ZeroSlopeRatio(1.020, 2.620),
          new Llamas.Curvature(2.453, 1.887, 2.421),
          1,
          new Llamas.WorkIntercept(0.988, 0.086),
          new Llamas.WorkSlope(0.311, 0.071, 5.209),
          0.0161,
          1);

  /**
   * A second start for the work model, whose error often has two valleys. In this one, work falls
   * with flow at low speed alone. Its values need only lie in that valley.
   */
  private static final Zonal.WorkTrend FLAT_AT_SPEED =
      new Zonal.WorkTrend(
          new Llamas.WorkIntercept(0.8, 0.02), new Llamas.WorkSlope(1.2, 0.45, 18), 0.025, 1);

  private final Llamas typical;
  private final double highestRatio;
  private final double maxWork;

  private LlamasFit(Basis basis, CompressorMap map) {
    typical = basis.map().maxFlow() >= MARINE_FLOW ? MARINE : AUTOMOTIVE;
    highestRatio = basis.map().maxPressureRatio();
    maxWork = maxWork(basis, map);
  }

  public static Coefficients fit(Basis basis, CompressorMap map, Steering steering) {
    LlamasFit fit = new LlamasFit(basis, map);
    List<Unknown> secondStart = Unknowns.askedBy(fitted -> fit.model(fitted, FLAT_AT_SPEED));
    return new SoundFit<>(basis, map, 1, steering, fitted -> fit.model(fitted, fit.typicalWork()))
        .run(List.of(secondStart));
  }

  /** Fits the work model alone, c16 to c21, to the measured work. */
  public static Zonal.WorkTrend workTrend(Basis basis, CompressorMap map) {
    LlamasFit fit = new LlamasFit(basis, map);
    List<MapPoint> points = map.points().stream().filter(MapPoint::hasEfficiency).toList();
    return Solver.fit(
        fitted -> fit.workModel(fitted, fit.typicalWork()),
        trend ->
            points.stream()
                .mapToDouble(
                    point ->
                        (trend.work(basis, point.speed(), point.flow())
                                - MeasuredWork.of(basis, point))
                            / (fit.maxWork * Math.pow(point.speed() / basis.map().maxSpeed(), 2)))
                .toArray());
  }

  private static double maxWork(Basis basis, CompressorMap map) {
    return Numbers.round(
        map.range(point -> point.hasEfficiency() ? MeasuredWork.of(basis, point) : 0).getMax(),
        Unknown.DIGITS);
  }

  /** The bounds are wider than the authors', since the penalties keep the fit sound. */
  private Llamas model(Unknowns fitted, Zonal.WorkTrend workStart) {
    Llamas.ChokeFlow chokeFlow =
        new Llamas.ChokeFlow(
            fitted.next(typical.chokeFlow().offset(), 0, 3),
            fitted.next(typical.chokeFlow().amplitude(), 0, 2),
            fitted.next(typical.chokeFlow().steepness(), 0, 10),
            fitted.next(typical.chokeFlow().shift(), 0, 10));
    Llamas.ChokeRatio chokeRatio =
        new Llamas.ChokeRatio(
            fitted.next(
                Math.min(typical.chokeRatio().offset(), 0.6 / highestRatio),
                0.05 / highestRatio,
                0.9 / highestRatio),
            fitted.next(typical.chokeRatio().gain(), 0, 1),
            fitted.next(typical.chokeRatio().exponent(), 1, 10));
    Llamas.ZeroSlopeFlow peakFlow =
        new Llamas.ZeroSlopeFlow(
            fitted.next(typical.zeroSlopeFlow().gain(), 0.2, 1.1),
            fitted.next(typical.zeroSlopeFlow().exponent(), 0.8, 4));
    Llamas.ZeroSlopeRatio peakRatio =
        new Llamas.ZeroSlopeRatio(
            fitted.next(typical.zeroSlopeRatio().gain(), 0.7, 1.4),
            fitted.next(typical.zeroSlopeRatio().exponent(), 1.5, 5));
    Llamas.Curvature curvature =
        new Llamas.Curvature(
            fitted.next(typical.curvature().offset(), 1.5, 5),
            fitted.next(typical.curvature().gain(), 0, 6),
            fitted.next(typical.curvature().exponent(), 1, 10));
    double arcShape = fitted.next(typical.arcShape(), 0.7, 1.6);
    Zonal.WorkTrend work = workModel(fitted, workStart);
    return new Llamas(
        chokeFlow,
        chokeRatio,
        peakFlow,
        peakRatio,
        curvature,
        arcShape,
        work.intercept(),
        work.slope(),
        work.friction(),
        maxWork);
  }

  private Zonal.WorkTrend typicalWork() {
    return new Zonal.WorkTrend(
        typical.workIntercept(), typical.workSlope(), typical.friction(), maxWork);
  }

  private Zonal.WorkTrend workModel(Unknowns fitted, Zonal.WorkTrend start) {
    return new Zonal.WorkTrend(
        new Llamas.WorkIntercept(
            fitted.next(start.intercept().square(), 0, 2.5),
            fitted.next(start.intercept().cube(), -1, 1)),
        new Llamas.WorkSlope(
            fitted.next(start.slope().gain(), 0, 2),
            fitted.next(start.slope().densityGain(), 0, 0.8),
            fitted.next(start.slope().densityExponent(), 0.5, 25)),
        fitted.next(start.friction(), 0, 0.1),
        maxWork);
  }
}
