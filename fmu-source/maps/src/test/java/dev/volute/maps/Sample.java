package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A small synthetic map, and ways to save it. */
final class Sample {
  static final List<MapPoint> POINTS =
      List.of(
          new MapPoint(60_000, 0.03, 1.25, 0.66),
          new MapPoint(60_000, 0.06, 1.22, 0.75),
          new MapPoint(60_000, 0.09, 1.12, 0.6),
          new MapPoint(120_000, 0.08, 2.1, 0.68),
          new MapPoint(120_000, 0.13, 2.02, 0.77),
          new MapPoint(120_000, 0.17, 1.8, 0.7),
          new MapPoint(120_000, 0.17, 1.5, 0.55));

  private Sample() {}

  /** Formats each point's speed, flow, ratio and efficiency, times their factors. */
  static String rows(
      Locale locale,
      String pattern,
      double speedFactor,
      double flowFactor,
      double efficiencyFactor) {
    return POINTS.stream()
        .map(
            point ->
                String.format(
                    locale,
                    pattern,
                    point.speed() * speedFactor,
                    point.flow() * flowFactor,
                    point.pressureRatio(),
                    point.efficiency() * efficiencyFactor))
        .collect(Collectors.joining());
  }

  static String rows(String pattern) {
    return rows(Locale.ROOT, pattern, 1, 1, 1);
  }

  static MapOptions options(Map<Measure, String> columns, Map<Measure, String> units) {
    return new MapOptions(columns, units, null, null, null, null, null, null);
  }

  static MapOptions sheet(String name) {
    return MapOptions.NONE.withSheet(name);
  }

  static void assertIsSample(CompressorMap map) {
    assertThat(map.lines()).hasSize(2);
    assertThat(map.points())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a / b - 1) < 1e-6, Double.class)
        .isEqualTo(POINTS);
  }
}
