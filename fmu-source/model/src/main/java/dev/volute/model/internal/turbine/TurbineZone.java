package dev.volute.model.internal.turbine;

import dev.volute.model.Basis;
import dev.volute.model.Gas;
import dev.volute.model.internal.GasChange;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a turbine was measured: a convex polygon around its points, in speed and in the root of the
 * isentropic drop. A gas stand keeps their quotient, the blade speed ratio, in a band, so the
 * points fill a wedge there.
 */
public final class TurbineZone {
  /** So many edges keep the polygon within 2 % of the points' own hull. */
  public static final int EDGES = 64;

  /** As a share of the map's extent. It keeps the measured points inside, whatever the rounding. */
  private static final double MARGIN = 0.01;

  /** A point is inside if speed · perSpeed + √drop · perRootDrop is at most the limit. */
  public record Edge(double perSpeed, double perRootDrop, double limit) {}

  private final Gas gas;
  private final List<Edge> edges = new ArrayList<>();
  private final double farSpeed;
  private final double farRatio;

  TurbineZone(TurbineSet set, Gas gas) {
    this.gas = gas;
    GasChange change = new GasChange(set.gas(), gas);
    double topSpeed = set.topSpeed();
    double topRatio = set.points().mapToDouble(TurbinePoint::ratio).max().orElseThrow();
    double topRoot = rootDrop(set.gas(), topRatio);
    farSpeed = Basis.OVERSPEED * topSpeed * change.speed();
    farRatio = 1 + 2 * (topRatio - 1);
    // A maker's single curve joins the middles of speed lines, which reach about this far from it.
    double spread = TurbinePoint.isSingleCurve(set.points(), set.gas()) ? 0.2 : 0;
    for (int i = 0; i < EDGES; i++) {
      double perSpeed = Math.cos(2 * Math.PI * i / EDGES) / topSpeed;
      double perRoot = Math.sin(2 * Math.PI * i / EDGES) / topRoot;
      double limit =
          set.points()
              .mapToDouble(
                  point ->
                      point.speed() * (perSpeed + spread * Math.abs(perSpeed))
                          + rootDrop(set.gas(), point.ratio()) * perRoot)
              .max()
              .orElseThrow();
      edges.add(
          new Edge(
              perSpeed / change.speed(),
              perRoot / Math.sqrt(change.temperatureRise()),
              limit + MARGIN));
    }
  }

  static double rootDrop(Gas gas, double ratio) {
    return Math.sqrt(Math.max(0, TurbinePoint.idealDrop(gas, ratio)));
  }

  /** Takes a speed parameter in rpm/√K. */
  public boolean contains(double speed, double ratio) {
    double root = rootDrop(gas, ratio);
    return edges.stream()
        .allMatch(edge -> speed * edge.perSpeed + root * edge.perRootDrop <= edge.limit);
  }

  public List<Edge> edges() {
    return edges;
  }

  /** Past this speed parameter, the turbine is far off its map. */
  public double farSpeed() {
    return farSpeed;
  }

  /** Likewise past this ratio, which has twice the map's highest fall in pressure. */
  public double farRatio() {
    return farRatio;
  }
}
