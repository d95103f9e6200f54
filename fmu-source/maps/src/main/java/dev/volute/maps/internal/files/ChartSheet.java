package dev.volute.maps.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.maps.internal.charts.ChartEfficiency;
import dev.volute.maps.internal.charts.Datasets;
import dev.volute.maps.internal.charts.TraceFile;
import dev.volute.maps.internal.charts.TracedChart;
import dev.volute.maps.internal.charts.TracedChart.Curve;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * Makes a traced chart a table of points, so that its units and options are read like any other's.
 */
final class ChartSheet {
  private static final int MOST_TITLES = 20;

  private final List<Row> rows = new ArrayList<>();

  private ChartSheet() {}

  /** Reads a saved trace or a project of WebPlotDigitizer. Any other text gives nothing. */
  static Optional<List<Sheet>> ofJson(String text, MapKind kind) {
    boolean isChart =
        ForeignFormats.isJson(text)
            && Stream.of(TraceFile.VERSION_KEY, "axesColl", "datasetColl", "wpd")
                .anyMatch(key -> text.contains('"' + key + '"'));
    if (!isChart || !(Json.parse(text.getBytes(UTF_8)) instanceof Map<?, ?> json)) {
      return Optional.empty();
    }
    Optional<TracedChart> chart =
        json.containsKey(TraceFile.VERSION_KEY)
            ? Optional.of(TraceFile.of(json).chart())
            : Datasets.ofProject(json, kind);
    return chart.map(ChartSheet::sheets);
  }

  /** Reads WebPlotDigitizer's CSV of all datasets: a row of names, and then X and Y under each. */
  static Optional<List<Sheet>> ofDatasets(Sheet table, MapKind kind) {
    List<Row> all = table.rows().stream().filter(row -> !row.isBlank()).toList();
    String axes = kind == MapKind.TURBINE ? "(?:XY)++" : "XY(?:XY)++";
    int names =
        IntStream.range(0, Math.min(all.size() - 2, MOST_TITLES))
            .filter(i -> String.join("", all.get(i + 1).cells()).matches(axes))
            .findFirst()
            .orElse(-1);
    if (names < 0) {
      return Optional.empty();
    }
    List<Row> rows = all.subList(names, all.size());
    int count = rows.get(1).filled().size() / 2;
    List<Datasets.Dataset> datasets =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Datasets.Dataset(
                        rows.get(0).cell(2 * i), pointsIn(rows.subList(2, rows.size()), 2 * i)))
            .toList();
    for (Row row : rows) {
      // WebPlotDigitizer puts no quotes around a name, so a comma in one shifts all the others.
      boolean isName = row.number() == rows.get(0).number();
      if (row.filled().stream()
          .anyMatch(column -> column >= 2 * count || (isName && column % 2 == 1))) {
        throw new VoluteException(
            row.place(0)
                + ": the cells do not stand under their datasets' X and Y. If a name has a comma in it, rename that dataset, or give the project's JSON.");
      }
    }
    return Optional.of(
        sheets(Datasets.chart(datasets, kind, all.stream().limit(names).map(Row::text).toList())));
  }

  private static List<Vector2D> pointsIn(List<Row> rows, int column) {
    List<Vector2D> points = new ArrayList<>();
    for (Row row : rows) {
      Vector2D point = new Vector2D(row.value(column), row.value(column + 1));
      if (!point.isNaN()) {
        points.add(point);
      } else if (!(row.cell(column) + row.cell(column + 1)).isEmpty()) {
        throw new VoluteException(
            row.place(column)
                + ": columns "
                + (column + 1)
                + " and "
                + (column + 2)
                + " do not hold two numbers. Correct them, or empty both.");
      }
    }
    return points;
  }

  private static List<Sheet> sheets(TracedChart chart) {
    Limits.require(
        Stream.concat(chart.lines().stream(), chart.contours().stream())
            .mapToLong(curve -> curve.points().size())
            .sum(),
        Limits.MOST_MAP_ROWS,
        "points");
    // A housing's curve has no speed, and is a map of its own.
    return chart.lines().stream().anyMatch(curve -> Double.isNaN(curve.value()))
        ? chart.lines().stream()
            .map(curve -> new ChartSheet().of(chart, "Housing " + curve.name(), List.of(curve)))
            .toList()
        : List.of(
            new ChartSheet()
                .of(chart, "", chart.lines().isEmpty() ? chart.contours() : chart.lines()));
  }

  private Sheet of(TracedChart chart, String housing, List<Curve> curves) {
    chart.statements().forEach(statement -> addText(List.of(statement)));

    // Lines alone or contours alone are one of the two files that --contours joins.
    boolean hasLines = !chart.lines().isEmpty();
    ChartEfficiency efficiency =
        hasLines && !chart.contours().isEmpty()
            ? new ChartEfficiency(chart.lines(), chart.contours())
            : null;
    List<String> heading =
        List.of(
            hasLines ? headed("corrected speed", chart.speedUnit()) : "efficiency",
            headed("corrected flow", chart.flowUnit()),
            chart.kind() == MapKind.TURBINE ? "expansion ratio" : "pressure ratio",
            "efficiency");
    int end = efficiency == null ? 3 : 4;
    int start = housing.isEmpty() ? 0 : 1;
    addText(heading.subList(start, end));
    for (Curve curve : curves) {
      double[] efficiencies =
          efficiency == null ? new double[curve.points().size()] : efficiency.along(curve);
      for (int i = 0; i < efficiencies.length; i++) {
        Vector2D point = curve.points().get(i);
        String place = "point " + (i + 1) + " of " + curve.name();
        List<Double> numbers = List.of(curve.value(), point.getX(), point.getY(), efficiencies[i]);
        rows.add(Row.ofNumbers(rows.size() + 1, numbers.subList(start, end), column -> place));
      }
    }
    return new Sheet(
        housing,
        rows,
        chart.passedOver(),
        Set.of(),
        new Sheet.Traced(efficiency == null ? "" : " " + efficiency.remark(), chart.picture()));
  }

  private void addText(List<String> cells) {
    rows.add(Row.of(rows.size() + 1, cells, List.of(), column -> "the trace"));
  }

  private static String headed(String name, String unit) {
    return unit.isEmpty() ? name : name + " [" + unit + "]";
  }
}
