package dev.volute.model.internal.lines;

import dev.volute.model.Characteristic;
import dev.volute.model.internal.Numbers;

/**
 * Integrates the duct's momentum balance (Leufvén 2011, eq. 3) over a step with held inputs.
 *
 * <p>The equation is scalar, so the flow moves one way, toward an equilibrium that is known in
 * closed form. The way there is cut into chords of the speed line, and on a chord the solution is
 * an exact exponential. The flow thus never passes the equilibrium, however stiff the line is.
 */
public final class Greitzer {
  /** How far the line may bend away from a chord, as a share of the drive at its middle. */
  private static final double BEND = 1e-4;

  // The shortest and the longest chord, as shares of the choke flow.
  private static final double SHORTEST = 1e-9;
  private static final double LONGEST = 0.02;

  /** Bounds the work of a step. With the chords used up, the rest of the way is one chord. */
  private static final int MOST_CHORDS = 5000;

  private final Characteristic line;
  private final double backRatio;
  private final double tilt;
  private final double goal; // infinite if it is not known
  private double flow;
  private double drive; // the wheel's pressure ratio less the back pressure's
  private double timeLeft; // in kg/s per unit of drive

  private Greitzer(
      Characteristic line, double flow, double goal, double backRatio, double tilt, double time) {
    this.tilt = tilt;
    this.line = line;
    this.backRatio = backRatio;
    this.flow = flow;
    this.goal = goal;
    drive = driveAt(flow);
    timeLeft = time;
  }

  /**
   * Solves dW/dt = Π̂(W) − backRatio.
   *
   * @param goal the equilibrium that the flow moves toward
   * @param time the step's length times the duct's gain, which makes it a flow in kg/s
   * @return the corrected flow at the end of the step
   */
  public static double step(
      Characteristic line, double flow, double goal, double backRatio, double time) {
    return new Greitzer(line, flow, goal, backRatio, 0, time).run();
  }

  /**
   * Solves dW/dt = Π̂(W) − backRatio − tilt · W. Its equilibrium has no closed form, so the flow
   * ends on the first chord that holds one.
   */
  public static double tiltedStep(
      Characteristic line, double flow, double backRatio, double tilt, double time) {
    double drive = line.pressureRatio(flow) - backRatio - tilt * flow;
    return new Greitzer(
            line, flow, Math.copySign(Double.POSITIVE_INFINITY, drive), backRatio, tilt, time)
        .run();
  }

  private double run() {
    double scale = line.choke().flow();
    double length = 2 * Math.abs(drive) * timeLeft;
    for (int chord = 0; chord < MOST_CHORDS && isMoving(); chord++) {
      // Far outside the line it is straight, and chords may grow with the flow.
      double size = Math.max(scale, Math.abs(flow));
      length = Numbers.clamp(length, SHORTEST * size, LONGEST * size);
      double way = goal - flow;
      double end = length >= Math.abs(way) ? goal : flow + Math.copySign(length, way);
      double middle = (flow + end) / 2;
      double endDrive = driveAt(end);
      double middleDrive = driveAt(middle);
      double bend = Math.abs(middleDrive - (drive + endDrive) / 2);
      if (bend > BEND * Math.abs(middleDrive)
          && Math.min(length, Math.abs(way)) > SHORTEST * size) {
        length = Math.abs(end - flow) / 2;
      } else {
        follow(middle, middleDrive);
        follow(end, endDrive);
        length *= 1.5;
      }
    }
    if (Double.isFinite(goal)) {
      follow(goal, 0);
    }
    return flow;
  }

  private boolean isMoving() {
    return timeLeft > 0 && drive * (goal - flow) > 0;
  }

  private double driveAt(double someFlow) {
    return someFlow == goal ? 0 : line.pressureRatio(someFlow) - backRatio - tilt * someFlow;
  }

  /** Moves along the chord to a point, until the point is reached or the time is up. */
  private void follow(double end, double endDrive) {
    if (!isMoving() || end == flow) {
      return;
    }
    double slope = (endDrive - drive) / (end - flow);
    double needed = Double.POSITIVE_INFINITY;
    if (endDrive * drive > 0) {
      needed = slope == 0 ? (end - flow) / drive : Math.log1p((endDrive - drive) / drive) / slope;
    }
    if (needed < timeLeft) {
      flow = end;
      drive = endDrive;
      timeLeft -= needed;
    } else {
      double change = drive * (slope == 0 ? timeLeft : Math.expm1(slope * timeLeft) / slope);
      flow = Math.abs(change) < Math.abs(end - flow) ? flow + change : end;
      timeLeft = 0;
    }
  }
}
