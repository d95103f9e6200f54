package dev.volute.fit;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MapReader;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.Coefficients;
import dev.volute.model.Compressor;
import dev.volute.model.Gas;
import dev.volute.model.Impeller;
import dev.volute.model.Inlet;
import dev.volute.model.Llamas;
import dev.volute.model.MapExtent;
import dev.volute.model.Point;
import dev.volute.model.Scales;
import dev.volute.model.Surge;
import dev.volute.model.internal.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** Synthetic maps for tests. */
public final class Maps {
  static final MapExtent EXTENT = new MapExtent(180_000, 0.2, 3, List.of());
  public static final Basis BASIS =
      new Basis(
          Inlet.STANDARD, Gas.AIR, new Impeller(0.055, false), EXTENT, Surge.typical(0.5, EXTENT));

  /** Each value is some way from the fit's start values. */
  static final Llamas KNOWN =
      new Llamas(
          new Llamas.ChokeFlow(0.75, 0.25, 3, 1.7),
          new Llamas.ChokeRatio(0.14, 0.33, 3),
          new Llamas.ZeroSlopeFlow(0.6, 1.9),
          new Llamas.ZeroSlopeRatio(1, 2.4),
          new Llamas.Curvature(2.3, 1.3, 4),
          1,
          new Llamas.WorkIntercept(1.05, 0.12),
          new Llamas.WorkSlope(0.36, 0.05, 3),
          0.013,
          165_000);

  private Maps() {}

  public static CompressorMap known() {
    return sample(BASIS, KNOWN, 7, 10, 1);
  }

  static CompressorMap example() {
    return MapReader.read(
        Path.of(System.getProperty("volute.checkout"), "model-params/example-map.csv"));
  }

  /** Samples lines from a share of the zero-slope flow down to an efficiency of 0.5. */
  static CompressorMap sample(
      Basis basis, Coefficients coefficients, int lines, int pointsPerLine, double firstFlowShare) {
    Compressor compressor = new Compressor(basis, coefficients.model(basis), Scales.NONE);
    List<MapPoint> points = new ArrayList<>();
    for (int i = 0; i < lines; i++) {
      double speed = basis.map().maxSpeed() * Numbers.between(0.4, 1, i / (lines - 1.0));
      Characteristic line = compressor.line(speed);
      double last = 1.3;
      while (compressor.atReference(speed, 1).at(line.pointAt(last).flow()).efficiency() > 0.5) {
        last += 0.01;
      }
      for (int j = 0; j < pointsPerLine; j++) {
        Point point =
            line.pointAt(Numbers.between(firstFlowShare, last - 0.02, j / (pointsPerLine - 1.0)));
        points.add(
            new MapPoint(
                speed,
                point.flow(),
                point.ratio(),
                compressor.atReference(speed, 1).at(point.flow()).efficiency()));
      }
    }
    return CompressorMap.of(
        "known.csv", points, basis.reference(), OptionalDouble.of(basis.impeller().diameter()));
  }

  static CompressorMap changed(CompressorMap map, UnaryOperator<MapPoint> change) {
    return map.withPoints(map.points().stream().map(change).toList());
  }
}
