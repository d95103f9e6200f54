package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.zonal.DraftLine.Node;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.Point;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The zones of Galindo 2019, sections 4.2 to 4.5. docs/galindo.md lists where they depart. */
final class GalindoZones implements Zones {
  /** An extrapolated line has this many segments from its first point to a pressure ratio of 1. */
  private static final int SEGMENTS = 24;

  /** The surge line leaves a line at least this share of its peak's gain over the slower line. */
  private static final double LEAST_GAIN_KEPT = 0.5;

  private final Basis basis;
  private final GuideEllipse ellipse;

  GalindoZones(Basis basis, GuideEllipse ellipse) {
    this.basis = basis;
    this.ellipse = ellipse;
  }

  /** Sections 4.2 and 4.5.1. Where the ellipse would turn the line back, it drops straight. */
  @Override
  public DraftLine extended(DraftLine draft, MeasuredLine line, double smoothing) {
    Characteristic own = ellipse.at(draft.speed());
    DraftLine measured = draft.tidy();
    return LowRatioZone.blend(
        measured, ratio -> Math.max(stableFlow(own, ratio), measured.last().flow()));
  }

  /** Sections 4.3 and 4.5.2: Jensen's equation for the lowest line holds at every lower speed. */
  @Override
  public List<DraftLine> below(List<DraftLine> measured) {
    DraftLine lowest = measured.get(0);
    Jensen jensen =
        Jensen.fit(
            lowest.fromPeak().stream()
                .filter(node -> node.ratio() >= 1)
                .map(node -> Jensen.Coefficient.of(basis, lowest.speed(), node.point()))
                .toList());
    return new LowSpeedZone(basis, ellipse, lowest)
        .lines(speed -> jensenLine(jensen, lowest, speed));
  }

  private DraftLine jensenLine(Jensen jensen, DraftLine lowest, double speed) {
    DoubleUnaryOperator ratio = flow -> jensen.pressureRatio(basis, speed, flow);
    double open = jensen.openFlow(basis, speed);
    UnivariateFunction rightOfSurge = flow -> flow - lowest.surgeFlowAt(ratio.applyAsDouble(flow));
    double surge = new BrentSolver(1e-12 * open).solve(Integer.MAX_VALUE, rightOfSurge, 0, open);
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i <= SEGMENTS; i++) {
      // The line steepens toward its pole, so the nodes crowd there.
      double flow = Numbers.between(open, surge, Math.pow(1 - (double) i / SEGMENTS, 2));
      nodes.add(
          lowest
              .nodeAt(flow * lowest.speed() / speed)
              .at(flow, i == SEGMENTS ? 1 : ratio.applyAsDouble(flow)));
    }
    return new DraftLine(speed, nodes).tidy();
  }

  /** Sections 4.4, 4.5.2 and 4.5.3. */
  @Override
  public List<DraftLine> above(List<DraftLine> measured) {
    HighSpeedZone zone = new HighSpeedZone(basis, measured);
    DraftLine highest = measured.get(measured.size() - 1);
    List<DraftLine> lines = new ArrayList<>();
    double slowerPeak = highest.peak().ratio();
    for (double speed : zone.speeds()) {
      Characteristic own = ellipse.at(speed);
      double ratio = zone.surgeRatio(speed);
      double lowestTop = Numbers.between(slowerPeak, own.peak().ratio(), LEAST_GAIN_KEPT);
      double flow = Math.min(highest.surgeFlowAt(ratio), stableFlow(own, lowestTop));
      DraftLine line = ellipseLine(own, speed, Math.max(flow, own.peak().flow()), highest);
      lines.add(
          flow < line.first().flow()
              ? line.withParabola(flow, Math.max(line.first().ratio() - ratio, 0))
              : line);
      slowerPeak = line.first().ratio();
    }
    return lines;
  }

  /** Work above the trend is that of the top line, at the same share of its flow. */
  private static DraftLine ellipseLine(
      Characteristic own, double speed, double firstFlow, DraftLine highest) {
    Point first = new Point(firstFlow, own.pressureRatio(firstFlow));
    Point open = new Point(own.steadyFlow(1), 1);
    List<Point> points = new ArrayList<>(List.of(first));
    for (int i = 1; i < SEGMENTS; i++) {
      points.add(onTheWay(own, first, open, (double) i / SEGMENTS));
    }
    points.add(open);
    LowRatioZone.RATIOS_BELOW_ONE.forEach(
        ratio -> points.add(new Point(own.steadyFlow(ratio), ratio)));
    double toTopLine = highest.flowAt(1) / open.flow();
    return new DraftLine(
            speed,
            points.stream()
                .map(
                    point ->
                        highest.nodeAt(toTopLine * point.flow()).at(point.flow(), point.ratio()))
                .toList())
        .tidy();
  }

  /** Flow and ratio each count for half of the way, so flat and steep parts both get nodes. */
  private static Point onTheWay(Characteristic line, Point from, Point to, double share) {
    UnivariateFunction beyond =
        position -> {
          Point point = line.pointAt(position);
          return (point.flow() - from.flow()) / (to.flow() - from.flow())
              + (point.ratio() - from.ratio()) / (to.ratio() - from.ratio())
              - 2 * share;
        };
    return line.pointAt(
        new BrentSolver(1e-12)
            .solve(Integer.MAX_VALUE, beyond, Characteristic.PEAK, Characteristic.CHOKE));
  }

  private static double stableFlow(Characteristic line, double ratio) {
    return line.steadyFlow(Math.min(ratio, line.peak().ratio()));
  }
}
