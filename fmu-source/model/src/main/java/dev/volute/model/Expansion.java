package dev.volute.model;

/**
 * What a turbine's wheel does in given conditions.
 *
 * @param flow in kg/s
 * @param efficiency total to static, and 0 where the wheel drives the gas
 * @param outletTemperature total, in K
 * @param torque in N·m, positive when it drives the shaft
 * @param onMap whether the point lies in the measured zone
 */
public record Expansion(
    double flow, double efficiency, double outletTemperature, double torque, boolean onMap) {}
