package dev.volute.simulation.internal.parts;

import dev.volute.model.Basis;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Scales;
import dev.volute.model.internal.Numbers;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The turbocharger's shaft, with viscous bearings (Leufvén 2011, eq. 5). Torques are in N·m. The
 * numbers here are choices.
 */
public final class Shaft {
  /** A typical rotor's inertia over its impeller's diameter to the fifth power, in kg/m³. */
  private static final double TYPICAL_DENSITY = 40;

  /** At the design speed, the bearings take this share of the compressor's torque. */
  private static final double FRICTION = 0.04;

  private final double inertia; // kg·m²
  private final double designSpeed; // rpm
  private final double designTorque;
  private double friction; // N·m for each rpm
  private double speed;
  private double turbineTorque;
  private double frictionTorque;

  /** Takes the conditions in which the turbine's full torque holds the speed. */
  public Shaft(
      Compressor compressor,
      Scales scales,
      Conditions design,
      @Nullable Double chosenInertia,
      double startSpeed) {
    double diameter = compressor.basis().impeller().diameter() / scales.speed();
    inertia =
        chosenInertia != null
            ? chosenInertia
            : Numbers.round(TYPICAL_DENSITY * Math.pow(diameter, 5), 2);
    designSpeed = design.speed();
    designTorque = Sizing.steadyPoint(compressor, design).torque();
    friction = FRICTION * designTorque / designSpeed;
    speed = startSpeed;
  }

  /** Gives it other bearings, with a torque over speed in N·m·s/rad. */
  public void setFriction(double torquePerSpeed) {
    friction = torquePerSpeed * Basis.RAD_S_PER_RPM;
  }

  /** Makes it follow a shaft that an FMU holds. */
  public void setSpeed(double rpm) {
    speed = rpm;
  }

  public double inertia() {
    return inertia;
  }

  public double speed() {
    return speed;
  }

  /** Returns the time in s that the full torque would take to reach the design speed unloaded. */
  public double timeConstant() {
    return inertia * designSpeed * Basis.RAD_S_PER_RPM / designTorque;
  }

  /** Advances by a time in s, with the turbine at a share of its full torque. */
  public void step(double drive, double compressorTorque, double time) {
    turn(drive * (1 + FRICTION) * designTorque, compressorTorque, time);
  }

  /** Returns the turbine's power, in W, that holds the design speed. */
  double designPower() {
    return (1 + FRICTION) * designTorque * designSpeed * Basis.RAD_S_PER_RPM;
  }

  /** Returns the kinetic energy, in J. */
  double energy() {
    return inertia / 2 * Math.pow(speed * Basis.RAD_S_PER_RPM, 2);
  }

  double frictionTorque() {
    return frictionTorque;
  }

  /** Advances by a time in s, with a given torque from the turbine. */
  void turn(double turbine, double compressorTorque, double time) {
    turbineTorque = turbine;
    frictionTorque = friction * speed;
    speed =
        Math.max(
            0,
            speed
                + time
                    * (turbineTorque - compressorTorque - frictionTorque)
                    / (inertia * Basis.RAD_S_PER_RPM));
  }

  public void record(BiConsumer<String, Double> columns) {
    columns.accept("torque_turbine", turbineTorque);
    columns.accept("torque_friction", frictionTorque);
  }
}
