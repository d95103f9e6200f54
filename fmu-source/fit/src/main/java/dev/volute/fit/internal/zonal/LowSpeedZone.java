package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.zonal.DraftLine.Node;
import dev.volute.model.Basis;
import dev.volute.model.Extension;
import dev.volute.model.Numbers;
import dev.volute.model.Zonal;
import java.util.List;
import java.util.stream.Stream;

/**
 * The lines from rest up to the map, each similar to the lowest measured one (Galindo 2019, section
 * 4.3). The limits here are choices.
 */
final class LowSpeedZone {
  /** A wheel at rest passes at most this share of the lowest line's flow. */
  private static final double MOST_REST_FLOW = 0.5;

  /** No line is made below this share of the highest speed. */
  private static final double LOWEST_SPEED = 0.05;

  /** Lines keep below this share of the lowest measured line's speed and flow. */
  private static final double CLEAR_OF_LOWEST = 0.99;

  /** A surge point left of this share of a line's first flow needs a node of its own. */
  private static final double NEAR_FIRST = 0.99;

  /** That node's pressure rise is within this share of the first node's. */
  private static final double MOST_RISE_CHANGE = 0.05;

  private final Basis basis;
  private final double restFlow; // at a pressure ratio of zero
  private final DraftLine lowest;
  private final Similarity similarity;

  LowSpeedZone(Basis basis, Zonal.WorkTrend trend, GuideEllipse ellipse, List<DraftLine> measured) {
    this.basis = basis;
    lowest = measured.get(0);
    similarity = new Similarity(basis, trend, lowest, measured.get(1));
    restFlow = Math.min(ellipse.at(0).choke().flow(), MOST_REST_FLOW * lowest.flowAt(0));
  }

  List<DraftLine> lines() {
    Stream<DraftLine> turning =
        Extension.usualSpeeds(basis.map()).stream()
            .filter(
                speed ->
                    speed > LOWEST_SPEED * basis.map().maxSpeed()
                        && speed < CLEAR_OF_LOWEST * lowest.speed())
            .map(this::similarLine)
            .map(this::withSurgePoint);
    return Stream.concat(Stream.of(new DraftLine(0, List.of(new Node(0, 1, 0)))), turning)
        .map(this::withRestriction)
        .toList();
  }

  /** It ends at a pressure ratio of 1. */
  private DraftLine similarLine(double speed) {
    return new DraftLine(speed, lowest.nodes().stream().filter(node -> node.ratio() > 1).toList())
        .followedBy(List.of(lowest.last().at(lowest.flowAt(1), 1)))
        .withNodes(node -> similarity.carry(node, speed))
        .tidy();
  }

  /** Continues a line straight to the left, as far as the straight surge line of section 4.5.2. */
  private DraftLine withSurgePoint(DraftLine line) {
    Node first = line.first();
    double flow = lowest.first().flow() * (first.ratio() - 1) / (lowest.first().ratio() - 1);
    if (flow > NEAR_FIRST * first.flow()) {
      return line;
    }
    Node next = line.nodes().get(1);
    double change =
        (next.ratio() - first.ratio()) * (flow - first.flow()) / (next.flow() - first.flow());
    double most = MOST_RISE_CHANGE * (first.ratio() - 1);
    Node surge = first.at(flow, first.ratio() + Numbers.clamp(change, -most, most));
    return new DraftLine(line.speed(), List.of(surge)).followedBy(line.nodes()).tidy();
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
