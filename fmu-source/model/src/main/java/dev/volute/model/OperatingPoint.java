package dev.volute.model;

import dev.volute.model.internal.lines.SurgeMargin;

/**
 * The compressor's state at one instant.
 *
 * @param flow in kg/s, positive from inlet to outlet
 * @param efficiency isentropic, as a fraction
 * @param outletTemperature in K
 * @param torque in N·m, positive when it loads the shaft
 * @param power shaft power, in W
 * @param correctedFlow in kg/s
 * @param correctedSpeed in rpm
 * @param surgeMargin the surge distance: how far the flow is right of the surge flow, as a share of
 *     the choke flow
 * @param chokeMargin the distance left of the choke flow, as a share of it
 * @param region the part of the speed line that the flow is in
 * @param onMap whether the point lies in the measured zone
 */
public record OperatingPoint(
    double flow,
    double efficiency,
    double outletTemperature,
    double torque,
    double power,
    double correctedFlow,
    double correctedSpeed,
    double surgeMargin,
    double chokeMargin,
    Region region,
    boolean onMap) {

  /**
   * {@return the surge margin, (W − W_surge) / W at this speed} It stays at −1 below half the surge
   * flow.
   */
  public double surgeFlowMargin() {
    return SurgeMargin.of(surgeMargin, chokeMargin);
  }
}
