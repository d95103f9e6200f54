package dev.volute.tests;

import dev.volute.export.TableAccuracy;
import dev.volute.export.internal.tables.SpeedTable;
import dev.volute.fit.EngineErrors;
import dev.volute.fit.FitOptions;
import dev.volute.fit.Validation;
import dev.volute.fit.Validation.Part;
import dev.volute.fit.Validation.Score;
import dev.volute.fit.internal.ModelFits;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapReader;
import dev.volute.model.FitErrors;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Works out every table of docs/accuracy.md from a folder of maps in the clean format. */
final class AccuracyPage {
  static final Path FILE = Checkout.ROOT.resolve("docs/accuracy.md");

  /** One way of fitting one map. */
  private record Trial(String method, CompressorMap map, ParameterSet set, List<Score> scores) {}

  private final List<CompressorMap> maps;
  private final List<Trial> trials;

  AccuracyPage(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      maps = files.sorted().map(MapReader::read).toList();
    }
    trials =
        maps.parallelStream()
            .flatMap(
                map ->
                    Stream.concat(
                        trials(map, false, List.of(ModelKind.values())),
                        trials(map, true, List.of(ModelKind.LLAMAS, ModelKind.LEUFVEN))))
            .toList();
  }

  /** Takes the folder, and rewrites the page. */
  public static void main(String[] args) throws IOException {
    Files.writeString(
        FILE, Tables.putInto(Files.readString(FILE), new AccuracyPage(Path.of(args[0])).tables()));
  }

  private static Stream<Trial> trials(
      CompressorMap map, boolean asPublished, List<ModelKind> models) {
    FitOptions options = FitOptions.USUAL.withAsPublished(asPublished);
    List<Score> scores = Validation.run(map, options, models, (done, total) -> {});
    ModelFits fits = new ModelFits(map, options);
    return models.stream()
        .map(
            model ->
                new Trial(
                    "`" + model + (asPublished ? " --as-published`" : "`"),
                    map,
                    fits.of(model),
                    scores.stream()
                        .filter(score -> score.method().equals(model.toString()))
                        .toList()));
  }

  /** Returns each table's rows, by the name that marks it on the page. */
  Map<String, List<String>> tables() {
    return Map.of(
        "boost", engine(EngineErrors::boost),
        "temperature", engine(EngineErrors::temperature),
        "power", engine(EngineErrors::power),
        "worst map", rows(leftOut(score -> score.inAnEngine().boost()), true),
        "distance", distances(),
        "paper's trial", PapersTrial.rows(maps),
        "native table", nativeTable());
  }

  /** Returns a method's distance on one map's left-out part. */
  double distance(String method, String map, Part part) {
    return trials.stream()
        .filter(
            trial -> trial.method.equals("`" + method + "`") && trial.map.fileName().equals(map))
        .flatMap(trial -> trial.scores.stream())
        .filter(score -> score.part() == part)
        .findAny()
        .orElseThrow()
        .withEfficiency();
  }

  private List<String> engine(ToDoubleFunction<EngineErrors> error) {
    List<ToDoubleFunction<Trial>> columns =
        leftOut(score -> error.applyAsDouble(score.inAnEngine()));
    columns.add(
        trial -> error.applyAsDouble(EngineErrors.of(trial.set.compressor(), trial.map.points())));
    return rows(columns, false);
  }

  private List<String> distances() {
    List<ToDoubleFunction<Trial>> columns = leftOut(Score::withEfficiency);
    Stream.<ToDoubleFunction<FitErrors>>of(
            errors -> errors.flow().mean(),
            errors -> errors.pressureRatio().mean(),
            errors -> errors.efficiency().mean())
        .forEach(error -> columns.add(trial -> error.applyAsDouble(trial.set.fitErrors())));
    return rows(columns, false);
  }

  private List<String> nativeTable() {
    List<String> rows = new ArrayList<>();
    for (String method : methods()) {
      List<TableAccuracy> tables =
          of(method)
              .parallel()
              .map(trial -> new SpeedTable(trial.set, Integer.MAX_VALUE).accuracy())
              .toList();
      rows.add(
          Tables.row(
              method,
              Stream.<ToDoubleFunction<TableAccuracy>>of(
                      table -> table.onMap().distance(),
                      table -> table.onMap().torque(),
                      table -> table.anywhere().distance(),
                      table -> table.anywhere().torque())
                  .mapToDouble(
                      error -> 100 * tables.stream().mapToDouble(error).max().orElseThrow())));
    }
    return rows;
  }

  private static List<ToDoubleFunction<Trial>> leftOut(ToDoubleFunction<Score> error) {
    List<ToDoubleFunction<Trial>> columns = new ArrayList<>();
    for (Part part : Part.values()) {
      columns.add(
          trial ->
              trial.scores.stream()
                  .filter(score -> score.part() == part && score.refusal() == null)
                  .mapToDouble(error)
                  .findAny()
                  .orElseThrow(
                      () ->
                          new AssertionError(
                              trial.method
                                  + " is refused for "
                                  + trial.map.fileName()
                                  + ", "
                                  + part)));
    }
    return columns;
  }

  private List<String> rows(List<ToDoubleFunction<Trial>> columns, boolean takesLargest) {
    return methods().stream()
        .map(
            method ->
                Tables.row(
                    method,
                    columns.stream()
                        .map(column -> of(method).mapToDouble(column).summaryStatistics())
                        .mapToDouble(
                            values -> takesLargest ? values.getMax() : values.getAverage())))
        .toList();
  }

  private List<String> methods() {
    return trials.stream().map(Trial::method).distinct().toList();
  }

  private Stream<Trial> of(String method) {
    return trials.stream().filter(trial -> trial.method.equals(method));
  }
}
