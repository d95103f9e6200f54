package dev.volute.simulation.internal.parts;

import dev.volute.model.Basis;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.OperatingPoint;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Valve;
import dev.volute.model.internal.turbine.TurbineTable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A generic petrol engine, sized so that at full load its compressor runs at a given point. Its
 * parts are the textbook's mean-value ones, and all numbers are of the size that a car has.
 *
 * @param size how many times larger than a car's the turbocharger is. Times grow with it.
 * @param displacement in m³
 * @param chargeVolume from the compressor to the throttle, in m³
 * @param boostPressure the wastegate's aim, in Pa
 * @param bestTurbineSpeed the speed of the turbine's best efficiency, in rpm per √(J/kg) of
 *     isentropic work
 */
public record EngineDesign(
    Gas gas,
    Inlet ambient,
    double size,
    double displacement,
    double chargeVolume,
    double boostPressure,
    Valve filter,
    Valve throttle,
    Valve turbine,
    Valve wastegate,
    double bestTurbineSpeed) {

  /** At full load, the filter and the throttle each lose this share of the pressure. */
  private static final double PRESSURE_LOSS = 0.02;

  private static final double CAR_TURBO_SPEED = 165_000; // rpm, the top of its map
  private static final double CAR_ENGINE_SPEED = 4000; // rpm, at full load
  private static final double VOLUMETRIC_EFFICIENCY = 0.9;
  private static final double COOLER_EFFECTIVENESS = 0.8;
  private static final double TURBINE_EFFICIENCY = 0.7;

  /** At full load, the turbine takes this share of the flow, and the wastegate is half open. */
  private static final double TURBINE_SHARE = 0.7;

  /**
   * The cylinders heat the gas by this many K: 28 % of petrol's heat, in a stoichiometric mixture.
   */
  static final double COMBUSTION_RISE = 830;

  // Volumes, in displacements.
  private static final double INLET_VOLUME = 3;
  static final double CHARGE_VOLUME = 4;
  private static final double MANIFOLD_VOLUME = 1.5;

  /**
   * Takes the point at full load, the shaft that runs there, and the user's charge volume, if any.
   */
  public static EngineDesign around(
      Compressor compressor,
      Conditions point,
      Shaft shaft,
      double topSpeed,
      @Nullable Double chargeVolume) {
    Gas gas = compressor.gas();
    Inlet ambient = point.inlet();
    OperatingPoint load = Sizing.steadyPoint(compressor, point);
    double size = CAR_TURBO_SPEED / topSpeed;
    double flow = (1 - PRESSURE_LOSS) * load.flow();
    Inlet inlet = behindLoss(ambient);
    Inlet charge =
        new Inlet(
            cooled(load.outletTemperature(), ambient), inlet.pressure() * point.pressureRatio());
    Inlet manifold = behindLoss(charge);
    double displacement = flow / cylinderFlow(1, CAR_ENGINE_SPEED / size, manifold.density(gas));

    double exhaustTemperature = manifold.temperature() + COMBUSTION_RISE;
    double idealWork =
        (1 - PRESSURE_LOSS) * shaft.designPower() / (TURBINE_SHARE * flow * TURBINE_EFFICIENCY);
    double expansion = gas.pressureRatio(-idealWork / (gas.cp() * exhaustTemperature));
    if (!(expansion > 0.02 && point.pressureRatio() > 1.05)) {
      throw new VoluteException(
          "no engine suits this compressor at that speed. Choose another --speed.");
    }
    Inlet exhaust = new Inlet(exhaustTemperature, ambient.pressure() / expansion);
    return new EngineDesign(
        gas,
        ambient,
        size,
        displacement,
        Objects.requireNonNullElse(chargeVolume, CHARGE_VOLUME * displacement),
        charge.pressure(),
        Valve.passing(flow, gas, ambient, inlet),
        Valve.passing(flow, gas, charge, manifold),
        Valve.passing(TURBINE_SHARE * flow, gas, exhaust, ambient),
        Valve.passing(2 * (1 - TURBINE_SHARE) * flow, gas, exhaust, ambient),
        point.speed() / Math.sqrt(idealWork));
  }

  /** Returns the volume from the filter to the compressor, in m³. */
  public double inletVolume() {
    return INLET_VOLUME * displacement;
  }

  /** Returns the volume of either manifold, in m³. */
  public double manifoldVolume() {
    return MANIFOLD_VOLUME * displacement;
  }

  /** Returns the flow through the cylinders in kg/s, at a share of the full-load engine speed. */
  double cylinderFlow(double speedShare, Inlet manifold) {
    return cylinderFlow(displacement, speedShare * CAR_ENGINE_SPEED / size, manifold.density(gas));
  }

  private static double cylinderFlow(double displacement, double rpm, double density) {
    return VOLUMETRIC_EFFICIENCY * density * displacement * rpm / 120;
  }

  /** Returns what a made-up turbine does, which just suits the compressor. */
  public TurbineTable.Flows madeUpTurbine(Conditions conditions, double opening) {
    Inlet exhaust = conditions.inlet();
    double flow = turbine.flowBetween(exhaust, ambient);
    return new TurbineTable.Flows(
        flow,
        wastegate.opened(opening).flowBetween(exhaust, ambient),
        turbineTorque(flow, exhaust, conditions.speed()));
  }

  /** In N·m. Its efficiency is a parabola in the blade speed ratio. */
  private double turbineTorque(double flow, Inlet exhaust, double speed) {
    double idealWork =
        -gas.cp() * exhaust.temperature() * gas.idealRise(ambient.pressure() / exhaust.pressure());
    if (idealWork <= 0) {
      return 0;
    }
    double bestSpeed = bestTurbineSpeed * Math.sqrt(idealWork);
    return flow
        * idealWork
        * TURBINE_EFFICIENCY
        * Math.max(0, 2 - speed / bestSpeed)
        / (bestSpeed * Basis.RAD_S_PER_RPM);
  }

  /** Returns the temperature behind the intercooler. */
  static double cooled(double temperature, Inlet ambient) {
    return Numbers.between(temperature, ambient.temperature(), COOLER_EFFECTIVENESS);
  }

  private static Inlet behindLoss(Inlet before) {
    return new Inlet(before.temperature(), (1 - PRESSURE_LOSS) * before.pressure());
  }
}
