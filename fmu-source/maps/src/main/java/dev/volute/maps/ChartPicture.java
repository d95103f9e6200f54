package dev.volute.maps;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The picture of a traced chart, and where a map's values lie in it.
 *
 * @param url the picture's file, as a data URL
 * @param width in pixels
 * @param height in pixels
 * @param x a pixel's column as three terms: a constant, and the factors of flow and pressure ratio
 * @param y likewise for its row. Pixel (0, 0) is the centre of the top left one.
 */
public record ChartPicture(
    String url, double width, double height, List<Double> x, List<Double> y) {
  /**
   * {@return the column and the row of a point's pixel}
   *
   * @param flow corrected, in kg/s
   * @param ratio the pressure ratio
   */
  public double[] pixelOf(double flow, double ratio) {
    return Stream.of(x, y)
        .mapToDouble(terms -> terms.get(0) + terms.get(1) * flow + terms.get(2) * ratio)
        .toArray();
  }

  ChartPicture withFlowFactor(double factor) {
    UnaryOperator<List<Double>> scaled =
        terms -> List.of(terms.get(0), factor * terms.get(1), terms.get(2));
    return new ChartPicture(url, width, height, scaled.apply(x), scaled.apply(y));
  }
}
