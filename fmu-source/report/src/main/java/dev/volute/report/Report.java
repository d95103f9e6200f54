package dev.volute.report;

import dev.volute.fit.Fitter;
import dev.volute.fit.HeatCorrection;
import dev.volute.fit.Residual;
import dev.volute.fit.Validation;
import dev.volute.fit.internal.OnsetFit;
import dev.volute.fit.internal.validation.ErrorTable;
import dev.volute.maps.ChartPicture;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MapReading;
import dev.volute.maps.MeasuredLine;
import dev.volute.model.Basis;
import dev.volute.model.FitErrors;
import dev.volute.model.Impeller;
import dev.volute.model.MapExtent;
import dev.volute.model.ParameterSet;
import dev.volute.model.Scales;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.report.internal.Chart;
import dev.volute.report.internal.Chart.Style;
import dev.volute.report.internal.Page;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.Values;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The page that shows how a fit follows its map, and what it does off the map. */
public final class Report {
  private static final int MOST_DOTS = 1500;

  private final MapReading reading;
  private final CompressorMap fitted;
  private final ParameterSet set;
  private final List<Validation.Score> leftOut;
  private final MapExtent extent;
  private final MapCurves curves;
  private final Page page;

  private Report(
      MapReading reading, CompressorMap fitted, ParameterSet set, List<Validation.Score> leftOut) {
    this.reading = reading;
    this.fitted = fitted;
    this.set = set;
    this.leftOut = leftOut;
    extent = set.basis().map();
    curves = new MapCurves(set, Scales.NONE);
    page = new Page(fitted.fileName(), verdict());
  }

  /**
   * {@return the page}
   *
   * @param reading the map as it was read
   * @param fitted the map as it was fitted, which a heat correction may have changed
   * @param set a set from {@link Fitter}
   * @throws VoluteException if the set has no fit errors, as one written by hand may not
   */
  public static String html(MapReading reading, CompressorMap fitted, ParameterSet set) {
    return html(reading, fitted, set, List.of());
  }

  /**
   * {@return the page, led by the errors on parts of the map that were left out}
   *
   * @param reading the map as it was read
   * @param fitted the map as it was fitted
   * @param set the compressor
   * @param leftOut scores from {@link Validation} for the fitted map; may be empty
   */
  public static String html(
      MapReading reading, CompressorMap fitted, ParameterSet set, List<Validation.Score> leftOut) {
    if (set.fitErrors() == null) {
      throw new VoluteException(set.name() + " has no fit errors, so it has no fit to report on.");
    }
    Report report = new Report(reading, fitted, set, leftOut);
    report.page.list("", "", "Check the map's file", reading.warnings());
    report.page.table("", ErrorTable.WHY, ErrorTable.of(fitted, set, leftOut));
    report.addPicture();
    report.addMap();
    report.addEfficiency();
    report.addResiduals();
    report.addDistances();
    report.addExtendedMap();
    Disagreement.addTo(report.page, fitted, set);
    report.addWork();
    report.addSurge();
    report.addAssumptions();
    report.addVariables();
    return report.page.toHtml();
  }

  private FitErrors errors() {
    return Objects.requireNonNull(set.fitErrors(), "a report needs a fitted set");
  }

  private String verdict() {
    return (reading.warnings().isEmpty() ? "" : "The map itself looks wrong in places: see below. ")
        + Verdict.of(fitted, set, leftOut)
        + " It passes the checks of physical soundness from rest to 1.25 of the highest speed. Outside the measured zone it is an extrapolation.";
  }

  private void addDistances() {
    BiFunction<String, FitErrors.Spread, List<String>> row =
        (name, spread) ->
            List.of(
                name,
                Numbers.format("%.2f %%", spread.mean()),
                Numbers.format("%.2f %%", spread.largest()));
    page.table(
        "",
        "",
        List.of(
            List.of("Distance from the fitted points", "Mean", "Largest"),
            row.apply("Flow", errors().flow()),
            row.apply("Pressure ratio", errors().pressureRatio()),
            row.apply("Efficiency", errors().efficiency())));
  }

  private void addPicture() {
    ChartPicture picture = reading.picture();
    if (picture != null) {
      page.picture(
          "The fit on the chart",
          "The model's speed lines are blue, and its surge line is red. They should cover the chart's own. The efficiency contours of the next plot should look like the chart's, too.",
          picture,
          new TreeMap<>(
              Map.of(
                  Chart.BLUE,
                  extent.lines().stream()
                      .map(span -> curves.along(span.speed(), curves.ends(span.speed(), 0)))
                      .toList(),
                  Chart.RED,
                  List.of(curves.onsetLine(extent.lines().get(0).speed(), extent.maxSpeed())))));
    }
  }

