package dev.volute.model;

import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.json.Quantity;
import java.util.List;
import java.util.Optional;

/**
 * How far the measured map reaches, in corrected quantities.
 *
 * @param lines the reach of each measured speed line, slowest first; may be empty
 */
public record MapExtent(
    @Quantity(unit = "rpm", above = 0) double maxSpeed,
    @Quantity(unit = "kg_s", above = 0) double maxFlow,
    @Quantity(above = 1) double maxPressureRatio,
    List<Span> lines) {
  /** The share by which a point may pass the map's edge, as fitted lines do, and still be on it. */
  public static final double EDGE = 0.01;

  /**
   * The middle of a map whose lines are unknown, as a share of its highest speed. Most maps are
   * measured from about 0.4 of it.
   */
  private static final double USUAL_MIDDLE = 0.7;

  /** The measured reach at one speed. */
  public record Span(
      @Quantity(unit = "rpm", above = 0) double speed,
      @Quantity(unit = "kg_s", atLeast = 0) double lowestFlow,
      @Quantity(unit = "kg_s", above = 0) double highestFlow,
      @Quantity(above = 0) double lowestPressureRatio) {}

  public MapExtent {
    lines = List.copyOf(lines);
    for (int i = 1; i < lines.size(); i++) {
      if (lines.get(i).speed <= lines.get(i - 1).speed) {
        throw new VoluteException("lines must be in order of rising speed_rpm.");
      }
    }
  }

  /** Returns the speed halfway up the map, in rpm. */
  public double middleSpeed() {
    return lines.isEmpty() ? USUAL_MIDDLE * maxSpeed : (lines.get(0).speed + maxSpeed) / 2;
  }

  /** Interpolates the reach between the measured lines. It is empty outside their speeds. */
  public Optional<Span> spanAt(double speed) {
    if (lines.isEmpty()
        || speed < (1 - EDGE) * lines.get(0).speed
        || speed > (1 + EDGE) * lines.get(lines.size() - 1).speed) {
      return Optional.empty();
    }
    Span below = lines.get(0);
    for (Span above : lines) {
      if (speed < above.speed) {
        double share =
            speed <= below.speed ? 0 : (speed - below.speed) / (above.speed - below.speed);
        return Optional.of(
            new Span(
                speed,
                Numbers.between(below.lowestFlow, above.lowestFlow, share),
                Numbers.between(below.highestFlow, above.highestFlow, share),
                Numbers.between(below.lowestPressureRatio, above.lowestPressureRatio, share)));
      }
      below = above;
    }
    return Optional.of(below);
  }

  /** Tells whether a point lies in the measured zone. */
  public boolean contains(double speed, double flow, double pressureRatio) {
    Span span = spanAt(speed).orElse(null);
    return span != null
        && flow >= (1 - EDGE) * span.lowestFlow
        && flow <= (1 + EDGE) * span.highestFlow
        && pressureRatio >= (1 - EDGE) * span.lowestPressureRatio;
  }
}
