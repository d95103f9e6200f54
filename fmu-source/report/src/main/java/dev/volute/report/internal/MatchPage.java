package dev.volute.report.internal;

import dev.volute.model.Scales;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.report.internal.Chart.Style;
import dev.volute.report.internal.Ranking.Merit;
import dev.volute.simulation.internal.engine.Engine;
import dev.volute.simulation.internal.engine.Engine.Ambient;
import dev.volute.simulation.internal.engine.EnginePoint;
import dev.volute.simulation.internal.engine.Key;
import dev.volute.simulation.internal.engine.Limit;
import dev.volute.simulation.internal.engine.Match;
import dev.volute.simulation.internal.engine.Match.Row;
import dev.volute.simulation.internal.engine.SteadyState;
import dev.volute.simulation.internal.parts.SizedCompressor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The answer of {@code volute match}: the choice, its reason, and the evidence. */
public final class MatchPage {
  /** Candidates whose misses of the aim lie within so many per cent of the least count as equal. */
  private static final double EQUAL_MISS = 1;

  private static final int MOST_CURVES = 6;

  private final Engine engine;
  private final Ranking<Match> ranking;
  private final Match best;
  private final boolean hasTurbines;

  public MatchPage(Engine engine, List<Match> matches) {
    this.engine = engine;
    hasTurbines = matches.get(0).turbo().turbine() != null;
    double least = matches.stream().mapToDouble(Match::miss).min().orElseThrow();
    // Times are compared in the rows where each of the equal candidates has one.
    List<Match> equal =
        matches.stream().filter(match -> match.miss() <= least + EQUAL_MISS).toList();
    int[] timed =
        IntStream.range(0, engine.points().size())
            .filter(i -> equal.stream().allMatch(match -> match.rows().get(i).timeToTorque() >= 0))
            .toArray();
    ToDoubleFunction<Match> time =
        match ->
            Arrays.stream(timed)
                .mapToDouble(i -> match.rows().get(i).timeToTorque())
                .average()
                .orElse(Double.NaN);
    ToDoubleFunction<Match> efficiency =
        match -> range(match, state -> state.compressor().efficiency()).getAverage();
    List<Merit<Match>> merits = new ArrayList<>();
    merits.add(new Merit<>("miss of the aim", "%.1f %%", -1, Match::miss, miss -> miss > 5));
    if (hasTurbines) {
      merits.add(new Merit<>("time to torque", "%.2f s", -1, time, any -> false));
      merits.add(
          new Merit<>(
              "highest back pressure",
              "%.0f kPa",
              -1,
              match -> range(match, state -> state.exhaust().pressure() / 1000).getMax(),
              any -> false));
    }
    merits.add(
        new Merit<>(
            "least surge margin",
            "%.0f %%",
            1,
            match -> range(match, state -> 100 * state.compressor().surgeFlowMargin()).getMin(),
            margin -> margin < 0));
    merits.add(new Merit<>("mean efficiency", "%.3f", 1, efficiency, any -> false));
    merits.add(
        new Merit<>("points off a map", "%.0f", -1, match -> offMaps(match).size(), any -> false));
    Comparator<Match> order =
        Comparator.<Match>comparingDouble(match -> equal.contains(match) ? 0 : match.miss())
            .thenComparingDouble(hasTurbines ? time : match -> -efficiency.applyAsDouble(match))
            .thenComparingDouble(Match::miss)
            .thenComparing(Match::name);
    ranking = new Ranking<>(matches.stream().sorted(order).toList(), Match::name, merits);
    best = ranking.candidates().get(0);
  }

  private static DoubleSummaryStatistics range(Match match, ToDoubleFunction<SteadyState> value) {
    return match.range(row -> row.of(value));
  }

  private static List<Row> offMaps(Match match) {
    return match.rows().stream()
        .filter(row -> !row.load().state().compressor().onMap() || !row.isOnTurbinesMap())
        .toList();
  }

  public List<List<?>> summary() {
    return ranking.table(hasTurbines ? "Pair" : "Compressor");
  }

  public String answer() {
    long met = best.rows().stream().filter(row -> row.load().limit() == Limit.NONE).count();
    boolean isTied =
        ranking.candidates().stream()
            .skip(1)
            .anyMatch(other -> other.miss() <= best.miss() + EQUAL_MISS);

    String choice =
        met == best.rows().size() || best.miss() < EQUAL_MISS
            ? Numbers.format(
                "Take %s. It reaches the aim at %d of %d points.",
                best.name(), met, best.rows().size())
            : Numbers.format(
                "None suits the engine fully. The best is %s. It reaches the aim at %d of %d points, and misses it by %.1f %% on average.",
                best.name(), met, best.rows().size(), best.miss());
    return choice
        + (isTied
            ? " Of those that come as close, it is the "
                + (hasTurbines ? "quickest." : "most efficient.")
            : "")
        + ranking.runnerUp();
  }

