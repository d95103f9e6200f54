package dev.volute.fit;

import dev.volute.fit.DraftLine.Node;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.CompressorModel;
import dev.volute.model.Extension;
import dev.volute.model.MonotoneCubic;
import dev.volute.model.Numbers;
import dev.volute.model.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** The extrapolated zones of Galindo 2019, sections 4.2 to 4.5. */
final class Zones {
  private static final int NODES_PER_PART = 10;
  private static final double[] RATIOS_BELOW_ONE = {
    0.998, 0.99, 0.97, 0.93, 0.85, 0.7, 0.5, 0.25, 0
  };

  private final Basis basis;
  private final CompressorModel ellipse;
  private final Distance distance;

  Zones(Basis basis, CompressorModel ellipse, Distance distance) {
    this.basis = basis;
    this.ellipse = ellipse;
    this.distance = distance;
  }

  /**
   * Extends a measured line along the ellipse, with linear blending (sections 4.2 and 4.5.1). The
   * ellipse is first moved to meet the last point, or the blend could turn back in flow.
   */
  DraftLine withLowRatios(DraftLine measured) {
    Node last = measured.last();
    Characteristic line = ellipseAt(measured.speed());
    Point met =
        line.pointAt(Math.max(Characteristic.PEAK, positionOf(last, measured.speed(), line)));
    double riseScale =
        last.ratio() > 1 && met.ratio() > 1 ? (met.ratio() - 1) / (last.ratio() - 1) : 1;
    DoubleUnaryOperator onEllipse =
        ratio ->
            last.flow()
                - met.flow()
                + line.steadyFlow(ratio > 1 ? 1 + riseScale * (ratio - 1) : ratio);
    List<Node> more = new ArrayList<>();
    if (last.ratio() > 1) {
      List<Node> ends =
          new ArrayList<>(
              measured
                  .fromPeak()
                  .subList(
                      Math.max(0, measured.fromPeak().size() - 2), measured.fromPeak().size()));
      ends.add(last.at(onEllipse.applyAsDouble(1), 1));
      MonotoneCubic spline =
          new MonotoneCubic(
              ends.stream().mapToDouble(node -> -node.ratio()).toArray(),
              ends.stream().mapToDouble(Node::flow).toArray());
      for (int i = 1; i <= NODES_PER_PART; i++) {
        double share = Math.pow((double) i / NODES_PER_PART, 1.5);
        double ratio = i == NODES_PER_PART ? 1 : Numbers.between(last.ratio(), 1, share);
        more.add(
            last.at(
                Numbers.between(spline.at(-ratio), onEllipse.applyAsDouble(ratio), share), ratio));
      }
    }
    Arrays.stream(RATIOS_BELOW_ONE)
        .filter(ratio -> ratio < last.ratio() - 1e-3)
        .forEach(ratio -> more.add(last.at(onEllipse.applyAsDouble(ratio), ratio)));
    return measured.followedBy(more).tidy();
  }

  /**
   * Returns the lines from rest up to the lowest measured one, by Jensen's equation (section 4.3).
   */
  List<DraftLine> lowSpeeds(DraftLine lowest) {
    Jensen jensen =
        Jensen.fit(
            lowest.fromPeak().stream()
                .filter(node -> node.ratio() >= 1)
                .map(node -> Jensen.Coefficient.of(basis, lowest.speed(), node.point()))
                .toList());
    List<DraftLine> lines =
        new ArrayList<>(
            List.of(withRestriction(new DraftLine(0, List.of(new Node(0, 1, 0))), lowest)));
    for (double speed : Extension.usualSpeeds(basis.map())) {
      if (speed > 0.05 * basis.map().maxSpeed() && speed < 0.99 * lowest.speed()) {
        lines.add(withRestriction(jensenLine(jensen, speed, lowest), lowest));
      }
    }
    return lines;
  }

