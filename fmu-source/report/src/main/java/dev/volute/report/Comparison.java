package dev.volute.report;

import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.MapExtent;
import dev.volute.model.OperatingPoint;
import dev.volute.model.ParameterSet;
import dev.volute.model.Region;
import dev.volute.model.Scales;
import dev.volute.model.SurgeOnset;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Names;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.StartPoint;
import dev.volute.report.internal.Chart;
import dev.volute.report.internal.Chart.Style;
import dev.volute.report.internal.MapCurves;
import dev.volute.report.internal.Page;
import dev.volute.report.internal.Page.Cell;
import dev.volute.report.internal.Ranking;
import dev.volute.report.internal.Ranking.Merit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What changes when one compressor replaces another at the same operating points. */
public final class Comparison {
  private static final List<String> HEADER =
      List.of(
          "Point",
          "Flow kg/s",
          "Ratio",
          "Compressor",
          "Speed rpm",
          "eta",
          "T_out K",
          "Power kW",
          "Surge margin",
          "Choke margin",
          "Remark");

  /** Engineers keep about this surge margin, in per cent. */
  private static final double SAFE_MARGIN = 10;

  /** A longer table is folded away. */
  private static final int MOST_ROWS_SHOWN = 16;

  private final List<ParameterSet> sets;
  private final List<Duty> duties;
  private final Gas gas;
  private final List<Candidate> candidates = new ArrayList<>();

  /** How a compressor meets a duty. It has no point if it cannot. */
  private record Outcome(@Nullable OperatingPoint point, double speed, String remark) {
    double of(ToDoubleFunction<OperatingPoint> value) {
      return point == null ? Double.NaN : value.applyAsDouble(point);
    }

    double surgeMargin() {
      return 100 * of(OperatingPoint::surgeFlowMargin);
    }

    boolean isSafe() {
      return remark.isEmpty() && surgeMargin() >= SAFE_MARGIN;
    }
  }

  private record Candidate(String name, List<Outcome> outcomes) {
    long count(Predicate<Outcome> test) {
      return outcomes.stream().filter(test).count();
    }

    long reached() {
      return count(outcome -> outcome.point != null);
    }

    double least(ToDoubleFunction<OperatingPoint> share) {
      return 100
          * outcomes.stream()
              .mapToDouble(outcome -> outcome.of(share))
              .filter(Double::isFinite)
              .min()
              .orElse(Double.NaN);
    }
  }

  /** What an engine asks of a compressor: a real flow in kg/s and a pressure ratio, at an inlet. */
  public record Duty(Inlet inlet, double flow, double pressureRatio) {
    public Duty {
      Require.finite("the flow", flow, "kg/s");
      Require.positive("the pressure ratio", pressureRatio, "");
    }
  }

  /** Compares them in the first one's own gas. */
  public Comparison(List<ParameterSet> sets, List<Duty> duties) {
    this(sets, duties, sets.isEmpty() ? Gas.AIR : sets.get(0).basis().gas());
  }

  public Comparison(List<ParameterSet> sets, List<Duty> duties, Gas gas) {
    this.gas = gas;
    Require.positive("the number of compressors", sets.size(), "");
    this.sets = List.copyOf(sets);
    this.duties = List.copyOf(duties);
    List<String> names = Names.distinct(sets.stream().map(ParameterSet::name).toList());
    for (int i = 0; i < sets.size(); i++) {
      Compressor compressor = sets.get(i).compressor().withGas(gas);
      candidates.add(
          new Candidate(
              names.get(i), duties.stream().map(duty -> outcome(compressor, duty)).toList()));
    }
  }

  /** Returns points up the middle of a set's map. */
  public static List<Duty> middleOf(ParameterSet set, Inlet inlet) {
    return middleOf(set, inlet, set.basis().gas());
  }

  /** Likewise in any gas. */
  public static List<Duty> middleOf(ParameterSet set, Inlet inlet, Gas gas) {
    GasChange change = new GasChange(set.basis().gas(), gas);
    MapExtent map = set.basis().map();
    return Stream.of(-0.6, 0.0, 0.6)
        .map(
            share -> {
              Conditions point =
                  StartPoint.at(set, Numbers.between(map.middleSpeed(), map.maxSpeed(), share));
              return new Duty(
                  inlet,
                  Numbers.round(
                      set.compressor().in(point).steadyFlow()
                          * change.flow()
                          / inlet.flowCorrection(set.basis().reference()),
                      3),
                  Numbers.round(change.ratio(point.pressureRatio()), 3));
            })
        .toList();
  }

