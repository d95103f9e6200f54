package dev.volute.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.Zonal;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The synthetic maps here follow eqs. 8 to 13 of Galindo 2019 exactly, so each zone's values can be
 * worked out from the paper's equations. A speed n is a share of the highest.
 */
class GalindoFitTest {
  private static final double TOP = 180_000;
  private static final double[] SPEEDS = {0.4, 0.55, 0.7, 0.85, 1};
  private static final CompressorMap MAP = map(0);
  private static final ParameterSet SET = Fitter.fit(MAP, ModelKind.GALINDO);

  private static double peakFlow(double n) {
    return 0.1 * Math.pow(n, 1.8); // eq. 12
  }

  private static double peakRatio(double n) {
    return 1 + 2 * Math.pow(n, 2.3); // eq. 13
  }

  /** Eq. 8, solved for the flow. */
  private static double ellipseFlow(double n, double ratio) {
    double across =
        Math.pow(1 - Math.pow(ratio / peakRatio(n), 2.5 + 4 * Math.pow(n, 3)), 1 / (2.2 + n));
    return Numbers.between(peakFlow(n), 0.07 + 0.15 * n, across);
  }

  /**
   * Each line ends at 0.6 of its pressure rise. It may begin a share of its peak's flow left of it.
   */
  private static CompressorMap map(double leftOfPeak) {
    List<MapPoint> points = new ArrayList<>();
    for (double n : SPEEDS) {
      if (leftOfPeak > 0) {
        points.add(
            new MapPoint(
                n * TOP,
                (1 - leftOfPeak) * peakFlow(n),
                Numbers.between(peakRatio(n), 1, 0.03),
                0.7));
      }
      for (int i = 0; i < 8; i++) {
        double ratio = Numbers.between(peakRatio(n), 1, 0.4 * Math.pow(i / 7.0, 2));
        points.add(new MapPoint(n * TOP, ellipseFlow(n, ratio), ratio, 0.74 - 0.002 * i * i));
      }
    }
    return CompressorMap.of("ellipse.csv", points, Inlet.STANDARD, OptionalDouble.of(0.055));
  }

  private static Zonal.Line line(ParameterSet set, double n) {
    return ((Zonal) set.coefficients())
        .lines().stream()
            .filter(line -> Math.abs(line.speed() - n * TOP) < 1)
            .findAny()
            .orElseThrow();
  }

  /** Section 4.5.4 keeps the mean spacing of 0.15. Rest and overspeed are for the FMU. */
  @Test
  void itHasThePapersLines() {
    assertThat(((Zonal) SET.coefficients()).lines())
        .map(line -> Numbers.round(line.speed() / TOP, 4))
        .containsExactly(0.0, 0.1, 0.25, 0.4, 0.55, 0.7, 0.85, 1.0, 1.15, 1.25);
  }

  /** Section 4.2. */
  @ParameterizedTest
  @ValueSource(doubles = {0.4, 0.7, 1})
  void aLineReachesARatioOfOneOnTheEllipse(double n) {
    assertThat(SET.compressor().line(n * TOP).steadyFlow(1))
        .isCloseTo(ellipseFlow(n, 1), withinPercentage(0.1));
  }

  /**
   * Section 4.5.1. A last point that lies off the ellipse is kept. It moves the fitted ellipse a
   * little.
   */
  @Test
  void theBlendLeadsFromTheMeasuredPointsToTheEllipse() {
    MapPoint last = MAP.lines().get(2).points().get(7);
    MapPoint moved =
        new MapPoint(last.speed(), 0.99 * last.flow(), last.pressureRatio(), last.efficiency());
    Zonal.Line line =
        line(
            Fitter.fit(
                Maps.changed(MAP, point -> point.equals(last) ? moved : point), ModelKind.GALINDO),
            0.7);
    List<Double> offsets =
        IntStream.rangeClosed(7, line.pressureRatio().indexOf(1.0))
            .mapToObj(i -> line.flow().get(i) / ellipseFlow(0.7, line.pressureRatio().get(i)) - 1)
            .toList();
    assertThat(offsets.get(0)).isCloseTo(-0.01, within(1e-6));
    assertThat(offsets).allMatch(offset -> Math.abs(offset) < 0.015);
    assertThat(offsets.get(offsets.size() - 1)).isCloseTo(0, within(0.006));
  }

