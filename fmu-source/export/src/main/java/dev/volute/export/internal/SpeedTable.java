package dev.volute.export.internal;

import dev.volute.export.TableAccuracy;
import dev.volute.model.Characteristic;
import dev.volute.model.Compressor;
import dev.volute.model.MapExtent;
import dev.volute.model.Numbers;
import dev.volute.model.ParameterSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A compressor's speed lines as polylines, for table.h. Every line has its nodes at the same {@link
 * Characteristic#pointAt positions}, so C can blend two lines node by node.
 */
public final class SpeedTable {
  private static final int DIGITS = 11;

  private final ParameterSet set;
  private final MapExtent map;
  private final Compressor compressor;
  private final TableGrid grid;

  public SpeedTable(ParameterSet set, int mostCells) {
    this.set = set;
    map = set.basis().map();
    compressor = set.compressor();
    grid = new TableGrid(compressor, mostCells);
  }

  TableGrid grid() {
    return grid;
  }

  public TableAccuracy accuracy() {
    TableGrid.Scale scale = grid.mapScale();
    List<Double> speeds = List.copyOf(grid.lines().keySet());
    List<Double> nodes = List.copyOf(grid.positions());
    TableAccuracy.Errors onMap = new TableAccuracy.Errors(0, 0);
    TableAccuracy.Errors anywhere = onMap;
    for (int i = 1; i < speeds.size(); i++) {
      double speed = (speeds.get(i - 1) + speeds.get(i)) / 2;
      Characteristic line = compressor.line(speed);
      Vector3D from = scale.of(grid.blend(speeds.get(i - 1), speeds.get(i), nodes.get(0)));
      for (int j = 1; j < nodes.size(); j++) {
        Vector3D to = scale.of(grid.blend(speeds.get(i - 1), speeds.get(i), nodes.get(j)));
        Vector3D exact = TableGrid.node(line, (nodes.get(j - 1) + nodes.get(j)) / 2);
        Vector3D error = TableGrid.offChord(scale.of(exact), from, to);
        anywhere = atLeast(anywhere, error);
        onMap = map.contains(speed, exact.getX(), exact.getY()) ? atLeast(onMap, error) : onMap;
        from = to;
      }
    }
    return new TableAccuracy(set.name(), speeds.size(), nodes.size(), onMap, anywhere);
  }

  private static TableAccuracy.Errors atLeast(TableAccuracy.Errors errors, Vector3D error) {
    return new TableAccuracy.Errors(
        Math.max(errors.distance(), Math.hypot(error.getX(), error.getY())),
        Math.max(errors.torque(), Math.abs(error.getZ())));
  }

  /** Returns the table in the layout of table.h. */
  public double[] numbers() {
    double edge = MapExtent.EDGE;
    List<MapExtent.Span> spans = map.lines();
    double lowest = spans.isEmpty() ? 1 : spans.get(0).speed();
    double highest = spans.isEmpty() ? -1 : spans.get(spans.size() - 1).speed();
    DoubleStream.Builder numbers =
        DoubleStream.builder().add(grid.lines().size()).add(grid.positions().size());
    IntStream.of(Characteristic.ZERO_FLOW, Characteristic.PEAK, Characteristic.CHOKE)
        .forEach(position -> numbers.add(grid.positions().headSet((double) position).size()));
    numbers
        .add((1 - edge) * lowest)
        .add((1 + edge) * highest)
        .add(set.basis().surge().startAllowance());
    for (double speed : grid.lines().keySet()) {
      Characteristic line = compressor.line(speed);
      MapExtent.Span span =
          map.spanAt(Numbers.clamp(speed, lowest, highest))
              .orElse(new MapExtent.Span(speed, 0, 0, 0));
      numbers
          .add(speed)
          .add((1 - edge) * span.lowestFlow())
          .add((1 + edge) * span.highestFlow())
          .add((1 - edge) * span.lowestPressureRatio())
          .add(line.steadyFlow(line.peak().ratio()));
    }
    grid.lines()
        .values()
        .forEach(
            line ->
                grid.positions()
                    .forEach(
                        position ->
                            Arrays.stream(TableGrid.node(line, position).toArray())
                                .forEach(numbers)));
    // Fewer digits make the C source smaller, and rounding keeps the numbers in order.
    return numbers.build().parallel().map(number -> Numbers.round(number, DIGITS)).toArray();
  }
}
