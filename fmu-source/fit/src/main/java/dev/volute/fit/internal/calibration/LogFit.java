package dev.volute.fit.internal.calibration;

import dev.volute.fit.internal.calibration.Observation.Check;
import dev.volute.fit.internal.solver.Solver;
import dev.volute.maps.internal.logs.Signal;
import dev.volute.model.Compressor;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Fits the factors that a log can tell, by robust least squares, and says how sure each is. */
@SuppressWarnings("EnumOrdinal") // Factors and errors are vectors.
public final class LogFit {
  /** The log is cut into so many parts, of which every fourth is kept from the fit. */
  private static final int PARTS = 24;

  private static final int MOST_FITTED = 2000;

  /** An error of more than so many times the usual one counts less and less (Cauchy's loss). */
  private static final double OUTLIER = 3;

  /** Sensors' biases do not average out, so a log tells only what so many stretches of it would. */
  private static final double INDEPENDENT = 20;

  /** A factor is told if the log narrows its spread to this share. */
  private static final double TOLD = 0.5;

  /** A weak pull toward the start, which settles only what the log leaves open. */
  private static final double PULL = 0.2;

  /** A value in the unit of its name, and half the width of its 95 % interval. */
  public record Estimate(double value, double uncertainty, boolean isAtBound) {}

  private final Machines machines;
  private final List<Observation> all;
  private final List<Observation> unseen = new ArrayList<>();
  private final List<Observation> fitted;
  private final List<Check> checks;
  private final double[] noise = new double[Check.values().length];

  /** Each factor's distance from its start, in spreads. */
  private final double[] found = new double[Factor.values().length];

  private final Map<Factor, Estimate> estimates = new EnumMap<>(Factor.class);
  private final boolean isLumped;

  public LogFit(Machines machines, Log log) {
    this.machines = machines;
    Compressor compressor =
        machines.compressor() == null ? null : machines.compressor().compressor();
    all =
        log.stretches().parallelStream()
            .map(stretch -> Observation.of(machines, compressor, stretch))
            .toList();
    List<Observation> seen = new ArrayList<>();
    IntStream.range(0, all.size())
        .forEach(
            i ->
                (i * Math.min(PARTS, all.size()) / all.size() % 4 == 2 ? unseen : seen)
                    .add(all.get(i)));
    fitted = Log.evenly(seen, MOST_FITTED);
    List<double[]> asGiven = all.stream().map(at -> at.errors(machines::start)).toList();
    checks =
        Stream.of(Check.values())
            .filter(
                check ->
                    asGiven.stream().anyMatch(errors -> Double.isFinite(errors[check.ordinal()])))
            .toList();
    boolean moves = varies(Observation::speed);
    boolean hasTransients =
        moves && all.stream().anyMatch(at -> at.stretch().rate(Signal.TIME) > 0);
    // Without a logged speed, some speed would suit any factor on flow or pressure.
    Factor first = checks.contains(Check.BOOST) ? Factor.FLOW : Factor.EFFICIENCY;
    List<Factor> candidates =
        EnumSet.range(first, Factor.TURBINE_LAG).stream()
            .filter(
                factor ->
                    (hasTransients || factor.compareTo(Factor.INERTIA) < 0) && matters(factor))
            .toList();

    Map<Factor, Double> uncertainties = fit(candidates);
    Set<Factor> told = EnumSet.noneOf(Factor.class);
    told.addAll(uncertainties.keySet());
    // At one point the two act alike, and along one line nearly so. One can still put the boost
    // right.
    if (!moves && !varies(at -> at.stretch().get(Signal.FLOW))) {
      told.removeAll(Set.of(Factor.FLOW, Factor.PRESSURE));
    }
    boolean lumps =
        moves
            && checks.contains(Check.BOOST)
            && !told.contains(Factor.FLOW)
            && told.add(Factor.PRESSURE);
    if (told.size() < candidates.size()) {
      fit(List.copyOf(told)).forEach(uncertainties::putIfAbsent);
    }
    if (told.retainAll(uncertainties.keySet())) {
      fit(List.copyOf(told));
    }
    isLumped = lumps && told.contains(Factor.PRESSURE);
    for (Factor factor : told) {
      double value = valueOf(factor, found);
      double unit = machines.unit(factor);
      estimates.put(
          factor,
          new Estimate(
              Numbers.round(unit * value, 5),
              unit * factor.spread * Objects.requireNonNull(uncertainties.get(factor)),
              value >= factor.most || (value <= factor.least && factor.least > 0)));
    }
  }

  public List<Observation> observations() {
    return all;
  }

  public Map<Factor, Estimate> estimates() {
    return estimates;
  }

  /** Tells whether the pressure's factor stands in for the flow's too. */
  public boolean isLumped() {
    return isLumped;
  }

  public boolean hasUnseen() {
    return !unseen.isEmpty();
  }

  /** Returns what the log has the signals to compare. */
  public List<Check> checks() {
    return checks;
  }

  /** Returns an observation's error with the given sets, or with the tuned ones. */
  public double error(Observation at, Check check, boolean isTuned) {
    // A slow sensor is no fault of the given set.
    return at.errors(
            factor ->
                isTuned || factor.compareTo(Factor.LAG) >= 0
                    ? valueOf(factor, found)
                    : machines.start(factor))[check.ordinal()];
  }

