package dev.volute.simulation.internal.engine;

import dev.volute.model.Basis;
import dev.volute.model.Inlet;
import dev.volute.model.internal.Numbers;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An engine's mean-value equations at one speed and ambient, in SI units. They are those of the
 * cylinders that one turbocharger feeds. docs/matching.md has them all.
 *
 * <p>A load is 1 at full load. Below that, it is the share of its pressure that a petrol engine's
 * throttle lets through, or the share of its fuel that a diesel gets.
 */
public final class EnginePoint {
  /** With no load, the cylinders heat the gas by this share of what they do at full load. */
  private static final double IDLE_HEATING = 0.25;

  private static final Set<Key> SHARED =
      EnumSet.of(
          Key.DISPLACEMENT,
          Key.TORQUE,
          Key.LOSS_FLOW,
          Key.CHARGE_VOLUME,
          Key.MANIFOLD_VOLUME,
          Key.EXHAUST_VOLUME);

  private final Engine engine;
  private final double speed;
  private final Engine.Ambient ambient;
  private final double[] values;

  /** Takes a speed in rpm. */
  public EnginePoint(Engine engine, double speed, Engine.Ambient ambient) {
    this.engine = engine;
    this.speed = speed;
    this.ambient = ambient;
    double banks = engine.get(Key.TURBOCHARGERS, speed);
    values =
        Stream.of(Key.values())
            .mapToDouble(key -> engine.get(key, speed) / (SHARED.contains(key) ? banks : 1))
            .toArray();
  }

  public Engine engine() {
    return engine;
  }

  public double speed() {
    return speed;
  }

  public Engine.Ambient ambient() {
    return ambient;
  }

  /** Returns NaN for what the engine does not state. */
  @SuppressWarnings("EnumOrdinal")
  public double get(Key key) {
    return values[key.ordinal()];
  }

  boolean isThrottled() {
    return engine.fuel == Engine.Fuel.PETROL;
  }

  /** Returns the manifold pressure that is aimed at, or NaN if the aim is a torque. */
  public double aimedPressure() {
    return Double.isNaN(get(Key.BOOST))
        ? get(Key.PRESSURE)
        : ambient.state().pressure() + get(Key.BOOST);
  }

  /** Returns the loss of pressure in the filter, the intercooler or the exhaust system. */
  double loss(Key part, double airFlow) {
    return get(part) * airFlow * Math.abs(airFlow) / (get(Key.LOSS_FLOW) * get(Key.LOSS_FLOW));
  }

  double cooled(double temperature) {
    return Numbers.between(temperature, ambient.state().temperature(), get(Key.INTERCOOLER));
  }

  /** Returns the volume that the cylinders sweep in a second. */
  double sweep() {
    return get(Key.DISPLACEMENT) * speed / (30 * get(Key.STROKES));
  }

  double cylinderFlow(Inlet manifold) {
    return get(Key.VOLUMETRIC_EFFICIENCY) * manifold.density(engine.gas) * sweep();
  }

  double exhaustFlow(double airFlow, double load) {
    return airFlow * (1 + fuelShare(load) / (engine.fuel.air * get(Key.LAMBDA)));
  }

  double exhaustTemperature(Inlet manifold, double load) {
    return Numbers.between(
        manifold.temperature(),
        get(Key.EXHAUST_TEMPERATURE),
        Numbers.between(IDLE_HEATING, 1, load));
  }

  /** Only the fuel that finds its air gives torque, and back pressure costs some. */
  double torque(Inlet manifold, double backPressure, double load) {
    double power = cylinderFlow(manifold) * fuelShare(load) * workOfAir();
    return (power - sweep() * (backPressure - manifold.pressure())) / (speed * Basis.RAD_S_PER_RPM);
  }

  /** What a compressor is asked for: a flow, and a pressure ratio. */
  public record Demand(Inlet inlet, double flow, double ratio) {}

  /** Returns about the air flow that the aim needs, with no back pressure and a usual intake. */
  double roughFlow() {
    return Double.isNaN(get(Key.TORQUE))
        ? cylinderFlow(usualIntake(aimedPressure()))
        : get(Key.TORQUE) * speed * Basis.RAD_S_PER_RPM / workOfAir();
  }

  public Demand roughDemand() {
    double flow = roughFlow();
    Inlet inlet =
        new Inlet(
            ambient.state().temperature(),
            ambient.state().pressure() - loss(Key.FILTER_LOSS, flow));
    double outlet = flow / cylinderFlow(usualIntake(1)) + loss(Key.INTERCOOLER_LOSS, flow);
    return new Demand(inlet, Numbers.round(flow, 3), Numbers.round(outlet / inlet.pressure(), 3));
  }

  private Inlet usualIntake(double pressure) {
    return new Inlet(cooled(ambient.state().temperature() + 100), pressure);
  }

  private double workOfAir() {
    return get(Key.EFFICIENCY)
        * engine.fuel.heat
        / (engine.fuel.air * Math.max(get(Key.LAMBDA), 1));
  }

  private double fuelShare(double load) {
    return isThrottled() ? 1 : load;
  }
}
