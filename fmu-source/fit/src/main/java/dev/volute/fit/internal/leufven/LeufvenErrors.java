package dev.volute.fit.internal.leufven;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Compressor;
import dev.volute.model.Leufven;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The statistics of Leufvén 2011, tables 3 and 4: model less map over model, at measured flow. */
public final class LeufvenErrors {
  private static final double SPLIT = 0.6;

  private LeufvenErrors() {}

  public static List<String> table(CompressorMap map, ParameterSet set) {
    Compressor compressor = set.compressor();
    Leufven.Efficiency efficiency = ((Leufven) set.coefficients()).efficiency();
    ToDoubleFunction<MapPoint> ratioOf =
        point -> compressor.line(point.speed()).pressureRatio(point.flow());
    List<MapPoint> reached =
        map.points().stream().filter(point -> ratioOf.applyAsDouble(point) > 0).toList();
    List<String> lines =
        new ArrayList<>(
            List.of(
                Numbers.format(
                    "%-38s %6s %8s %8s %8s",
                    "Error at the measured flow, in %", "points", "mean", "std", "largest")));
    lines.addAll(
        rows(
            "pressure ratio",
            reached,
            point -> 1 - point.pressureRatio() / ratioOf.applyAsDouble(point)));
    lines.addAll(
        rows(
            "efficiency",
            map.points(),
            point -> 1 - point.efficiency() / efficiency.at(point.flow(), point.pressureRatio())));
    if (reached.size() < map.points().size()) {
      lines.add(
          "Left out of the pressure rows: "
              + (map.points().size() - reached.size())
              + " point(s) right of the ellipse's end, where that error has no value.");
    }
    return lines;
  }

  private static List<String> rows(
      String quantity, List<MapPoint> points, ToDoubleFunction<MapPoint> error) {
    return Stream.of(true, false)
        .map(
            high -> {
              SummaryStatistics errors = new SummaryStatistics();
              points.stream()
                  .filter(point -> point.efficiency() >= SPLIT == high)
                  .forEach(point -> errors.addValue(100 * error.applyAsDouble(point)));
              String label =
                  Numbers.format(
                      "%-38s %6d",
                      quantity + (high ? ", eta from 60 %" : ", eta below 60 %"), errors.getN());
              return errors.getN() == 0
                  ? label
                  : Numbers.format(
                      "%s %8.2f %8.2f %8.2f",
                      label,
                      errors.getMean(),
                      errors.getStandardDeviation(),
                      Math.max(errors.getMax(), -errors.getMin()));
            })
        .toList();
  }
}
