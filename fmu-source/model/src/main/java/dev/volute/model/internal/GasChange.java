package dev.volute.model.internal;

import dev.volute.model.Conditions;
import dev.volute.model.Gas;

/**
 * Carries a map from its own gas to another. At the same inlet state, two points are similar if
 * their tip Mach number, flow coefficient, head coefficient and efficiency agree. gas_change.h and
 * the Modelica package do the same.
 */
public record GasChange(Gas own, Gas used) {
  // Outside these, a pressure ratio is carried over in proportion, so that every one has an image.
  public static final double LOWEST_RATIO = 0.25;
  public static final double HIGHEST_RATIO = 100;

  // Past these factors on gamma or the gas constant, similarity is rough. Humid air and
  // recirculated exhaust stay within them.
  public static final double FAR_GAMMA = 1.06;
  public static final double FAR_CONSTANT = 1.5;

  /** Half the least span of pressure ratios that a slope is taken over. */
  public static final double LEAST_SPAN = 1e-5;

  /** Returns the speed in the gas used over that in the map's own: the ratio of sound speeds. */
  public double speed() {
    return Math.sqrt(torque() * used.gasConstant() / own.gasConstant());
  }

  public double flow() {
    return torque() / speed();
  }

  public double torque() {
    return used.gamma() / own.gamma();
  }

  public double temperatureRise() {
    return (used.gamma() - 1) / (own.gamma() - 1);
  }

  /** Returns the pressure ratio in the gas used, for one in the map's own. */
  public double ratio(double ownRatio) {
    if (own.gamma() == used.gamma()) {
      return ownRatio;
    }
    double held = Numbers.clamp(ownRatio, LOWEST_RATIO, HIGHEST_RATIO);
    return used.pressureRatio(own.idealRise(held) * temperatureRise()) * (ownRatio / held);
  }

  /** Returns the slope of {@link #ratio} between two ratios in the map's own gas. */
  public double slope(double from, double to) {
    if (own.gamma() == used.gamma()) {
      return 1;
    }
    double middle = (from + to) / 2;
    double half = Math.max(Math.abs(to - from) / 2, LEAST_SPAN * (1 + Math.abs(middle)));
    return (ratio(middle + half) - ratio(middle - half)) / (2 * half);
  }

  public GasChange reversed() {
    return new GasChange(used, own);
  }

  /** Returns the similar conditions in the gas used. */
  public Conditions conditions(Conditions inOwnGas) {
    return own.equals(used)
        ? inOwnGas
        : new Conditions(
            inOwnGas.inletPressure(),
            inOwnGas.inletPressure() * ratio(inOwnGas.pressureRatio()),
            inOwnGas.inletTemperature(),
            inOwnGas.speed() * speed());
  }

  public boolean isFar() {
    return Math.abs(Math.log(torque())) > Math.log(FAR_GAMMA)
        || Math.abs(Math.log(used.gasConstant() / own.gasConstant())) > Math.log(FAR_CONSTANT);
  }
}
