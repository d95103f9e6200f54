package dev.volute.export.internal.tables;

import dev.volute.export.TableAccuracy;
import dev.volute.export.internal.tables.Tabulation.Line;
import dev.volute.export.internal.tables.Tabulation.Miss;
import dev.volute.model.Basis;
import dev.volute.model.MapExtent;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Chooses the speeds of the native runtime's table. It keeps halving the gap over which a straight
 * blend of two lines strays most from the equations.
 */
final class TableGrid {
  // These keep an instance of one compressor under 2 MB.
  private static final Tabulation.Layout FULL = new Tabulation.Layout(50, 56, 150);
  private static final int MOST_LINES = 200;

  // The errors to aim for, as shares of a line's own size. No state integrates that of torque.
  private static final double SHAPE_TOLERANCE = 1.5e-4;
  private static final double TORQUE_TOLERANCE = 1e-3;

  /** A line's peak and choke point may slide along it this many times as far. */
  private static final double SLIDE_ALLOWANCE = 10;

  private static final int FIRST_GAPS = 20;

  // As shares of the map's highest speed.
  private static final double NARROW_GAP = 4e-3;
  private static final double LAST_RESORT_GAP = 3e-5;
  private static final double NARROWEST_GAP = 1e-6;

  /**
   * In a narrow gap, a new line's nodes have jumped if they are this share of it off its middle.
   */
  private static final double JUMP = 0.4;

  /** A line that leads nodes across may miss a corner in torque by this share. */
  private static final double LEADING_TOLERANCE = 4e-3;

  private record Gap(Line slower, Line middle, Line faster, double urgency) {}

  private final MapExtent map;
  private final Tabulation.Layout layout;
  private final int mostLines;
  private final Tabulation tabulation;
  private final List<Gap> gaps = new ArrayList<>(); // slowest first

  TableGrid(ParameterSet set, int mostNumbers) {
    // A smaller table gives up most in surge and reverse flow, which no map holds.
    double share =
        Math.min(1, Math.sqrt((double) mostNumbers / (MOST_LINES * numbersOfLine(FULL))));
    layout =
        new Tabulation.Layout(
            (int) (FULL.reverse() * Math.pow(share, 1.3)),
            (int) (FULL.arc() * Math.pow(share, 1.3)),
            (int) (FULL.stable() * share));
    mostLines = Math.min(MOST_LINES, mostNumbers / numbersOfLine(layout));
    map = set.basis().map();
    tabulation = new Tabulation(set, layout);
    gaps.addAll(gapsBetween(firstSpeeds().parallel().mapToObj(tabulation::line).toList()));
    while (gaps.size() + 1 < mostLines) {
      Gap worst = gaps.stream().max(Comparator.comparingDouble(Gap::urgency)).orElseThrow();
      if (worst.urgency <= 1) {
        break;
      }
      gaps.removeIf(gap -> gap.middle.speed() == worst.middle.speed());
      gaps.addAll(gapsBetween(List.of(worst.slower, worst.middle, worst.faster)));
    }
    gaps.sort(Comparator.comparingDouble(gap -> gap.slower.speed()));
  }

  private static int numbersOfLine(Tabulation.Layout layout) {
    return 5 + 3 * layout.nodes();
  }

  Tabulation.Layout layout() {
    return layout;
  }

  /** Returns the lines from rest to overspeed. */
  List<Line> lines() {
    return Stream.concat(Stream.of(gaps.get(0).slower), gaps.stream().map(Gap::faster)).toList();
  }

  /** Measures halfway between all lines. */
  TableAccuracy accuracy() {
    return tabulation.accuracy(
        gaps.size() + 1,
        gaps.parallelStream()
            .map(
                gap ->
                    Tabulation.misses(
                        gap.middle, gap.slower.blend(gap.faster), tabulation.mapScale())));
  }