  private void addMap() {
    double lowest = extent.lines().get(0).speed();
    Chart chart = MapCurves.newChart().xRange(0, Double.NaN).yRange(1, Double.NaN);
    chart.add(
        "Measured",
        Style.DOTS,
        Chart.INK,
        dots(
            fitted.points(),
            point ->
                new double[] {
                  point.flow(), point.pressureRatio(), point.efficiency(), point.speed()
                }));
    if (!reading.suspects().isEmpty()) {
      chart.add(
          "Suspect",
          Style.MARKS,
          Chart.RED,
          dots(
              reading.suspects(),
              point ->
                  new double[] {
                    point.flow(), point.pressureRatio(), point.efficiency(), point.speed()
                  }));
    }
    curves.addLines(chart, "Model", Chart.BLUE, 0);
    new EfficiencyContours(curves).addTo(chart);
    chart.add("Surge line", Style.LINE, Chart.RED, curves.onsetLine(lowest, extent.maxSpeed()));
    chart.add(
        "Choke",
        Style.DASHED,
        Chart.GREY,
        curves.chokeLine(lowest, extent.maxSpeed()).stream()
            .map(point -> point[1] >= 1 ? point : MapCurves.GAP)
            .toList());
    page.charts(
        "The map",
        "The FMU surges left of the red line. "
            + OnsetFit.describe(fitted, set).orElse("That line joins the lowest measured flows."),
        chart);
  }

  private void addEfficiency() {
    Chart chart =
        new Chart("Corrected flow (kg/s)", "Efficiency", "Pressure ratio").xRange(0, Double.NaN);
    List<Double> speeds = curves.speeds();
    for (int i = 0; i < speeds.size(); i++) {
      double speed = speeds.get(i);
      MeasuredLine line =
          Collections.min(
              fitted.lines(), Comparator.comparingDouble(other -> Math.abs(other.speed() - speed)));
      chart.add(
          MapCurves.label(speed),
          Style.LINE,
          Chart.colour(i),
          curves.measuredLine(speed).stream()
              .map(point -> new double[] {point[0], point[2], point[1]})
              .toList());
      chart.add(
          MapCurves.label(speed),
          Style.DOTS,
          Chart.colour(i),
          dots(
              line.points(),
              point -> new double[] {point.flow(), point.efficiency(), point.pressureRatio()}));
    }
    page.charts(
        "Efficiency",
        "Dots are measured"
            + (set.heatCorrection() == null ? "" : " and corrected for heat")
            + ", and lines are the model.",
        chart);
  }

  private void addResiduals() {
    List<Residual> residuals = Fitter.residuals(fitted, set);
    Function<ToDoubleFunction<Residual>, List<double[]>> of =
        part ->
            dots(
                residuals,
                residual ->
                    new double[] {
                      residual.point().flow(),
                      part.applyAsDouble(residual),
                      residual.point().speed()
                    });
    page.charts(
        "Residuals",
        "The distance from each point to the model's speed line, in per cent of the map's mean (Llamas and Eriksson 2017, eq. 30).",
        new Chart("Corrected flow (kg/s)", "Model less measured (%)", "Corrected speed (rpm)")
            .low()
            .xRange(0, Double.NaN)
            .add("Flow", Style.DOTS, Chart.BLUE, of.apply(Residual::flow))
            .add("Pressure ratio", Style.DOTS, Chart.ORANGE, of.apply(Residual::pressureRatio))
            .add("Efficiency", Style.DOTS, Chart.GREEN, of.apply(Residual::efficiency)));
  }

  private void addExtendedMap() {
    double overspeed = Basis.OVERSPEED * extent.maxSpeed();
    double top = Math.ceil(1.05 * set.compressor().line(overspeed).peak().ratio());
    Chart chart =
        MapCurves.newChart()
            .yRange(0, top)
            .add("Measured zone", Style.ZONE, Chart.GREEN, curves.measuredZone());
    for (int eighths = 0; eighths <= 10; eighths++) {
      double speed = extent.maxSpeed() * eighths / 8;
      List<double[]> line = curves.wholeLine(speed, top);
      chart.add(
          "Model",
          Style.LINE,
          Chart.BLUE,
          line,
          eighths < 6 ? "" : MapCurves.label(speed),
          line.size() / 2);
    }
    page.charts(
        "The extended map",
        "All that the FMU covers: from rest to 1.25 of the highest speed, and from reverse flow to choke.",
        chart.add("Surge line", Style.LINE, Chart.RED, curves.onsetLine(0, overspeed)));
  }

