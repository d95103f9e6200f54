package dev.volute.report.internal;

import dev.volute.fit.internal.turbine.TurbineErrors;
import dev.volute.maps.internal.turbines.TurbineMap;
import dev.volute.maps.internal.turbines.TurbineReader;
import dev.volute.model.Basis;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbinePoint;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.Vanes;
import dev.volute.report.internal.Chart.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The pages and the plots that show a turbine. */
public final class TurbinePages {
  private static final String RATIO = "Expansion ratio";
  private static final String FLOW = "Flow parameter (kg √K/(s kPa))";
  private static final int MOST_LINES = 8;
  private static final int POINTS = 60;

  private TurbinePages() {}

  /** Returns the page that shows how a fit follows its map, and what it does off the map. */
  public static String report(
      TurbineReader.Reading reading, TurbineSet set, List<TurbineErrors> errors) {
    Page page =
        new Page(
            reading.map().fileName(),
            verdict(reading, errors) + " Beyond the measured points it is an extrapolation.");
    page.list("", "", "Check the map's file", reading.warnings())
        .table("", "", TurbineErrors.table(errors));
    for (Vanes vanes : set.positions()) {
      List<TurbinePoint> measured =
          Objects.requireNonNull(reading.map().positions().get(vanes.position()));
      // A suspect that was dropped belongs to no position any more, and is shown with each.
      List<TurbinePoint> suspects =
          reading.suspects().stream()
              .filter(
                  point ->
                      measured.contains(point) || reading.map().points().noneMatch(point::equals))
              .toList();
      if (reading.map().isSingleCurve()) {
        addCurve(page, set, vanes, measured, suspects);
      } else {
        addFit(page, set, vanes, measured, suspects);
      }
    }
    TurbineModel turbine = new TurbineModel(set, set.gas());
    Chart flow = new Chart(RATIO, FLOW).xRange(1, 6);
    Chart torque = new Chart(RATIO, "Torque with 100 kPa at the outlet (N m)").xRange(1, 6);
    for (int i = 0; i <= 5; i++) {
      double speed = set.topSpeed() * i / 4;
      flow.add(
          label(speed),
          Style.LINE,
          Chart.colour(i),
          curve(1, 6, ratio -> turbine.at(speed, ratio).flow()));
      torque.add(
          label(speed),
          Style.LINE,
          Chart.colour(i),
          curve(
              1,
              6,
              ratio ->
                  100
                      * ratio
                      * turbine.at(speed, ratio).flow()
                      * turbine.at(speed, ratio).swirl()));
    }
    return page.charts(
            "The extended map",
            "From rest to 1.25 of the highest speed"
                + (set.positions().size() > 1
                    ? ", with the vanes at " + Numbers.brief(set.middle().position())
                    : "")
                + ".",
            flow,
            torque)
        .list("What was read", reading.summary(), "Assumed", reading.assumptions())
        .toHtml();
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

  private static Chart withSuspects(
      Chart chart, List<TurbinePoint> suspects, ToDoubleFunction<TurbinePoint> value) {
    return suspects.isEmpty()
        ? chart
        : chart.add(
            "Suspect",
            Style.MARKS,
            Chart.RED,
            suspects.stream()
                .map(point -> new double[] {point.ratio(), value.applyAsDouble(point)})
                .toList());
  }

  private static void addCurve(
      Page page,
      TurbineSet set,
      Vanes vanes,
      List<TurbinePoint> measured,
      List<TurbinePoint> suspects) {
    TurbineModel turbine = new TurbineModel(set, set.gas());
    double highest = measured.stream().mapToDouble(TurbinePoint::ratio).max().orElseThrow();
    page.charts(
        "The flow curve",
        "It stands for every speed. Efficiency is a parabola over the blade speed ratio, with the maker's figure as its top.",
        withSuspects(new Chart(RATIO, FLOW), suspects, TurbinePoint::flow)
            .add(
                "Model",
                Style.LINE,
                Chart.BLUE,
                curve(
                    1,
                    1.1 * highest,
                    ratio ->
                        turbine
                            .at(
                                TurbinePoint.bestSpeed(set.gas(), ratio, set.wheel().diameter()),
                                ratio,
                                vanes.position())
                            .flow()))
            .add(
                "Map",
                Style.DOTS,
                Chart.INK,
                measured.stream()
                    .map(point -> new double[] {point.ratio(), point.flow()})
                    .toList()));
  }

  private static void addFit(
      Page page,
      TurbineSet set,
      Vanes vanes,
      List<TurbinePoint> measured,
      List<TurbinePoint> suspects) {
    TurbineModel turbine = new TurbineModel(set, set.gas());
    Chart flow = new Chart(RATIO, FLOW);
    Chart efficiency = new Chart(RATIO, "Efficiency");
    List<List<TurbinePoint>> lines = TurbineMap.lines(measured.stream());
    // Many lines share a few legend entries, so that every point is shown.
    int stride = (lines.size() - 1) / MOST_LINES + 1;
    for (int i = 0; i < lines.size(); i++) {
      List<TurbinePoint> line = lines.get(i);
      double speed = line.stream().mapToDouble(TurbinePoint::speed).average().orElseThrow();
      String name =
          (stride > 1 ? "from " : "") + label(lines.get(i / stride * stride).get(0).speed());
      String colour = Chart.colour(i / stride);
      double from = 1 + 0.9 * (line.get(0).ratio() - 1);
      double to = 1 + 1.1 * (line.get(line.size() - 1).ratio() - 1);
      flow.add(
              name,
              Style.LINE,
              colour,
              curve(from, to, ratio -> turbine.at(speed, ratio, vanes.position()).flow()))
          .add(
              name,
              Style.DOTS,
              colour,
              line.stream().map(point -> new double[] {point.ratio(), point.flow()}).toList());
      efficiency
          .add(
              name,
              Style.LINE,
              colour,
              curve(
                  from,
                  to,
                  ratio -> Math.max(0, turbine.at(speed, ratio, vanes.position()).efficiency())))
          .add(
              name,
              Style.DOTS,
              colour,
              line.stream()
                  .map(point -> new double[] {point.ratio(), point.efficiency()})
                  .toList());
    }
    page.charts(
        set.positions().size() > 1
            ? "The map with the vanes at " + Numbers.brief(vanes.position())
            : "The map",
        "Dots are the map's points, and lines are the model.",
        withSuspects(flow, suspects, TurbinePoint::flow),
        withSuspects(efficiency, suspects, TurbinePoint::efficiency));
  }

  /** Draws where a run took a turbine, from its expansion ratios and flow parameters. */
  public static void addPath(Page page, String heading, TurbineSet set, List<double[]> path) {
    TurbineModel turbine = new TurbineModel(set, Gases.EXHAUST);
    double highest = 1.1 * path.stream().mapToDouble(point -> point[0]).max().orElse(2);
    Chart chart = new Chart(RATIO, FLOW).xRange(1, Double.NaN);
    for (int i = 0; i <= 4; i++) {
      double speed = set.topSpeed() * i / 4;
      chart.add(
          "Speed lines",
          Style.LINE,
          Chart.GREY,
          curve(1, highest, ratio -> turbine.at(speed, ratio).flow()),
          i == 0 ? "at rest" : "",
          POINTS / 2);
    }
    page.charts(heading, "", chart.add("Path", Style.LINE, Chart.RED, path));
  }

  /** Returns a header, and then a row for each expansion ratio and turbine. */
  private static List<List<String>> comparison(List<TurbineModel> turbines) {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "Ratio",
                    "Turbine",
                    "Best speed rpm",
                    "Flow kg/s",
                    "eta",
                    "Power kW",
                    "Bearings")));
    for (double ratio : new double[] {1.5, 2, 3}) {
      for (TurbineModel turbine : turbines) {
        TurbineSet set = turbine.set();
        double speed = bestSpeed(set, turbine, ratio);
        TurbineModel.State state = turbine.at(speed, ratio);
        double flow = state.flow() * 100 * ratio / Math.sqrt(Rotor.HOT);
        rows.add(
            List.of(
                Numbers.brief(ratio),
                set.name(),
                Numbers.brief(Numbers.round(speed * Math.sqrt(Rotor.HOT), 3)),
                Numbers.format("%.4f", flow),
                Numbers.format("%.3f", state.efficiency()),
                Numbers.format(
                    "%.2f", flow * state.swirl() * speed * Rotor.HOT * Basis.RAD_S_PER_RPM / 1000),
                set.includesBearings() ? "included" : "not included"));
      }
    }
    return rows;
  }

  /** Draws the turbines together, and returns the table that it puts under them. */
  public static List<List<String>> addComparison(Page page, List<TurbineModel> turbines) {
    Chart flow = new Chart(RATIO, FLOW).xRange(1, 4);
    Chart efficiency = new Chart(RATIO, "Efficiency").low().xRange(1, 4);
    for (int i = 0; i < turbines.size(); i++) {
      TurbineModel turbine = turbines.get(i);
      TurbineSet set = turbine.set();
      DoubleFunction<TurbineModel.State> best =
          ratio -> turbine.at(bestSpeed(set, turbine, ratio), ratio);
      flow.add(
          set.name(),
          Style.LINE,
          Chart.colour(i),
          curve(1.05, 4, ratio -> best.apply(ratio).flow()));
      efficiency.add(
          set.name(),
          Style.LINE,
          Chart.colour(i),
          curve(1.05, 4, ratio -> best.apply(ratio).efficiency()));
    }
    List<List<String>> table = comparison(turbines);
    page.charts(
            "The turbines",
            "Each runs at its most efficient speed, with its vanes in their middle position.",
            flow,
            efficiency)
        .table("", "The inlet is at 900 K, and the outlet at 100 kPa.", table);
    return table;
  }

  private static double bestSpeed(TurbineSet set, TurbineModel turbine, double ratio) {
    return IntStream.rangeClosed(1, 300)
        .mapToObj(i -> set.topSpeed() * i / 240)
        .max(Comparator.comparingDouble(speed -> turbine.at(speed, ratio).efficiency()))
        .orElseThrow();
  }

  private static String label(double speed) {
    return Numbers.brief(Numbers.round(speed, 3)) + " rpm/√K";
  }

  /** The points crowd toward the start, where a line is steep. */
  private static List<double[]> curve(double from, double to, DoubleUnaryOperator value) {
    return IntStream.rangeClosed(0, POINTS)
        .mapToDouble(i -> Numbers.between(from, to, Math.pow((double) i / POINTS, 2)))
        .mapToObj(ratio -> new double[] {ratio, value.applyAsDouble(ratio)})
        .toList();
  }
}
