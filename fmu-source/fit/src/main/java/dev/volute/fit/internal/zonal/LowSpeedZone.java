package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.zonal.DraftLine.Node;
import dev.volute.model.Basis;
import dev.volute.model.Extension;
import dev.volute.model.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The lines from rest up to the map, by Jensen's equation (Galindo 2019, section 4.3). The limits
 * here are choices.
 */
final class LowSpeedZone {
  private static final int NODES = 20;

  /** A wheel at rest passes at most this share of the lowest line's flow. */
  private static final double MOST_REST_FLOW = 0.5;

  /** No line is made below this share of the highest speed. */
  private static final double LOWEST_SPEED = 0.05;

  /** Lines keep below this share of the lowest measured line's speed and flow. */
  private static final double CLEAR_OF_LOWEST = 0.99;

  /** Nodes crowd toward choke with this power. */
  private static final double NODE_CROWDING = 1.5;

  /** The drift changes flow by at most this factor, either way. */
  private static final double MOST_FLOW_DRIFT = 1.25;

  /** Work drifts for at most this many spacings of the two lowest lines. */
  private static final double MOST_DRIFT_STEPS = 2;

  private final Basis basis;
  private final double restFlow; // at a pressure ratio of zero
  private final DraftLine lowest;
  private final DraftLine second;
  private final Jensen jensen;

  LowSpeedZone(Basis basis, GuideEllipse ellipse, List<DraftLine> measured) {
    this.basis = basis;

    lowest = measured.get(0);
    second = measured.get(1);
    restFlow = Math.min(ellipse.at(0).choke().flow(), MOST_REST_FLOW * lowest.flowAt(0));
    jensen =
        Jensen.fit(
            lowest.fromPeak().stream()
                .filter(node -> node.ratio() >= 1)
                .map(node -> Jensen.Coefficient.of(basis, lowest.speed(), node.point()))
                .toList());
  }

  List<DraftLine> lines() {
    Stream<DraftLine> turning =
        Extension.usualSpeeds(basis.map()).stream()
            .filter(
                speed ->
                    speed > LOWEST_SPEED * basis.map().maxSpeed()
                        && speed < CLEAR_OF_LOWEST * lowest.speed())
            .map(this::jensenLine)
            .map(this::withDrift);
    return Stream.concat(Stream.of(new DraftLine(0, List.of(new Node(0, 1, 0)))), turning)
        .map(this::withRestriction)
        .toList();
  }

  /** It starts on the straight surge line of section 4.5.2, and ends at a pressure ratio of 1. */
  private DraftLine jensenLine(double speed) {
    double share = speed / lowest.speed();
    double openFlow = share * lowest.flowAt(1);
    // Jensen's equation cannot bend over, so it is held to the head of the measured peak.
    double topRatio =
        basis.gas().pressureRatio(share * share * basis.gas().idealRise(lowest.peak().ratio()));
    double surgeFlow = lowest.first().flow() * (topRatio - 1) / (lowest.peak().ratio() - 1);
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < NODES; i++) {
      double flow =
          Numbers.between(openFlow, surgeFlow, Math.pow(1 - (double) i / NODES, NODE_CROWDING));
      double ratio = Math.min(jensen.pressureRatio(basis, speed, flow), topRatio);
      if (ratio > 1 + 1e-6) {
        nodes.add(lowest.nodeAt(flow / share).at(flow, ratio));
      }
    }
    nodes.add(lowest.last().at(openFlow, 1));
    return new DraftLine(speed, nodes);
  }

  /**
   * The paper holds the lowest line's coefficients, which is right only at low Mach numbers. Here
   * flow and work go on drifting as they do from the second line to the lowest. Compressibility
   * goes with the square of speed, so the drift dies out toward rest.
   */
  private DraftLine withDrift(DraftLine line) {
    double steps =
        (Math.pow(lowest.speed(), 2) - Math.pow(line.speed(), 2))
            / (Math.pow(second.speed(), 2) - Math.pow(lowest.speed(), 2));
    double flowStep = lowest.steepFlow(basis.gas()) / second.steepFlow(basis.gas());
    double flowScale =
        Numbers.clamp(
            Math.pow(flowStep * second.speed() / lowest.speed(), steps),
            1 / MOST_FLOW_DRIFT,
            MOST_FLOW_DRIFT);
    double workStep =
        lowest.nodes().stream()
            .filter(node -> node.ratio() > 1)
            .mapToDouble(
                node -> node.extraWork() - second.nodeAt(node.flow() / flowStep).extraWork())
            .average()
            .orElseThrow();
    return line.withNodes(
        node ->
            new Node(
                flowScale * node.flow(),
                node.ratio(),
                node.extraWork() + Math.min(steps, MOST_DRIFT_STEPS) * workStep));
  }

  /**
   * Continues below a pressure ratio of 1, where the paper stops. There the wheel is a restriction,
   * so the square of the flow grows with the pressure drop.
   */
  private DraftLine withRestriction(DraftLine line) {
    double share = line.speed() / lowest.speed();
    return line.followedBy(
        LowRatioZone.RATIOS_BELOW_ONE.stream()
            .map(
                ratio -> {
                  double gain =
                      Numbers.between(
                          restFlow * restFlow * (1 - ratio * ratio),
                          Math.pow(lowest.flowAt(ratio), 2) - Math.pow(lowest.flowAt(1), 2),
                          share * share);
                  return line.last()
                      .at(
                          Math.min(
                              Math.sqrt(Math.pow(line.last().flow(), 2) + gain),
                              CLEAR_OF_LOWEST * lowest.flowAt(ratio)),
                          ratio);
                })
            .toList());
  }
}
