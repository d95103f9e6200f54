package dev.volute.fit.internal.solver;

/** The volume flow at the wheel's exit, over which efficiency and work change little with speed. */
public final class ExitFlow {
  /**
   * Density there goes with the pressure ratio to this power. It was set by trial on the real maps
   * of docs/accuracy.md.
   */
  private static final double DENSITY_EXPONENT = 0.8;

  private ExitFlow() {}

  /** Returns the density at the exit over that at the inlet. */
  public static double density(double pressureRatio) {
    return Math.pow(pressureRatio, DENSITY_EXPONENT);
  }
}