  private void addWork() {
    HeatCorrection correction = new HeatCorrection(reading.map());
    double constant =
        set.heatCorrection() != null ? set.heatCorrection() : correction.bestConstant();
    List<MapPoint> points =
        reading.map().points().stream().filter(MapPoint::hasEfficiency).toList();
    DoubleFunction<List<double[]>> with =
        k ->
            dots(
                points,
                point -> {
                  HeatCorrection.Exit exit = correction.exit(point, k);
                  return new double[] {
                    exit.flowCoefficient(), exit.workCoefficient(), point.speed()
                  };
                });
    String use =
        set.heatCorrection() != null
            ? "The fit uses this correction."
            : constant == 0
                ? "So no correction is called for."
                : "The fit does not use this correction; --heat-correction auto would.";
    page.charts(
        "Work and heat",
        Numbers.format(
            "Without heat from the turbine, all points fall near one straight line. The correction here has k = %s, which is %.0f W. %s",
            Numbers.brief(constant), correction.heatFlow(constant), use),
        new Chart("Exit flow coefficient", "Euler work coefficient", "Corrected speed (rpm)")
            .add("As measured", Style.DOTS, Chart.ORANGE, with.apply(0))
            .add("Corrected for heat", Style.DOTS, Chart.BLUE, with.apply(constant)));
  }

  private void addSurge() {
    SurgeLoop loop = SurgeLoop.of(set);
    String cycle =
        loop.cycle()
            .map(
                found ->
                    Numbers.format(
                        " The period is %.0f ms and the depth %.0f %%.%s",
                        1000 * found.period(),
                        100 * found.depth(),
                        set.basis().impeller().estimated()
                            ? " The duct is sized from the impeller's diameter, which is only estimated, and the period goes with it."
                            : ""))
            .orElse("");
    double top = 1.1 * set.compressor().line(loop.speed()).peak().ratio();
    page.charts(
        "A surge cycle",
        Numbers.format(
            "At %s, into a large plenum behind a nearly closed throttle.%s A map says little about surge: this follows from the set's surge depth of %s.",
            MapCurves.label(loop.speed()), cycle, Numbers.brief(set.basis().surge().depth())),
        MapCurves.newChart()
            .low()
            .yRange(1, Double.NaN)
            .add("Speed line", Style.LINE, Chart.BLUE, curves.wholeLine(loop.speed(), top))
            .add(
                "Surge",
                Style.LINE,
                Chart.RED,
                loop.points().stream().map(point -> new double[] {point[1], point[2]}).toList()),
        new Chart("Time (ms)", "Pressure ratio")
            .low()
            .add(
                "Surge",
                Style.LINE,
                Chart.RED,
                loop.points().stream().map(point -> new double[] {point[0], point[2]}).toList()));
  }

  private void addAssumptions() {
    Impeller impeller = set.basis().impeller();
    Stream<String> own =
        Stream.of(
            "the map is one of " + Gases.describe(set.basis().gas()) + " (--map-gas)",
            impeller.estimated()
                ? "the impeller's diameter is "
                    + Numbers.brief(impeller.diameter())
                    + " m, estimated from the highest speed (--diameter)"
                : "");
    page.list(
        "What was read",
        reading.summary(),
        "Assumed",
        Stream.concat(reading.assumptions().stream(), own)
            .filter(text -> !text.isEmpty())
            .toList());
  }

  private void addVariables() {
    Values start = Values.atStart(set);
    Stream<List<String>> rows =
        Stream.of(FmuVariable.values())
            .map(
                variable ->
                    List.of(
                        variable.fmiName(),
                        variable.role().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                        variable.unit(),
                        variable.isSettable()
                                || variable.role() == FmuVariable.Role.CALCULATED_PARAMETER
                            ? Numbers.brief(start.get(variable))
                            : "",
                        variable.description()));
    page.table(
        "The FMU's variables",
        "Inputs are absolute, total and uncorrected. While W is negative, give the gas the temperature of the volume downstream, which the FMU cannot know.",
        Stream.concat(Stream.of(List.of("Name", "Kind", "Unit", "Start", "Meaning")), rows)
            .toList());
  }

  /** Thins out a very large map, which a browser could not draw briskly. */
  private static <T> List<double[]> dots(List<T> items, Function<T, double[]> toPoint) {
    int stride = items.size() / MOST_DOTS + 1;
    return IntStream.range(0, items.size())
        .filter(i -> i % stride == 0)
        .mapToObj(i -> toPoint.apply(items.get(i)))
        .toList();
  }
}
