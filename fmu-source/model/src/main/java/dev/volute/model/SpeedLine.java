package dev.volute.model;

/**
 * A model's equations at one speed, for forward flow. Flows are corrected, in kg/s.
 *
 * <p>The pressure ratio rises from zero flow to the zero-slope point, and falls without end after
 * it. {@link Characteristic} adds reverse flow and {@link Compressor} the outlet state.
 */
public interface SpeedLine {
  double zeroSlopeFlow();

  /** Returns a point where the line turns from flat to steep. It moves continuously with speed. */
  Point knee();

  /** Returns the flow at which the line has turned vertical. */
  double chokeFlow();

  /** Returns the pressure ratio that the wheel builds at a flow of zero or more. */
  double pressureRatio(double flow);

  /** Returns the flow right of the zero-slope point, for a ratio that is at most the peak's. */
  double stableFlow(double pressureRatio);

  /** Returns the corrected torque in N·m at a point of the line. It is finite at rest. */
  double torque(double flow, double pressureRatio);
}
