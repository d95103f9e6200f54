package dev.volute.cli.internal.fitting;

import dev.volute.cli.internal.options.Positive;
import dev.volute.cli.internal.output.Console;
import dev.volute.fit.FitOptions;
import dev.volute.fit.Fitter;
import dev.volute.fit.HeatCorrection;
import dev.volute.fit.Validation.Score;
import dev.volute.fit.internal.OnsetFit;
import dev.volute.fit.internal.SurgeTrace;
import dev.volute.fit.internal.validation.ErrorTable;
import dev.volute.fit.internal.validation.Recommendation;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.FitErrors;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.simulation.internal.scenarios.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a command fits a map. */
public final class FitArguments {
  @Mixin private ModelOption modelOption = new ModelOption();
  @Mixin private PublishedOption published = new PublishedOption();

  @Option(
      names = "--heat-correction",
      paramLabel = "auto|K",
      description =
          "Takes a hot gas stand's heat out of the efficiencies first. auto finds the constant K.")
  private @Nullable String heat;

  @Option(
      names = "--surge-line",
      paramLabel = "NAME",
      description =
          "measured (default): surge begins at each line's lowest measured flow. zero-slope: it begins at the model's own peak, as in the papers.")
  private FitOptions.@Nullable SurgeLine surgeLine;

  @Option(
      names = "--surge-depth",
      paramLabel = "DEPTH|map",
      description =
          "The share of the peak pressure rise that is lost at zero flow, from 0 to 1. map fits it to the points left of the zero-slope line. Default: 0.5 for llamas, else 0.35.")
  private @Nullable String surgeDepth;

  @Option(
      names = "--surge-trace",
      paramLabel = "FILE",
      description =
          "Takes the surge depth from a measured table of time, and pressure_ratio or p_out.")
  private @Nullable Path surgeTrace;

  @Option(
      names = "--wheel-inertia",
      paramLabel = "KG_M2",
      converter = Positive.class,
      description =
          "The inertia of this machine's wheel, to keep with the parameter set. Default: estimated from its diameter where it is needed.")
  private @Nullable Double wheelInertia;

  @Option(
      names = "--heat-conductance",
      paramLabel = "W_K",
      converter = Positive.class,
      description =
          "With --turbine: the conductance by which it loses heat to its housing, at 0.2 kg/s. Default: none.")
  private @Nullable Double heatConductance;

  @Option(
      names = "--note",
      paramLabel = "TEXT",
      description = "Text to keep with the parameter set, such as a credit.")
  private @Nullable String note;

  /**
   * A set, and the map that it was fitted to: the heat-corrected one, if so. The scores may be
   * none.
   */
  record Fitted(ParameterSet set, CompressorMap map, List<Score> leftOut) {}

  /** Adds what the user knows of a turbine beyond its map. */
  TurbineSet complete(TurbineSet fitted) {
    return fitted.with(wheelInertia, heatConductance, null);
  }

  @Nullable String note() {
    return note;
  }

  public List<Path> withInputs(List<Path> others) {
    return Stream.concat(others.stream(), Stream.ofNullable(surgeTrace)).toList();
  }

  /** Fits, and prints the errors. A tested fit is also tried with parts of the map left out. */
  Fitted fit(CompressorMap measured, boolean isTested, Console console) {
    console.requireUsage(
        surgeDepth == null || surgeTrace == null, "give --surge-depth or --surge-trace, not both.");
    console.requireUsage(
        surgeLine == null || !published.options().asPublished(),
        "--as-published takes each paper's own surge line, so leave --surge-line out.");
    if (heat == null) {
      return fitModel(measured, isTested, console);
    }
    HeatCorrection correction = new HeatCorrection(measured);
    double constant =
        heat.equals("auto")
            ? correction.bestConstant()
            : number(heat, "--heat-correction takes auto or a number", console);
    CompressorMap map = correction.corrected(constant);
    printHeat(measured, map, constant, correction.heatFlow(constant), console);
    Fitted fitted = fitModel(map, isTested, console);
    return new Fitted(fitted.set.withHeatCorrection(constant), map, fitted.leftOut);
  }

