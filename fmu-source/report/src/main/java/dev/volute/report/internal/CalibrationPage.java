package dev.volute.report.internal;

import dev.volute.fit.internal.calibration.Factor;
import dev.volute.fit.internal.calibration.Log;
import dev.volute.fit.internal.calibration.LogFit;
import dev.volute.fit.internal.calibration.Machines;
import dev.volute.fit.internal.calibration.Observation;
import dev.volute.fit.internal.calibration.Observation.Check;
import dev.volute.maps.internal.logs.Signal;
import dev.volute.model.OperatingPoint;
import dev.volute.model.ParameterSet;
import dev.volute.model.Scales;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbinePoint;
import dev.volute.report.internal.Chart.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * The answer of {@code volute calibrate}: how a log and its model agree, and what would mend it.
 */
public record CalibrationPage(Machines machines, Log log, LogFit fit, boolean isTuned) {
  /** A factor this far from 1 is more than a gas stand and an engine differ by. */
  private static final double FAR = 0.15;

  public boolean hasEstimatedSpeed() {
    return fit.observations().stream().anyMatch(at -> Double.isNaN(at.stretch().get(Signal.SPEED)));
  }

  public String answer() {
    Function<Boolean, String> errors =
        tuned ->
            fit.checks().stream()
                .map(
                    check ->
                        Numbers.format(
                            "%s by %.2f %s",
                            check.subject, fit.meanError(check, tuned), check.unit))
                .collect(Collectors.joining(", "));
    return fit.checks().isEmpty()
        ? "The log holds nothing to check the model by."
        : "The model misses "
            + errors.apply(false)
            + "."
            + (isTuned ? " Calibrated, it misses " + errors.apply(true) + "." : "");
  }

  /** Returns sentences on where the log ran. */
  public List<String> standing() {
    List<Observation> all = fit.observations();
    Function<Predicate<Observation>, String> amount =
        test -> log.amount((double) all.stream().filter(test).count() / all.size());
    List<String> sentences = new ArrayList<>(List.of(log.describe()));
    sentences.add(
        Numbers.format(
            "Of the rest, %s, it runs off the map for %s, and past its highest speed for %s.",
            log.amount(1),
            amount.apply(at -> !at.isOnMap()),
            amount.apply(at -> at.speed() > machines.topSpeed())));
    ToDoubleFunction<Observation> margin = at -> at.point().orElseThrow().surgeFlowMargin();
    all.stream()
        .filter(at -> at.line() != null && at.ratio() > 1.1)
        .min(Comparator.comparingDouble(margin))
        .ifPresent(
            at ->
                sentences.add(
                    Numbers.format(
                        "The least surge margin is %.0f %%, at %s.",
                        100 * margin.applyAsDouble(at), at.stretch().place())));
    return sentences;
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (hasEstimatedSpeed()) {
      warnings.add(
          "The shaft's speed is estimated from flow and pressure ratio. Some speed fits any of those, so the boost, the flow and the shaft's balance cannot be checked.");
    }
    List<String> doubts =
        new ArrayList<>(
            fit.checks().stream()
                .filter(check -> fit.isPoor(check, isTuned))
                .map(check -> "the error in " + check.subject + " is large")
                .toList());
    fit.estimates()
        .forEach(
            (factor, estimate) -> {
              if (isTuned
                  && (estimate.isAtBound()
                      || (factor.compareTo(Factor.CONDUCTANCE) < 0
                          && Math.abs(estimate.value() - 1) > FAR))) {
                doubts.add(factor + (estimate.isAtBound() ? " is at its bound" : " is far from 1"));
              }
            });
    if (!doubts.isEmpty()) {
      warnings.add(
          StringUtils.capitalize(String.join(", and ", doubts))
              + ". Check for gauge pressures (--ambient-pressure), a wrong unit or column, or the wrong map.");
    }
    if (isTuned && fit.isLumped()) {
      warnings.add(
          "The log runs along one line of the map, so pressure_scale stands in for flow_scale too. It holds only near that line.");
    }
    return warnings;
  }

  /** Returns the value of each factor that the given machines have. */
  public List<List<String>> values() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Value", "Found", "Within (95 %)")));
    for (Factor factor : Factor.values()) {
      LogFit.Estimate estimate = fit.estimates().get(factor);
      boolean applies =
          factor.compareTo(Factor.TURBINE_FLOW) < 0
              ? machines.compressor() != null
              : factor == Factor.INERTIA
                  ? machines.rotor() != null
                  : factor.compareTo(Factor.LAG) < 0 && machines.turbine() != null;
      if (estimate != null) {
        rows.add(
            List.of(
                factor.toString(),
                Numbers.brief(Numbers.round(estimate.value(), 4)),
                Numbers.brief(Numbers.round(estimate.uncertainty(), 2))));
      } else if (applies) {
        rows.add(List.of(factor.toString(), "left as it was", "the log cannot tell"));
      }
    }
    return rows;
  }

  public String basis() {
    return fit.hasUnseen()
        ? "The errors are means over a quarter of the log that the fit has not seen."
        : "The log is too short to keep a part from the fit, so the errors flatter it.";
  }

  public Page page() {
    Page page =
        new Page("The model against its log", answer())
            .holdsFor(basis() + " Each sample is taken at its own inlet state.");
    List<Observation> all = fit.observations();
    ParameterSet set = machines.compressor();
    if (set != null) {
      page.charts(
          "The log on the compressor's map",
          String.join(" ", standing()),
          new MapCurves(set, Scales.NONE, set.basis().gas())
              .background()
              .add(
                  "Logged",
                  Style.DOTS,
                  Chart.BLUE,
                  all,
                  at ->
                      new double[] {
                        at.point().map(OperatingPoint::correctedFlow).orElse(Double.NaN), at.ratio()
                      }));
    }
    TurbineModel turbine = machines.turbine();
    if (turbine != null) {
      Function<Observation, double[]> place =
          at -> {
            Function<Signal, Double> get = at.stretch()::get;
            return new double[] {
              get.apply(Signal.P_IN_TURBINE) / get.apply(Signal.P_OUT_TURBINE),
              TurbinePoint.flowParameter(
                  get.apply(Signal.FLOW_TURBINE),
                  get.apply(Signal.T_IN_TURBINE),
                  get.apply(Signal.P_IN_TURBINE))
            };
          };
      page.charts(
          "The log on the turbine's map",
          set == null ? String.join(" ", standing()) : TurbinePages.ZONE,
          TurbinePages.background(turbine.set(), 4)
              .add("Logged", Style.DOTS, Chart.INK, all, place));
    }
    if (isTuned) {
      page.table("What the log tells", "", values());
    }
    List<Chart> charts = new ArrayList<>();
    for (Check check : fit.checks()) {
      Chart chart =
          new Chart("Shaft speed (krpm)", "Error in " + check.subject + " (" + check.unit + ")")
              .low();
      for (boolean tuned : isTuned ? List.of(false, true) : List.of(false)) {
        chart.add(
            tuned ? "Calibrated" : "As given",
            Style.DOTS,
            tuned ? Chart.BLUE : Chart.ORANGE,
            all,
            at -> new double[] {at.speed() / 1000, fit.error(at, check, tuned)});
      }
      charts.add(chart);
    }
    return page.charts(
        "The model less the log",
        "Boost and flow are compared where the logged engine would settle on the speed line.",
        charts.toArray(Chart[]::new));
  }
}
