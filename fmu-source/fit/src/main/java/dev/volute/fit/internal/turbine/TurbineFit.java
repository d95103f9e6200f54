package dev.volute.fit.internal.turbine;

import dev.volute.fit.internal.solver.Sample;
import dev.volute.maps.internal.turbines.TurbineMap;
import dev.volute.model.Gas;
import dev.volute.model.internal.Names;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.turbine.Corrections;
import dev.volute.model.internal.turbine.EfficiencyLaw;
import dev.volute.model.internal.turbine.FlowLaw;
import dev.volute.model.internal.turbine.TurbinePoint;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.Vanes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.jspecify.annotations.Nullable;

/**
 * Fits the two laws at each position of the vanes, and then the corrections that keep the points.
 */
public final class TurbineFit {
  static final int LEAST_POINTS = 4;

  /** The corrections take this many points at most, since their cost grows with the cube. */
  private static final int MOST_POINTS = 500;

  /** A mean miss of this share of the flow, or this much efficiency, weighs as one unit. */
  private static final double MISS = 0.01;

  /** A coefficient that is one spread from its usual value weighs as this many units. */
  private static final double PULL = 0.2;

  // The points' scatter as a share of the corrections' variance. More gives a smoother fit.
  private static final double FLOW_SCATTER = 1e-3;
  private static final double EFFICIENCY_SCATTER = 1e-2;

  /** A coefficient's usual value, which holds it where a map's short lines say little of it. */
  private record Usual(double value, double spread, double least, double most) {}

  private final List<TurbinePoint> points;
  private final double topSpeed;
  private final Gas gas;
  private final boolean isSingleCurve;

  private TurbineFit(List<TurbinePoint> points, double topSpeed, TurbineMap map) {
    isSingleCurve = map.isSingleCurve();
    this.points = points;
    this.topSpeed = topSpeed;
    gas = map.gas();
  }

  public static TurbineSet of(
      TurbineMap map, @Nullable Double bearingFriction, @Nullable String note) {
    Require.within(
        "the number of vane positions", map.positions().size(), 1, TurbineSet.MOST_POSITIONS, "");
    Map<Double, List<TurbinePoint>> kept = new TreeMap<>();
    map.positions()
        .forEach(
            (position, points) -> {
              Require.that(
                  points.size() >= LEAST_POINTS,
                  "the number of points"
                      + (map.positions().size() > 1
                          ? " at the vane position " + Numbers.brief(position)
                          : ""),
                  points.size(),
                  "",
                  "at least " + LEAST_POINTS);
              kept.put(
                  position,
                  Sample.of(points, MOST_POINTS).stream().map(TurbineFit::rounded).toList());
            });
    double topSpeed =
        kept.values().stream()
            .flatMap(List::stream)
            .mapToDouble(TurbinePoint::speed)
            .max()
            .orElseThrow();
    return new TurbineSet(
        Names.ofFile(map.fileName()),
        map.fileName(),
        note,
        map.gas(),
        map.wheel(),
        map.includesBearings(),
        bearingFriction,
        null,
        null,
        kept.entrySet().parallelStream()
            .map(entry -> new TurbineFit(entry.getValue(), topSpeed, map).vanes(entry.getKey()))
            .toList());
  }

  /**
   * How far a point is from a correction that was made without it.
   *
   * @param flow the logarithm of the measured flow over the predicted one
   * @param efficiency the measured less the predicted one
   * @param flowScore the first over its standard deviation, which is larger for a lonely point
   * @param efficiencyScore likewise
   */
  record Unseen(
      TurbinePoint point,
      double flow,
      double efficiency,
      double flowScore,
      double efficiencyScore) {}

  /**
   * Leaves each point of one position out in turn, in closed form (Rasmussen and Williams 2006, eq.
   * 5.12).
   */
  static List<Unseen> eachLeftOut(TurbineMap map, TurbineSet set, Vanes vanes) {
    TurbineFit fit = new TurbineFit(vanes.points(), set.topSpeed(), map);
    RealMatrix flow = fit.flowCovariance().getInverse();
    RealMatrix efficiency = fit.efficiencyCovariance(vanes.efficiencyLaw()).getInverse();
    List<TurbinePoint> points =
        Sample.of(Objects.requireNonNull(map.positions().get(vanes.position())), MOST_POINTS);
    return IntStream.range(0, points.size())
        .mapToObj(
            i -> {
              double flowMiss = vanes.flowWeights().get(i) / flow.getEntry(i, i);
              double efficiencyMiss = vanes.efficiencyWeights().get(i) / efficiency.getEntry(i, i);
              return new Unseen(
                  points.get(i),
                  flowMiss,
                  efficiencyMiss * fit.bladeSpeed(vanes.efficiencyLaw(), points.get(i)),
                  Math.abs(flowMiss) * Math.sqrt(flow.getEntry(i, i)),
                  Math.abs(efficiencyMiss) * Math.sqrt(efficiency.getEntry(i, i)));
            })
        .toList();
  }

  private static TurbinePoint rounded(TurbinePoint point) {
    return new TurbinePoint(
        Numbers.round(point.speed(), 7),
        Numbers.round(point.flow(), 7),
        Math.max(1.000001, Numbers.round(point.ratio(), 7)),
        Numbers.round(point.efficiency(), 7));
  }

