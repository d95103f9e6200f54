package dev.volute.export.internal;

import dev.volute.binaries.Library;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.Compressor;
import dev.volute.model.MapExtent;
import dev.volute.model.Numbers;
import dev.volute.model.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Chooses a table's speeds and {@link Characteristic#pointAt positions}. It keeps halving the
 * interval over which a straight blend strays most from the equations.
 */
public final class TableGrid {
  // The errors to aim for, as shares of a line's own size. No state integrates that of torque.
  private static final double SHAPE_TOLERANCE = 1.5e-4;
  private static final double TORQUE_TOLERANCE = 6e-4;

  /** A node may slide along its line this many times as far as it may leave it. */
  private static final double SLIDE_ALLOWANCE = 10;

  /** Keeps an instance of one compressor under 2 MB. */
  public static final int NATIVE_CELLS = 45_000;

  private static final int FIRST_NODES_PER_PART = 4;
  private static final int FIRST_LINES = 20;
  private static final int MOST_HALVINGS = 10;

  private final MapExtent map;
  private final Compressor compressor;
  private final double topTorque;
  private final NavigableMap<Double, Characteristic> lines = new TreeMap<>();
  private final NavigableSet<Double> positions = new TreeSet<>();
  private final Map<Double, Characteristic> probes;
  private final PriorityQueue<Interval> worstFirst =
      new PriorityQueue<>(Comparator.comparingDouble(Interval::urgency).reversed());

  private record Interval(boolean ofSpeeds, double from, double to, int halvings, double urgency) {}

  /** Turns a node's (flow, ratio, torque) into shares. */
  record Scale(double flow, double ratio, double torque) {
    Vector3D of(Vector3D node) {
      return new Vector3D(node.getX() / flow, node.getY() / ratio, node.getZ() / torque);
    }
  }

  TableGrid(Compressor compressor, int mostCells) {
    this.compressor = compressor;
    map = compressor.basis().map();
    Characteristic top = compressor.line(map.maxSpeed());
    topTorque = Math.max(top.torque(top.peak()), top.torque(top.pointAt(Characteristic.KNEE)));
    // The map's reach is straight between the measured speeds, so on_map needs lines there.
    DoubleStream.concat(
            IntStream.rangeClosed(0, FIRST_LINES)
                .mapToDouble(i -> Basis.OVERSPEED * map.maxSpeed() * i / FIRST_LINES),
            map.lines().stream()
                .mapToDouble(MapExtent.Span::speed)
                .filter(speed -> speed <= map.maxSpeed())
                .limit(Library.MOST_TABLE_LINES / 8))
        .map(speed -> Numbers.round(speed, 8))
        .forEach(speed -> lines.put(speed, compressor.line(speed)));
    probes = new TreeMap<>(lines);
    positions.addAll(
        List.of((double) Characteristic.REVERSE_END, (double) Characteristic.CHOKE_END));
    IntStream.rangeClosed(-FIRST_NODES_PER_PART, Characteristic.CHOKE * FIRST_NODES_PER_PART)
        .forEach(i -> positions.add((double) i / FIRST_NODES_PER_PART));
    refine(mostCells);
  }

  NavigableMap<Double, Characteristic> lines() {
    return lines;
  }

  NavigableSet<Double> positions() {
    return positions;
  }

  Scale mapScale() {
    return new Scale(map.maxFlow(), map.maxPressureRatio(), topTorque);
  }

  private void refine(int mostCells) {
    positions
        .headSet(positions.last())
        .forEach(from -> consider(false, from, positions.higher(from), 0));
    lines
        .headMap(lines.lastKey())
        .keySet()
        .forEach(from -> consider(true, from, lines.higherKey(from), 0));
    while (!worstFirst.isEmpty()
        && positions.size() * lines.size() < mostCells
        && positions.size() < Library.MOST_TABLE_NODES
        && lines.size() < Library.MOST_TABLE_LINES) {
      Interval worst = worstFirst.remove();
      double middle = (worst.from + worst.to) / 2;
      if (worst.ofSpeeds) {
        lines.put(middle, compressor.line(middle));
      } else {
        positions.add(middle);
      }
      consider(worst.ofSpeeds, worst.from, middle, worst.halvings + 1);
      consider(worst.ofSpeeds, middle, worst.to, worst.halvings + 1);
    }
  }

