package dev.volute.maps.internal.charts;

import dev.volute.maps.ChartPicture;
import dev.volute.maps.internal.charts.TracedChart.Curve;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.MonotoneCubic;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.json.Quantity;
import dev.volute.model.internal.json.RecordReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;

/** The file that the page of {@code volute trace} saves. The page's trace.js has the same keys. */
public record TraceFile(
    double voluteTrace,
    @Nullable String machine,
    List<Mark> ticks,
    List<Mark> lines,
    List<Mark> contours,
    Settings settings,
    Picture picture) {
  public static final String VERSION_KEY = "volute_trace";

  private static final int POINTS_ON_A_LINE = 16;
  private static final String GO_ON =
      " Open the file in the page of `volute trace`, and finish it.";

  /** A tick or a curve, with its number as it was typed. Its places are in pixels. */
  public record Mark(String label, List<List<Double>> clicks, List<List<Double>> path) {
    boolean isBegun() {
      return !label.isBlank() || !path.isEmpty();
    }

    List<Vector2D> pixels(String name, int least) {
      if (path.size() < least || path.stream().anyMatch(point -> point.size() != 2)) {
        throw unfinished(name + " is not marked on the picture");
      }
      return path.stream().map(point -> new Vector2D(point.get(0), point.get(1))).toList();
    }
  }

  /** As they were typed. A reference value may have another unit after it. */
  public record Settings(
      String flowUnit,
      String speedUnit,
      String diameterMm,
      String tRefK,
      String pRefKpa,
      @Nullable String peakEfficiency) {}

  public record Picture(
      String name,
      String url,
      @Quantity(above = 0) double width,
      @Quantity(above = 0) double height) {}

  /** Takes parsed JSON. */
  public static TraceFile of(Map<?, ?> json) {
    // Version 2 adds a turbine's chart, and units after the reference values.
    if (!(json.get(VERSION_KEY) instanceof Double version && (version == 1 || version == 2))) {
      throw new VoluteException(
          VERSION_KEY
              + " is "
              + RecordReader.describe(json.get(VERSION_KEY))
              + ", but this Volute reads only versions 1 and 2. If a newer Volute saved the trace, use that.");
    }
    TraceFile trace = new RecordReader(Map.of()).read(json, TraceFile.class, "");
    PictureFile.requireUrl(trace.picture.url);
    if (trace.machine != null && !trace.machine.equals("turbine")) {
      throw new VoluteException("machine must be \"turbine\", or be left out for a compressor.");
    }
    return trace;
  }

  /** Refuses a trace that is not finished. */
  public TracedChart chart() {
    Axes axes = axes();
    if (settings.flowUnit.isEmpty()) {
      throw unfinished("the unit of flow is not chosen");
    }
    List<String> statements =
        Stream.of(
                stated("Wheel diameter", settings.diameterMm, "mm"),
                stated("Reference temperature", settings.tRefK, "K"),
                stated("Reference pressure", settings.pRefKpa, "kPa"),
                stated(
                    "Peak efficiency", Objects.requireNonNullElse(settings.peakEfficiency, ""), ""))
            .flatMap(Optional::stream)
            .toList();
    if (machine != null) {
      return new TracedChart(
          MapKind.TURBINE,
          turbineCurves(axes),
          List.of(),
          settings.speedUnit,
          settings.flowUnit,
          statements,
          List.of(),
          null);
    }
    List<Curve> speedLines = new ArrayList<>();
    List<Curve> levels = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String name = "speed line " + (i + 1);
      if (lines.get(i).isBegun()) {
        speedLines.add(
            Curve.line(
                name,
                speed(lines.get(i).label, name),
                axes.values(evenly(lines.get(i).pixels(name, 2)))));
      }
    }
    for (int i = 0; i < contours.size(); i++) {
      String name = "contour " + (i + 1);
      if (contours.get(i).isBegun()) {
        levels.add(
            Curve.contour(
                name,
                number(contours.get(i).label, name),
                axes.values(contours.get(i).pixels(name, 2))));
      }
    }
    if (speedLines.stream().map(Curve::value).distinct().count() < Math.max(2, speedLines.size())) {
      throw unfinished("it needs two or more speed lines, each with a speed of its own");
    } else if (levels.stream().map(Curve::value).distinct().count() < 2) {
      throw unfinished("it needs contours of two or more efficiencies");
    }
    return new TracedChart(
        MapKind.COMPRESSOR,
        speedLines,
        levels,
        settings.speedUnit,
        settings.flowUnit,
        statements,
        List.of(),
        axes.on(picture));
  }

  /** With a unit of speed, the curves are speed lines. Otherwise each is a housing's. */
  private List<Curve> turbineCurves(Axes axes) {
    List<Mark> begun = lines.stream().filter(Mark::isBegun).toList();
    if (begun.isEmpty()
        || begun.stream()
                .map(mark -> mark.label.strip())
                .filter(label -> !label.isEmpty())
                .distinct()
                .count()
            < begun.size()) {
      throw unfinished("it needs one or more curves, each with a name or a speed of its own");
    }
    return begun.stream()
        .map(
            mark ->
                Curve.ofTurbine(
                    mark.label,
                    settings.speedUnit.isEmpty() ? Double.NaN : speed(mark.label, "a speed line"),
                    axes.values(evenly(mark.pixels("the curve " + Spelling.quote(mark.label), 2)))))
        .toList();
  }

  /** Each axis has its own direction, so a scan may be rotated. The steps are pixels per unit. */
  private record Axes(Vector2D origin, Vector2D levelStep, Vector2D uprightStep) {
    List<Vector2D> values(List<Vector2D> pixels) {
      double area = cross(levelStep, uprightStep);
      return pixels.stream()
          .map(pixel -> pixel.subtract(origin))
          .map(
              way ->
                  new Vector2D(
                      Numbers.round(cross(way, uprightStep) / area, 5),
                      Numbers.round(cross(levelStep, way) / area, 5)))
          .toList();
    }

    ChartPicture on(Picture picture) {
      return new ChartPicture(
          picture.url,
          picture.width,
          picture.height,
          List.of(origin.getX(), levelStep.getX(), uprightStep.getX()),
          List.of(origin.getY(), levelStep.getY(), uprightStep.getY()));
    }
  }

  private Axes axes() {
    Require.that(ticks.size() == 4, "the number of ticks", ticks.size(), "", "4");
    Vector2D[] at = new Vector2D[4];
    double[] value = new double[4];
    for (int i = 0; i < 4; i++) {
      String name = ((i < 2) == (machine == null) ? "flow tick " : "ratio tick ") + (i % 2 + 1);
      at[i] = ticks.get(i).pixels(name, 1).get(0);
      value[i] = number(ticks.get(i).label, name);
    }
    Vector2D levelStep = new Vector2D(1 / (value[1] - value[0]), at[1].subtract(at[0]));
    Vector2D uprightStep = new Vector2D(1 / (value[3] - value[2]), at[3].subtract(at[2]));
    double area = cross(levelStep, uprightStep);
    // Rows count downward, so the area of a map that is not mirrored is negative.
    if (!(area < -0.99 * levelStep.getNorm() * uprightStep.getNorm())) {
      throw unfinished(
          "its ticks do not make two axes at a right angle, with values growing to the right and upward");
    }
    double levelAtUprightTicks = value[0] + cross(at[2].subtract(at[0]), uprightStep) / area;
    return new Axes(
        new Vector2D(1, at[2], -levelAtUprightTicks, levelStep, -value[2], uprightStep),
        levelStep,
        uprightStep);
  }

  private static double cross(Vector2D first, Vector2D second) {
    return first.getX() * second.getY() - first.getY() * second.getX();
  }

  /** Returns evenly spaced points of a path, so that a vertical end counts like the rest. */
  private static List<Vector2D> evenly(List<Vector2D> path) {
    double[] lengths = new double[path.size()];
    Arrays.setAll(
        lengths, i -> i == 0 ? 0 : lengths[i - 1] + 1e-9 + path.get(i).distance(path.get(i - 1)));
    MonotoneCubic x =
        new MonotoneCubic(lengths, path.stream().mapToDouble(Vector2D::getX).toArray());
    MonotoneCubic y =
        new MonotoneCubic(lengths, path.stream().mapToDouble(Vector2D::getY).toArray());
    return IntStream.range(0, POINTS_ON_A_LINE)
        .mapToDouble(i -> i * lengths[lengths.length - 1] / (POINTS_ON_A_LINE - 1))
        .mapToObj(length -> new Vector2D(x.at(length), y.at(length)))
        .toList();
  }

  private static Optional<String> stated(String what, String typed, String usualUnit) {
    String unit = typed.replaceFirst("^[^\\p{L}°]*", "");
    return typed.isBlank()
        ? Optional.empty()
        : Optional.of(
            Numbers.format(
                "%s = %s %s",
                what,
                Numbers.exact(
                    number(
                        typed.substring(0, typed.length() - unit.length()),
                        "the " + what.toLowerCase(Locale.ROOT))),
                unit.isEmpty() ? usualUnit : unit));
  }

  /** A speed may have its thousands set off, as in 84,200, unless it is given in thousands. */
  private double speed(String typed, String name) {
    boolean isGrouped =
        typed.strip().matches("[1-9]\\d{0,2}[.,]\\d{3}") && settings.speedUnit.startsWith("rpm");
    return number(isGrouped ? StringUtils.getDigits(typed) : typed, name);
  }

  /** Reads a number as the page does: a comma is a decimal mark. */
  private static double number(String typed, String name) {
    String plain = typed.replaceAll("[\\s\\h%]", "").replace(',', '.');
    if (!plain.matches("-?(\\d+\\.?\\d*|\\.\\d+)")) {
      throw unfinished(
          name
              + (typed.isBlank()
                  ? " has no number"
                  : " has " + Spelling.quote(typed) + " for its number"));
    }
    return Double.parseDouble(plain);
  }

  private static VoluteException unfinished(String fault) {
    return new VoluteException("the trace is not finished: " + fault + "." + GO_ON);
  }
}
