package dev.volute.report.internal;

import dev.volute.fit.internal.turbine.TurbineErrors;
import dev.volute.maps.internal.turbines.TurbineMap;
import dev.volute.maps.internal.turbines.TurbineReader;
import dev.volute.model.Basis;
import dev.volute.model.Conditions;
import dev.volute.model.Expansion;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Names;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineModel.State;
import dev.volute.model.internal.turbine.TurbinePoint;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.Vanes;
import dev.volute.report.internal.Chart.Style;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The pages and the plots that show a turbine. */
public final class TurbinePages {
  static final String ZONE =
      "A line is solid where the turbine was measured, and dashed where it is extrapolated.";
  static final String RATIO = "Expansion ratio";
  static final String FLOW = "Flow parameter (kg √K/(s kPa))";
  private static final int POINTS = 60;

  private TurbinePages() {}

  /** Returns the page that shows how a fit follows its map, and what it does off the map. */
  public static Page report(
      TurbineReader.Reading reading, TurbineSet set, List<TurbineErrors> errors) {
    Page page =
        new Page(reading.map().fileName(), verdict(reading, errors))
            .holdsFor(
                "Speed and flow parameters hold at any inlet state, in "
                    + Gases.describe(set.gas())
                    + ".");
    TurbineModel turbine = new TurbineModel(set, set.gas());
    set.positions().forEach(vanes -> addFit(page, reading, turbine, vanes));
    Chart torque = new Chart(RATIO, "Torque with 100 kPa at the outlet (N m)").xRange(1, 6);
    addLines(torque, turbine, 6, (state, ratio) -> 100 * ratio * state.flow() * state.swirl());
    String vanes =
        set.hasVanes() ? " The vanes are at " + Numbers.brief(set.middle().position()) + "." : "";
    return page.table("How far it misses", "", TurbineErrors.table(errors))
        .charts(
            "The extended map",
            "From rest to 1.25 of the highest speed. " + ZONE + vanes,
            background(set, 6),
            torque)
        .reference("What was read", reading.summary(), List.of());
  }

  /** Grades the fit, and says what could not be tested. */
  public static String verdict(TurbineReader.Reading reading, List<TurbineErrors> errors) {
    return (reading.warnings().isEmpty() ? "" : "The map itself looks wrong in places. ")
        + TurbineErrors.verdict(errors)
        + (errors.size() == 1
            ? " No whole speed line could be left out, so its effect of speed is not tested."
            : "")
        + (reading.map().positions().size() == 2
            ? " With only two positions of the vanes, those between them are not tested."
            : "");
  }

  private static void addFit(
      Page page, TurbineReader.Reading reading, TurbineModel turbine, Vanes vanes) {
    TurbineSet set = turbine.set();
    boolean isCurve = reading.map().isSingleCurve();
    List<List<TurbinePoint>> lines =
        isCurve ? List.of(vanes.points()) : TurbineMap.lines(vanes.points().stream());
    // A suspect that was dropped belongs to no position any more, and is shown with each.
    List<TurbinePoint> suspects =
        reading.suspects().stream()
            .filter(
                point ->
                    Objects.requireNonNull(reading.map().positions().get(vanes.position()))
                            .contains(point)
                        || reading.map().points().noneMatch(point::equals))
            .toList();
    Chart flow = new Chart(RATIO, FLOW, "Speed parameter (rpm/√K)");
    Chart efficiency = new Chart(RATIO, "Efficiency", "Speed parameter (rpm/√K)");
    Function<TurbinePoint, double[]> ofFlow =
        at -> new double[] {at.ratio(), at.flow(), at.speed()};
    Function<TurbinePoint, double[]> ofEfficiency =
        at -> new double[] {at.ratio(), at.efficiency(), at.speed()};
    for (int i = 0; i < lines.size(); i++) {
      List<TurbinePoint> line = lines.get(i);
      double speed = line.stream().mapToDouble(TurbinePoint::speed).average().orElseThrow();
      DoubleSummaryStatistics ratios =
          line.stream().mapToDouble(TurbinePoint::ratio).summaryStatistics();
      List<TurbinePoint> model = new ArrayList<>();
      for (double ratio :
          ratios(1 + 0.9 * (ratios.getMin() - 1), 1 + 1.1 * (ratios.getMax() - 1))) {
        double at =
            isCurve ? TurbinePoint.bestSpeed(set.gas(), ratio, set.wheel().diameter()) : speed;
        State state = turbine.at(at, ratio, vanes.position());
        model.add(new TurbinePoint(at, state.flow(), ratio, Math.max(0, state.efficiency())));
      }
      String name = isCurve ? "The curve" : label(speed);
      String colour = Chart.colour(i);
      flow.add(name, Style.LINE, colour, model, ofFlow).add(name, Style.DOTS, colour, line, ofFlow);
      efficiency
          .add(name, Style.LINE, colour, model, ofEfficiency)
          .add(name, Style.DOTS, colour, line, ofEfficiency);
    }
    flow.add("Suspect", Style.MARKS, Chart.RED, suspects, ofFlow);
    efficiency.add("Suspect", Style.MARKS, Chart.RED, suspects, ofEfficiency);
    if (isCurve) {
      page.charts(
          "The flow curve",
          "It stands for every speed. Efficiency is a parabola over the blade speed ratio, with the maker's figure as its top.",
          flow);
    } else {
      page.charts(
          set.hasVanes()
              ? "The map with the vanes at " + Numbers.brief(vanes.position())
              : "The map",
          "Dots are the map's points, and lines are the model.",
          flow,
          efficiency);
    }
  }

