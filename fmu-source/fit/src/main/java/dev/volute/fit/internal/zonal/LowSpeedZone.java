package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.zonal.DraftLine.Node;
import dev.volute.model.Basis;
import dev.volute.model.Extension;
import dev.volute.model.internal.Numbers;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The lines from rest up to the map, and their part below a ratio of 1. The limits keep them in
 * order on any map.
 */
final class LowSpeedZone {
  /** A wheel at rest passes at most this share of the lowest line's flow. */
  private static final double MOST_REST_FLOW = 0.5;

  /** No line is made below this share of the highest speed. */
  private static final double LOWEST_SPEED = 0.05;

  /** Lines keep below this share of the lowest measured line's speed and flow. */
  private static final double CLEAR_OF_LOWEST = 0.99;

  private final Basis basis;
  private final double restFlow; // at a pressure ratio of zero
  private final DraftLine lowest;

  LowSpeedZone(Basis basis, GuideEllipse ellipse, DraftLine lowest) {
    this.basis = basis;
    this.lowest = lowest;
    restFlow = Math.min(ellipse.at(0).choke().flow(), MOST_REST_FLOW * lowest.flowAt(0));
  }

  /** Takes the method that gives a line at a speed, from surge to a pressure ratio of 1. */
  List<DraftLine> lines(Function<Double, DraftLine> lineAt) {
    Stream<DraftLine> turning =
        Extension.usualSpeeds(basis.map()).stream()
            .filter(
                speed ->
                    speed > LOWEST_SPEED * basis.map().maxSpeed()
                        && speed < CLEAR_OF_LOWEST * lowest.speed())
            .map(lineAt);
    return Stream.concat(Stream.of(new DraftLine(0, List.of(new Node(0, 1, 0)))), turning)
        .map(this::withRestriction)
        .toList();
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
