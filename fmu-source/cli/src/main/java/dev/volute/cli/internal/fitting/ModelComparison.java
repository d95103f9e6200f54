package dev.volute.cli.internal.fitting;

import dev.volute.cli.internal.output.Console;
import dev.volute.fit.Validation.Part;
import dev.volute.fit.Validation.Score;
import dev.volute.fit.internal.validation.ErrorTable;
import dev.volute.fit.internal.validation.Recommendation;
import dev.volute.model.ModelKind;
import dev.volute.model.internal.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints how well each of the compressor's models predicts left-out points, and which to take. */
record ModelComparison(Console console) {
  void print(List<Score> scores) {
    console.result(ErrorTable.line(ErrorTable.HEADER));
    for (ModelKind model : ModelKind.values()) {
      ErrorTable.leftOut(model + ", left out:", model, scores)
          .forEach(row -> console.result(ErrorTable.line(row)));
    }
    console.result(ErrorTable.WHY + "\n");
    List<Score> models = scores.stream().filter(ModelComparison::isModel).toList();
    printTable(
        "Mean distance of the left-out points in %: flow, pressure ratio and efficiency",
        models, Score::withEfficiency);
    printTable(
        "The same without efficiency, beside three methods that cannot be exported",
        scores,
        Score::inPlane);
    scores.stream()
        .filter(score -> score.refusal() != null)
        .forEach(
            score ->
                console.note(
                    score.method()
                        + ", without the "
                        + ErrorTable.label(score.part())
                        + ": "
                        + score.refusal()));
    recommend(models);
  }

  private void printTable(String title, List<Score> scores, ToDoubleFunction<Score> distance) {
    console.result(title);
    console.result(
        Numbers.format("%-8s", "")
            + Stream.of(Part.values())
                .map(part -> Numbers.format("%14s", ErrorTable.label(part)))
                .collect(Collectors.joining()));
    byMethod(scores)
        .forEach(
            (method, row) ->
                console.result(
                    Numbers.format("%-8s", method)
                        + row.stream()
                            .mapToDouble(distance)
                            .mapToObj(
                                value ->
                                    Numbers.format(
                                        "%14s",
                                        Double.isNaN(value) ? "-" : Numbers.format("%.2f", value)))
                            .collect(Collectors.joining())));
    console.result("");
  }

  private void recommend(List<Score> scores) {
    Recommendation best = Recommendation.advised(scores);
    console.result(
        "Recommendation: use --model "
            + best.model()
            + ". It misses left-out points by "
            + best.summary()
            + ".");
    for (Part part : best.errors().keySet()) {
      best.clearlyBetterOn(part, scores)
          .ifPresent(
              other ->
                  console.result(
                      "If you work mostly "
                          + zone(part)
                          + ", "
                          + other.model()
                          + " is clearly better."));
    }
  }

  private static boolean isModel(Score score) {
    return Stream.of(ModelKind.values()).anyMatch(model -> model.toString().equals(score.method()));
  }

  private static Map<String, List<Score>> byMethod(List<Score> scores) {
    return scores.stream()
        .collect(Collectors.groupingBy(Score::method, LinkedHashMap::new, Collectors.toList()));
  }

  private static String zone(Part part) {
    return switch (part) {
      case MIDDLE_LINE -> "between the measured lines";
      case LOWEST_LINE -> "below the measured speeds";
      case HIGHEST_LINE -> "above the measured speeds";
      case CHOKE_END -> "toward choke";
    };
  }
}
