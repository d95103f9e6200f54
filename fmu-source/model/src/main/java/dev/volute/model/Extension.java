package dev.volute.model;

import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A speed line as a table, from zero flow to below a pressure ratio of 1. */
public final class Extension {
  private static final double LAST_RATIO = 0.9;

  /** The line's length is measured on this many chords. */
  private static final int CHORDS = 4000;

  /** One row: a place on the line, and the state there at reference conditions. */
  public record Row(double pressureRatio, OperatingPoint state) {}

  private Extension() {}

  /**
   * Returns the measured speeds, as many lower ones as fit at their mean spacing, and one higher
   * (Galindo 2019, section 4.5.4).
   */
  public static List<Double> usualSpeeds(MapExtent map) {
    List<Double> measured = map.lines().stream().map(MapExtent.Span::speed).toList();
    if (measured.size() < 2) {
      return IntStream.rangeClosed(1, 11)
          .mapToObj(tenths -> Numbers.round(map.maxSpeed() * tenths / 10, 6))
          .toList();
    }
    double lowest = measured.get(0);
    double highest = measured.get(measured.size() - 1);
    double spacing = (highest - lowest) / (measured.size() - 1);
    List<Double> speeds = new ArrayList<>(measured);
    for (int i = 1; lowest - i * spacing > 0.01 * spacing; i++) {
      speeds.add(0, Numbers.round(lowest - i * spacing, 6));
    }
    speeds.add(Math.min(Numbers.round(highest + spacing, 6), Basis.OVERSPEED * map.maxSpeed()));
    return speeds;
  }

  /** Returns two or more rows, evenly spaced along the line at a corrected speed in rpm. */
  public static List<Row> of(Compressor compressor, double speed, int count) {
    Require.that(count >= 2, "the number of rows", count, "", "2 or more");
    GasChange change = new GasChange(compressor.basis().gas(), compressor.gas());
    Characteristic line = compressor.line(speed / change.speed());
    Compressor.Running running = compressor.atReference(speed, 1);
    double lastFlow = line.steadyFlow(LAST_RATIO);
    double height = line.peak().ratio() - LAST_RATIO;
    List<Point> points = new ArrayList<>();
    IntStream.range(0, CHORDS)
        .mapToObj(i -> line.pointAt((double) Characteristic.CHOKE_END * i / CHORDS))
        .filter(point -> point.ratio() > LAST_RATIO)
        .forEach(points::add);
    points.add(new Point(lastFlow, LAST_RATIO));
    double[] lengths = new double[points.size()];
    for (int i = 1; i < lengths.length; i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      lengths[i] =
          lengths[i - 1]
              + Math.hypot(
                  (to.flow() - from.flow()) / lastFlow, (to.ratio() - from.ratio()) / height);
    }
    List<Row> rows = new ArrayList<>();
    int end = 1;
    for (int i = 0; i < count; i++) {
      double length = lengths[lengths.length - 1] * i / (count - 1);
      while (end < lengths.length - 1 && lengths[end] <= length) {
        end++;
      }
      double share = (length - lengths[end - 1]) / (lengths[end] - lengths[end - 1]);
      double flow = Numbers.between(points.get(end - 1).flow(), points.get(end).flow(), share);
      rows.add(new Row(change.ratio(line.pressureRatio(flow)), running.at(flow * change.flow())));
    }
    return rows;
  }
}
