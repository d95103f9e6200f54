package dev.volute.fit.internal.llamas;

import dev.volute.fit.internal.solver.Solver;
import dev.volute.fit.internal.solver.SoundFit;
import dev.volute.fit.internal.solver.Unknown;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Coefficients;
import dev.volute.model.Llamas;
import dev.volute.model.MapExtent;
import dev.volute.model.Numbers;
import dev.volute.model.Zonal;
import java.util.List;
import java.util.function.Function;

/** Fits the 21 parameters of Llamas 2017. */
public final class LlamasFit {
  /** Γ in the paper's eq. 14. */
  public static final double SURGE_DEPTH = 0.5;

  /** A map whose flow reaches this, in kg/s, takes the marine start values. */
  private static final double MARINE_FLOW = 2;

  private LlamasFit() {}

  public static Coefficients fit(Basis basis, CompressorMap map) {
    double maxWork = maxWork(basis, map);
    return new SoundFit<>(
            basis,
            unknowns(basis.map()),
            1,
            c ->
                new Llamas(
                    new Llamas.ChokeFlow(c[0], c[1], c[2], c[3]),
                    new Llamas.ChokeRatio(c[4], c[5], c[6]),
                    new Llamas.ZeroSlopeFlow(c[7], c[8]),
                    new Llamas.ZeroSlopeRatio(c[9], c[10]),
                    new Llamas.Curvature(c[11], c[12], c[13]),
                    c[14],
                    new Llamas.WorkIntercept(c[15], c[16]),
                    new Llamas.WorkSlope(c[17], c[18], c[19]),
                    c[20],
                    maxWork))
        .to(map);
  }

  /** Fits the work model alone, c16 to c21, to the measured work. */
  public static Zonal.WorkTrend workTrend(Basis basis, CompressorMap map) {
    double maxWork = maxWork(basis, map);
    Function<double[], Zonal.WorkTrend> trendOf =
        c ->
            new Zonal.WorkTrend(
                new Llamas.WorkIntercept(c[0], c[1]),
                new Llamas.WorkSlope(c[2], c[3], c[4]),
                c[5],
                maxWork);
    List<MapPoint> points = map.points().stream().filter(MapPoint::hasEfficiency).toList();
    return trendOf.apply(
        Solver.fit(
            unknowns(basis.map()).subList(15, 21),
            1e-3,
            c ->
                points.stream()
                    .mapToDouble(
                        point ->
                            (trendOf.apply(c).work(basis, point.speed(), point.flow())
                                    - work(basis, point))
                                / (maxWork * Math.pow(point.speed() / basis.map().maxSpeed(), 2)))
                    .toArray()));
  }

  private static double maxWork(Basis basis, CompressorMap map) {
    return Numbers.round(
        map.range(point -> point.hasEfficiency() ? work(basis, point) : 0).getMax(),
        Unknown.DIGITS);
  }

  /** Returns a measured point's work, in J/kg. */
  public static double work(Basis basis, MapPoint point) {
    return basis.idealWork(point.pressureRatio()) / point.efficiency();
  }

  /**
   * The start values, automotive and marine, are those of Llamas and Eriksson's report
   * LiTH-ISY-R-3102. The bounds are wider than theirs, since the penalties keep the fit sound.
   */
  private static List<Unknown> unknowns(MapExtent map) {
    boolean marine = map.maxFlow() >= MARINE_FLOW;
    double top = map.maxPressureRatio();
    return List.of(
        new Unknown(marine ? 0.769 : 0.795, 0, 3), // c1
        new Unknown(marine ? 0.354 : 0.278, 0, 2),
        new Unknown(marine ? 3.726 : 2.491, 0, 10),
        new Unknown(marine ? 2.929 : 1.441, 0, 10),
        new Unknown(Math.min(marine ? 0.066 : 0.109, 0.6 / top), 0.05 / top, 0.9 / top), // c5
        new Unknown(marine ? 0.641 : 0.387, 0, 1),
        new Unknown(marine ? 2.931 : 3.493, 1, 10),
        new Unknown(marine ? 0.874 : 0.671, 0.2, 1.1), // c8
        new Unknown(marine ? 2.149 : 2.155, 0.8, 4),
        new Unknown(marine ? 1.020 : 0.995, 0.7, 1.4), // c10
        new Unknown(marine ? 2.620 : 2.274, 1.5, 5),
        new Unknown(marine ? 2.453 : 2.092, 1.5, 5), // c12
        new Unknown(marine ? 1.887 : 0.984, 0, 6),
        new Unknown(marine ? 2.421 : 5.001, 1, 10),
        new Unknown(1, 0.7, 1.6), // c15
        new Unknown(marine ? 0.988 : 1.022, 0, 2.5),
        new Unknown(marine ? 0.086 : 0.0979, -1, 1),
        new Unknown(marine ? 0.311 : 0.403, 0, 2), // c18
        new Unknown(marine ? 0.071 : 0.0177, 0, 0.8),
        new Unknown(marine ? 5.209 : 2.568, 0.5, 25),
        new Unknown(marine ? 0.0161 : 0.0111, 0, 0.1)); // c21
  }
}
