package dev.volute.simulation.internal.parts;

import dev.volute.model.Basis;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.internal.turbine.Rotor;
import java.util.function.BiConsumer;

/** The turbocharger's shaft, with viscous bearings (Leufvén 2011, eq. 5). Torques are in N·m. */
public final class Shaft {
  private final Rotor rotor;
  private final double designSpeed; // rpm
  private final double designTorque; // the compressor's
  private double speed;
  private double turbineTorque;
  private double frictionTorque;

  /** Takes the conditions in which the turbine's full torque holds the speed. */
  public Shaft(Compressor compressor, Conditions design, Rotor rotor, double startSpeed) {
    this.rotor = rotor;
    designSpeed = design.speed();
    designTorque = Sizing.steadyPoint(compressor, design).torque();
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

  /** Returns the time in s that the full torque would take to reach the design speed unloaded. */
  public double timeConstant() {
    return rotor.inertia() * designSpeed * Basis.RAD_S_PER_RPM / designTorque;
  }

  /** Advances by a time in s, with the turbine at a share of its full torque. */
  public void step(double drive, double compressorTorque, double time) {
    turn(drive * fullTorque(), compressorTorque, time);
  }

  /** Returns the turbine's power, in W, that holds the design speed. */
  double designPower() {
    return fullTorque() * designSpeed * Basis.RAD_S_PER_RPM;
  }

  private double fullTorque() {
    return designTorque + rotor.friction() * designSpeed * Basis.RAD_S_PER_RPM;
  }

  /** Returns the kinetic energy, in J. */
  double energy() {
    return rotor.inertia() / 2 * Math.pow(speed * Basis.RAD_S_PER_RPM, 2);
  }

  double frictionTorque() {
    return frictionTorque;
  }

  /** Advances by a time in s, with a given torque from the turbine. */
  void turn(double turbine, double compressorTorque, double time) {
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
