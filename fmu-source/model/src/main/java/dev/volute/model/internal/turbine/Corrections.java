package dev.volute.model.internal.turbine;

/**
 * Carries the laws to the measured points, and fades away from them. It is the mean of a Gaussian
 * process with a Matérn kernel (Rasmussen and Williams 2006, eq. 2.27 and 4.17). Half of it is
 * shared by all speeds, so that a line that was not measured takes its neighbours' shape.
 *
 * @param reach how far a point acts along its line, in the unit of the coordinates
 */
public record Corrections(double reach) {
  /** The coordinate along a line is √(1 − 1/ratio). */
  public static final Corrections OF_FLOW = new Corrections(0.15);

  /** The coordinate along a line is the blade speed ratio over its best value. */
  public static final Corrections OF_EFFICIENCY = new Corrections(0.3);

  /** As a share of the map's highest speed. */
  private static final double SPEED_REACH = 0.3;

  public static double flowCoordinate(double ratio) {
    return Math.sqrt(1 - 1 / ratio);
  }

  /** Returns the covariance of the corrections at two points that lie some way apart. */
  public double covariance(double speedGap, double coordinateGap) {
    double along = Math.abs(coordinateGap) / reach;
    double across = speedGap / SPEED_REACH;
    return matern(Math.sqrt(along * along + across * across)) + matern(along);
  }

  private static double matern(double distance) {
    return (1 + distance) * Math.exp(-distance);
  }
}
