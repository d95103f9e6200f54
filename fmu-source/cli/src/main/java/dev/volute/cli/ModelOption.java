package dev.volute.cli;

import dev.volute.fit.Validation;
import dev.volute.fit.internal.validation.Recommendation;
import dev.volute.maps.CompressorMap;
import dev.volute.model.ModelKind;
import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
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
          "llamas (default): smooth, 21 parameters. leufven: ellipse and six-parameter efficiency. zonal: keeps the measured points. auto: the one that validate recommends.")
  private String name = ModelKind.LLAMAS.toString();

  ModelKind choose(CompressorMap map, Console console) {
    String wanted = name.toLowerCase(Locale.ROOT);
    console.requireUsage(
        Choices.ALL.contains(wanted),
        "--model takes one of " + String.join(", ", Choices.ALL) + ", not '" + name + "'.");
    if (!wanted.equals(AUTO)) {
      return ModelKind.valueOf(wanted.toUpperCase(Locale.ROOT));
    }
    console.note("Trying each model with parts of the map left out ...");
    Recommendation best;
    try {
      best = Recommendation.from(Validation.run(map, (done, total) -> {}));
    } catch (VoluteException tooSmall) {
      console.result(
          "Chose llamas, the default, since the models cannot be compared: "
              + tooSmall.getMessage());
      return ModelKind.LLAMAS;
    }
    console.result(
        Numbers.format(
            "Chose %s, since it best predicts points that are left out of its fit: it misses them by %.2f %% on average. `volute validate` shows all the figures.",
            best.model(), best.meanDistance()));
    return best.model();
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