  /** Returns a header, and then a row for each point and compressor. */
  public List<List<String>> table() {
    return rows().stream().map(row -> row.stream().map(String::valueOf).toList()).toList();
  }

  private List<List<?>> rows() {
    List<List<?>> rows = new ArrayList<>(List.of(HEADER));
    for (int i = 0; i < duties.size(); i++) {
      for (Candidate candidate : candidates) {
        Outcome outcome = candidate.outcomes.get(i);
        BiFunction<String, Double, String> text =
            (format, value) -> outcome.point == null ? "-" : Numbers.format(format, value);
        rows.add(
            List.of(
                i + 1,
                Numbers.brief(duties.get(i).flow),
                Numbers.brief(duties.get(i).pressureRatio),
                candidate.name,
                Cell.of(text.apply("%.0f", outcome.speed), outcome.remark.equals("overspeed")),
                text.apply("%.3f", outcome.of(OperatingPoint::efficiency)),
                text.apply("%.1f", outcome.of(OperatingPoint::outletTemperature)),
                text.apply("%.2f", outcome.of(OperatingPoint::power) / 1000),
                Cell.of(
                    text.apply("%.1f %%", outcome.surgeMargin()),
                    outcome.surgeMargin() < SAFE_MARGIN),
                text.apply("%.1f %%", 100 * outcome.of(OperatingPoint::chokeMargin)),
                Cell.of(outcome.remark, !outcome.remark.isEmpty())));
      }
    }
    return rows;
  }

  public String html() {
    return page().toHtml();
  }

  /** Returns the page, for the command to add to. */
  public Page page() {
    Inlet reference = sets.get(0).basis().reference();
    Chart chart = MapCurves.newChart().xRange(0, Double.NaN);
    for (int i = 0; i < sets.size(); i++) {
      // Maps with other reference conditions are redrawn at the first one's.
      Inlet own = sets.get(i).basis().reference();
      Scales scales =
          new Scales(own.flowCorrection(reference), 1, 1, own.speedCorrection(reference));
      new MapCurves(sets.get(i), scales, gas).addTo(chart, candidates.get(i).name, Chart.colour(i));
    }
    for (int i = 0; i < duties.size(); i++) {
      Duty duty = duties.get(i);
      double[] place = {duty.flow * duty.inlet.flowCorrection(reference), duty.pressureRatio};
      chart.add(
          "Operating points", Style.DOTS, Chart.INK, List.of(place), String.valueOf(i + 1), 0);
    }
    Ranking<Candidate> ranking = ranking();
    Candidate best = ranking.candidates().get(0);
    String lead =
        Numbers.format(
            "%s%s runs %d of the %d points safely: on its map, and with a surge margin of %.0f %% or more.%s",
            best.name,
            sets.size() > 1 ? " does best. It" : "",
            best.count(Outcome::isSafe),
            duties.size(),
            SAFE_MARGIN,
            ranking.runnerUp());
    List<Inlet> inlets = duties.stream().map(Duty::inlet).distinct().toList();
    Page page =
        new Page("Compressors compared", lead)
            .holdsFor(
                "The inlet is at "
                    + (inlets.size() == 1 ? Page.describe(inlets.get(0)) : "each point's own state")
                    + ", and the gas is "
                    + Gases.describe(gas)
                    + ".")
            .charts(
                "The maps",
                "Dashed lines are the surge lines, left of which a compressor surges.",
                chart)
            .table(
                "In sum",
                "The most safe points come first, and then the least power. Means are over the points that all reach, leaving aside any compressor that reaches less than half as many as another. The best values are green, and bad ones red.",
                ranking.table("Compressor"));
    String margins =
        "The surge margin is the flow's distance from the surge flow at the same speed, as a share of the flow. The choke margin is its distance from the choke flow, as a share of the choke flow.";
    List<List<?>> rows = rows();
    return rows.size() > MOST_ROWS_SHOWN
        ? page.reference("At each point", margins, rows)
        : page.table("At each point", margins, rows);
  }