  /** Says which way to go where the best one falls short, and what it rests on. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Limit limit : EnumSet.complementOf(EnumSet.of(Limit.NONE))) {

      addAt(warnings, row -> row.load().limit() == limit, limit.advice());
    }
    addAt(
        warnings,
        row -> !row.load().state().compressor().onMap(),
        "the compressor is off its measured map, so it is extrapolated");
    addAt(
        warnings,
        row -> !row.isOnTurbinesMap(),
        "the turbine is off its measured map, so it is extrapolated");
    best.turbo()
        .turbineSet()
        .ifPresent(
            turbine -> {
              Rotor.mismatch(best.turbo().compressor().set(), turbine).ifPresent(warnings::add);
              best.turbo().rotor().estimate().ifPresent(warnings::add);
            });
    return warnings;
  }

  private void addAt(List<String> warnings, Predicate<Row> test, String finding) {
    List<String> places = new ArrayList<>();
    for (Ambient ambient : engine.ambients()) {
      String speeds =
          in(ambient, best).stream()
              .filter(test)
              .map(row -> Numbers.brief(row.load().engine().speed()))
              .collect(Collectors.joining(", "));
      if (!speeds.isEmpty()) {
        places.add(
            speeds + " rpm" + (engine.ambients().size() > 1 ? " (" + ambient.name() + ")" : ""));
      }
    }
    if (!places.isEmpty()) {
      warnings.add(
          "At "
              + (best.rows().stream().allMatch(test) ? "every point" : String.join(" and ", places))
              + ", "
              + finding
              + ".");
    }
  }

  public Page page() {
    Page page = new Page(engine.name() + ": which turbocharger?", answer());
    engine
        .ambients()
        .forEach(
            ambient ->
                page.holdsFor(
                    StringUtils.capitalize(ambient.name())
                        + " is "
                        + Page.describe(ambient.state())
                        + "."));
    boolean aimsAtTorque = Double.isNaN(engine.points().get(0).aimedPressure());
    for (Ambient ambient : engine.ambients()) {
      Chart torque = overSpeed(ambient, "Torque (N m)", row -> row.total(SteadyState::torque));
      Chart aimed =
          aimsAtTorque
              ? torque
              : overSpeed(
                  ambient,
                  "Manifold pressure (kPa)",
                  row -> row.of(state -> state.manifold().pressure() / 1000));
      aimed.add(
          "Aim",
          Style.DASHED,
          Chart.INK,
          in(ambient, best),
          row -> {
            EnginePoint point = row.load().engine();
            return new double[] {
              point.speed(),
              aimsAtTorque
                  ? point.get(Key.TORQUE) * point.get(Key.TURBOCHARGERS)
                  : point.aimedPressure() / 1000
            };
          });
      page.charts(
          "Full load: " + ambient.name(),
          "",
          Stream.of(aimed, torque).distinct().toArray(Chart[]::new));
    }
    page.table(
        "The ranking",
        "The least mean miss of the aim comes first. Creeping boost counts as at least 10 %. Among those within 1 point of the least, the "
            + (hasTurbines ? "quickest" : "most efficient")
            + " wins. The best values are green, and bad ones red.",
        summary());
    Set<String> drawn = new HashSet<>();
    ranking.candidates().stream()
        .filter(match -> drawn.add(match.compressor()))
        .forEach(match -> addMap(page, match));
    for (Ambient ambient : engine.ambients()) {
      Chart pressure =
          overSpeed(
              ambient,
              "Back pressure (kPa)",
              row -> row.of(state -> state.exhaust().pressure() / 1000));
      if (hasTurbines) {
        page.charts(
            "Back pressure and time to torque: " + ambient.name(),
            "The time is from 2 bar of brake mean pressure to 90 % of the aim.",
            pressure,
            overSpeed(ambient, "Time to torque (s)", Row::timeToTorque));
      } else {
        page.charts(
            "The turbine that each speed needs: " + ambient.name(),
            "A turbine of 70 % efficiency gives that boost with its wastegate shut if it passes this flow at this pressure. Take one that passes no more than your lowest speed of full boost needs.",
            overSpeed(ambient, "Flow (kg √K/(s kPa))", row -> row.of(SteadyState::flowParameter)),
            pressure);
      }
    }
    return page.reference(
        "Every value of " + best.name(),
        "--table writes these for all.",
        MatchTable.rows(List.of(best), 4));
  }

  private static List<Row> in(Ambient ambient, Match match) {
    return match.rows().stream()
        .filter(row -> row.load().engine().ambient().equals(ambient))
        .toList();
  }

  private Chart overSpeed(Ambient ambient, String label, ToDoubleFunction<Row> value) {
    Chart chart = new Chart("Engine speed (rpm)", label).low();
    for (int i = 0; i < Math.min(MOST_CURVES, ranking.candidates().size()); i++) {
      Match match = ranking.candidates().get(i);
      boolean isSame =
          hasTurbines
              && ranking.candidates().stream()
                  .allMatch(other -> other.compressor().equals(best.compressor()));
      for (Style style : List.of(i == 0 ? Style.ZONE : Style.LINE, Style.DOTS)) {
        chart.add(
            isSame ? match.turbine() : match.name(),
            style,
            Chart.colour(i),
            in(ambient, match),
            row -> new double[] {row.load().engine().speed(), value.applyAsDouble(row)});
      }
    }
    return chart;
  }

  private void addMap(Page page, Match match) {
    SizedCompressor compressor = match.turbo().compressor();
    Chart chart = new MapCurves(compressor.set(), Scales.NONE, compressor.gas()).background();
    Function<Row, double[]> place =
        row ->
            new double[] {
              row.of(state -> state.compressor().correctedFlow()),
              row.of(state -> state.outletPressure() / state.inletPressure())
            };
    for (int i = 0; i < engine.ambients().size(); i++) {
      Ambient ambient = engine.ambients().get(i);
      chart.add(ambient.name(), Style.LINE, Chart.colour(2 * i), in(ambient, match), place);
      for (Row row : in(ambient, match)) {
        chart.add(
            ambient.name(),
            Style.DOTS,
            Chart.colour(2 * i),
            List.of(place.apply(row)),
            Numbers.brief(row.load().engine().speed()),
            0);
      }
    }
    page.charts(
        "The engine's line on the map: " + match.name(),
        "",
        chart.add("Off a map", Style.MARKS, Chart.RED, offMaps(match), place));
  }
}
