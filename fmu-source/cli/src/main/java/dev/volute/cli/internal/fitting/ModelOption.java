package dev.volute.cli.internal.fitting;

import dev.volute.cli.internal.output.Console;
import dev.volute.fit.FitOptions;
import dev.volute.fit.Validation;
import dev.volute.fit.Validation.Score;
import dev.volute.fit.internal.ModelFits;
import dev.volute.fit.internal.validation.Recommendation;
import dev.volute.maps.CompressorMap;
import dev.volute.model.ModelKind;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The option that names a model, or leaves the choice to the map. */
final class ModelOption {
  private static final String AUTO = "auto";

  @Option(
      names = "--model",
      paramLabel = "NAME",
      completionCandidates = Choices.class,
      description =
          "llamas (default): smooth, 21 parameters. leufven: ellipse and six-parameter efficiency. galindo: keeps the measured points, and extends them as its paper does. zonal: does so by Volute's own method, and mostly predicts best. auto: zonal, unless validate finds another clearly better.")
  private String name = ModelKind.LLAMAS.toString();

  /** A model, and the scores on left-out parts that were worked out for it, if any. */
  record Choice(ModelKind model, List<Score> leftOut) {}

  /**
   * Returns the model to fit.
   *
   * @param isTested whether a named model, too, is tried on left-out parts, beside the likeliest
   *     better one
   */
  Choice choose(CompressorMap map, FitOptions options, boolean isTested, Console console) {
    String wanted = name.toLowerCase(Locale.ROOT);
    console.requireUsage(
        Choices.ALL.contains(wanted),
        "--model takes one of " + String.join(", ", Choices.ALL) + ", not '" + name + "'.");
    if (wanted.equals(AUTO)) {
      return best(map, options, console);
    }
    ModelKind model = ModelKind.valueOf(wanted.toUpperCase(Locale.ROOT));
    console.requireUsage(
        ModelFits.models(options).contains(model),
        "zonal is Volute's own method, and has no published form. For the paper that it began from, use --model galindo.");
    if (!isTested) {
      return new Choice(model, List.of());
    }
    ModelKind rival = options.asPublished() ? ModelKind.GALINDO : ModelKind.ZONAL;
    try {
      return new Choice(
          model, scores(map, options, List.copyOf(EnumSet.of(model, rival)), console));
    } catch (VoluteException tooSmall) {
      return new Choice(model, List.of());
    }
  }

  private static Choice best(CompressorMap map, FitOptions options, Console console) {
    try {
      List<Score> scores = scores(map, options, ModelFits.models(options), console);
      Recommendation best = Recommendation.advised(scores);
      console.result(
          Numbers.format(
              "Chose %s, since %s. It misses left-out points by %s. `volute validate` shows all the figures.",
              best.model(),
              best.model() == ModelKind.ZONAL
                  ? "no other model is clearly better"
                  : "it best predicts points that are left out of its fit",
              best.summary()));
      return new Choice(best.model(), scores);
    } catch (VoluteException tooSmall) {
      ModelKind usual = options.asPublished() ? ModelKind.LLAMAS : ModelKind.ZONAL;
      console.result(
          "Chose " + usual + ", since the models cannot be compared: " + tooSmall.getMessage());
      return new Choice(usual, List.of());
    }
  }

  private static List<Score> scores(
      CompressorMap map, FitOptions options, List<ModelKind> models, Console console) {
    console.note("Fitting with parts of the map left out ...");
    return Validation.run(map, options, models, console::progress);
  }

  static final class Choices implements Iterable<String> {
    static final List<String> ALL =
        Stream.concat(Stream.of(ModelKind.values()).map(ModelKind::toString), Stream.of(AUTO))
            .toList();

    @Override
    public Iterator<String> iterator() {
      return ALL.iterator();
    }
  }
}
