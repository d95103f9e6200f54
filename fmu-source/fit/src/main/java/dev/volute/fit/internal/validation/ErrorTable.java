package dev.volute.fit.internal.validation;

import dev.volute.fit.EngineErrors;
import dev.volute.fit.Validation.Part;
import dev.volute.fit.Validation.Score;
import dev.volute.maps.CompressorMap;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The errors that an engine meets, as rows of text. */
public final class ErrorTable {
  /** Explains the table to its reader. */
  public static final String WHY =
      "An engine settles where the speed line meets its own swallowing line, and these are the errors there. Flow is off by the same share as the pressure ratio. Volute's settings were chosen on the maps that its manual lists, so figures for those maps flatter it.";

  public static final List<String> HEADER =
      List.of("Error where an engine settles", "pressure ratio, flow", "largest", "T_out", "power");

  private ErrorTable() {}

  /** Returns the header, a row for each part that was left out, and one for the fitted points. */
  public static List<List<String>> of(CompressorMap map, ParameterSet set, List<Score> scores) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADER));
    rows.addAll(leftOut("Left out:", set.model(), scores));
    rows.add(row("At the fitted points", EngineErrors.of(set.compressor(), map.points())));
    return rows;
  }

  /** Returns a row for each part that a model could be fitted without. */
  public static List<List<String>> leftOut(String prefix, ModelKind model, List<Score> scores) {
    List<List<String>> rows = new ArrayList<>();
    Recommendation.of(model, scores)
        .errors()
        .forEach((part, errors) -> rows.add(row(prefix + " " + label(part), errors)));
    return rows;
  }

  /** Returns a part's name in prose. */
  public static String label(Part part) {
    return part.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Returns a row as one line, for a terminal. */
  public static String line(List<String> row) {
    return Numbers.format("%-32s %21s %9s %8s %8s", row.toArray());
  }

  private static List<String> row(String name, EngineErrors errors) {
    return List.of(
        name,
        cell("%.2f %%", errors.boost()),
        cell("%.1f %%", errors.largestBoost()),
        cell("%.1f K", errors.temperature()),
        cell("%.1f %%", errors.power()));
  }

  private static String cell(String pattern, double value) {
    return Double.isNaN(value) ? "-" : Numbers.format(pattern, value);
  }
}