  /** Returns the mean size of the errors on the part that the fit has not seen, if there is one. */
  public double meanError(Check check, boolean isTuned) {
    return (hasUnseen() ? unseen : all)
        .stream()
            .mapToDouble(at -> Math.abs(error(at, check, isTuned)))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN);
  }

  public boolean isPoor(Check check, boolean isTuned) {
    return meanError(check, isTuned) > check.poor;
  }

  private double valueOf(Factor factor, double[] steps) {
    return Numbers.clamp(
        machines.start(factor) + factor.spread * steps[factor.ordinal()],
        factor.least,
        factor.most);
  }

  private double[] errors(List<Observation> some, double[] steps, Check check) {
    return some.stream()
        .mapToDouble(at -> Math.abs(at.errors(factor -> valueOf(factor, steps))[check.ordinal()]))
        .filter(Double::isFinite)
        .toArray();
  }

  private boolean varies(ToDoubleFunction<Observation> value) {
    DoubleSummaryStatistics range =
        all.stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
    return range.getMax() > 1.1 * range.getMin();
  }

  private boolean matters(Factor one) {
    return fitted.stream()
        .anyMatch(
            at ->
                !Arrays.equals(
                    at.errors(machines::start),
                    at.errors(factor -> machines.start(factor) + (factor == one ? 0.01 : 0))));
  }

  /** Fits some factors. Returns the uncertainty, in spreads, of each that the log tells. */
  private Map<Factor, Double> fit(List<Factor> free) {
    Arrays.fill(found, 0);
    UnaryOperator<double[]> residuals =
        point -> {
          adopt(free, point);
          return DoubleStream.concat(
                  fitted.parallelStream().flatMapToDouble(this::weighted),
                  Arrays.stream(point).map(step -> PULL * step))
              .toArray();
        };
    // A bound has no slope, so the search begins a little way inside.
    double[] point =
        free.stream()
            .mapToDouble(factor -> machines.start(factor) == factor.least ? 0.1 : 0)
            .toArray();
    for (int round = 0; round < 4 && !free.isEmpty(); round++) {
      for (Check check : Check.values()) {
        noise[check.ordinal()] =
            Math.max(check.noise, 1.48 * new Median().evaluate(errors(fitted, found, check)));
      }
      point = Solver.minimize(point, residuals);
      adopt(free, point);
    }
    if (free.isEmpty()) {
      return new EnumMap<>(Factor.class);
    }
    RealMatrix slopes = MatrixUtils.createRealMatrix(Solver.differences(point, residuals));
    return uncertainties(free, slopes, residuals.apply(point));
  }

  private void adopt(List<Factor> free, double[] steps) {
    IntStream.range(0, steps.length).forEach(i -> found[free.get(i).ordinal()] = steps[i]);
  }

  private DoubleStream weighted(Observation at) {
    double[] errors = at.errors(factor -> valueOf(factor, found));
    return IntStream.range(0, errors.length)
        .mapToDouble(i -> errors[i] / (OUTLIER * noise[i]))
        .map(
            error ->
                Double.isNaN(error)
                    ? 0
                    : Math.copySign(OUTLIER * Math.sqrt(Math.log1p(error * error)), error));
  }

  /** Neighbouring errors are alike, so it sees how far leaving out each part would move the fit. */
  private Map<Factor, Double> uncertainties(
      List<Factor> free, RealMatrix slopes, double[] residuals) {
    RealMatrix information = slopes.transpose().multiply(slopes);
    RealMatrix prior = MatrixUtils.createRealIdentityMatrix(free.size());
    RealMatrix cautious =
        MatrixUtils.inverse(
            information
                .subtract(prior.scalarMultiply(PULL * PULL))
                .scalarMultiply(Math.min(1, INDEPENDENT / fitted.size()))
                .add(prior));
    int parts = Math.min(3 * PARTS / 4, fitted.size());
    double[] scatter = new double[free.size()];
    for (int part = 0; part < parts; part++) {
      int from = noise.length * (part * fitted.size() / parts);
      int to = noise.length * ((part + 1) * fitted.size() / parts);
      RealMatrix own = slopes.getSubMatrix(from, to - 1, 0, free.size() - 1).transpose();
      RealVector move =
          MatrixUtils.inverse(information.subtract(own.multiply(own.transpose())))
              .operate(own.operate(new ArrayRealVector(residuals, from, to - from)));
      Arrays.setAll(scatter, i -> scatter[i] + move.getEntry(i) * move.getEntry(i));
    }
    Predicate<Integer> isTold = i -> cautious.getEntry(i, i) < TOLD * TOLD;
    RealMatrix least =
        IntStream.range(0, free.size()).boxed().allMatch(isTold)
            ? MatrixUtils.inverse(information)
            : cautious;
    double width =
        parts < 3 ? 2 : new TDistribution(null, parts - 1).inverseCumulativeProbability(0.975);
    Map<Factor, Double> told = new EnumMap<>(Factor.class);
    IntStream.range(0, free.size())
        .boxed()
        .filter(isTold)
        .forEach(
            i ->
                told.put(
                    free.get(i),
                    width * Math.sqrt(Math.max(parts < 3 ? 0 : scatter[i], least.getEntry(i, i)))));
    told.values().removeIf(uncertainty -> uncertainty > 3 * TOLD);
    return told;
  }
}
