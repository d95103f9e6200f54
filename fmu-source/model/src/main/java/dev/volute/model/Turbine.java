package dev.volute.model;

import dev.volute.model.internal.Gases;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineSet;
import java.nio.file.Path;

/** A fitted turbine in one gas, which is exhaust unless another is chosen. It is immutable. */
public final class Turbine {
  private final TurbineModel model;

  private Turbine(TurbineSet set, Gas gas) {
    model = new TurbineModel(set, gas);
  }

  /**
   * {@return the turbine of a parameter set's file}
   *
   * @param file of any released format version
   * @throws VoluteException if the file cannot be read, or holds no sound turbine
   */
  public static Turbine read(Path file) {
    return new Turbine(TurbineSet.read(file), Gases.EXHAUST);
  }

  /**
   * {@return the turbine of a parameter set's text}
   *
   * @param json as {@link #toJson} gives it
   * @throws VoluteException if the text holds no sound turbine
   */
  public static Turbine parse(String json) {
    return new Turbine(TurbineSet.parse(json), Gases.EXHAUST);
  }

  /**
   * {@return the text of its parameter set} The set holds the map's gas, and not the chosen one.
   */
  public String toJson() {
    return model.set().toJson();
  }

  /** {@return the gas that it runs on} */
  public Gas gas() {
    return model.gas();
  }

  /**
   * {@return the same turbine in another gas} The map is carried over by Mach similarity.
   *
   * @param gas the gas to run on
   */
  public Turbine withGas(Gas gas) {
    return new Turbine(model.set(), gas);
  }

  /**
   * {@return what the wheel does} No gas flows while the outlet's pressure is the higher one.
   *
   * @param conditions with the static pressure at the outlet
   * @param vane the vanes' position, as the map counts it. A fixed turbine ignores it.
   * @throws VoluteException if a pressure or the temperature is not above 0, or a value is not
   *     finite
   */
  public Expansion at(Conditions conditions, double vane) {
    if (!conditions.isUsable() || !Double.isFinite(vane)) {
      throw new VoluteException(
          "a turbine needs finite values, with pressures and a temperature above 0, but got "
              + conditions
              + " and the position "
              + vane
              + ".");
    }
    return model.in(conditions, vane);
  }
}
