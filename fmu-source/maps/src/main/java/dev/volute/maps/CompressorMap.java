package dev.volute.maps;

import dev.volute.model.Impeller;
import dev.volute.model.Inlet;
import dev.volute.model.MapExtent;
import dev.volute.model.internal.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * A measured compressor map.
 *
 * @param fileName the name of the file that it came from, without folders
 * @param lines slowest first
 * @param reference the inlet state that corrected values refer to
 * @param impellerDiameter in m, where the map states it
 */
public record CompressorMap(
    String fileName, List<MeasuredLine> lines, Inlet reference, OptionalDouble impellerDiameter) {

  /**
   * Copies the lines.
   *
   * @param fileName the name of the map's file
   * @param lines slowest first
   * @param reference the inlet state that corrected values refer to
   * @param impellerDiameter in m
   */
  public CompressorMap {
    lines = List.copyOf(lines);
  }

  /**
   * Makes a map of points in any order.
   *
   * @param fileName the name of the map's file
   * @param points in any order
   * @param reference the inlet state that corrected values refer to
   * @param impellerDiameter in m
   * @return the map
   */
  public static CompressorMap of(
      String fileName, List<MapPoint> points, Inlet reference, OptionalDouble impellerDiameter) {
    return new CompressorMap(fileName, MeasuredLine.group(points), reference, impellerDiameter);
  }

  /**
   * {@return the same map with other points}
   *
   * @param points in any order
   */
  public CompressorMap withPoints(List<MapPoint> points) {
    return of(fileName, points, reference, impellerDiameter);
  }

  /**
   * {@return the same map with other lines}
   *
   * @param newLines slowest first
   */
  public CompressorMap withLines(List<MeasuredLine> newLines) {
    return new CompressorMap(fileName, newLines, reference, impellerDiameter);
  }

  /** {@return all points, line by line} */
  public List<MapPoint> points() {
    return lines.stream().flatMap(line -> line.points().stream()).toList();
  }

  /**
   * {@return the least, greatest and mean value of a quantity over all points}
   *
   * @param quantity such as {@code MapPoint::flow}
   */
  public DoubleSummaryStatistics range(ToDoubleFunction<MapPoint> quantity) {
    return points().stream().mapToDouble(quantity).summaryStatistics();
  }

  /** {@return the stated impeller, or else one estimated from the highest speed} */
  public Impeller impeller() {
    return impellerDiameter.isPresent()
        ? new Impeller(impellerDiameter.getAsDouble(), false)
        : Impeller.estimate(range(MapPoint::speed).getMax());
  }

  /** {@return how far the map reaches} */
  public MapExtent extent() {
    List<MapExtent.Span> spans =
        lines.stream()
            .map(
                line ->
                    new MapExtent.Span(
                        Numbers.round(line.speed(), 6),
                        Numbers.round(line.range(MapPoint::flow).getMin(), 4),
                        Numbers.round(line.range(MapPoint::flow).getMax(), 4),
                        Numbers.round(line.range(MapPoint::pressureRatio).getMin(), 4)))
            .toList();
    return new MapExtent(
        range(MapPoint::speed).getMax(),
        range(MapPoint::flow).getMax(),
        range(MapPoint::pressureRatio).getMax(),
        spans);
  }
}
