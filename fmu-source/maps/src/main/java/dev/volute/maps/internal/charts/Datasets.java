package dev.volute.maps.internal.charts;

import dev.volute.maps.internal.charts.TracedChart.Curve;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.SpeedText;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.VoluteException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;

/** WebPlotDigitizer's datasets, whose names tell the speed lines from the contours. */
public final class Datasets {
  /** A point has the values on the two axes. One with no axes is NaN. */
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

  /** No turbocharger's chart goes past this ratio. */
  private static final double MOST_EXPANSION = 8;

  private static final String RENAME =
      " Name each speed line as in \"60000 rpm\", and each contour as in \"74 %\".";

  private Datasets() {}

  /** Reads the parsed JSON of a project, of version 3 or later. Any other gives nothing. */
  public static Optional<TracedChart> ofProject(Map<?, ?> json, MapKind kind) {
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
      datasets.add(new Dataset(name, data.stream().map(Datasets::valueOf).toList()));
    }
    return Optional.of(chart(datasets, kind, List.of()));
  }

  private static Vector2D valueOf(@Nullable Object point) {
    if (point instanceof Map<?, ?> members
        && members.get("value") instanceof List<?> value
        && value.size() == 2
        && value.get(0) instanceof Double x
        && value.get(1) instanceof Double y
        && Double.isFinite(x + y)) {
      return new Vector2D(x, y);
    }
    return Vector2D.NaN;
  }

  /** Takes the lines of text above the datasets. */
  public static TracedChart chart(List<Dataset> all, MapKind machine, List<String> titles) {
    List<String> passedOver = new ArrayList<>();
    List<Named> named = new ArrayList<>();
    for (Dataset dataset : all.stream().filter(dataset -> !dataset.points.isEmpty()).toList()) {
      Named one = named(dataset);
      if (dataset.points.stream().allMatch(Vector2D::isNaN)) {
        passedOver.add(one.place() + ", which has no axes");
      } else if (dataset.points.stream().anyMatch(Vector2D::isNaN)) {
        throw new VoluteException(
            one.place() + " has a point with no values. Save the project again.");
      } else {
        named.add(one);
      }
    }
    if (named.isEmpty() && !passedOver.isEmpty()) {
      throw new VoluteException(
          "its datasets have points with no values. In WebPlotDigitizer, calibrate XY axes, choose them for each dataset, and save the project again.");
    }
    return machine == MapKind.TURBINE
        ? ofTurbine(named, titles, passedOver)
        : ofCompressor(named, titles, passedOver);
  }

  /** A curve is a speed line if its name has a speed, and else a housing's. */
  private static TracedChart ofTurbine(
      List<Named> all, List<String> titles, List<String> passedOver) {
    boolean hasSpeeds = all.stream().anyMatch(one -> one.kind == Kind.LINE);
    List<Named> named = new ArrayList<>();
    for (Named one : all) {
      boolean isOther =
          Stream.of("efficiency", "other_part", "other_topic")
              .anyMatch(group -> Vocabulary.mentions(one.dataset.name, group));
      if (isOther || (hasSpeeds && one.kind != Kind.LINE)) {
        passedOver.add(one.place() + ", which is no curve of the turbine's flow");
      } else {
        named.add(one);
      }
    }
    if (named.isEmpty()) {
      throw new VoluteException(
          "no dataset is a curve of the turbine's flow. Name each by its housing or its speed.");
    }
    boolean isTurned =
        2 * named.stream().filter(one -> hasRatioUpward(one.dataset.points)).count() > named.size();
    List<Curve> curves =
        named.stream()
            .map(
                one ->
                    Curve.ofTurbine(
                        hasSpeeds ? one.place() : one.dataset.name,
                        hasSpeeds ? one.value : Double.NaN,
                        one.dataset.points.stream()
                            .map(
                                point ->
                                    isTurned ? new Vector2D(point.getY(), point.getX()) : point)
                            .toList()))
            .toList();
    return new TracedChart(
        MapKind.TURBINE, curves, List.of(), speedUnit(named), "", titles, passedOver, null);
  }

  /** A ratio is above 1. Where both axes are, the flow is the one that levels off. */
  private static boolean hasRatioUpward(List<Vector2D> points) {
    boolean mayBeX =
        points.stream().allMatch(point -> point.getX() > 0.95 && point.getX() < MOST_EXPANSION);
    if (mayBeX
        != points.stream()
            .allMatch(point -> point.getY() > 0.95 && point.getY() < MOST_EXPANSION)) {
      return !mayBeX;
    }
    Vector2D first = Collections.min(points, Comparator.comparingDouble(Vector2D::getX));
    Vector2D last = Collections.max(points, Comparator.comparingDouble(Vector2D::getX));
    return points.stream().mapToDouble(point -> point.crossProduct(first, last)).sum() < 0;
  }

  private static String speedUnit(List<Named> named) {
    List<String> units =
        named.stream().map(Named::unit).filter(unit -> !unit.isEmpty()).distinct().toList();
    if (units.size() > 1) {
      throw new VoluteException(
          "the datasets' speeds are in "
              + String.join(" and in ", units)
              + ". Give them all one unit.");
    }
    return units.isEmpty() ? "" : units.get(0);
  }

  /**
   * An engine's line climbs across the map, by half of its pressure rise or more. A speed line
   * never does.
   */
  private static boolean climbs(Named line) {
    Comparator<Vector2D> byFlow = Comparator.comparingDouble(Vector2D::getX);
    return Collections.max(line.dataset.points, byFlow).getY() - 1
        > 1.5 * Math.abs(Collections.min(line.dataset.points, byFlow).getY() - 1);
  }

  private static TracedChart ofCompressor(
      List<Named> named, List<String> titles, List<String> passedOver) {
    Predicate<Kind> has = kind -> named.stream().anyMatch(one -> one.kind == kind);
    List<Curve> lines = new ArrayList<>();
    List<Curve> contours = new ArrayList<>();
    for (Named one : named) {
      // A bare 70 may be per cent or krpm. It is of the kind that no other name claims.
      if (one.kind == Kind.UNCLEAR && has.test(Kind.LINE) == has.test(Kind.CONTOUR)) {
        throw new VoluteException(
            "cannot tell whether " + one.place() + " is a speed line or a contour." + RENAME);
      } else if (one.kind == Kind.OTHER) {
        passedOver.add(one.place() + ", whose name is that of no speed line and no contour");
      } else if (one.kind == Kind.LINE
          && climbs(one)
          && named.stream().anyMatch(other -> other.kind == Kind.LINE && !climbs(other))) {
        passedOver.add(one.place() + ", which climbs across the speed lines");
      } else if (one.kind == Kind.LINE || (one.kind == Kind.UNCLEAR && has.test(Kind.CONTOUR))) {
        lines.add(Curve.line(one.place(), one.value, one.dataset.points));
      } else {
        contours.add(Curve.contour(one.place(), one.value, one.dataset.points));
      }
    }
    if (lines.isEmpty() && contours.isEmpty()) {
      throw new VoluteException(
          "no dataset with points has a speed or an efficiency in its name." + RENAME);
    }
    return new TracedChart(
        MapKind.COMPRESSOR, lines, contours, speedUnit(named), "", titles, passedOver, null);
  }

  private static Named named(Dataset dataset) {
    String name = dataset.name;
    List<MatchResult> numbers = NUMBER.matcher(name).results().toList();
    boolean saysEfficiency =
        Vocabulary.mentions(name, "efficiency") || Vocabulary.mentions(name, "contour");
    if (numbers.isEmpty()
        || name.matches("(?i)(default )?dataset \\d+")
        || Vocabulary.mentions(name, "other_part")
        || (!saysEfficiency && Vocabulary.mentions(name, "other_topic"))) {
      return new Named(dataset, Kind.OTHER, 0, "");
    }
    MatchResult number = likeliest(numbers, name);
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

  /**
   * In "eta 2: 74 %", a single digit only counts the pieces. In "GT28 speed 60", a number that
   * touches a letter is part of a word.
   */
  private static MatchResult likeliest(List<MatchResult> numbers, String name) {
    String padded = " " + name + " ";
    return Collections.max(
        numbers,
        Comparator.comparing((MatchResult found) -> found.group(1).length() > 1)
            .thenComparing(found -> found.group(2) != null)
            .thenComparing(found -> !Character.isLetter(padded.charAt(found.end() + 1)))
            .thenComparing(found -> !Character.isLetter(padded.charAt(found.start()))));
  }
}
