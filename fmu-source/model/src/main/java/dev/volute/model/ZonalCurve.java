package dev.volute.model;

import dev.volute.model.internal.MonotoneCubic;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A smooth curve through one zonal line's points. Its position is the length from the surge point,
 * with flow and pressure ratio each measured against the line's own size.
 */
final class ZonalCurve {
  private static final int BISECTIONS = 50;

  private final double peak;
  private final double end;
  private final MonotoneCubic flow;
  private final MonotoneCubic ratio;
  private final MonotoneCubic carried;

  /** {@code carriedAt} gives one more value for each point, to be interpolated along. */
  ZonalCurve(Zonal.Line line, IntToDoubleFunction carriedAt) {
    double[] flows = line.flow().stream().mapToDouble(Double::doubleValue).toArray();
    double[] ratios = line.pressureRatio().stream().mapToDouble(Double::doubleValue).toArray();
    double top = Collections.max(line.pressureRatio());
    int firstBelowOne = (int) Arrays.stream(ratios).filter(value -> value > 1).count();
    double width = flows[top > 1 ? firstBelowOne : flows.length - 1];
    double height = top > 1 ? top - 1 : 1;
    double[] positions = new double[flows.length];
    for (int i = 1; i < positions.length; i++) {
      positions[i] =
          positions[i - 1]
              + Math.hypot((flows[i] - flows[i - 1]) / width, (ratios[i] - ratios[i - 1]) / height);
    }
    peak = positions[line.pressureRatio().indexOf(top)];
    end = positions[positions.length - 1];
    flow = new MonotoneCubic(positions, flows);
    ratio = new MonotoneCubic(positions, ratios);
    carried =
        new MonotoneCubic(
            positions, IntStream.range(0, flows.length).mapToDouble(carriedAt).toArray());
  }

  double peak() {
    return peak;
  }

  MonotoneCubic flow() {
    return flow;
  }

  MonotoneCubic ratio() {
    return ratio;
  }

  MonotoneCubic carried() {
    return carried;
  }

  /** Returns the position, right of the peak, at which the curve has fallen to a ratio. */
  double positionOfRatio(double wanted) {
    double above = peak;
    double below = end;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (above + below) / 2;
      if (ratio.at(middle) > wanted) {
        above = middle;
      } else {
        below = middle;
      }
    }
    return above;
  }
}
