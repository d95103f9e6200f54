package dev.volute.fit;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Impeller;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Takes out of a map the heat that a hot gas stand's turbine adds to the compressor's air (Llamas
 * 2017, section 2). A constant heat flow Q adds k/(φ₁M³) to the work coefficient λ, with k =
 * Q/(ρ₁a₁³D₂²).
 */
public final class HeatCorrection {
  // The exit state follows the method of Llamas and Eriksson's toolbox, with these three of its
  // values.
  /** Disc friction adds this, over φ₁, as a share to the Euler work. */
  private static final double DISC_FRICTION = 0.004;

  private static final double EXIT_WIDTH = 0.1; // b₂/D₂

  /** The exit's static pressure is the total one less this many times ρc². */
  private static final double DYNAMIC_PRESSURE = 0.275;

  // The rest only bound the search, and keep its results physical.
  private static final int DENSITY_ITERATIONS = 30;

  /** No point is corrected past this efficiency. */
  private static final double HIGHEST_EFFICIENCY = 0.95;

  /** In tip speeds. Deep in choke the iteration would run away without it. */
  private static final double MOST_VELOCITY = 1.5;

  /** The search for k covers this share of its range. */
  private static final double SEARCHED_SHARE = 0.99;

  /** A k below this share of its range counts as zero. */
  private static final double NEGLIGIBLE_SHARE = 1e-3;

  private final CompressorMap map;
  private final Impeller impeller;
  private final double density;
  private final double soundSpeed;

  public HeatCorrection(CompressorMap map) {
    this.map = map;
    impeller = map.impeller();
    density = map.reference().density(map.gas());
    soundSpeed = map.reference().soundSpeed(map.gas());
  }

  /** A point's exit flow coefficient φ₂, and its Euler work coefficient. */
  public record Exit(double flowCoefficient, double workCoefficient) {}

  /**
   * Finds the k, of zero or more, at which the speed lines best collapse onto one straight line.
   */
  public double bestConstant() {
    double most = mostConstant();
    if (most <= 0) {
      return 0;
    }
    double best =
        new BrentOptimizer(1e-6, 1e-5 * most)
            .optimize(
                MaxEval.unlimited(),
                GoalType.MINIMIZE,
                new SearchInterval(0, SEARCHED_SHARE * most),
                new UnivariateObjectiveFunction(this::scatter))
            .getPoint();
    return best < NEGLIGIBLE_SHARE * most ? 0 : Numbers.round(best, 3);
  }

  /**
   * Returns the map with its adiabatic efficiencies.
   *
   * @throws VoluteException if the constant is negative, or would lift an efficiency past 0.95
   */
  public CompressorMap corrected(double constant) {
    if (!(constant == 0 || (constant > 0 && constant <= mostConstant()))) {
      throw new VoluteException(
          Numbers.format(
              "the heat constant is %s, but for %s it must be from 0 to %.3g. A larger one would lift an efficiency past %s.",
              Numbers.brief(constant),
              map.fileName(),
              Math.max(0, mostConstant()),
              HIGHEST_EFFICIENCY));
    }
    return map.withPoints(
        map.points().stream()
            .map(
                point ->
                    !point.hasEfficiency()
                        ? point
                        : new MapPoint(
                            point.speed(),
                            point.flow(),
                            point.pressureRatio(),
                            point.efficiency()
                                * lambda(point)
                                / (lambda(point) - constant * heatPerConstant(point))))
            .toList());
  }

  /** Returns the heat flow, in W, that a constant stands for. */
  public double heatFlow(double constant) {
    return constant * density * Math.pow(soundSpeed, 3) * Math.pow(impeller.diameter(), 2);
  }

  /** Returns the state at the impeller's exit, with a constant's heat taken out. */
  public Exit exit(MapPoint point, double constant) {
    double tip = impeller.tipSpeed(point.speed());
    double lambda = lambda(point) - constant * heatPerConstant(point);
    double euler = lambda / (1 + DISC_FRICTION / inletFlowCoefficient(point));
    double area = Math.PI * EXIT_WIDTH * Math.pow(impeller.diameter(), 2);
    double totalTemperature = map.reference().temperature() + lambda * tip * tip / map.gas().cp();
    double totalPressure = map.reference().pressure() * point.pressureRatio();
    double exitDensity = density * point.pressureRatio();
    for (int i = 0; i < DENSITY_ITERATIONS; i++) {

      double velocitySquared =
          Math.min(
              Math.pow(point.flow() / (area * exitDensity), 2) + Math.pow(euler * tip, 2),
              Math.pow(MOST_VELOCITY * tip, 2));
      double temperature =
          Math.max(totalTemperature - velocitySquared / (2 * map.gas().cp()), totalTemperature / 2);
      // ρ = (p₀ − 0.275·ρc²)/(RT), solved for ρ
      exitDensity =
          totalPressure
              / (map.gas().gasConstant() * temperature + DYNAMIC_PRESSURE * velocitySquared);
    }
    return new Exit(point.flow() / (area * exitDensity * tip), euler);
  }

  /** Returns φ₁. */
  double inletFlowCoefficient(MapPoint point) {
    return point.flow()
        / (density * Math.pow(impeller.diameter(), 2) * impeller.tipSpeed(point.speed()));
  }

  private double scatter(double constant) {
    SimpleRegression line = new SimpleRegression();
    usable()
        .map(point -> exit(point, constant))
        .forEach(exit -> line.addData(exit.flowCoefficient, exit.workCoefficient));
    return line.getSumSquaredErrors();
  }

  private double mostConstant() {
    return usable()
        .mapToDouble(
            point ->
                lambda(point)
                    * (1 - point.efficiency() / HIGHEST_EFFICIENCY)
                    / heatPerConstant(point))
        .min()
        .orElse(0);
  }

  private Stream<MapPoint> usable() {
    return map.points().stream().filter(MapPoint::hasEfficiency);
  }

  private double lambda(MapPoint point) {
    double work =
        map.gas().cp()
            * map.reference().temperature()
            * map.gas().idealRise(point.pressureRatio())
            / point.efficiency();
    return work / Math.pow(impeller.tipSpeed(point.speed()), 2);
  }

  private double heatPerConstant(MapPoint point) {
    return 1
        / (inletFlowCoefficient(point)
            * Math.pow(impeller.tipSpeed(point.speed()) / soundSpeed, 3));
  }
}
