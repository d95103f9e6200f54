package dev.volute.tests;

import dev.volute.fit.Fitter;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Compressor;
import dev.volute.model.Gas;
import dev.volute.model.ModelKind;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Repeats the trial of Galindo 2019, section 3.2, on the maps that reach deep enough into choke.
 */
final class PapersTrial {
  private static final double LEAST_EFFICIENCY = 0.5;
  private static final double LEAST_MACH = 0.7;

  private final List<CompressorMap> maps;

  private PapersTrial(List<CompressorMap> maps) {
    this.maps =
        maps.stream()
            .filter(map -> map.range(MapPoint::efficiency).getMin() < LEAST_EFFICIENCY)
            .toList();
  }

  /** The first two figures of a row are the paper's, for its compressors A and B. */
  static List<String> rows(List<CompressorMap> maps) {
    PapersTrial trial = new PapersTrial(maps);
    BiPredicate<CompressorMap, MeasuredLine> isSlow =
        (map, line) ->
            map.impeller().tipSpeed(line.speed())
                < LEAST_MACH * map.reference().soundSpeed(Gas.AIR);
    BiPredicate<CompressorMap, MeasuredLine> isTop =
        (map, line) -> line.equals(map.lines().get(map.lines().size() - 1));
    return List.of(
        trial.row(
            "Low pressure ratio: flow (table 2)",
            1.21,
            3.65,
            (map, line) -> false,
            PapersTrial::endFlowError),
        trial.row(
            "Low speed: pressure ratio (table 3)", 5.71, 6.60, isSlow, PapersTrial::ratioError),
        trial.row("Low speed: flow (table 4)", 1.93, 1.20, isSlow, PapersTrial::endFlowError),
        trial.row("High speed: flow (table 5)", 1.1, 7.11, isTop, PapersTrial::endFlowError));
  }

  private String row(
      String name,
      double inA,
      double inB,
      BiPredicate<CompressorMap, MeasuredLine> isLeftOut,
      ToDoubleBiFunction<Compressor, MeasuredLine> error) {
    DoubleStream ours =
        Stream.of(ModelKind.GALINDO, ModelKind.ZONAL)
            .mapToDouble(
                model ->
                    maps.stream()
                        .flatMapToDouble(map -> errors(map, model, isLeftOut, error))
                        .average()
                        .orElse(Double.NaN));
    return Tables.row(name, DoubleStream.concat(DoubleStream.of(inA, inB), ours));
  }

  /** Tests the lines that are left out or, if there are none, all that lose a point. */
  private static DoubleStream errors(
      CompressorMap map,
      ModelKind model,
      BiPredicate<CompressorMap, MeasuredLine> isLeftOut,
      ToDoubleBiFunction<Compressor, MeasuredLine> error) {
    List<MeasuredLine> leftOut =
        map.lines().stream().filter(line -> isLeftOut.test(map, line)).toList();
    List<MapPoint> known =
        map.lines().stream()
            .filter(line -> !leftOut.contains(line))
            .flatMap(line -> line.points().stream())
            .filter(point -> point.efficiency() >= LEAST_EFFICIENCY)
            .toList();
    Compressor compressor = Fitter.fit(map.withPoints(known), model).compressor();
    return (leftOut.isEmpty()
            ? map.lines().stream().filter(line -> !known.contains(end(line)))
            : leftOut.stream())
        .mapToDouble(line -> 100 * error.applyAsDouble(compressor, line));
  }

  /**
   * The paper takes the flow at a pressure ratio of 1, which it measured. These maps end sooner.
   */
  private static double endFlowError(Compressor compressor, MeasuredLine line) {
    MapPoint end = end(line);
    return Math.abs(compressor.line(end.speed()).steadyFlow(end.pressureRatio()) / end.flow() - 1);
  }

  private static double ratioError(Compressor compressor, MeasuredLine line) {
    return line.range(
            point ->
                Math.abs(
                    compressor.line(point.speed()).pressureRatio(point.flow())
                            / point.pressureRatio()
                        - 1))
        .getAverage();
  }

  private static MapPoint end(MeasuredLine line) {
    return line.points().get(line.points().size() - 1);
  }
}
