package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.solver.Solver;
import dev.volute.model.Basis;
import dev.volute.model.Extension;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** The speeds above the map, and their surge points' ratios (Galindo 2019, 4.5.2 and 4.5.4). */
final class HighSpeedZone {
  /** The paper's line is left out above this share of overspeed, where it would be a twin. */
  private static final double NEAR_OVERSPEED = 0.97;

  private final Basis basis;

  /** The surge points' pressure ratio, over speed as a share of the map's highest. */
  private final PolynomialFunction surgeRatio;

  HighSpeedZone(Basis basis, List<DraftLine> measured) {
    this.basis = basis;
    surgeRatio =
        new PolynomialFunction(
            Solver.linearFit(
                measured,
                line -> {
                  double share = line.speed() / basis.map().maxSpeed();
                  return new double[] {1, share, measured.size() > 2 ? share * share : 0};
                },
                line -> line.first().ratio()));
  }

  /** Returns the paper's one speed above the map, and overspeed. */
  List<Double> speeds() {
    double overspeed = Basis.OVERSPEED * basis.map().maxSpeed();
    double next = Collections.max(Extension.usualSpeeds(basis.map()));
    return next < NEAR_OVERSPEED * overspeed ? List.of(next, overspeed) : List.of(overspeed);
  }

  double surgeRatio(double speed) {
    return surgeRatio.value(speed / basis.map().maxSpeed());
  }
}
