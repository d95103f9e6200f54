package dev.volute.report.internal;

import dev.volute.model.Characteristic;
import dev.volute.model.Compressor;
import dev.volute.model.Gas;
import dev.volute.model.MapExtent;
import dev.volute.model.ParameterSet;
import dev.volute.model.Region;
import dev.volute.model.Scales;
import dev.volute.model.SurgeOnset;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A compressor's curves in the map's plane. A point is (flow, ratio, efficiency, speed). */
public final class MapCurves {
  static final double[] GAP = {Double.NaN, Double.NaN};

  private static final int POINTS = 70;
  private static final int MOST_LINES = 14;

  private final Compressor compressor;
  private final MapExtent map;
  private final Scales scales;
  private final GasChange change;

  MapCurves(ParameterSet set, Scales scales) {
    this(set, scales, set.basis().gas());
  }

  public MapCurves(ParameterSet set, Scales scales, Gas gas) {
    change = new GasChange(set.basis().gas(), gas);
    this.scales = scales;
    compressor = set.compressor();
    map = set.basis().map();
  }

  public static Chart newChart() {
    return new Chart(
        "Corrected flow (kg/s)", "Pressure ratio", "Efficiency", "Corrected speed (rpm)");
  }

  static String label(double speed) {
    return Numbers.brief(Numbers.round(speed / 1000, 3)) + " krpm";
  }

  /** Returns the measured speeds, or some of them, or stand-ins for a set that has none. */
  List<Double> speeds() {
    List<MapExtent.Span> lines = map.lines();
    if (lines.isEmpty()) {
      return Stream.of(0.4, 0.6, 0.8, 1.0).map(share -> share * map.maxSpeed()).toList();
    }
    int count = Math.min(lines.size(), MOST_LINES);
    return IntStream.range(0, count)
        .mapToObj(i -> lines.get(i * (lines.size() - 1) / Math.max(1, count - 1)).speed())
        .toList();
  }

  /** Returns a line over the measured zone, and a little past it. */
  List<double[]> measuredLine(double speed) {
    return along(speed, ends(speed, 0.03));
  }

  /** Returns a line from reverse flow, up to a highest pressure ratio, to deep choke. */
  List<double[]> wholeLine(double speed, double highestRatio) {
    Characteristic line = compressor.line(speed);
    double reverse = line.steadyFlow(Math.max(highestRatio, 1.01 * line.peak().ratio()));
    return Stream.of(
            along(speed, new double[] {reverse, 0}),
            along(speed, new double[] {0, line.steadyFlow(0.3)}))
        .flatMap(List::stream)
        .toList();
  }

  /** Draws a map under what ran on it. */
  public Chart background() {
    Chart chart = newChart();
    addLines(chart, "Speed lines", Chart.GREY, 0);
    return chart.add("Surge line", Chart.Style.DASHED, Chart.ORANGE, onsetLine(0, map.maxSpeed()));
  }

  /** Draws a map among others. */
  public void addTo(Chart chart, String name, String colour) {
    addLines(chart, name, colour, Collections.max(speeds()));
    chart.add(name, Chart.Style.DASHED, colour, onsetLine(speeds().get(0), map.maxSpeed()));
  }

  /** Tags each line from a corrected speed up, in rpm, with its speed. */
  void addLines(Chart chart, String name, String colour, double taggedFrom) {
    for (double speed : speeds()) {
      chart.add(
          name,
          Chart.Style.LINE,
          colour,
          measuredLine(speed),
          speed < taggedFrom ? "" : label(speed * scales.speed() * change.speed()),
          0);
    }
  }

  /** Joins the lowest measured flows. */
  private List<double[]> leftEdge() {
    return map.lines().stream().map(span -> point(span.speed(), span.lowestFlow())).toList();
  }

  /** Returns where the FMU surges. Lines that are too slow to surge are left out. */
  List<double[]> onsetLine(double lowest, double highest) {
    SurgeOnset onset = compressor.basis().surge().onset();
    double quiet = change.ratio(scales.scaledRatio(onset == null ? 1 : onset.quietUpToRatio()));
    return overSpeeds(lowest, highest, line -> line.peak().flow()).stream()
        .filter(point -> point[1] >= quiet)
        .toList();
  }

  List<double[]> chokeLine(double lowest, double highest) {
    return overSpeeds(lowest, highest, line -> (1 - Region.CHOKE_MARGIN) * line.choke().flow());
  }

  List<double[]> measuredZone() {
    List<Double> speeds = speeds();
    List<double[]> outline = new ArrayList<>(leftEdge());
    outline.addAll(along(speeds.get(speeds.size() - 1), ends(speeds.get(speeds.size() - 1), 0)));
    IntStream.range(0, speeds.size())
        .mapToObj(i -> speeds.get(speeds.size() - 1 - i))
        .forEach(speed -> outline.add(point(speed, ends(speed, 0)[1])));
    double[] lowest = ends(speeds.get(0), 0);
    outline.addAll(along(speeds.get(0), new double[] {lowest[1], lowest[0]}));
    return outline;
  }

  /** Returns the flows at which the measured zone begins and ends, widened by a share. */
  double[] ends(double speed, double margin) {
    Characteristic line = compressor.line(speed);
    MapExtent.Span span =
        map.spanAt(speed)
            .orElse(new MapExtent.Span(speed, line.peak().flow(), line.steadyFlow(1), 1));
    double lowestRatio =
        Math.min(
            span.lowestPressureRatio() - margin * (line.peak().ratio() - 1), line.peak().ratio());
    return new double[] {
      (1 - margin) * span.lowestFlow(),
      Math.min(line.steadyFlow(lowestRatio), (1.02 + margin) * span.highestFlow())
    };
  }

  /** Returns points between two flows, which crowd toward the second, where a line is steep. */
  List<double[]> along(double speed, double[] ends) {
    Compressor.Running running = compressor.atReference(speed, 1);
    Characteristic line = compressor.line(speed);
    return IntStream.rangeClosed(0, POINTS)
        .mapToObj(
            i ->
                point(
                    speed,
                    line,
                    running,
                    Numbers.between(
                        ends[1], ends[0], Math.pow(1 - (double) i / POINTS, ends[0] < 0 ? 1 : 2))))
        .toList();
  }

  private List<double[]> overSpeeds(
      double lowest, double highest, ToDoubleFunction<Characteristic> flow) {
    // The surge line has its corners at the measured speeds.
    return DoubleStream.concat(
            IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> Numbers.between(lowest, highest, (double) i / POINTS)),
            map.lines().stream()
                .mapToDouble(MapExtent.Span::speed)
                .filter(speed -> speed > lowest && speed < highest))
        .sorted()
        .mapToObj(speed -> point(speed, flow.applyAsDouble(compressor.line(speed))))
        .toList();
  }

  private double[] point(double speed, double flow) {
    return point(speed, compressor.line(speed), compressor.atReference(speed, 1), flow);
  }

  private double[] point(
      double speed, Characteristic line, Compressor.Running running, double flow) {
    return new double[] {
      flow * scales.flow() * change.flow(),
      change.ratio(scales.scaledRatio(line.pressureRatio(flow))),
      Math.min(1, running.at(flow).efficiency() * scales.efficiency()),
      speed * scales.speed() * change.speed()
    };
  }
}