  private Ranking<Candidate> ranking() {
    ToDoubleFunction<Candidate> safe = one -> one.count(Outcome::isSafe);
    ToDoubleFunction<Candidate> power = one -> mean(one, OperatingPoint::power) / 1000;
    return new Ranking<>(
        candidates.stream()
            .sorted(
                Comparator.comparingDouble(safe)
                    .reversed()
                    .thenComparingDouble(power)
                    .thenComparing(Candidate::name))
            .toList(),
        Candidate::name,
        List.of(
            new Merit<>("safe points", "%.0f", 1, safe, count -> count < duties.size()),
            new Merit<>("mean power", "%.2f kW", -1, power, any -> false),
            new Merit<>(
                "mean efficiency",
                "%.3f",
                1,
                one -> mean(one, OperatingPoint::efficiency),
                any -> false),
            new Merit<>(
                "least surge margin",
                "%.1f %%",
                1,
                one -> one.least(OperatingPoint::surgeFlowMargin),
                margin -> margin < SAFE_MARGIN),
            new Merit<>(
                "least choke margin",
                "%.1f %%",
                1,
                one -> one.least(OperatingPoint::chokeMargin),
                margin -> margin < 100 * Region.CHOKE_MARGIN),
            new Merit<>(
                "points off the map",
                "%.0f",
                -1,
                one -> one.count(at -> at.point != null && !at.point.onMap()),
                count -> count > 0),
            new Merit<>(
                "points out of reach",
                "%.0f",
                -1,
                one -> duties.size() - one.reached(),
                count -> count > 0)));
  }

  /** A hopeless candidate must not leave the others without points to be compared at. */
  private double mean(Candidate candidate, ToDoubleFunction<OperatingPoint> value) {
    long most = candidates.stream().mapToLong(Candidate::reached).max().orElseThrow();
    List<Candidate> serious = candidates.stream().filter(one -> 2 * one.reached() >= most).toList();
    return IntStream.range(0, duties.size())
        .filter(i -> serious.stream().allMatch(other -> other.outcomes.get(i).point != null))
        .mapToDouble(i -> candidate.outcomes.get(i).of(value))
        .average()
        .orElse(Double.NaN);
  }

  private static Outcome outcome(Compressor compressor, Duty duty) {
    MapExtent map = compressor.basis().map();
    OptionalDouble speed = compressor.speedFor(duty.inlet, duty.flow, duty.pressureRatio);
    if (speed.isEmpty()) {
      GasChange toOwn = new GasChange(compressor.gas(), compressor.basis().gas());
      double flow =
          duty.flow * duty.inlet.flowCorrection(compressor.basis().reference()) * toOwn.flow();
      double ratio = toOwn.ratio(duty.pressureRatio);
      Characteristic fastest = compressor.line(Basis.OVERSPEED * map.maxSpeed());
      return unreachable(
          compressor.line(0).pressureRatio(flow) >= ratio
              ? "too little flow"
              : ratio <= fastest.peak().ratio() && flow > fastest.peak().flow()
                  ? "past choke"
                  : "past overspeed");
    }
    OperatingPoint point =
        compressor
            .in(
                new Conditions(
                    duty.inlet.pressure(),
                    duty.inlet.pressure() * duty.pressureRatio,
                    duty.inlet.temperature(),
                    speed.getAsDouble()))
            .at(duty.flow);
    SurgeOnset onset = compressor.basis().surge().onset();
    if (point.region() == Region.UNSTABLE
        && (onset == null || duty.pressureRatio > onset.quietUpToRatio())) {
      return unreachable("in surge");
    }
    if (point.chokeMargin() < 0 && !point.onMap()) {
      return unreachable("past choke");
    }
    return new Outcome(
        point,
        speed.getAsDouble(),
        point.correctedSpeed() > map.maxSpeed()
            ? "overspeed"
            : point.region() == Region.CHOKE ? "choked" : point.onMap() ? "" : "off the map");
  }

  private static Outcome unreachable(String reason) {
    return new Outcome(null, Double.NaN, "cannot reach: " + reason);
  }
}
