package dev.volute.slave.internal;

import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.Gas;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.lines.Tilt;
import org.jspecify.annotations.Nullable;

/**
 * Predicts how the compressor's own flow will move the pressure ratio during a coarse step.
 * coupling.h does the same in C. The constants were set by trial, on the real maps.
 *
 * <p>The ratio x rises by G = γ R T_in (max(x, 1)^((γ−1)/γ) / V_out + x / V_in) / p_in for each kg
 * that the flow W exceeds the engine's draw D. The surprise in x corrects its estimate X, and D:
 * quickly at a fine step, and slowly at a coarse one, where x comes too late to be trusted. The
 * step then runs against X + τG(W − D). The lead τ stays within a radian of the resonance, since
 * more would suppress real surge.
 *
 * @param ratio the estimate of the pressure ratio
 * @param draw the estimate of the flow that the engine draws, in kg/s
 * @param lastStep in s, or 0 before the first
 * @param longestStep the longest recent step, in s
 * @param rate the ratio's, in 1/s for each kg/s that the flow exceeds the draw
 * @param sample the last pressure ratio that was believed
 * @param jumped whether the last sample was passed over
 * @param tilt that of the last step
 */
public record Coupling(
    double ratio,
    double draw,
    double lastStep,
    double longestStep,
    double rate,
    double sample,
    boolean jumped,
    Tilt tilt) {
  public static final Coupling AT_START = new Coupling(0, 0, 0, 0, 0, 0, false, Tilt.NONE);

  /** A step counts as half fine if the duct's resonance turns by this many radians in it. */
  public static final double FINE_ANGLE = 0.25;

  // A coarse step takes these shares of the ratio's surprise into the two estimates.
  public static final double RATIO_GAIN = 0.45;
  public static final double DRAW_GAIN = 0.06;

  /** A fine step takes all of it into the ratio, and this share into the draw. */
  public static final double FINE_DRAW_GAIN = 0.5;

  /** The estimate lags a rising ratio by at most this share, which limits a tip-out's overshoot. */
  public static final double LEASH = 0.02;

  // A step looks ahead by this share of itself, and at most this many long steps more.
  public static final double LEAST_LEAD = 0.4;
  public static final double MOST_LEAD = 3;

  /** Reverse flow is damped by its steep line, and a full look ahead would end it too soon. */
  public static final double REVERSE_LEAD = 0.5;

  /** A long step is forgotten by this factor a step, so that a short one changes little. */
  public static final double STEP_MEMORY = 0.98;

  /**
   * No volume changes its state by this factor in one step. One such sample is passed over, and a
   * second starts the estimates afresh.
   */
  public static final double JUMP = 1.5;

  /** The volumes beside the compressor, in m³. One that is 0 is left out. */
  public record Volumes(double inlet, double outlet) {
    public boolean areGiven() {
      return inlet > 0 || outlet > 0;
    }

    /** Returns the rise of the back pressure, in Pa, for each kg that passes the compressor. */
    double stiffness(Gas gas, Conditions now) {
      double ratio = now.pressureRatio();
      double perVolume =
          (outlet > 0 ? (1 + gas.idealRise(Math.max(ratio, 1))) / outlet : 0)
              + (inlet > 0 ? ratio / inlet : 0);
      return gas.gamma() * gas.gasConstant() * now.inletTemperature() * perVolume;
    }
  }

  /**
   * Corrects the estimates by the inputs, and works out the tilt for a step of more than zero.
   *
   * @param flow in kg/s, before the step
   * @param duct null for static flow
   */
  public Coupling lookAhead(
      Gas gas, Volumes volumes, Conditions now, double flow, @Nullable Duct duct, double step) {
    double stiffness = volumes.stiffness(gas, now);
    boolean jumps =
        lastStep > 0
            && (isJump(now.pressureRatio(), sample)
                || isJump(stiffness / now.inletPressure(), rate));
    boolean passesOver = jumps && !jumped;
    double given = passesOver ? sample : now.pressureRatio();
    double newRate = passesOver ? rate : stiffness / now.inletPressure();
    double resonance =
        duct == null ? Double.POSITIVE_INFINITY : Math.sqrt(stiffness * duct.areaOverLength());
    double longest = Math.max(step, STEP_MEMORY * longestStep);
    double fineness = 1 / (1 + Math.pow(resonance * longest / FINE_ANGLE, 4));

    double estimate = given;
    double newDraw = flow;
    if (lastStep > 0 && !(jumps && jumped)) {
      double surprise = (given - ratio) * lastStep / longestStep;
      estimate =
          Math.max(
              ratio + Numbers.between(RATIO_GAIN, 1, fineness) * surprise, (1 - LEASH) * given);
      newDraw =
          draw
              - Numbers.between(DRAW_GAIN, FINE_DRAW_GAIN, fineness)
                  * surprise
                  / (newRate * longestStep);
    }
    double lead = step;
    if (duct != null) {
      lead = LEAST_LEAD * step + Math.min((MOST_LEAD - fineness) * longest, 1 / resonance);
      lead *= flow < 0 ? REVERSE_LEAD : 1;
    }
    Tilt next = new Tilt(estimate - given - lead * newRate * newDraw, lead * newRate);
    // Absurd volumes, steps or inputs get no help, and leave nothing behind.
    boolean isSane =
        Math.abs(next.offset()) + Math.abs(estimate) + next.slope() < Conditions.LARGEST;
    return isSane
        ? new Coupling(estimate, newDraw, step, longest, newRate, given, passesOver, next)
        : AT_START;
  }

  private static boolean isJump(double value, double before) {
    return value > JUMP * before || before > JUMP * value;
  }

  /** Takes the flow at the end of that step. */
  public Coupling after(double flow) {
    return new Coupling(
        ratio + lastStep * rate * (flow - draw),
        draw,
        lastStep,
        longestStep,
        rate,
        sample,
        jumped,
        tilt);
  }
}
