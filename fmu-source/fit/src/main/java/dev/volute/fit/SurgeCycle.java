package dev.volute.fit;

import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The surge properties of Leufvén 2011, section 1.4, as medians over a trace's cycles.
 *
 * @param period in s
 * @param depth Γ: the fall from a peak to the dip before it, over the peak's pressure rise
 * @param cycles how many rises from dip to peak the trace has
 */
public record SurgeCycle(double period, double depth, int cycles) {
  /** A swing counts if it is this share of the trace's largest. Smaller ones are ripple. */
  private static final double LEAST_SWING = 0.35;

  /** A trace that swings by less than this share of its pressure rise is steady. */
  private static final double LEAST_DEPTH = 0.01;

  /** Noise reaches this many standard deviations from its lowest to its highest value. */
  private static final double NOISE_SPAN = 9;

  /** Measures a trace of pressure ratio over rising time. It is empty without two cycles. */
  public static Optional<SurgeCycle> of(double[] time, double[] ratio) {
    if (ratio.length < 5) {
      return Optional.empty();
    }
    double noise = noise(ratio);
    Optional<SurgeCycle> rough = measure(time, ratio, NOISE_SPAN * noise);
    if (rough.isEmpty() || NOISE_SPAN * noise < 0.01 * largestSwing(ratio)) {
      return rough;
    }
    // Noise would add to the peaks, so it is averaged out over a twentieth of a period.
    double samples = rough.get().period * (time.length - 1) / (time[time.length - 1] - time[0]);
    return measure(time, smoothed(ratio, (int) (samples / 40)), 0);
  }

  private static Optional<SurgeCycle> measure(double[] time, double[] ratio, double noiseSpan) {
    List<Integer> turns =
        dipsAndPeaks(ratio, Math.max(LEAST_SWING * largestSwing(ratio), noiseSpan));
    List<Double> depths = new ArrayList<>();
    List<Double> instants = new ArrayList<>();
    for (int i = 0; i + 1 < turns.size(); i += 2) {
      double dip = ratio[turns.get(i)];
      double peak = ratio[turns.get(i + 1)];
      if (peak > 1 && peak - dip > LEAST_DEPTH * (peak - 1)) {
        depths.add((peak - dip) / (peak - 1));
        instants.add(timeOfPassing(time, ratio, turns.get(i), (dip + peak) / 2));
      }
    }
    if (depths.size() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        new SurgeCycle(
            median(
                IntStream.range(1, instants.size())
                    .mapToDouble(i -> instants.get(i) - instants.get(i - 1))),
            median(depths.stream().mapToDouble(Double::doubleValue)),
            depths.size()));
  }

  /** Returns the indices of the turning points, from the first dip that follows a fall. */
  private static List<Integer> dipsAndPeaks(double[] ratio, double swing) {
    List<Integer> turns = new ArrayList<>();
    int direction = 1;
    int extreme = 0;
    for (int i = 1; i < ratio.length; i++) {
      double gain = direction * (ratio[i] - ratio[extreme]);
      if (gain > 0) {
        extreme = i;
      } else if (-gain > swing) {
        turns.add(extreme);
        direction = -direction;
        extreme = i;
      }
    }
    return turns.isEmpty() ? turns : turns.subList(1, turns.size());
  }

  /** Returns the largest rise that follows a fall, so that a run-up or run-down does not count. */
  private static double largestSwing(double[] ratio) {
    double[] laterPeak = ratio.clone();
    for (int i = ratio.length - 2; i >= 0; i--) {
      laterPeak[i] = Math.max(ratio[i], laterPeak[i + 1]);
    }
    double earlierPeak = ratio[0];
    double largest = 0;
    for (int i = 0; i < ratio.length; i++) {
      earlierPeak = Math.max(earlierPeak, ratio[i]);
      largest = Math.max(largest, Math.min(earlierPeak, laterPeak[i]) - ratio[i]);
    }
    return largest;
  }

  private static double timeOfPassing(double[] time, double[] ratio, int from, double level) {
    int i = from;
    while (ratio[i + 1] < level) {
      i++;
    }
    return Numbers.between(time[i], time[i + 1], (level - ratio[i]) / (ratio[i + 1] - ratio[i]));
  }

  /** Estimates white noise's standard deviation from fourth differences, which a curve lacks. */
  private static double noise(double[] ratio) {
    double normalMedian = 0.6745 * Math.sqrt(70);
    return median(
            IntStream.range(4, ratio.length)
                .mapToDouble(
                    i ->
                        Math.abs(
                            ratio[i]
                                - 4 * ratio[i - 1]
                                + 6 * ratio[i - 2]
                                - 4 * ratio[i - 3]
                                + ratio[i - 4])))
        / normalMedian;
  }

  private static double[] smoothed(double[] ratio, int reach) {
    double[] sums = new double[ratio.length + 1];
    Arrays.setAll(sums, i -> i == 0 ? 0 : sums[i - 1] + ratio[i - 1]);
    return IntStream.range(0, ratio.length)
        .mapToDouble(
            i -> {
              int from = Math.max(0, i - reach);
              int to = Math.min(ratio.length, i + reach + 1);
              return (sums[to] - sums[from]) / (to - from);
            })
        .toArray();
  }

  private static double median(DoubleStream values) {
    return new Median().evaluate(values.toArray());
  }
}
