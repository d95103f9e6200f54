package dev.volute.fit.internal.validation;

import dev.volute.fit.internal.solver.Solver;
import dev.volute.fit.internal.zonal.Jensen;
import dev.volute.fit.internal.zonal.Jensen.Coefficient;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.MapExtent;
import dev.volute.model.Point;
import dev.volute.model.internal.Numbers;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Methods from Galindo 2019's review of the literature. They give pressure ratio alone, over
 * corrected speed in rpm and corrected flow in kg/s, and cannot be exported.
 */
public final class ComparisonMethods {
  private ComparisonMethods() {}

  /** Jensen's six-parameter equation (eq. 4). With k₅ and k₆ chosen, it is linear in the rest. */
  public static DoubleBinaryOperator jensen(Basis basis, CompressorMap map) {
    List<Coefficient> points = coefficients(basis, map.points());
    Function<double[], ToDoubleFunction<Coefficient>> withPole =
        free -> {
          double k6 = free[0];
          double k5 =
              points.stream()
                      .mapToDouble(point -> point.phi() - k6 * point.mach())
                      .max()
                      .orElseThrow()
                  + Math.exp(Numbers.clamp(free[1], -10, 3));
          ToDoubleFunction<Coefficient> toPole = point -> k5 + k6 * point.mach() - point.phi();
          double[] k =
              Solver.linearFit(
                  points,
                  point ->
                      DoubleStream.of(1, point.mach(), point.phi(), point.mach() * point.phi())
                          .map(term -> term / toPole.applyAsDouble(point))
                          .toArray(),
                  Coefficient::psi);
          return point ->
              toPole.applyAsDouble(point) <= 0
                  ? Double.NEGATIVE_INFINITY
                  : (k[0]
                          + k[1] * point.mach()
                          + k[2] * point.phi()
                          + k[3] * point.mach() * point.phi())
                      / toPole.applyAsDouble(point);
        };
    ToDoubleFunction<Coefficient> psi =
        withPole.apply(
            Solver.minimize(
                new double[] {0, -3},
                free -> {
                  ToDoubleFunction<Coefficient> trial = withPole.apply(free);
                  return points.stream()
                      .mapToDouble(point -> trial.applyAsDouble(point) - point.psi())
                      .toArray();
                }));
    return (speed, flow) ->
        Jensen.ratioOfHead(
            basis, speed, psi.applyAsDouble(Coefficient.of(basis, speed, new Point(flow, 1))));
  }

  /**
   * Martin's method: eq. 5 for each line, with coefficients that are linear in speed between the
   * lines. Outside them it holds the nearest line's.
   */
  public static DoubleBinaryOperator martin(Basis basis, CompressorMap map) {
    NavigableMap<Double, Jensen> lines = new TreeMap<>();
    map.lines()
        .forEach(line -> lines.put(line.speed(), Jensen.fit(coefficients(basis, line.points()))));
    return (speed, flow) -> {
      double inside = Numbers.clamp(speed, lines.firstKey(), lines.lastKey());
      Map.Entry<Double, Jensen> below = lines.floorEntry(inside);
      Map.Entry<Double, Jensen> above = lines.ceilingEntry(inside);
      double share =
          below.equals(above) ? 0 : (inside - below.getKey()) / (above.getKey() - below.getKey());
      Jensen from = below.getValue();
      Jensen to = above.getValue();
      return new Jensen(
              Numbers.between(from.k1(), to.k1(), share),
              Numbers.between(from.k2(), to.k2(), share),
              Numbers.between(from.k3(), to.k3(), share))
          .pressureRatio(basis, speed, flow);
    };
  }

  /** Müller's method (eqs. 6 and 7). */
  public static DoubleBinaryOperator mueller(Basis basis, CompressorMap map) {
    MapExtent extent = basis.map();
    double[] s =
        Solver.linearFit(
            map.points(),
            point -> {
              double flow = point.flow() / extent.maxFlow();
              return new double[] {
                Math.pow(point.speed() / extent.maxSpeed(), 2), flow * flow, flow, 1
              };
            },
            point -> basis.gas().idealRise(point.pressureRatio()));
    return (speed, realFlow) -> {
      double flow = realFlow / extent.maxFlow();
      return basis
          .gas()
          .pressureRatio(
              s[0] * Math.pow(speed / extent.maxSpeed(), 2)
                  + s[1] * flow * flow
                  + s[2] * flow
                  + s[3]);
    };
  }

  private static List<Coefficient> coefficients(Basis basis, List<MapPoint> points) {
    return points.stream()
        .map(
            point ->
                Coefficient.of(
                    basis, point.speed(), new Point(point.flow(), point.pressureRatio())))
        .toList();
  }
}
