package dev.volute.export.internal.tables;

import dev.volute.export.TableAccuracy;
import dev.volute.model.MapExtent;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A compressor's speed lines as polylines, in the layout of table.h. */
public final class SpeedTable implements Table {
  /** Fewer digits make the C source smaller, and rounding keeps the numbers in order. */
  private static final int DIGITS = 11;

  private final ParameterSet set;
  private final TableGrid grid;

  public SpeedTable(ParameterSet set, int mostNumbers) {
    this.set = set;
    grid = new TableGrid(set, mostNumbers);
  }

  @Override
  public TableAccuracy accuracy() {
    return grid.accuracy();
  }

  @Override
  public double[] numbers() {
    double edge = MapExtent.EDGE;
    MapExtent map = set.basis().map();
    List<MapExtent.Span> spans = map.lines();
    double lowest = spans.isEmpty() ? 1 : spans.get(0).speed();
    double highest = spans.isEmpty() ? -1 : spans.get(spans.size() - 1).speed();
    List<Tabulation.Line> lines = grid.lines();
    DoubleStream.Builder numbers =
        DoubleStream.builder()
            .add(lines.size())
            .add(grid.layout().nodes())
            .add(grid.layout().zeroNode())
            .add(grid.layout().peakNode())
            .add(grid.layout().chokeNode())
            .add((1 - edge) * lowest)
            .add((1 + edge) * highest)
            .add(set.basis().surge().startAllowance());
    for (Tabulation.Line line : lines) {
      MapExtent.Span span =
          map.spanAt(Numbers.clamp(line.speed(), lowest, highest))
              .orElse(new MapExtent.Span(line.speed(), 0, 0, 0));
      numbers
          .add(line.speed())
          .add((1 - edge) * span.lowestFlow())
          .add((1 + edge) * span.highestFlow())
          .add((1 - edge) * span.lowestPressureRatio())
          .add(line.exact().steadyFlow(line.exact().peak().ratio()));
    }
    for (Tabulation.Line line : lines) {
      line.nodes().forEach(node -> Arrays.stream(node.toArray()).forEach(numbers));
    }
    return numbers.build().parallel().map(number -> Numbers.round(number, DIGITS)).toArray();
  }
}