  private Vanes vanes(double position) {
    FlowLaw flow = flowLaw();
    EfficiencyLaw efficiency = efficiencyLaw();
    return new Vanes(
        position,
        flow,
        efficiency,
        points,
        weights(flowCovariance(), point -> flowMiss(flow, point)),
        weights(
            efficiencyCovariance(efficiency),
            point -> efficiencyMiss(efficiency, point) / bladeSpeed(efficiency, point)));
  }

  private FlowLaw flowLaw() {
    double most = 1.1 * points.stream().mapToDouble(TurbinePoint::flow).max().orElseThrow();
    return best(
        // A single curve holds for every speed.
        x -> new FlowLaw(most * x[0], x[1], isSingleCurve ? 0 : x[2], isSingleCurve ? 0 : x[3]),
        this::flowMiss,
        new Usual(1, 1, 0.1, 10),
        new Usual(2, 1, 0.5, 8),
        new Usual(0, 0.15, -1, 1),
        new Usual(0.1, 0.2, 0, 2));
  }

  private EfficiencyLaw efficiencyLaw() {
    double peak = points.stream().mapToDouble(TurbinePoint::efficiency).max().orElseThrow();
    double speed =
        points.stream()
            .filter(point -> point.efficiency() > peak - 0.03)
            .mapToDouble(
                point ->
                    point.speed()
                        / topSpeed
                        / Math.sqrt(TurbinePoint.idealDrop(gas, point.ratio())))
            .average()
            .orElseThrow();
    return best(
        x -> new EfficiencyLaw(x[0], x[1], x[2], speed * x[3], x[4]),
        this::efficiencyMiss,
        new Usual(peak, 0.1, 0.1, 1),
        new Usual(0, 0.1, -1, 1),
        new Usual(0, 0.1, -1, 1),
        new Usual(1, 0.2, 0.3, 3),
        new Usual(0, 0.2, -1, 1));
  }

  private double flowMiss(FlowLaw law, TurbinePoint point) {
    return Math.log(point.flow() / law.at(point.speed() / topSpeed, point.ratio()));
  }

  private double bladeSpeed(EfficiencyLaw law, TurbinePoint point) {
    return law.bladeSpeed(point.speed() / topSpeed, TurbinePoint.idealDrop(gas, point.ratio()));
  }

  private double efficiencyMiss(EfficiencyLaw law, TurbinePoint point) {
    double x = bladeSpeed(law, point);
    return point.efficiency() - law.peakAt(point.speed() / topSpeed) * x * (2 - x);
  }

  /** Finds a law's coefficients by least squares within bounds. */
  private <T> T best(
      Function<double[], T> lawOf, ToDoubleBiFunction<T, TurbinePoint> miss, Usual... usual) {
    MultivariateFunction cost =
        x -> {
          T law = lawOf.apply(x);
          return points.stream()
                  .mapToDouble(point -> Math.pow(miss.applyAsDouble(law, point) / MISS, 2))
                  .average()
                  .orElseThrow()
              + IntStream.range(0, x.length)
                  .mapToDouble(i -> Math.pow(PULL * (x[i] - usual[i].value) / usual[i].spread, 2))
                  .sum();
        };
    Function<ToDoubleFunction<Usual>, double[]> each =
        part -> Stream.of(usual).mapToDouble(part).toArray();
    double[] found =
        new BOBYQAOptimizer(2 * usual.length + 1, 0.05, 1e-6)
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(cost),
                GoalType.MINIMIZE,
                new InitialGuess(each.apply(Usual::value)),
                new SimpleBounds(each.apply(Usual::least), each.apply(Usual::most)))
            .getPoint();
    return lawOf.apply(Arrays.stream(found).map(value -> Numbers.round(value, 5)).toArray());
  }

  private DecompositionSolver flowCovariance() {
    return covariance(
        Corrections.OF_FLOW, point -> Corrections.flowCoordinate(point.ratio()), FLOW_SCATTER);
  }

  private DecompositionSolver efficiencyCovariance(EfficiencyLaw law) {
    return covariance(
        Corrections.OF_EFFICIENCY, point -> bladeSpeed(law, point), EFFICIENCY_SCATTER);
  }

  private DecompositionSolver covariance(
      Corrections kind, ToDoubleFunction<TurbinePoint> coordinate, double scatter) {
    double[] coordinates = points.stream().mapToDouble(coordinate).toArray();
    double[][] covariance = new double[coordinates.length][coordinates.length];
    for (int i = 0; i < coordinates.length; i++) {
      for (int j = 0; j < coordinates.length; j++) {
        covariance[i][j] =
            kind.covariance(
                    (points.get(i).speed() - points.get(j).speed()) / topSpeed,
                    coordinates[i] - coordinates[j])
                + (i == j ? scatter : 0);
      }
    }
    return new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance)).getSolver();
  }

  private List<Double> weights(
      DecompositionSolver covariance, ToDoubleFunction<TurbinePoint> miss) {
    RealVector weights =
        covariance.solve(new ArrayRealVector(points.stream().mapToDouble(miss).toArray()));
    return Arrays.stream(weights.toArray()).mapToObj(weight -> Numbers.round(weight, 9)).toList();
  }
}