  /** The map's reach is straight between the measured speeds, so on_map needs lines there. */
  private DoubleStream firstSpeeds() {
    int stride = 1 + map.lines().size() / (mostLines / 3);
    int firstGaps = Math.min(FIRST_GAPS, mostLines / 2);
    return DoubleStream.concat(
            IntStream.rangeClosed(0, firstGaps)
                .mapToDouble(i -> Basis.OVERSPEED * map.maxSpeed() * i / firstGaps),
            IntStream.iterate(0, i -> i < map.lines().size(), i -> i + stride)
                .mapToDouble(i -> map.lines().get(i).speed())
                .filter(speed -> speed <= map.maxSpeed()))
        .map(speed -> Numbers.round(speed, 8))
        .distinct()
        .sorted();
  }

  private List<Gap> gapsBetween(List<Line> lines) {
    return IntStream.range(1, lines.size())
        .parallel()
        .mapToObj(i -> gap(lines.get(i - 1), lines.get(i)))
        .toList();
  }

  private Gap gap(Line slower, Line faster) {
    Line middle = lineBetween(slower, faster);
    boolean isNarrowest = faster.speed() - slower.speed() < NARROWEST_GAP * map.maxSpeed();
    return new Gap(slower, middle, faster, isNarrowest ? 0 : urgency(middle, slower.blend(faster)));
  }

  /**
   * Small steps in a line can make its nodes jump from one speed to the next. No halving would mend
   * that, so there the new line leads its neighbours' nodes across.
   */
  private Line lineBetween(Line slower, Line faster) {
    Line own = tabulation.line((slower.speed() + faster.speed()) / 2);
    Scale scale = tabulation.ownScale(own.speed(), own.exact());
    double width = (faster.speed() - slower.speed()) / map.maxSpeed();
    if (width > NARROW_GAP
        || farthest(own.nodes(), slower.blend(faster), scale)
            < JUMP * farthest(slower.nodes(), faster.nodes(), scale)) {
      return own;
    }
    Line leading =
        Tabulation.line(
            own.speed(),
            own.exact(),
            IntStream.range(0, layout.nodes())
                .mapToObj(i -> (slower.positions().get(i) + faster.positions().get(i)) / 2)
                .toList());
    List<Vector3D> chain = leading.nodes().stream().map(scale::of).toList();
    boolean keepsCorners =
        own.nodes().stream()
            .allMatch(
                node ->
                    Math.abs(Chords.offChain(scale.of(node), chain).getZ()) < LEADING_TOLERANCE);
    return keepsCorners || width < LAST_RESORT_GAP ? leading : own;
  }

  private double farthest(List<Vector3D> nodes, List<Vector3D> others, Scale scale) {
    return IntStream.range(layout.zeroNode(), layout.chokeNode())
        .mapToDouble(i -> scale.of(nodes.get(i).subtract(others.get(i))).getNorm())
        .max()
        .orElseThrow();
  }

  /** Returns a blend's largest error, in tolerances. */
  private double urgency(Line middle, List<Vector3D> blend) {
    Scale scale = tabulation.ownScale(middle.speed(), middle.exact());
    double urgency = 0;
    for (int node : new int[] {layout.peakNode(), layout.chokeNode()}) {
      double slide =
          Chords.planeLength(scale.of(blend.get(node).subtract(middle.nodes().get(node))));
      urgency = Math.max(urgency, slide / (SLIDE_ALLOWANCE * SHAPE_TOLERANCE));
    }
    // One more line cannot mend the errors that it has itself.
    List<Miss> blended = Tabulation.misses(middle, blend, scale);
    List<Miss> own = Tabulation.misses(middle, middle.nodes(), scale);
    for (int i = 0; i < own.size(); i++) {
      double shape = blended.get(i).distance() - own.get(i).distance();
      double torque = blended.get(i).torque() - own.get(i).torque();
      urgency = Math.max(urgency, Math.max(shape / SHAPE_TOLERANCE, torque / TORQUE_TOLERANCE));
    }
    return urgency;
  }
}
