package dev.volute.model.internal.turbine;

import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.internal.Valve;
import dev.volute.model.internal.json.Quantity;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;

/**
 * A point of a turbine's map. With the inlet's total temperature T and pressure p:
 *
 * @param speed the speed parameter N/√T, in rpm/√K
 * @param flow the flow parameter W·√T/p, in kg·√K/(s·kPa)
 * @param ratio the expansion ratio: p over the outlet's static pressure
 * @param efficiency total to static, as a fraction
 */
public record TurbinePoint(
    @Quantity(above = 0) double speed,
    @Quantity(above = 0) double flow,
    @Quantity(above = 1) double ratio,
    @Quantity(above = 0, atMost = 1) double efficiency) {
  /** A radial turbine is at its best near this ratio of tip speed to the gas's isentropic speed. */
  public static final double BEST_BLADE_SPEED_RATIO = 0.7;

  /** Takes a flow in kg/s, and the inlet's temperature in K and pressure in Pa. */
  public static double flowParameter(double flow, double temperature, double pressure) {
    return 1000 * flow * Math.sqrt(temperature) / pressure;
  }

  /** Returns the isentropic fall in temperature, over the inlet temperature. */
  public static double idealDrop(Gas gas, double ratio) {
    return -gas.idealRise(1 / ratio);
  }

  /** Returns the speed parameter at which a wheel of a diameter in m is at its best. */
  public static double bestSpeed(Gas gas, double ratio, double diameter) {
    return BEST_BLADE_SPEED_RATIO
        * Math.sqrt(2 * gas.cp() * idealDrop(gas, ratio))
        * 60
        / (Math.PI * diameter);
  }

  /** Tells whether all points have one blade speed ratio, so that they say nothing of speed. */
  public static boolean isSingleCurve(Stream<TurbinePoint> points, Gas gas) {
    DoubleSummaryStatistics ratios =
        points
            .mapToDouble(point -> point.speed() / bestSpeed(gas, point.ratio(), 1))
            .summaryStatistics();
    return ratios.getMax() < 1.02 * ratios.getMin();
  }

  /** Returns the area in m² of the ideal nozzle that passes this point's flow. */
  public double nozzleArea(Gas gas) {
    return Valve.passing(flow * ratio / 1000, gas, new Inlet(1, ratio), new Inlet(1, 1)).area();
  }
}
