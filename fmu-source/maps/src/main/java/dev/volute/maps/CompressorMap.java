package dev.volute.maps;

import dev.volute.model.Gas;
import dev.volute.model.Impeller;
import dev.volute.model.Inlet;
import dev.volute.model.MapExtent;
import dev.volute.model.internal.GasChange;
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
 * @param gas the gas that it was measured in
 */
public record CompressorMap(
    String fileName,
    List<MeasuredLine> lines,
    Inlet reference,
    OptionalDouble impellerDiameter,
    Gas gas) {

  /**
   * Copies the lines.
   *
   * @param fileName the name of the map's file
   * @param lines slowest first
   * @param reference the inlet state that corrected values refer to
   * @param impellerDiameter in m
   * @param gas the gas that it was measured in
   */
  public CompressorMap {
    lines = List.copyOf(lines);
  }

  /**
   * Makes a map of air.
   *
   * @param fileName the name of the map's file
   * @param lines slowest first
   * @param reference the inlet state that corrected values refer to
   * @param impellerDiameter in m
   */
  public CompressorMap(
      String fileName, List<MeasuredLine> lines, Inlet reference, OptionalDouble impellerDiameter) {
    this(fileName, lines, reference, impellerDiameter, Gas.AIR);
  }

  /**
   * Makes a map of air, from points in any order.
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
    return withLines(MeasuredLine.group(points));
  }

  /**
   * {@return the same map with other lines}
   *
   * @param newLines slowest first
   */
  public CompressorMap withLines(List<MeasuredLine> newLines) {
    return new CompressorMap(fileName, newLines, reference, impellerDiameter, gas);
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
        : Impeller.estimate(range(MapPoint::speed).getMax() * new GasChange(gas, Gas.AIR).speed());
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
