package dev.volute.model;

/**
 * The piecewise cubic of Fritsch and Butland (1984).
 *
 * @deprecated Public by accident. Use a numerical library.
 */
@Deprecated
public final class MonotoneCubic {
  private final dev.volute.model.internal.MonotoneCubic cubic;

  public MonotoneCubic(double[] x, double[] y) {
    cubic = new dev.volute.model.internal.MonotoneCubic(x, y);
  }

  public double at(double value) {
    return cubic.at(value);
  }
}
