package dev.volute.report.internal;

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
import dev.volute.model.Characteristic;
import dev.volute.model.Compressor;
import dev.volute.model.FitErrors;
import dev.volute.model.Impeller;
import dev.volute.model.MapExtent;
import dev.volute.model.ParameterSet;
import dev.volute.model.Point;
import dev.volute.model.Scales;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.report.internal.Chart.Style;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.Values;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The page that shows how a fit follows its map, and what it does off the map. */
public final class CompressorReport {

  private final MapReading reading;
  private final CompressorMap fitted;
  private final ParameterSet set;
  private final MapExtent extent;
  private final MapCurves curves;
  private final Page page;

  private CompressorReport(
      MapReading reading, CompressorMap fitted, ParameterSet set, List<Validation.Score> leftOut) {
    this.reading = reading;
    this.fitted = fitted;
    this.set = set;
    extent = set.basis().map();
    curves = new MapCurves(set, Scales.NONE);
    page =
        new Page(
                fitted.fileName(),
                (reading.warnings().isEmpty() ? "" : "The map itself looks wrong in places. ")
                    + Verdict.of(fitted, set, leftOut))
            .warn(reading.warnings())
            .warn(Fitter.warning(set).stream().toList())
            .assume(reading.assumptions())
            .holdsFor(
                "Flows and speeds are corrected to "
                    + Page.describe(set.basis().reference())
                    + ", in "
                    + Gases.describe(set.basis().gas())
                    + " (--map-gas).");
  }

  /** Takes what {@code Report.html} does. */
  public static Page of(
      MapReading reading, CompressorMap fitted, ParameterSet set, List<Validation.Score> leftOut) {
    if (set.fitErrors() == null) {
      throw new VoluteException(set.name() + " has no fit errors, so it has no fit to report on.");
    }
    CompressorReport report = new CompressorReport(reading, fitted, set, leftOut);
    report.addPicture();
    report.addMap();
    report.page.table(
        "How far it misses",
        ErrorTable.WHY
            + " The model passes the checks of physical soundness from rest to 1.25 of the highest speed.",
        ErrorTable.of(fitted, set, leftOut));
    report.addEfficiency();
    report.addResiduals();

    report.addExtendedMap();
    Disagreement.addTo(report.page, fitted, set);
    report.addWork();
    report.addSurge();
    report.addDistances();
    report.addAssumptions();
    report.addVariables();
    return report.page;
  }

  private void addDistances() {
    FitErrors errors = Objects.requireNonNull(set.fitErrors());
    BiFunction<String, FitErrors.Spread, List<String>> row =
        (name, spread) ->
            List.of(
                name,
                Numbers.format("%.2f %%", spread.mean()),
                Numbers.format("%.2f %%", spread.largest()));
    page.reference(
        "Distance from the fitted points",
        "",
        List.of(
            List.of("Quantity", "Mean", "Largest"),
            row.apply("Flow", errors.flow()),
            row.apply("Pressure ratio", errors.pressureRatio()),
            row.apply("Efficiency", errors.efficiency())));
  }

  private void addPicture() {
    ChartPicture picture = reading.picture();
    if (picture != null) {
      page.picture(
          "The fit on the chart",
          "The model's speed lines are blue, and its surge line is red. They should cover the chart's own. The efficiency contours of the next plot should look like the chart's, too.",
          picture,
          extent.lines().stream()
              .map(span -> curves.along(span.speed(), curves.ends(span.speed(), 0)))
              .toList(),
          curves.onsetLine(extent.lines().get(0).speed(), extent.maxSpeed()));
    }
  }

