package dev.volute.cli;

import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.Gas;
import dev.volute.model.Numbers;
import dev.volute.model.OperatingPoint;
import dev.volute.slave.FmuVariable;
import org.jspecify.annotations.Nullable;

/**
 * The natural size of an air path around one compressor.
 *
 * @param volume of the plenum, in m³
 * @param resonance the Helmholtz frequency of duct and plenum, in rad/s
 */
record Sizing(double volume, double resonance) {
  /**
   * The resonator's impedance, as a share of pressure rise over flow. A small one is a large
   * Greitzer B, which gives deep surge.
   */
  private static final double IMPEDANCE = 0.15;

  private static final double STEPS_PER_RADIAN = 50;

  /** Sizes it at the middle of the map, unless the user has chosen the volume. */
  static Sizing of(Stage stage, @Nullable Double chosenVolume) {
    Conditions middle = stage.midMap();
    Gas gas = stage.set().basis().gas();
    OperatingPoint point = steadyPoint(stage, middle);
    double areaOverLength =
        new Duct(stage.get(FmuVariable.DUCT_DIAMETER), stage.get(FmuVariable.DUCT_LENGTH))
            .areaOverLength();
    double soundSpeedSquared = gas.gamma() * gas.gasConstant() * point.outletTemperature();
    double impedance =
        IMPEDANCE * (middle.outletPressure() - middle.inletPressure()) / point.flow();
    double volume =
        chosenVolume != null
            ? chosenVolume
            : Numbers.round(soundSpeedSquared / (impedance * impedance * areaOverLength), 2);
    return new Sizing(volume, Math.sqrt(soundSpeedSquared * areaOverLength / volume));
  }

  /** Returns the state that the stage would settle at, from its parameter set. */
  static OperatingPoint steadyPoint(Stage stage, Conditions conditions) {
    Compressor.Running running = stage.compressor().in(conditions);
    return running.at(running.steadyFlow());
  }

  /** Returns a step in s that resolves the resonance. */
  double step() {
    return Numbers.round(1 / (STEPS_PER_RADIAN * resonance), 1);
  }

  /** Returns the time in s that the resonance takes for an angle. */
  double time(double radians) {
    return Numbers.round(radians / resonance, 2);
  }
}