  /** It starts on the straight surge line of section 4.5.2, and ends at a pressure ratio of 1. */
  private DraftLine jensenLine(Jensen jensen, double speed, DraftLine lowest) {
    double share = speed / lowest.speed();
    DoubleUnaryOperator ratioAt = flow -> jensen.pressureRatio(basis, speed, flow);
    double openFlow = share * lowest.flowAt(1);
    double surgeFlow =
        lowest.first().flow()
            * (ratioAt.applyAsDouble(share * lowest.first().flow()) - 1)
            / (lowest.first().ratio() - 1);
    surgeFlow = Numbers.clamp(surgeFlow, 0.02 * openFlow, share * lowest.first().flow());
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < 2 * NODES_PER_PART; i++) {
      double flow =
          Numbers.between(surgeFlow, openFlow, 1 - Math.pow(1 - i / (2.0 * NODES_PER_PART), 1.5));
      // Jensen's equation cannot bend over, so it must not pass the peak of the measured line.
      double ratio =
          Math.min(
              ratioAt.applyAsDouble(flow),
              basis
                  .gas()
                  .pressureRatio(share * share * basis.gas().idealRise(lowest.peak().ratio())));
      if (ratio > 1 + 1e-6) {
        nodes.add(lowest.nodeAt(flow / share).at(flow, ratio));
      }
    }
    nodes.add(lowest.last().at(openFlow, 1));
    return new DraftLine(speed, nodes);
  }

  /**
   * Continues a slow line below a pressure ratio of 1, where the paper stops. There the wheel is a
   * restriction, so the square of the flow grows with the pressure drop.
   */
  private DraftLine withRestriction(DraftLine line, DraftLine lowest) {
    double share = line.speed() / lowest.speed();
    double openFlow = line.last().flow();
    double lowestOpenFlow = lowest.flowAt(1);
    return line.followedBy(
        Arrays.stream(RATIOS_BELOW_ONE)
            .mapToObj(
                ratio -> {
                  double atRest =
                      Math.min(ellipseAt(0).steadyFlow(ratio), 0.9 * lowest.flowAt(ratio));
                  double gain =
                      Numbers.between(
                          atRest * atRest,
                          Math.pow(lowest.flowAt(ratio), 2) - lowestOpenFlow * lowestOpenFlow,
                          share * share);
                  return line.last().at(Math.sqrt(openFlow * openFlow + gain), ratio);
                })
            .toList());
  }

  /** Returns the paper's one line above the map, and one at overspeed (section 4.4). */
  List<DraftLine> highSpeeds(List<DraftLine> measured) {
    DraftLine highest = measured.get(measured.size() - 1);
    double overspeed = Basis.OVERSPEED * basis.map().maxSpeed();
    double next = Collections.max(Extension.usualSpeeds(basis.map()));
    PolynomialFunction surgeRatio =
        new PolynomialFunction(
            Jensen.linearFit(
                measured,
                line -> {
                  double share = line.speed() / highest.speed();
                  return new double[] {1, share, measured.size() > 2 ? share * share : 0};
                },
                line -> line.first().ratio()));
    return (next < 0.97 * overspeed ? Stream.of(next, overspeed) : Stream.of(overspeed))
        .map(
            speed -> {
              double ratio =
                  highest.first().ratio()
                      + surgeRatio.value(speed / highest.speed())
                      - surgeRatio.value(1.0);
              return withSurgePoint(alongEllipse(highest, speed), ratio, highest);
            })
        .toList();
  }

  /** Moves each node as the ellipse moves with speed, so that no seam opens at the map's edge. */
  private DraftLine alongEllipse(DraftLine from, double speed) {
    Characteristic before = ellipseAt(from.speed());
    Characteristic after = ellipseAt(speed);
    double riseScale = (after.peak().ratio() - 1) / (before.peak().ratio() - 1);
    return new DraftLine(
            speed,
            from.fromPeak().stream()
                .map(
                    node -> {
                      double ratio =
                          node.ratio() > 1 ? 1 + riseScale * (node.ratio() - 1) : node.ratio();
                      double position =
                          Math.max(Characteristic.PEAK, positionOf(node, from.speed(), before));
                      Point old = before.pointAt(position);
                      double moved =
                          after.steadyFlow(
                              Math.min(
                                  after.peak().ratio(),
                                  old.ratio() > 1
                                      ? 1 + riseScale * (old.ratio() - 1)
                                      : old.ratio()));
                      return node.at(node.flow() * moved / old.flow(), ratio);
                    })
                .toList())
        .tidy();
  }

  /** Cuts a line at its surge point, or joins that to its peak by a parabola (4.5.2 and 4.5.3). */
  private static DraftLine withSurgePoint(
      DraftLine line, double predictedRatio, DraftLine highest) {
    Node peak = line.peak();
    double ratio =
        Numbers.clamp(predictedRatio, Numbers.between(1, peak.ratio(), 0.9), peak.ratio());
    // The straight surge line would soon pass the choke flow, so a margin to that is kept.
    double mostFlow =
        line.flowAt(1) * Numbers.between(highest.first().flow() / highest.flowAt(1), 1, 0.5);
    double flow =
        Math.min(highest.first().flow() * (ratio - 1) / (highest.first().ratio() - 1), mostFlow);
    List<Node> nodes = new ArrayList<>();
    if (flow > 0.99 * peak.flow()) {
      nodes.add(line.nodeAt(flow));
      line.nodes().stream()
          .filter(
              node ->
                  node.flow() > 1.001 * nodes.get(0).flow()
                      || node.ratio() < 0.99 * nodes.get(0).ratio())
          .forEach(nodes::add);
    } else {
      for (double left : new double[] {1, 0.75, 0.5, 0.25}) {
        nodes.add(
            peak.at(
                Numbers.between(peak.flow(), flow, left),
                Numbers.between(peak.ratio(), ratio, left * left)));
      }
      nodes.addAll(line.nodes());
    }
    return new DraftLine(line.speed(), nodes);
  }

  private Characteristic ellipseAt(double speed) {
    return new Characteristic(ellipse.line(speed), basis.surge());
  }

  private double positionOf(Node node, double speed, Characteristic line) {
    return distance.nearest(new MapPoint(speed, node.flow(), node.ratio(), 1), line);
  }
}