  private void addMap() {
    double lowest = extent.lines().get(0).speed();
    Chart chart = MapCurves.newChart().xRange(0, Double.NaN).yRange(1, Double.NaN);
    chart.add("Measured", Style.DOTS, Chart.INK, fitted.points(), CompressorReport::place);
    chart.add("Suspect", Style.MARKS, Chart.RED, reading.suspects(), CompressorReport::place);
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
            + OnsetFit.describe(fitted, set).orElse("That line joins the lowest measured flows.")
            + addLevelStretches(chart),
        chart);
  }

  private static double[] place(MapPoint point) {
    return new double[] {point.flow(), point.pressureRatio(), point.efficiency(), point.speed()};
  }

  /** Marks where a line lies level above measured points that still rise, and says why. */
  private String addLevelStretches(Chart chart) {
    Compressor compressor = set.compressor();
    double most = 0;
    for (MeasuredLine line : fitted.lines()) {
      Characteristic model = compressor.line(line.speed());
      Point peak = model.peak();
      double end = model.steadyFlow(peak.ratio() * (1 - 1e-7));
      double lift = peak.ratio() / line.points().get(0).pressureRatio() - 1;
      if (end > 1.02 * peak.flow() && lift > 0.002) {
        most = Math.max(most, lift);
        chart.add(
            "Made level",
            Style.ZONE,
            Chart.ORANGE,
            curves.along(line.speed(), new double[] {peak.flow(), end}));
      }
    }
    return most == 0
        ? ""
        : Numbers.format(
            " The orange stretches were made level. A line that rises with flow would make the FMU surge there, where the real machine ran steadily. That lifts the red line up to %.1f %% above the measured points.",
            100 * most);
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
          curves.measuredLine(speed),
          point -> new double[] {point[0], point[2], point[1]});
      chart.add(
          MapCurves.label(speed),
          Style.DOTS,
          Chart.colour(i),
          line.points(),
          point -> new double[] {point.flow(), point.efficiency(), point.pressureRatio()});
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
    Chart chart =
        new Chart("Corrected flow (kg/s)", "Model less measured (%)", "Corrected speed (rpm)")
            .low()
            .xRange(0, Double.NaN);
    Function<ToDoubleFunction<Residual>, Function<Residual, double[]>> of =
        part -> at -> new double[] {at.point().flow(), part.applyAsDouble(at), at.point().speed()};
    page.charts(
        "Residuals",
        "The distance from each point to the model's speed line, in per cent of the map's mean (Llamas and Eriksson 2017, eq. 30).",
        chart
            .add("Flow", Style.DOTS, Chart.BLUE, residuals, of.apply(Residual::flow))
            .add(
                "Pressure ratio",
                Style.DOTS,
                Chart.ORANGE,
                residuals,
                of.apply(Residual::pressureRatio))
            .add("Efficiency", Style.DOTS, Chart.GREEN, residuals, of.apply(Residual::efficiency)));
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
    DoubleFunction<Function<MapPoint, double[]>> with =
        k ->
            point -> {
              HeatCorrection.Exit exit = correction.exit(point, k);
              return new double[] {exit.flowCoefficient(), exit.workCoefficient(), point.speed()};
            };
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
            .add("As measured", Style.DOTS, Chart.ORANGE, points, with.apply(0))
            .add("Corrected for heat", Style.DOTS, Chart.BLUE, points, with.apply(constant)));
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
            .add("Surge", Style.LINE, Chart.RED, loop.points(), at -> new double[] {at[1], at[2]}),
        new Chart("Time (ms)", "Pressure ratio")
            .low()
            .add("Surge", Style.LINE, Chart.RED, loop.points(), at -> new double[] {at[0], at[2]}));
  }

  private void addAssumptions() {
    Impeller impeller = set.basis().impeller();
    if (impeller.estimated()) {
      page.assume(
          List.of(
              "the impeller's diameter is "
                  + Numbers.brief(impeller.diameter())
                  + " m, estimated from the highest speed (--diameter)"));
    }
    page.reference("What was read", reading.summary(), List.of());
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
    page.reference(
        "The FMU's variables",
        "Inputs are absolute, total and uncorrected. While W is negative, give the gas the temperature of the volume downstream, which the FMU cannot know.",
        Stream.concat(Stream.of(List.of("Name", "Kind", "Unit", "Start", "Meaning")), rows)
            .toList());
  }
}
