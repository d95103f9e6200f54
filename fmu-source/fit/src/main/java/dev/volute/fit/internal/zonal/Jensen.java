package dev.volute.fit.internal.zonal;

import dev.volute.fit.internal.solver.Solver;
import dev.volute.model.Basis;
import dev.volute.model.Inlet;
import dev.volute.model.Point;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.List;
import java.util.function.Function;

/** Jensen's equation for one speed line: ψ = (k₁ + k₂φ) / (k₃ − φ) (Galindo 2019, eq. 5). */
public record Jensen(double k1, double k2, double k3) {

  /** A point as flow coefficient φ, head coefficient ψ and tip Mach number (eqs. 1 to 3). */
  public record Coefficient(double phi, double psi, double mach) {
    public static Coefficient of(Basis basis, double speed, Point point) {
      double tip = basis.impeller().tipSpeed(speed);
      double area = Math.PI / 4 * Math.pow(basis.impeller().diameter(), 2);
      Inlet inlet = basis.reference();
      return new Coefficient(
          point.flow() / (area * tip * inlet.density(basis.gas())),
          basis.idealWork(point.ratio()) / (tip * tip / 2),
          tip / inlet.soundSpeed(basis.gas()));
    }
  }

  /** Once the pole k₃ is chosen, the equation is linear in k₁ and k₂. */
  public static Jensen fit(List<Coefficient> points) {
    double highest = points.stream().mapToDouble(Coefficient::phi).max().orElseThrow();
    Function<double[], Jensen> withGap =
        logGap -> {
          double pole = highest * (1 + Math.exp(Numbers.clamp(logGap[0], -9, 5)));
          double[] k =
              Solver.linearFit(
                  points,
                  point -> new double[] {1 / (pole - point.phi), point.phi / (pole - point.phi)},
                  Coefficient::psi);
          return new Jensen(k[0], k[1], pole);
        };
    return withGap.apply(
        Solver.minimize(
            new double[] {-2},
            logGap -> {
              Jensen trial = withGap.apply(logGap);
              return points.stream()
                  .mapToDouble(point -> trial.psi(point.phi) - point.psi)
                  .toArray();
            }));
  }

  /** Returns the pressure ratio for a head coefficient, at a corrected speed in rpm. */
  public static double ratioOfHead(Basis basis, double speed, double psi) {
    return basis
        .gas()
        .pressureRatio(psi * Math.pow(basis.impeller().tipSpeed(speed), 2) / 2 / basis.enthalpy());
  }

  /** Returns ψ. From the pole on it is minus infinity. */
  public double psi(double phi) {
    return phi < k3 ? (k1 + k2 * phi) / (k3 - phi) : Double.NEGATIVE_INFINITY;
  }

  /** Returns the flow at which the pressure ratio is 1. */
  double openFlow(Basis basis, double speed) {
    double phi = -k1 / k2;
    if (!(k1 > 0 && phi > 0 && phi < k3)) {
      throw new VoluteException(
          "Jensen's equation for the lowest line never falls to a pressure ratio of 1.");
    }
    return phi / Coefficient.of(basis, speed, new Point(1, 1)).phi;
  }

  public double pressureRatio(Basis basis, double speed, double flow) {
    return ratioOfHead(basis, speed, psi(Coefficient.of(basis, speed, new Point(flow, 1)).phi));
  }
}