  private Fitted fitModel(CompressorMap map, boolean isTested, Console console) {
    FitOptions options =
        published
            .options()
            .withSurgeLine(Objects.requireNonNullElse(surgeLine, FitOptions.SurgeLine.MEASURED));
    ModelOption.Choice choice = modelOption.choose(map, options, isTested, console);
    ModelKind model = choice.model();
    console.note("Fitting the " + model + " model ...");
    ParameterSet set =
        Fitter.fit(map, model, withDepth(options, map, model, console)).withNote(note);
    Fitted fitted =
        new Fitted(
            wheelInertia == null ? set : set.withWheelInertia(wheelInertia), map, choice.leftOut());
    printErrors(fitted, console);
    return fitted;
  }

  private FitOptions withDepth(
      FitOptions options, CompressorMap map, ModelKind model, Console console) {
    if (surgeTrace != null) {
      SurgeTrace trace = SurgeTrace.read(surgeTrace, map.reference(), console::assumed);
      console.result(Run.describe(trace.cycle()));
      return new FitOptions(
          options.surgeLine(),
          Numbers.round(trace.cycle().depth(), 3),
          trace.peakRatio(),
          options.asPublished());
    } else if ("map".equals(surgeDepth)) {
      double depth = Fitter.surgeDepthOf(map, model);
      console.result("Surge depth from the map's points: " + Numbers.brief(depth));
      return options.withSurgeDepth(depth);
    }
    return surgeDepth == null
        ? options
        : options.withSurgeDepth(
            number(surgeDepth, "--surge-depth takes map or a number", console));
  }

  private static double number(String text, String rule, Console console) {
    console.requireUsage(
        text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?"),
        rule + ", not '" + text + "'.");
    return Double.parseDouble(text);
  }

  private static void printHeat(
      CompressorMap before, CompressorMap after, double constant, double watts, Console console) {
    if (before.impeller().estimated()) {
      console.warn(
          "the heat correction needs the impeller diameter, which is only estimated, as "
              + Numbers.brief(before.impeller().diameter())
              + " m. Give it with --diameter.");
    }
    console.result(
        Numbers.format(
            "Heat correction: k = %s, a heat flow of %.0f W.", Numbers.brief(constant), watts));
    console.result(
        Numbers.format("%-16s %8s %8s %8s", "Peak efficiency", "before", "after", "change"));
    for (int i = 0; i < before.lines().size(); i++) {
      double from = before.lines().get(i).range(MapPoint::efficiency).getMax();
      double to = after.lines().get(i).range(MapPoint::efficiency).getMax();
      console.result(
          Numbers.format(
              "%-16s %8.3f %8.3f %+8.3f",
              Math.round(before.lines().get(i).speed()) + " rpm", from, to, to - from));
    }
  }

  private static void printErrors(Fitted fitted, Console console) {
    CompressorMap map = fitted.map;
    ParameterSet set = fitted.set;
    ErrorTable.of(map, set, fitted.leftOut).forEach(row -> console.result(ErrorTable.line(row)));
    console.result(
        ErrorTable.WHY
            + (fitted.leftOut.isEmpty()
                ? " Fitted points flatter any model: `volute validate` gives the errors on left-out ones."
                : ""));
    FitErrors errors = Objects.requireNonNull(set.fitErrors());
    BiConsumer<String, FitErrors.Spread> row =
        (name, spread) ->
            console.result(
                Numbers.format("%-16s %8.2f %8.2f", name, spread.mean(), spread.largest()));
    console.result(Numbers.format("%-16s %8s %8s", "Distance in %", "mean", "largest"));
    row.accept("flow", errors.flow());
    row.accept("pressure ratio", errors.pressureRatio());
    row.accept("efficiency", errors.efficiency());
    Fitter.remarks(map, set).forEach(console::result);
    OnsetFit.describe(map, set).ifPresent(console::result);
    Fitter.warning(set).ifPresent(console::warn);
    Recommendation own = Recommendation.of(set.model(), fitted.leftOut);
    own.clearlyBetter(fitted.leftOut)
        .filter(better -> better.equals(Recommendation.advised(fitted.leftOut)))
        .ifPresent(
            better ->
                console.advise(
                    Numbers.format(
                        "--model %s would do clearly better: it misses left-out points by %s, and %s by %s.",
                        better.model(), better.summary(), own.model(), own.summary())));
  }
}