  /** Returns a turbine's lines of flow up to an expansion ratio, to draw on. */
  static Chart background(TurbineSet set, double highestRatio) {
    Chart chart = new Chart(RATIO, FLOW).xRange(1, Double.NaN);
    addLines(
        chart,
        new TurbineModel(set, set.gas()),
        Math.max(2, highestRatio),
        (state, ratio) -> state.flow());
    return chart;
  }

  private static void addLines(
      Chart chart,
      TurbineModel turbine,
      double highestRatio,
      ToDoubleBiFunction<State, Double> value) {
    for (int i = 0; i <= 5; i++) {
      double speed = turbine.set().topSpeed() * i / 4;
      List<double[]> line =
          ratios(1, highestRatio).stream()
              .map(
                  ratio ->
                      new double[] {ratio, value.applyAsDouble(turbine.at(speed, ratio), ratio)})
              .toList();
      String colour = Chart.colour(i < 4 ? i : i + 1);
      chart.add(label(speed), Style.DASHED, colour, line);
      chart.add(
          label(speed),
          Style.ZONE,
          colour,
          line,
          point -> turbine.zone().contains(speed, point[0]) ? point : MapCurves.GAP);
    }
  }

  /** Returns a page that says which turbine passes the most, and which is the most efficient. */
  public static Page comparison(List<TurbineModel> turbines) {
    Function<ToDoubleFunction<State>, String> first =
        value ->
            Collections.max(
                    turbines,
                    Comparator.comparingDouble(
                        turbine -> value.applyAsDouble(turbine.at(bestSpeed(turbine, 2), 2))))
                .set()
                .name();
    return new Page(
        "Turbines compared",
        Numbers.format(
            "At an expansion ratio of 2, %s is the most efficient. %s passes the most gas, so it gives the least back pressure, and %s the least, so it builds boost soonest.",
            first.apply(State::efficiency),
            first.apply(State::flow),
            first.apply(state -> -state.flow())));
  }

  /** Draws the turbines together, and returns the table that it puts under them. */
  public static List<List<String>> addComparison(Page page, List<TurbineModel> turbines) {
    Chart flow = new Chart(RATIO, FLOW).xRange(1, 4);
    Chart efficiency = new Chart(RATIO, "Efficiency").low().xRange(1, 4);
    List<String> names =
        Names.distinct(turbines.stream().map(turbine -> turbine.set().name()).toList());
    for (int i = 0; i < turbines.size(); i++) {
      TurbineModel turbine = turbines.get(i);
      Function<Double, State> best = ratio -> turbine.at(bestSpeed(turbine, ratio), ratio);
      flow.add(
          names.get(i),
          Style.LINE,
          Chart.colour(i),
          ratios(1.05, 4),
          ratio -> new double[] {ratio, best.apply(ratio).flow()});
      efficiency.add(
          names.get(i),
          Style.LINE,
          Chart.colour(i),
          ratios(1.05, 4),
          ratio -> new double[] {ratio, best.apply(ratio).efficiency()});
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("Ratio", "Turbine", "Best speed rpm", "Flow kg/s", "eta", "Power kW", "Bearings"));
    for (double ratio : new double[] {1.5, 2, 3}) {
      for (int i = 0; i < turbines.size(); i++) {
        TurbineModel turbine = turbines.get(i);
        double speed = bestSpeed(turbine, ratio) * Math.sqrt(Rotor.HOT);
        Expansion point =
            turbine.in(
                new Conditions(1e5 * ratio, 1e5, Rotor.HOT, speed),
                turbine.set().middle().position());
        rows.add(
            List.of(
                Numbers.brief(ratio),
                names.get(i),
                Numbers.brief(Numbers.round(speed, 3)),
                Numbers.format("%.4f", point.flow()),
                Numbers.format("%.3f", point.efficiency()),
                Numbers.format("%.2f", point.torque() * speed * Basis.RAD_S_PER_RPM / 1000),
                turbine.set().includesBearings() ? "included" : "not included"));
      }
    }
    page.charts(
            "The turbines",
            "Each runs at its most efficient speed, with its vanes in their middle position.",
            flow,
            efficiency)
        .table("", "The inlet is at 900 K, and the outlet at 100 kPa.", rows);
    return rows;
  }

  private static double bestSpeed(TurbineModel turbine, double ratio) {
    return IntStream.rangeClosed(1, 300)
        .mapToObj(i -> turbine.set().topSpeed() * i / 240)
        .max(Comparator.comparingDouble(speed -> turbine.at(speed, ratio).efficiency()))
        .orElseThrow();
  }

  private static String label(double speed) {
    return Numbers.brief(Numbers.round(speed, 3)) + " rpm/√K";
  }

  /** They crowd toward the start, where a line is steep. */
  private static List<Double> ratios(double from, double to) {
    return IntStream.rangeClosed(0, POINTS)
        .mapToObj(i -> Numbers.between(from, to, Math.pow((double) i / POINTS, 2)))
        .toList();
  }
}
