package dev.volute.simulation.internal.parts;

import dev.volute.model.Basis;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.internal.turbine.Rotor;
import java.util.function.BiConsumer;

/** The turbocharger's shaft, with viscous bearings (Leufvén 2011, eq. 5). Torques are in N·m. */
public final class Shaft {
  private final Rotor rotor;
  private double speed;
  private double turbineTorque;
  private double frictionTorque;

  /** Takes a speed in rpm. */
  public Shaft(Rotor rotor, double startSpeed) {
    this.rotor = rotor;
    speed = startSpeed;
  }

  /** Makes it follow a shaft that an FMU holds. */
  public void setSpeed(double rpm) {
    speed = rpm;
  }

  public Rotor rotor() {
    return rotor;
  }

  public double speed() {
    return speed;
  }

  /** Returns the turbine's torque that holds the speed in some conditions. */
  public double holdingTorque(Compressor compressor, Conditions conditions) {
    return Sizing.steadyPoint(compressor, conditions).torque()
        + rotor.friction() * conditions.speed() * Basis.RAD_S_PER_RPM;
  }

  /** Returns the kinetic energy, in J. */
  public double energy() {
    return rotor.inertia() / 2 * Math.pow(speed * Basis.RAD_S_PER_RPM, 2);
  }

  public double frictionTorque() {
    return frictionTorque;
  }

  /** Advances by a time in s, with a given torque from the turbine. */
  public void turn(double turbine, double compressorTorque, double time) {
    turbineTorque = turbine;
    frictionTorque = rotor.friction() * speed * Basis.RAD_S_PER_RPM;
    speed =
        Math.max(
            0,
            speed
                + time
                    * (turbineTorque - compressorTorque - frictionTorque)
                    / (rotor.inertia() * Basis.RAD_S_PER_RPM));
  }

  public void record(BiConsumer<String, Double> columns) {
    columns.accept("torque_turbine", turbineTorque);
    columns.accept("torque_friction", frictionTorque);
  }
}