  /**
   * Section 4.3. Eq. 5 times its denominator is ψφ = k₃ψ − k₁ − k₂φ, so a linear regression tells
   * whether the slow lines follow one such equation. It must be the lowest line's, too.
   */
  @Test
  void slowLinesFollowJensensEquationForTheLowestLine() {
    List<double[]> slow = new ArrayList<>(coefficients(0.1));
    slow.addAll(coefficients(0.25));
    OLSMultipleLinearRegression jensen = new OLSMultipleLinearRegression();
    jensen.newSampleData(
        slow.stream().mapToDouble(point -> point[0] * point[1]).toArray(),
        slow.toArray(double[][]::new));
    assertThat(jensen.calculateRSquared()).isCloseTo(1, within(1e-6));
    double[] k = jensen.estimateRegressionParameters(); // −k₁, −k₂, k₃
    double peak = coefficients(0.4).get(0)[1];
    for (double[] point : coefficients(0.4)) {
      assertThat((-k[0] - k[1] * point[0]) / (k[2] - point[0]))
          .isCloseTo(point[1], within(0.07 * peak));
    }
  }

  /** Returns φ and ψ (eqs. 1 and 2) without their constant factors, down to a ratio of 1. */
  private static List<double[]> coefficients(double n) {
    Zonal.Line line = line(SET, n);
    return IntStream.rangeClosed(0, line.pressureRatio().indexOf(1.0))
        .mapToObj(
            i ->
                new double[] {
                  line.flow().get(i) / n, Gas.AIR.idealRise(line.pressureRatio().get(i)) / (n * n)
                })
        .toList();
  }

  /** Section 4.5.2. */
  @Test
  void belowTheMapTheSurgeLineRunsStraightToRest() {
    for (double n : new double[] {0.1, 0.25}) {
      var peak = SET.compressor().line(n * TOP).peak();
      assertThat((peak.ratio() - 1) / peak.flow())
          .isCloseTo((peakRatio(0.4) - 1) / peakFlow(0.4), withinPercentage(0.1));
    }
  }

  /** Section 4.4. Here the surge line cuts the ellipse right of its peak. */
  @Test
  void theFasterLineIsTheEllipseFromTheStraightSurgeLineOn() {
    Zonal.Line line = line(SET, 1.15);
    assertThat(line.flow().get(0))
        .isCloseTo(surgeFlow(MAP), withinPercentage(0.01))
        .isGreaterThan(peakFlow(1.15));
    for (double ratio : new double[] {3.5, 3, 2, 1}) {
      assertThat(SET.compressor().line(1.15 * TOP).steadyFlow(ratio))
          .isCloseTo(ellipseFlow(1.15, ratio), withinPercentage(0.3));
    }
  }

  /** Sections 4.1.2 and 4.5.3. */
  @Test
  void aParabolaJoinsTheSurgePointToThePeak() {
    CompressorMap map = map(0.3);
    Zonal.Line line = line(Fitter.fit(map, ModelKind.GALINDO), 1.15);
    assertThat(line.flow().get(0)).isCloseTo(surgeFlow(map), withinPercentage(0.01));
    for (int i = 0; i < 5; i++) {
      double left = (peakFlow(1.15) - line.flow().get(i)) / (peakFlow(1.15) - surgeFlow(map));
      assertThat(line.pressureRatio().get(i))
          .isCloseTo(
              Numbers.between(peakRatio(1.15), surgeRatio(map), left * left),
              withinPercentage(0.1));
    }
  }

  private static double surgeRatio(CompressorMap map) {
    WeightedObservedPoints points = new WeightedObservedPoints();
    map.lines()
        .forEach(line -> points.add(line.speed() / TOP, line.points().get(0).pressureRatio()));
    return new PolynomialFunction(PolynomialCurveFitter.create(2).fit(points.toList())).value(1.15);
  }

  private static double surgeFlow(CompressorMap map) {
    MapPoint top = map.lines().get(SPEEDS.length - 1).points().get(0);
    return top.flow() * (surgeRatio(map) - 1) / (top.pressureRatio() - 1);
  }

  /** Section 4.1.1 looks at flow alone. */
  @Test
  void aPointAtNearlyTheSameFlowIsRedundant() {
    MapPoint last =
        MAP.points().stream().max(Comparator.comparingDouble(MapPoint::flow)).orElseThrow();
    List<MapPoint> points = new ArrayList<>(MAP.points());
    points.add(new MapPoint(TOP, 1.001 * last.flow(), 0.9 * last.pressureRatio(), 0.6));
    CompressorMap map = MAP.withPoints(points);
    assertThat(Fitter.remarks(map, Fitter.fit(map, ModelKind.GALINDO)).get(0))
        .startsWith("Removed 1 redundant");
  }
}
