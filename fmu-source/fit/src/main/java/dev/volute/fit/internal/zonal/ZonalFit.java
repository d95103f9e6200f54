package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.leufven.LeufvenFit;
import dev.volute.fit.internal.llamas.LlamasFit;
import dev.volute.fit.internal.zonal.DraftLine.Node;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Basis;
import dev.volute.model.CompressorModel;
import dev.volute.model.ModelKind;
import dev.volute.model.Soundness;
import dev.volute.model.VoluteException;
import dev.volute.model.Zonal;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Keeps a map's measured zone, and joins a method's other zones to it: for zonal and galindo. */
public final class ZonalFit {
  /**
   * What is done to a map that is unsound as measured.
   *
   * @param clearance the share of flow that a line keeps clear of the slower one
   * @param smoothing the share of the way to the ellipse that each point is moved
   */
  private record Remedy(double clearance, double smoothing) {}

  // The remedies grow in small steps, so that a map is changed no more than it must be.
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

  private static final int DIGITS = 9;

  private final ModelKind model;
  private final Basis basis;
  private final CompressorMap map;
  private final GuideEllipse ellipse;
  private final Zonal.WorkTrend trend;
  private final Zones zones;

  private ZonalFit(ModelKind model, Basis basis, Preprocessing points, CompressorModel guide) {
    this.model = model;
    this.basis = basis;
    map = points.kept();
    ellipse = new GuideEllipse(basis, points.falling(), guide);
    trend = LlamasFit.workTrend(basis, map);
    zones =
        model == ModelKind.GALINDO
            ? new GalindoZones(basis, ellipse)
            : new OwnZones(basis, trend, ellipse);
  }

  /** Fits Volute's own method, which the map's llamas model guides. */
  public static Zonal own(Basis basis, CompressorMap map, CompressorModel llamas) {
    return new ZonalFit(ModelKind.ZONAL, basis, Preprocessing.of(map, ModelKind.ZONAL), llamas)
        .mildestSound();
  }

  /** Fits the method of Galindo 2019, with Leufvén's ellipse. */
  public static Zonal published(Basis basis, CompressorMap map) {
    Preprocessing points = Preprocessing.of(map, ModelKind.GALINDO);
    CompressorModel ellipse = LeufvenFit.plainEllipse(basis, points.falling());
    return new ZonalFit(ModelKind.GALINDO, basis, points, ellipse).mildestSound();
  }

  private Zonal mildestSound() {
    for (int attempt = 0; ; attempt++) {
      try {
        Zonal zonal = with(MILDEST_FIRST.get(attempt));
        Soundness.require(basis, zonal.model(basis));
        return zonal;
      } catch (VoluteException unsound) {
        if (attempt == MILDEST_FIRST.size() - 1) {
          throw new VoluteException(
              "the "
                  + model
                  + " model cannot follow this map: "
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
            remedy, map.lines().stream().map(line -> extended(line, remedy.smoothing)).toList());
    List<DraftLine> lines = new ArrayList<>(zones.below(measured));
    lines.addAll(measured);
    lines.addAll(zones.above(measured));
    return new Zonal(trend, uncrossed(remedy, lines).stream().map(this::finish).toList());
  }

  private DraftLine extended(MeasuredLine line, double smoothing) {
    double speed = Numbers.round(line.speed(), DIGITS);
    List<Node> nodes =
        line.points().stream().map(point -> ellipse.node(point, speed, trend, smoothing)).toList();
    return zones.extended(new DraftLine(speed, nodes), line, smoothing);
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
