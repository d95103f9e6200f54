package dev.volute.model.internal.turbine;

import dev.volute.model.internal.json.Quantity;

/**
 * The flow parameter of a nozzle, with terms in speed (after Eriksson and Nielsen 2014). A speed
 * here is a share of the map's highest.
 *
 * @param choked the flow parameter that the wheel at rest tends to
 * @param exponent how soon it gets there
 * @param speedEffect the change in the logarithm of that flow at the highest speed
 * @param pumping the logarithm of the expansion ratio that the wheel holds back at that speed
 */
public record FlowLaw(
    @Quantity(above = 0) double choked,
    @Quantity(atLeast = 0.5, atMost = 8) double exponent,
    @Quantity(atLeast = -1, atMost = 1) double speedEffect,
    @Quantity(atLeast = 0, atMost = 2) double pumping) {
  /** The root and its corner are rounded over this, so that the slope is finite and never zero. */
  private static final double ROUNDING = 0.03;

  public double at(double speed, double ratio) {
    double heldBack = Math.exp(pumping * speed * speed);
    double drive = drive(ratio / heldBack) - drive(1 / heldBack);
    return choked
        * Math.exp(speedEffect * speed * speed)
        * drive
        / Math.sqrt(Math.hypot(drive, ROUNDING));
  }

  private double drive(double ratio) {
    double sharp = 1 - Math.pow(ratio, -exponent);
    return (sharp + Math.hypot(sharp, ROUNDING)) / 2;
  }
}
