package dev.volute.report.internal;

import dev.volute.model.internal.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Traces the model's efficiency contours inside the measured zone, line by line. */
final class EfficiencyContours {
  private static final int LINES = 480;

  /** An island turns sharply at its narrow ends. Elsewhere, one line in so many is enough. */
  private static final int THINNING = 6;

  private static final double[] BELOW_BEST = {0, 0.02, 0.04, 0.07, 0.11, 0.16};

  private final List<List<double[]>> lines;

  EfficiencyContours(MapCurves curves) {
    List<Double> speeds = curves.speeds();
    lines =
        IntStream.rangeClosed(0, LINES)
            .mapToDouble(
                i ->
                    Numbers.between(
                        speeds.get(0), speeds.get(speeds.size() - 1), (double) i / LINES))
            .mapToObj(speed -> curves.along(speed, curves.ends(speed, 0)))
            .toList();
  }

  void addTo(Chart chart) {
    double best =
        lines.stream().flatMap(List::stream).mapToDouble(point -> point[2]).max().orElseThrow();
    for (double below : BELOW_BEST) {
      double level = Math.floor(100 * best - 0.3) / 100 - below;
      List<double[]> contour = contour(level);
      chart.add(
          "Efficiency",
          Chart.Style.THIN,
          Chart.GREEN,
          contour,
          Numbers.format("%.2f", level),
          placeOfTag(contour, 0.3 + 2 * below));
    }
  }

  /** Returns the index of the point on the right side, at a share of the contour's height. */
  private static int placeOfTag(List<double[]> contour, double height) {
    List<Integer> falling =
        IntStream.range(1, contour.size())
            .filter(i -> contour.get(i)[1] < contour.get(i - 1)[1])
            .boxed()
            .toList();
    DoubleSummaryStatistics ratios =
        falling.stream().mapToDouble(i -> contour.get(i)[1]).summaryStatistics();
    double ratio = Numbers.between(ratios.getMin(), ratios.getMax(), height);
    return falling.stream()
        .min(Comparator.comparingDouble(i -> Math.abs(contour.get(i)[1] - ratio)))
        .orElse(-1);
  }

  /** Goes up the left side of each island and down the right, with gaps at the zone's edges. */
  private List<double[]> contour(double level) {
    List<double[]> contour = new ArrayList<>();
    Deque<double[]> island = new ArrayDeque<>();
    for (int i = lines.size() - 1; i >= -1; i--) {
      List<double[]> line = i < 0 ? List.of() : lines.get(i);
      int[] inside = IntStream.range(0, line.size()).filter(k -> line.get(k)[2] >= level).toArray();
      if (inside.length > line.size() / 3 && i % THINNING != 0) {
        continue;
      }
      if (inside.length > 0) {
        if (i == lines.size() - 1) {
          island.add(MapCurves.GAP);
        }
        island.addFirst(crossing(line, inside[0], inside[0] - 1, level));
        island.addLast(
            crossing(line, inside[inside.length - 1], inside[inside.length - 1] + 1, level));
      } else if (!island.isEmpty()) {
        contour.addAll(island);
        contour.add(i < 0 ? MapCurves.GAP : island.getFirst());
        contour.add(MapCurves.GAP);
        island.clear();
      }
    }
    return contour;
  }

  private static double[] crossing(List<double[]> line, int inside, int outside, double level) {
    if (outside < 0 || outside >= line.size()) {
      return MapCurves.GAP;
    }
    double[] from = line.get(inside);
    double[] to = line.get(outside);
    return IntStream.range(0, from.length)
        .mapToDouble(k -> Numbers.between(from[k], to[k], (level - from[2]) / (to[2] - from[2])))
        .toArray();
  }
}
