package dev.volute.model;

import dev.volute.model.internal.MonotoneCubic;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Interpolates a zonal model's lines in speed.
 *
 * <p>Every line is first resampled at nodes that mean the same on all of them: from the surge point
 * to the peak, from there to a pressure ratio of 1, and at fixed ratios below that. Each node's
 * flow and root of head then follow a monotone cubic in speed. Both are proportional to speed where
 * the flow and head coefficients are constant, so this is exact for similar lines.
 */
final class ZonalSurface implements CompressorModel {
  // The nodes at which the parts of a line meet.
  static final int PEAK = 16;
  static final int OPEN = PEAK + 96;
  static final int END = OPEN + 24;

  private final Basis basis;
  private final Zonal.WorkTrend trend;
  private final double[] speeds;
  private final MonotoneCubic[] flows;
  private final MonotoneCubic[] rootHeads;

  /** Work above the trend, over speed squared. */
  private final MonotoneCubic[] extraWorks;

  /** A node of one line, in the coordinates that are interpolated. */
  private record Node(double flow, double rootHead, double extraWork) {}

  ZonalSurface(Basis basis, Zonal zonal) {
    this.basis = basis;
    trend = zonal.workTrend();
    speeds = zonal.lines().stream().mapToDouble(Zonal.Line::speed).toArray();
    List<List<Node>> lines = zonal.lines().stream().map(this::resample).toList();
    flows = overSpeed(lines, Node::flow);
    rootHeads = overSpeed(lines, Node::rootHead);
    extraWorks = overSpeed(lines, Node::extraWork);
  }

  @Override
  public SpeedLine line(double speed) {
    int interval = MonotoneCubic.interval(speeds, speed);
    double[] flow = new double[END + 1];
    double[] ratio = new double[END + 1];
    double[] extraTorque = new double[END + 1];
    for (int node = 0; node <= END; node++) {
      double rootHead = rootHeads[node].at(interval, speed);
      flow[node] = flows[node].at(interval, speed);
      ratio[node] = node < OPEN ? basis.gas().pressureRatio(rootHead * rootHead) : fixedRatio(node);
      extraTorque[node] = extraWorks[node].at(interval, speed) * speed / Basis.RAD_S_PER_RPM;
    }
    return new ZonalLine(flow, ratio, extraTorque, trend.at(basis, speed), basis.surge());
  }

  /** These crowd just below 1, where a slow wheel's flow rises as a square root. */
  private static double fixedRatio(int node) {
    return 1 - Math.pow((double) (node - OPEN) / (END - OPEN), 2);
  }

  private MonotoneCubic[] overSpeed(List<List<Node>> lines, ToDoubleFunction<Node> coordinate) {
    return IntStream.rangeClosed(0, END)
        .mapToObj(
            node ->
                new MonotoneCubic(
                    speeds,
                    lines.stream()
                        .mapToDouble(line -> coordinate.applyAsDouble(line.get(node)))
                        .toArray()))
        .toArray(MonotoneCubic[]::new);
  }

  private List<Node> resample(Zonal.Line line) {
    ZonalCurve curve =
        new ZonalCurve(
            line,
            i ->
                line.speed() == 0
                    ? 0
                    : (line.work().get(i) - trend.work(basis, line.speed(), line.flow().get(i)))
                        / (line.speed() * line.speed()));
    double open = curve.positionOfRatio(1);
    List<Node> nodes = new ArrayList<>();
    for (int node = 0; node <= END; node++) {
      double position;
      if (node <= PEAK) {
        position = curve.peak() * node / PEAK;
      } else if (node <= OPEN) {
        position = Numbers.between(curve.peak(), open, (double) (node - PEAK) / (OPEN - PEAK));
      } else {
        position = curve.positionOfRatio(fixedRatio(node));
      }
      nodes.add(
          new Node(
              curve.flow().at(position),
              Math.sqrt(Math.max(0, basis.gas().idealRise(curve.ratio().at(position)))),
              curve.carried().at(position)));
    }
    return nodes;
  }
}
