package dev.volute.model.internal;

import java.util.Arrays;

/**
 * The piecewise cubic of Fritsch and Butland (1984), which adds no peak or dip to its points.
 * Commons Math's splines all overshoot. Outside its points it holds the nearest value.
 */
public final class MonotoneCubic {
  private final double[] x;
  private final double[] y;
  private final double[] slopes;

  /** Takes two or more points, with x strictly rising. */
  public MonotoneCubic(double[] x, double[] y) {
    this.x = x.clone();
    this.y = y.clone();
    int last = x.length - 1;
    slopes = new double[x.length];
    for (int i = 1; i < last; i++) {
      double left = chord(i - 1);
      double right = chord(i);
      double weight = (1 + (x[i + 1] - x[i]) / (x[i + 1] - x[i - 1])) / 3;
      slopes[i] = left * right > 0 ? left * right / (weight * right + (1 - weight) * left) : 0;
    }
    slopes[0] = last == 1 ? chord(0) : endSlope(chord(0), slopes[1]);
    slopes[last] = last == 1 ? chord(0) : endSlope(chord(last - 1), slopes[last - 1]);
  }

  /** Returns the index of the interval that holds a value, or else of the nearest one. */
  public static int interval(double[] rising, double value) {
    int found = Arrays.binarySearch(rising, value);
    return Math.max(0, Math.min(rising.length - 2, found >= 0 ? found : -found - 2));
  }

  public double at(double value) {
    return at(interval(x, value), value);
  }

  public double at(int i, double value) {
    double width = x[i + 1] - x[i];
    double t = Numbers.clamp((value - x[i]) / width, 0, 1);
    double rise = y[i + 1] - y[i];
    return y[i]
        + t
            * (rise
                + (1 - t)
                    * ((1 - t) * (slopes[i] * width - rise) - t * (slopes[i + 1] * width - rise)));
  }

  private double chord(int i) {
    return (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
  }

  /** Makes the end interval a parabola, as far as that keeps it monotone. */
  private static double endSlope(double chord, double innerSlope) {
    double slope = 2 * chord - innerSlope;
    return slope * chord > 0 ? slope : 0;
  }
}
