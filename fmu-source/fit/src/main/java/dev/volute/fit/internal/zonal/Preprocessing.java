package dev.volute.fit.internal.zonal;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.ModelKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Galindo 2019, section 4.1.
 *
 * @param usable the map without the lines that would be left with one point
 * @param kept that, without its redundant points
 * @param falling that, without the points left of each line's peak
 */
public record Preprocessing(CompressorMap usable, CompressorMap kept, CompressorMap falling) {
  /** A point is redundant within this share of its line's mean spacing. */
  private static final double REDUNDANT = 0.05;

  /** The paper looks at flow alone. That removes a vertical choke line, which zonal keeps. */
  public static Preprocessing of(CompressorMap map, ModelKind model) {
    boolean byFlowAlone = model == ModelKind.GALINDO;
    List<MeasuredLine> usable =
        map.lines().stream()
            .filter(line -> withoutRedundant(line, byFlowAlone).points().size() > 1)
            .toList();
    List<MeasuredLine> kept =
        usable.stream().map(line -> withoutRedundant(line, byFlowAlone)).toList();
    return new Preprocessing(
        map.withLines(usable),
        map.withLines(kept),
        map.withLines(kept.stream().map(Preprocessing::withoutPositiveSlope).toList()));
  }

  private static MeasuredLine withoutRedundant(MeasuredLine line, boolean byFlowAlone) {
    double flowGap = REDUNDANT * meanSpacing(line, MapPoint::flow);
    double ratioGap =
        byFlowAlone
            ? Double.POSITIVE_INFINITY
            : REDUNDANT * meanSpacing(line, MapPoint::pressureRatio);
    List<MapPoint> kept = new ArrayList<>();
    for (MapPoint point : line.points()) {
      MapPoint before = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (before == null
          || Math.abs(point.flow() - before.flow()) > flowGap
          || Math.abs(point.pressureRatio() - before.pressureRatio()) > ratioGap) {
        kept.add(point);
      }
    }
    return new MeasuredLine(kept);
  }

  private static double meanSpacing(MeasuredLine line, ToDoubleFunction<MapPoint> quantity) {
    return (line.range(quantity).getMax() - line.range(quantity).getMin())
        / Math.max(1, line.points().size() - 1);
  }

  public static MeasuredLine withoutPositiveSlope(MeasuredLine line) {
    List<MapPoint> points = line.points();
    return new MeasuredLine(
        points.subList(
            points.indexOf(
                Collections.max(points, Comparator.comparingDouble(MapPoint::pressureRatio))),
            points.size()));
  }
}
