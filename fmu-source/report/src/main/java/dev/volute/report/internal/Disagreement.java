package dev.volute.report.internal;

import dev.volute.fit.FitOptions;
import dev.volute.fit.internal.ModelFits;
import dev.volute.maps.CompressorMap;
import dev.volute.model.Characteristic;
import dev.volute.model.Compressor;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.Scales;
import dev.volute.model.VoluteException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Shows the models side by side, so that a reader sees where none can be trusted. */
final class Disagreement {
  /** Shares of the highest measured speed, from far below a map to above it. */
  private static final List<Double> SPEEDS = List.of(0.2, 0.4, 0.6, 0.8, 1.0, 1.15);

  private static final double LOWEST_RATIO = 0.7;

  private Disagreement() {}

  static void addTo(Page page, CompressorMap map, ParameterSet own) {
    ModelFits fits = new ModelFits(map, FitOptions.USUAL);
    List<ParameterSet> sets =
        Stream.of(ModelKind.values())
            .flatMap(model -> model == own.model() ? Stream.of(own) : fitted(fits, model).stream())
            .toList();
    Chart chart =
        MapCurves.newChart()
            .xRange(0, Double.NaN)
            .yRange(LOWEST_RATIO, Double.NaN)
            .add(
                "Measured zone",
                Chart.Style.ZONE,
                Chart.GREY,
                new MapCurves(own, Scales.NONE).measuredZone());
    for (ParameterSet set : sets) {
      MapCurves curves = new MapCurves(set, Scales.NONE);
      Compressor compressor = set.compressor();
      for (double share : SPEEDS) {
        double speed = share * own.basis().map().maxSpeed();
        Characteristic line = compressor.line(speed);
        chart.add(
            set.model().toString(),
            Chart.Style.LINE,
            Chart.colour(sets.indexOf(set)),
            curves.along(speed, new double[] {line.peak().flow(), line.steadyFlow(LOWEST_RATIO)}),
            set.model() == own.model() && share > 0.5 ? MapCurves.label(speed) : "",
            0);
      }
    }
    page.charts(
        "Where the models disagree",
        "Each model was fitted to the same points. Where their lines part, the map does not settle the answer, so trust none of them more closely than they agree. Each line starts at its peak."
            + (sets.size() < ModelKind.values().length
                ? " A model that could not be fitted is left out."
                : ""),
        chart);
  }

  private static Optional<ParameterSet> fitted(ModelFits fits, ModelKind model) {
    try {
      return Optional.of(fits.of(model));
    } catch (VoluteException refusal) {
      return Optional.empty();
    }
  }
}
