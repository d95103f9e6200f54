package dev.volute.simulation.internal.parts;

import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.Gas;
import dev.volute.model.OperatingPoint;
import dev.volute.model.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The natural size of an air path around one compressor.
 *
 * @param volume of the plenum, in m³
 * @param resonance the Helmholtz frequency of duct and plenum, in rad/s
 */
public record Sizing(double volume, double resonance) {
  /**
   * The resonator's impedance, as a share of pressure rise over flow. A small one is a large
   * Greitzer B, which gives deep surge.
   */
  private static final double IMPEDANCE = 0.15;

  /** It is fine enough that the coupling does not bend a surge cycle. */
  private static final double STEPS_PER_RADIAN = 50;

  /** Sizes it at a stable point, unless the user has chosen the volume. */
  public static Sizing of(
      Compressor compressor, Duct duct, Conditions middle, @Nullable Double chosenVolume) {
    Gas gas = compressor.gas();
    OperatingPoint point = steadyPoint(compressor, middle);
    double areaOverLength = duct.areaOverLength();
    double soundSpeedSquared = gas.gamma() * gas.gasConstant() * point.outletTemperature();
    double impedance =
        IMPEDANCE * (middle.outletPressure() - middle.inletPressure()) / point.flow();
    double volume =
        chosenVolume != null
            ? chosenVolume
            : Numbers.round(soundSpeedSquared / (impedance * impedance * areaOverLength), 2);
    return new Sizing(volume, Math.sqrt(soundSpeedSquared * areaOverLength / volume));
  }

  /** Returns the state that a compressor settles at. */
  public static OperatingPoint steadyPoint(Compressor compressor, Conditions conditions) {
    Compressor.Running running = compressor.in(conditions);
    return running.at(running.steadyFlow());
  }

  /** Returns a step in s that resolves the resonance. */
  public double step() {
    return Numbers.round(1 / (STEPS_PER_RADIAN * resonance), 1);
  }

  /** Returns the time in s that the resonance takes for an angle. */
  public double time(double radians) {
    return Numbers.round(radians / resonance, 2);
  }
}
