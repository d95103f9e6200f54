package dev.volute.maps.internal.charts;

import dev.volute.maps.internal.charts.TracedChart.Curve;
import dev.volute.maps.internal.words.SpeedText;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.VoluteException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;

/** WebPlotDigitizer's datasets, whose names tell the speed lines from the contours. */
public final class Datasets {
  /** A point is a flow and a pressure ratio. */
  public record Dataset(String name, List<Vector2D> points) {}

  private enum Kind {
    LINE,
    CONTOUR,
    UNCLEAR,
    OTHER
  }

  /** What a name says. */
  private record Named(Dataset dataset, Kind kind, double value, String unit) {
    String place() {
      return "the dataset " + Spelling.quote(dataset.name);
    }
  }

  /** A number, and the per cent sign that may follow. */
  private static final Pattern NUMBER = Pattern.compile("(?<![\\d.,])(\\d*[.,]?\\d+)(\\s?%)?");

  private static final String RENAME =
      " Name each speed line as in \"60000 rpm\", and each contour as in \"74 %\".";

  private Datasets() {}

  /** Reads the parsed JSON of a project, of version 3 or later. Any other gives nothing. */
  public static Optional<TracedChart> ofProject(Map<?, ?> json) {
    Object collection =
        json.get("wpd") instanceof Map<?, ?> old ? old.get("dataSeries") : json.get("datasetColl");
    if (!(collection instanceof List<?> all)) {
      return Optional.empty();
    }
    List<Dataset> datasets = new ArrayList<>();
    for (Object item : all) {
      if (!(item instanceof Map<?, ?> set
          && set.get("name") instanceof String name
          && set.get("data") instanceof List<?> data)) {
        throw new VoluteException(
            "dataset "
                + (datasets.size() + 1)
                + " of this WebPlotDigitizer project has no name or no data.");
      }
      datasets.add(new Dataset(name, data.stream().map(point -> valueOf(point, name)).toList()));
    }
    return Optional.of(chart(datasets));
  }

  private static Vector2D valueOf(@Nullable Object point, String dataset) {
    if (point instanceof Map<?, ?> members
        && members.get("value") instanceof List<?> value
        && value.size() == 2
        && value.get(0) instanceof Double x
        && value.get(1) instanceof Double y
        && Double.isFinite(x + y)) {
      return new Vector2D(x, y);
    }
    throw new VoluteException(
        "the dataset "
            + Spelling.quote(dataset)
            + " has a point with no values. In WebPlotDigitizer, calibrate XY axes, choose them for the dataset, and save the project again.");
  }

  public static TracedChart chart(List<Dataset> datasets) {
    List<Named> named =
        datasets.stream()
            .filter(dataset -> !dataset.points.isEmpty())
            .map(Datasets::named)
            .toList();
    Predicate<Kind> has = kind -> named.stream().anyMatch(one -> one.kind == kind);
    List<Curve> lines = new ArrayList<>();
    List<Curve> contours = new ArrayList<>();
    List<String> passedOver = new ArrayList<>();
    for (Named one : named) {
      // A bare 70 may be per cent or krpm. It is of the kind that no other name claims.
      if (one.kind == Kind.UNCLEAR && has.test(Kind.LINE) == has.test(Kind.CONTOUR)) {
        throw new VoluteException(
            "cannot tell whether " + one.place() + " is a speed line or a contour." + RENAME);
      } else if (one.kind == Kind.OTHER) {
        passedOver.add(one.place() + ", whose name gives no speed and no efficiency");
      } else if (one.kind == Kind.LINE || (one.kind == Kind.UNCLEAR && has.test(Kind.CONTOUR))) {
        lines.add(Curve.line(one.place(), one.value, one.dataset.points));
      } else {
        contours.add(Curve.contour(one.place(), one.value, one.dataset.points));
      }
    }
    List<String> units =
        named.stream().map(Named::unit).filter(unit -> !unit.isEmpty()).distinct().toList();
    if (lines.isEmpty() && contours.isEmpty()) {
      throw new VoluteException(
          "no dataset with points has a speed or an efficiency in its name." + RENAME);
    } else if (units.size() > 1) {
      throw new VoluteException(
          "the datasets' speeds are in "
              + String.join(" and in ", units)
              + ". Give them all one unit.");
    }
    return new TracedChart(
        lines, contours, units.isEmpty() ? "" : units.get(0), "", List.of(), passedOver, null);
  }

  private static Named named(Dataset dataset) {
    String name = dataset.name;
    List<MatchResult> numbers = NUMBER.matcher(name).results().toList();
    boolean saysEfficiency =
        Vocabulary.mentions(name, "efficiency") || Vocabulary.mentions(name, "contour");
    if (numbers.isEmpty()
        || name.matches("(?i)(default )?dataset \\d+")
        || (!saysEfficiency && Vocabulary.mentions(name, "other_topic"))) {
      return new Named(dataset, Kind.OTHER, 0, "");
    }
    // In "eta 2: 74 %" or "74 (2)", a small whole number only counts the pieces.
    MatchResult number =
        numbers.stream()
            .filter(found -> found.group(1).length() > 1)
            .findFirst()
            .orElse(numbers.get(0));
    double value = Double.parseDouble(number.group(1).replace(',', '.'));
    boolean isPerCent = number.group(2) != null;
    boolean saysSpeed =
        Vocabulary.mentions(name, "speed")
            || Vocabulary.mentions(name, "speed_unit")
            || Spelling.words(name).contains("nc");
    Optional<SpeedText> speed =
        SpeedText.in(name).filter(found -> saysSpeed || !found.unit().equals("%"));
    if (saysEfficiency) {
      return new Named(dataset, Kind.CONTOUR, value, "");
    } else if (speed.isPresent()) {
      String unit = Unit.find(Unit.SPEED, speed.get().unit()).map(Unit::name).orElse("");
      return unit.equals("krpm")
          ? new Named(dataset, Kind.LINE, 1000 * speed.get().value(), "rpm")
          : new Named(dataset, Kind.LINE, speed.get().value(), unit);
    }
    Kind kind =
        saysSpeed || value >= 1000
            ? Kind.LINE
            : isPerCent || value < 1 ? Kind.CONTOUR : Kind.UNCLEAR;
    return new Named(dataset, kind, value, "");
  }
}
