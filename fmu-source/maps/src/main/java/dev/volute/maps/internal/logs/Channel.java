package dev.volute.maps.internal.logs;

import dev.volute.maps.internal.words.Unit;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** One signal through all samples of a log. */
@SuppressWarnings("EnumOrdinal") // A sample is an array by signal.
record Channel(Signal signal, List<double[]> samples) {
  private static final Pattern CLOCK =
      Pattern.compile("(?<![\\d:])(\\d?\\d):(\\d\\d):(\\d\\d([.,]\\d+)?)");
  private static final double DAY = 86_400;

  /** Below this, a temperature is not in K. */
  private static final double COLDEST = 200;

  /** Returns the time of day in a text such as "2026-03-01 12:00:01.5", in s, or else NaN. */
  static double timeOfDay(String text) {
    Matcher clock = CLOCK.matcher(text);
    return clock.find()
        ? 3600 * Double.parseDouble(clock.group(1))
            + 60 * Double.parseDouble(clock.group(2))
            + Double.parseDouble(clock.group(3).replace(',', '.'))
        : Double.NaN;
  }

  /** Turns times of day into times since the first sample, over midnight too. */
  void countFromStart() {
    double start = readings().findFirst().orElse(0);
    samples.forEach(
        sample -> sample[signal.ordinal()] = (sample[signal.ordinal()] - start + DAY) % DAY);
  }

  /** Returns the usual change from one sample to the next. */
  double usualStep() {
    return new Median()
        .evaluate(IntStream.range(1, samples.size()).mapToDouble(i -> at(i) - at(i - 1)).toArray());
  }

  /** A logger writes 0, or nothing, for a sensor that is not fitted. */
  boolean isDead() {
    return readings()
        .noneMatch(value -> value != 0 || signal == Signal.TIME || signal == Signal.VANE);
  }

  /** Refuses values that cannot be in the SI unit, which is assumed where none is stated. */
  void requireSi() {
    List<Unit> units = signal.meaning.units();
    double usual = new Median().evaluate(readings().toArray());
    if ((units.equals(Unit.TEMPERATURE) && usual < COLDEST)
        || (units.equals(Unit.PRESSURE) && Math.abs(usual) < LogFile.LEAST_PASCALS)) {
      throw new VoluteException(
          Numbers.format(
              "%s is about %s, which cannot be in %s. Write its unit in its heading, in brackets, or convert it.",
              signal, Numbers.brief(Numbers.round(usual, 3)), units.get(0).name()));
    }
  }

  /**
   * Fills in a signal that is logged less often than the rows, and tells whether it is one. A clock
   * that ticks too slowly repeats itself instead. An unusually long gap stays a drop-out.
   */
  boolean fillIfSlow() {
    int[] read =
        IntStream.range(0, samples.size())
            .filter(
                i ->
                    Double.isFinite(at(i))
                        && !(signal == Signal.TIME && i > 0 && at(i) == at(i - 1)))
            .toArray();
    double usualGap =
        new Median()
            .evaluate(
                IntStream.range(1, read.length).mapToDouble(i -> read[i] - read[i - 1]).toArray());
    boolean isSlow = usualGap >= 2;
    for (int next = 1; isSlow && next < read.length; next++) {
      int from = read[next - 1];
      int gap = read[next] - from;
      for (int i = 1; gap <= 2 * usualGap && i < gap; i++) {
        samples.get(from + i)[signal.ordinal()] =
            Numbers.between(at(from), at(from + gap), (double) i / gap);
      }
    }
    return isSlow;
  }

  private double at(int sample) {
    return samples.get(sample)[signal.ordinal()];
  }

  DoubleStream readings() {
    return IntStream.range(0, samples.size()).mapToDouble(this::at).filter(Double::isFinite);
  }
}
