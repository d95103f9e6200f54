package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.llamas.LlamasFit;
import dev.volute.fit.internal.solver.ChokeEnd;
import dev.volute.fit.internal.solver.MeasuredWork;
import dev.volute.fit.internal.zonal.DraftLine.Node;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.Numbers;
import dev.volute.model.Point;
import dev.volute.model.Soundness;
import dev.volute.model.VoluteException;
import dev.volute.model.Zonal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Builds the zonal model of Galindo 2019: keeps the measured zone, and joins the others to it. */
public final class ZonalFit {
  /**
   * What is done to a map that is unsound as measured.
   *
   * @param clearance the share of flow that a line keeps clear of the slower one
   * @param smoothing the share of the way to the ellipse that each point is moved
   */
  private record Remedy(double clearance, double smoothing) {}

  // The remedies and the clearance are choices.
  private static final List<Remedy> MILDEST_FIRST =
      List.of(
          new Remedy(0, 0),
          new Remedy(0.003, 0),
          new Remedy(0.01, 0),
          new Remedy(0.01, 0.1),
          new Remedy(0.02, 0.25),
          new Remedy(0.03, 0.5),
          new Remedy(0.03, 1));

  /** Below a ratio of 1, a line keeps this share of flow clear of the slower one. */
  private static final double CLEARANCE = 0.002;

  /** A line is continued by points that have lost these shares of its last efficiency. A choice. */
  private static final List<Double> CHOKE_END_LOSSES = List.of(0.02, 0.06, 0.12, 0.2, 0.3, 0.45);

  private static final int DIGITS = 9;

  private final Basis basis;
  private final CompressorMap map;
  private final GuideEllipse ellipse;
  private final Zonal.WorkTrend trend;

  private ZonalFit(Basis basis, Preprocessing points) {
    this.basis = basis;
    map = points.kept();
    ellipse = new GuideEllipse(basis, points.falling());
    trend = LlamasFit.workTrend(basis, map);
  }

  public static Zonal fit(Basis basis, CompressorMap map) {
    ZonalFit fit = new ZonalFit(basis, Preprocessing.of(map));
    for (int attempt = 0; ; attempt++) {
      try {
        Zonal zonal = fit.with(MILDEST_FIRST.get(attempt));
        Soundness.require(basis, zonal.model(basis));
        return zonal;
      } catch (VoluteException unsound) {
        if (attempt == MILDEST_FIRST.size() - 1) {
          throw new VoluteException(
              "the zonal model cannot follow this map: "
                  + unsound.getMessage()
                  + " The llamas model smooths the map, and may work.",
              unsound);
        }
      }
    }
  }

  private Zonal with(Remedy remedy) {
    List<DraftLine> measured =
        uncrossed(
            remedy,
            map.lines().stream()
                .map(line -> LowRatioZone.extend(measuredZone(line, remedy.smoothing), ellipse))
                .toList());
    List<DraftLine> lines =
        new ArrayList<>(new LowSpeedZone(basis, trend, ellipse, measured).lines());
    lines.addAll(measured);
    lines.addAll(new HighSpeedZone(basis, trend, ellipse, measured).lines());
    return new Zonal(trend, uncrossed(remedy, lines).stream().map(this::finish).toList());
  }

  /** Returns the measured points, and then the expected choke end. */
  private DraftLine measuredZone(MeasuredLine line, double smoothing) {
    double speed = Numbers.round(line.speed(), DIGITS);
    List<Node> nodes = new ArrayList<>();
    line.points().forEach(point -> nodes.add(node(point, speed, smoothing)));
    MapPoint last = line.points().get(line.points().size() - 1);
    for (MapPoint guess : ChokeEnd.beyond(basis, line, CHOKE_END_LOSSES)) {
      // A far guess leans on the ellipse, which knows the other lines too.
      double loss = 1 - guess.efficiency() / last.efficiency();
      Node node = node(guess, speed, Math.max(smoothing, loss));
      if (node.ratio() < nodes.get(nodes.size() - 1).ratio()) {
        nodes.add(node);
      }
    }
    return new DraftLine(speed, nodes).tidy();
  }

  /** Speed drifts along a measured line, so each point is first moved to the line's mean speed. */
  private Node node(MapPoint point, double speed, double smoothing) {
    Characteristic own = ellipse.at(point.speed());
    double position = ellipse.nearest(new Point(point.flow(), point.pressureRatio()), own);
    Point from = own.pointAt(position);
    Point to = ellipse.at(speed).pointAt(position);
    double extraWork =
        point.hasEfficiency()
            ? MeasuredWork.of(basis, point) - trend.work(basis, point.speed(), point.flow())
            : 0;
    return new Node(
            point.flow() + to.flow() - from.flow(),
            point.pressureRatio() + to.ratio() - from.ratio(),
            extraWork / (point.speed() * point.speed()))
        .toward(new Node(to.flow(), to.ratio(), 0), smoothing);
  }

  /** Moves nodes right where a line would pass left of the one below it. */
  private static List<DraftLine> uncrossed(Remedy remedy, List<DraftLine> lines) {
    List<DraftLine> result = new ArrayList<>(List.of(lines.get(0).tidy()));
    for (DraftLine line : lines.subList(1, lines.size())) {
      result.add(rightOf(result.get(result.size() - 1), line, remedy.clearance).tidy());
    }
    return result;
  }

  private static DraftLine rightOf(DraftLine slower, DraftLine line, double clearance) {
    double top = slower.peak().ratio();
    double peakFlow = line.peak().flow();
    return line.withNodes(
        node -> {
          if (node.ratio() < top && node.flow() > peakFlow) {
            double margin = 1 + clearance + (node.ratio() > 1 ? 0 : CLEARANCE);
            return node.at(
                Math.max(node.flow(), slower.flowAt(node.ratio()) * margin), node.ratio());
          }
          return node;
        });
  }

  private Zonal.Line finish(DraftLine line) {
    double speed = line.speed();
    double highestEfficiency = map.range(MapPoint::efficiency).getMax();
    return new Zonal.Line(
        speed,
        column(line, Node::flow),
        column(line, Node::ratio),
        column(
            line,
            node -> {
              double work =
                  speed == 0
                      ? 0
                      : trend.work(basis, speed, node.flow()) + node.extraWork() * speed * speed;
              return node.ratio() > 1
                  ? Math.max(work, basis.idealWork(node.ratio()) / highestEfficiency)
                  : work;
            }));
  }

  private static List<Double> column(DraftLine line, ToDoubleFunction<Node> value) {
    return line.nodes().stream()
        .map(node -> Numbers.round(value.applyAsDouble(node), DIGITS))
        .toList();
  }
}
