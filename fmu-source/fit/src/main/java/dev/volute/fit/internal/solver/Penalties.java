package dev.volute.fit.internal.solver;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.CompressorModel;
import dev.volute.model.MapExtent;
import dev.volute.model.Point;
import dev.volute.model.internal.Numbers;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The rules of {@link dev.volute.model.Soundness} as residuals for a fit. Each is zero while its
 * rule holds with a margin, and grows from there. The margins leave room for what happens between
 * the grids' points.
 */
final class Penalties {
  private static final double[] SPEEDS = {
    0,
    0.02,
    0.05,
    0.1,
    0.15,
    0.2,
    0.3,
    0.4,
    0.5,
    0.6,
    0.7,
    0.8,
    0.9,
    1,
    1.07,
    1.14,
    1.2,
    Basis.OVERSPEED
  };
  private static final double[] POSITIONS = {
    0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.3, 2.7, 3, 3.15, 3.3
  };

  /** Where efficiency is checked: shares of the way from the peak's flow to that at ratio 1. */
  private static final double[] FLOW_SHARES = {-0.3, 0, 0.15, 0.3, 0.45, 0.6, 0.75, 0.9, 1};

  private static final int LANDMARK_RULES = 5;

  /** A real compressor surges near its map's left edge, so the peak must not lie far left of it. */
  private static final double LEAST_PEAK_FLOW = 0.8;

  /** The peak's flow stays below this share of the choke flow. */
  private static final double MOST_PEAK_FLOW = 0.985;

  /** It stays this much further left at rest, as a share of the map's highest flow. */
  private static final double GAP_AT_REST = 0.03;

  /** The pressure ratio at choke stays below this share of the peak's. */
  private static final double MOST_CHOKE_RATIO = 0.95;

  /** The ratio at zero flow stays below this share of that at which the reverse branches meet. */
  private static final double MOST_ZERO_FLOW_RATIO = 0.9;

  /** What every other rule counts as on a line that has no stable branch. */
  private static final double BROKEN = 0.1;

  /** The unstable arc spans at least this share of the flow at a pressure ratio of 1. */
  private static final double LEAST_ARC_WIDTH = 0.15;

  /** That holds from this share of the highest speed up. */
  private static final double ARC_FROM_SPEED = 0.5;

  /** The least peak flow is advice and no rule of soundness, so it weighs less. */
  private static final double PEAK_FLOW_WEIGHT = 0.3;

  /** Efficiency may pass the best measured one by this share of the way to 1. */
  private static final double EFFICIENCY_HEADROOM = 0.4;

  /** Soundness alone lets it go this far. */
  private static final double SOUND_HEADROOM = 0.9;

  /** Missing work counts relative to speed, down to this share of the highest speed. */
  private static final double LEAST_WORK_SCALE = 0.1;

  private static final int PER_SPEED = LANDMARK_RULES + FLOW_SHARES.length + POSITIONS.length;
  static final int COUNT = SPEEDS.length * PER_SPEED;

  private final Basis basis;
  private final double highestEfficiency;
  private final double peakFlowWeight;

  Penalties(Basis basis, CompressorMap map, Steering steering) {
    this.basis = basis;
    boolean isGuided = steering == Steering.GUIDED;
    double headroom = isGuided ? EFFICIENCY_HEADROOM : SOUND_HEADROOM;
    highestEfficiency = Numbers.between(map.range(MapPoint::efficiency).getMax(), 1, headroom);
    peakFlowWeight = isGuided ? PEAK_FLOW_WEIGHT : 0;
  }

  double[] of(CompressorModel model) {
    return at(model, i -> true);
  }

  /**
   * Likewise for a model that differs by a hair from one with known penalties. Where all rules
   * held, they still do.
   */
  double[] near(double[] known, CompressorModel model) {
    return at(
        model,
        i ->
            Arrays.stream(known, i * PER_SPEED, (i + 1) * PER_SPEED).anyMatch(value -> value != 0));
  }

  private double[] at(CompressorModel model, IntPredicate wanted) {
    double[] excess = new double[COUNT];
    Characteristic[] lines = new Characteristic[SPEEDS.length];
    for (int i = 0; i < SPEEDS.length; i++) {
      if (!wanted.test(i)) {
        continue;
      }
      double speed = SPEEDS[i] * basis.map().maxSpeed();
      Characteristic line = line(model, i);
      lines[i] = line;
      Point peak = line.peak();
      int next = i * PER_SPEED;
      excess[next++] =
          (peak.flow() - MOST_PEAK_FLOW * line.choke().flow()) / basis.map().maxFlow()
              + GAP_AT_REST * Math.max(0, 1 - SPEEDS[i]);
      // Once the peak has passed choke, this rule would reward passing it further.
      excess[next++] =
          peak.flow() >= line.choke().flow()
              ? 0
              : line.choke().ratio() / peak.ratio() - MOST_CHOKE_RATIO;
      if (isBroken(line)) {
        // The other rules have no meaning without a stable branch, and must not seem to hold.
        Arrays.fill(excess, next, (i + 1) * PER_SPEED, BROKEN);
        continue;
      }
      double openFlow = line.steadyFlow(1);
      excess[next++] =
          line.pressureRatio(0) / basis.surge().reversePressureRatio() - MOST_ZERO_FLOW_RATIO;
      // Without an unstable arc of some width, a closing throttle would never cause surge.
      excess[next++] = SPEEDS[i] >= ARC_FROM_SPEED ? LEAST_ARC_WIDTH - peak.flow() / openFlow : 0;
      double edge = basis.map().spanAt(speed).map(MapExtent.Span::lowestFlow).orElse(0.0);
      excess[next++] =
          peakFlowWeight * (LEAST_PEAK_FLOW * edge - peak.flow()) / basis.map().maxFlow();
      for (double share : FLOW_SHARES) {
        double flow =
            share < 0 ? (1 + share) * peak.flow() : Numbers.between(peak.flow(), openFlow, share);
        excess[next++] = missingWork(line, flow, speed);
      }
      int below = Math.max(0, i - 1);
      Characteristic slower = lines[below] != null ? lines[below] : line(model, below);
      for (double position : POSITIONS) {
        excess[next++] =
            i == 0 || isBroken(slower) || position < Characteristic.PEAK
                ? 0
                : crossing(slower.pointAt(position), line);
      }
    }
    Arrays.setAll(excess, i -> Math.max(excess[i], 0));
    return excess;
  }

  private Characteristic line(CompressorModel model, int i) {
    return new Characteristic(model.line(SPEEDS[i] * basis.map().maxSpeed()), basis.surge());
  }

  private static boolean isBroken(Characteristic line) {
    return line.peak().flow() >= line.choke().flow() || line.choke().ratio() >= line.peak().ratio();
  }

  private double missingWork(Characteristic line, double flow, double speed) {
    if (flow <= 0 || speed == 0) {
      return 0;
    }
    Point point = new Point(flow, line.pressureRatio(flow));
    double work = line.torque(point) * speed * Basis.RAD_S_PER_RPM / flow;
    double scale =
        basis.idealWork(basis.map().maxPressureRatio())
            * Math.max(speed / basis.map().maxSpeed(), LEAST_WORK_SCALE);
    return (basis.idealWork(point.ratio()) / highestEfficiency - work) / scale;
  }

  private double crossing(Point onSlower, Characteristic line) {
    return (onSlower.flow() - line.steadyFlow(Math.min(onSlower.ratio(), line.peak().ratio())))
        / basis.map().maxFlow();
  }
}
