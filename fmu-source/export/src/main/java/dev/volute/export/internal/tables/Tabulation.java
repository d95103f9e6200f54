package dev.volute.export.internal.tables;

import static dev.volute.model.Characteristic.CHOKE;
import static dev.volute.model.Characteristic.CHOKE_END;
import static dev.volute.model.Characteristic.PEAK;
import static dev.volute.model.Characteristic.REVERSE_END;
import static dev.volute.model.Characteristic.ZERO_FLOW;

import dev.volute.export.TableAccuracy;
import dev.volute.model.Characteristic;
import dev.volute.model.Compressor;
import dev.volute.model.MapExtent;
import dev.volute.model.ParameterSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Turns a compressor's speed lines into nodes, and measures a table against the equations. Every
 * line gets as many nodes, so lines can be blended node by node.
 */
public final class Tabulation {
  /** A table's nearest point is looked for this many nodes to either side. */
  private static final int REACH = 12;

  /** How many segments lie in reverse flow, on the unstable arc, and right of the peak. */
  public record Layout(int reverse, int arc, int stable) {
    // Counted from 0. One straight segment lies beyond the reverse branch, and one past choke.
    public int zeroNode() {
      return 1 + reverse;
    }

    public int peakNode() {
      return zeroNode() + arc;
    }

    int chokeNode() {
      return peakNode() + stable;
    }

    public int nodes() {
      return chokeNode() + 2;
    }
  }

  /** The nodes hold flow, pressure ratio and the model's torque, at these positions. */
  public record Line(
      double speed, Characteristic exact, List<Double> positions, List<Vector3D> nodes) {
    /** Returns the nodes halfway to another line. */
    List<Vector3D> blend(Line other) {
      return IntStream.range(0, nodes.size())
          .mapToObj(i -> new Vector3D(0.5, nodes.get(i), 0.5, other.nodes.get(i)))
          .toList();
    }
  }

  /** How far a table is from one point of the equations, in shares of a scale. */
  record Miss(double speed, Vector3D exact, double distance, double torque) {}

  private final ParameterSet set;
  private final MapExtent map;
  private final Compressor compressor;
  private final Layout layout;
  private final Scale mapScale;

  Tabulation(ParameterSet set, Layout layout) {
    this.set = set;
    map = set.basis().map();
    compressor = set.compressor();
    this.layout = layout;
    Characteristic top = compressor.line(map.maxSpeed());
    mapScale =
        new Scale(
            map.maxFlow(),
            map.maxPressureRatio(),
            Math.max(top.torque(top.peak()), top.torque(top.pointAt(Characteristic.KNEE))));
  }

  Line line(double speed) {
    Characteristic exact = compressor.line(speed);
    Scale scale = ownScale(speed, exact);
    List<Double> positions = new ArrayList<>(List.of((double) REVERSE_END));
    // The reverse branch has much the same shape at every speed, and bends most near zero flow.
    for (int i = layout.reverse; i >= 0; i--) {
      positions.add(ZERO_FLOW - Math.pow((double) i / layout.reverse, 1.5));
    }
    positions.addAll(new NodePlacement(exact, scale, ZERO_FLOW, PEAK).positions(layout.arc));
    positions.addAll(new NodePlacement(exact, scale, PEAK, CHOKE).positions(layout.stable));
    positions.add((double) CHOKE_END);
    return line(speed, exact, positions);
  }

  static Line line(double speed, Characteristic exact, List<Double> positions) {
    return new Line(
        speed,
        exact,
        positions,
        positions.stream().map(at -> NodePlacement.node(exact, at)).toList());
  }

  Scale mapScale() {
    return mapScale;
  }

  /** Slow lines are small, and are held to their own size. */
  Scale ownScale(double speed, Characteristic line) {
    double rise = line.peak().ratio() - 1;
    return new Scale(map.maxFlow(), rise + 0.1, mapScale.torque() * (speed / map.maxSpeed() + 0.1));
  }

  /**
   * Measures at every node of a line, and in the middle of every segment.
   *
   * @param table the table's line at that speed, as a chain with one or more chords for a segment
   */
  static List<Miss> misses(Line line, List<Vector3D> table, Scale scale) {
    List<Vector3D> chain = table.stream().map(scale::of).toList();
    int last = line.nodes.size() - 1;
    int perSegment = (chain.size() - 1) / last;
    List<Miss> misses = new ArrayList<>();
    // The two outermost nodes only give the direction in which the line runs on.
    for (int i = 1; i < last; i++) {
      List<Vector3D> near =
          chain.subList(
              perSegment * Math.max(i - REACH, 0), perSegment * Math.min(i + REACH, last) + 1);
      double between = (line.positions.get(i) + line.positions.get(i + 1)) / 2;
      for (Vector3D exact : List.of(line.nodes.get(i), NodePlacement.node(line.exact, between))) {
        Vector3D error = Chords.offChain(scale.of(exact), near);
        misses.add(new Miss(line.speed, exact, Chords.planeLength(error), Math.abs(error.getZ())));
      }
    }
    return misses;
  }

  /** Takes the misses on the map's scale. */
  TableAccuracy accuracy(int lines, Stream<List<Miss>> missesByLine) {
    List<Miss> anywhere = missesByLine.flatMap(List::stream).toList();
    List<Miss> onMap =
        anywhere.stream()
            .filter(miss -> map.contains(miss.speed, miss.exact.getX(), miss.exact.getY()))
            .toList();
    return new TableAccuracy(set.name(), lines, layout.nodes(), largest(onMap), largest(anywhere));
  }

  private static TableAccuracy.Errors largest(List<Miss> misses) {
    return new TableAccuracy.Errors(
        misses.stream().mapToDouble(Miss::distance).max().orElse(0),
        misses.stream().mapToDouble(Miss::torque).max().orElse(0));
  }
}