  private void consider(boolean ofSpeeds, double from, double to, int halvings) {
    List<Vector3D> errors = ofSpeeds ? errorsAcross(from, to) : errorsAlong(from, to);
    double shape =
        errors.stream().mapToDouble(error -> Math.hypot(error.getX(), error.getY())).max().orElse(0)
            / SHAPE_TOLERANCE;
    double torque =
        errors.stream().mapToDouble(error -> Math.abs(error.getZ())).max().orElse(0)
            / TORQUE_TOLERANCE;
    // Torque may have corners, which would use up the table. So its urgency grows more slowly.
    double urgency = Math.max(shape, Math.pow(torque, 0.25));
    if (urgency > 1 && halvings < MOST_HALVINGS && to - from > 1e-6 * Math.abs(to)) {
      worstFirst.add(new Interval(ofSpeeds, from, to, halvings, urgency));
    }
  }

  private List<Vector3D> errorsAlong(double from, double to) {
    List<Vector3D> errors = new ArrayList<>();
    probes.forEach(
        (speed, line) -> {
          Vector3D start = node(line, from);
          Vector3D end = node(line, to);
          for (double share : new double[] {0.25, 0.5, 0.75}) {
            Vector3D exact = node(line, Numbers.between(from, to, share));
            Scale scale = localScale(speed, line, exact);
            errors.add(offChord(scale.of(exact), scale.of(start), scale.of(end)));
          }
        });
    return errors;
  }

  private List<Vector3D> errorsAcross(double slower, double faster) {
    double speed = (slower + faster) / 2;
    Characteristic line = compressor.line(speed);
    List<Vector3D> errors = new ArrayList<>();
    for (int i = -2 * FIRST_NODES_PER_PART;
        i <= 4 * Characteristic.CHOKE * FIRST_NODES_PER_PART;
        i++) {
      double position = i / (i < 0 ? 2.0 * FIRST_NODES_PER_PART : 4.0 * FIRST_NODES_PER_PART);
      Vector3D exact = node(line, position);
      Scale scale = localScale(speed, line, exact);
      Vector3D blended = scale.of(blend(slower, faster, position));
      errors.add(offChord(blended, scale.of(exact), scale.of(node(line, position + 1e-3))));
      errors.add(blended.subtract(scale.of(exact)).scalarMultiply(1 / SLIDE_ALLOWANCE));
    }
    return errors;
  }

  /** Slow lines are small, and are held to their own size. */
  private Scale localScale(double speed, Characteristic line, Vector3D node) {
    double rise = Math.max(line.peak().ratio() - 1, Math.abs(node.getY() - 1));
    return new Scale(
        map.maxFlow(),
        rise + 0.1,
        Math.max(topTorque * (speed / map.maxSpeed() + 0.1), Math.abs(node.getZ())));
  }

  /** Returns the way to a point from the place on a chord that is nearest in flow and ratio. */
  static Vector3D offChord(Vector3D point, Vector3D from, Vector3D to) {
    Vector3D chord = to.subtract(from);
    Vector3D offset = point.subtract(from);
    double square = chord.getX() * chord.getX() + chord.getY() * chord.getY();
    return offset.subtract(
        square == 0 ? 0 : (offset.getX() * chord.getX() + offset.getY() * chord.getY()) / square,
        chord);
  }

  /** Returns the node halfway between two of the grid's lines. */
  Vector3D blend(double slower, double faster, double position) {
    return new Vector3D(
        0.5,
        node(Objects.requireNonNull(lines.get(slower)), position),
        0.5,
        node(Objects.requireNonNull(lines.get(faster)), position));
  }

  static Vector3D node(Characteristic line, double position) {
    Point point = line.pointAt(position);
    return new Vector3D(point.flow(), point.ratio(), line.torque(point));
  }
}
