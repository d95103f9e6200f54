package dev.volute.fit.internal.calibration;

import dev.volute.maps.internal.logs.LogFile;
import dev.volute.maps.internal.logs.Signal;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Logs, cut into short stretches that even out the noise. What cannot be used is counted. */
@SuppressWarnings("EnumOrdinal") // A million samples fit in memory as arrays.
public final class Log {
  /** In s, for a car's turbocharger, which changes its speed little in that time. */
  private static final double STRETCH_TIME = 0.25;

  private static final int LEAST_SAMPLES = 4;

  // In surge, or with a sensor's spike, these scatter around their trend by more than these shares.
  private static final Map<Signal, Double> SURGE_SCATTER =
      Map.of(
          Signal.FLOW,
          0.1,
          Signal.P_OUT,
          0.03,
          Signal.SPEED,
          0.1,
          Signal.T_OUT,
          0.05,
          Signal.T_OUT_TURBINE,
          0.05);

  /** Of a longer log, so many stretches are looked at, evenly spread. */
  private static final int MOST_STRETCHES = 20_000;

  /** Some samples' means, and their rates of change per s. Both are by signal. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Stretch(String log, int sample, int count, double[] means, double[] rates) {
    public double get(Signal signal) {
      return means[signal.ordinal()];
    }

    double rate(Signal signal) {
      return rates[signal.ordinal()];
    }

    public String place() {
      return (Double.isNaN(get(Signal.TIME))
              ? "point " + (sample + 1)
              : Numbers.format("%.1f s", get(Signal.TIME)))
          + " of "
          + log;
    }
  }

  private final List<Stretch> stretches = new ArrayList<>();
  private final Map<String, Integer> leftOut = new TreeMap<>();
  private final int samples;

  /** Takes how many times larger than a car's the turbocharger is. */
  public Log(List<LogFile> files, double size) {
    samples = files.stream().mapToInt(file -> file.samples().size()).sum();
    files.forEach(file -> add(file, size));
    if (stretches.isEmpty()) {
      throw new VoluteException(
          "no sample of the log can be used. "
              + describe()
              + " If its pressures are gauge pressures, give --ambient-pressure.");
    }
  }

  public List<Stretch> stretches() {
    return evenly(stretches, MOST_STRETCHES);
  }

  static <T> List<T> evenly(List<T> all, int most) {
    int count = Math.min(all.size(), most);
    return IntStream.range(0, count)
        .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
        .toList();
  }

  /** Returns the time in s, or the number of steady points, that some stretches stand for. */
  public String amount(double share) {
    double time = stretches.stream().mapToDouble(stretch -> stretch.rate(Signal.TIME)).sum();
    return time > 0
        ? Numbers.format("%.1f s", share * time)
        : Math.round(share * stretches.size()) + " point(s)";
  }

  public String describe() {
    return Numbers.format(
        "Of %d samples, %s left out.",
        samples,
        leftOut.isEmpty()
            ? "none is"
            : leftOut.entrySet().stream()
                    .map(entry -> entry.getValue() + " " + entry.getKey())
                    .collect(Collectors.joining(" and "))
                + " are");
  }

  private void add(LogFile file, double size) {
    List<double[]> all = file.samples();
    int time = Signal.TIME.ordinal();
    double step = file.step();
    int length =
        step > 0 ? Math.max(LEAST_SAMPLES, (int) Math.round(STRETCH_TIME * size / step)) : 1;
    List<Stretch> found = new ArrayList<>();
    for (int start = 0; start < all.size(); start += length) {
      List<double[]> part = all.subList(start, Math.min(start + length, all.size()));
      List<double[]> whole =
          part.stream()
              .filter(
                  sample ->
                      file.signals().stream()
                          .allMatch(signal -> isRead(signal, sample[signal.ordinal()])))
              .toList();
      double[] means = new double[Signal.values().length];
      double[] rates = new double[means.length];
      boolean surges = part.stream().anyMatch(sample -> sample[Signal.FLOW.ordinal()] < 0);
      for (Signal signal : Signal.values()) {
        SimpleRegression trend = new SimpleRegression();
        whole.forEach(sample -> trend.addData(sample[time], sample[signal.ordinal()]));
        means[signal.ordinal()] =
            whole.stream()
                .mapToDouble(sample -> sample[signal.ordinal()])
                .average()
                .orElse(Double.NaN);
        rates[signal.ordinal()] =
            length == 1 ? 0 : signal == Signal.TIME ? step * whole.size() : trend.getSlope();
        surges |=
            Math.sqrt(trend.getMeanSquareError())
                > SURGE_SCATTER.getOrDefault(signal, Double.NaN) * means[signal.ordinal()];
      }
      boolean isKept = !surges && 2 * whole.size() > length;
      if (isKept) {
        found.add(new Stretch(file.name(), start, whole.size(), means, rates));
      }
      int lost = part.size() - (isKept ? whole.size() : 0);
      if (lost > 0) {
        leftOut.merge(surges ? "in surge or a sudden jump" : "with a drop-out", lost, Integer::sum);
      }
    }
    // A temperature changes too little within one stretch to tell its rate from the noise.
    for (int i = 0; length > 1 && i < found.size(); i++) {
      Stretch before = found.get(Math.max(0, i - 1));
      Stretch after = found.get(Math.min(found.size() - 1, i + 1));
      for (Signal signal : List.of(Signal.T_OUT, Signal.T_OUT_TURBINE)) {
        found.get(i).rates[signal.ordinal()] =
            after.sample - before.sample == 2 * length
                ? (after.get(signal) - before.get(signal))
                    / (after.get(Signal.TIME) - before.get(Signal.TIME))
                : Double.NaN;
      }
    }
    stretches.addAll(found);
  }

  /** A logger writes 0, or nothing, where a sensor drops out. */
  private static boolean isRead(Signal signal, double value) {
    return (signal == Signal.TIME || signal == Signal.VANE) ? Double.isFinite(value) : value > 0;
  }
}
