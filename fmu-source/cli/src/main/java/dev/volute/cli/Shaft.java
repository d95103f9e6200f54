package dev.volute.cli;

import dev.volute.model.Basis;
import dev.volute.model.Conditions;
import dev.volute.model.Numbers;
import org.jspecify.annotations.Nullable;

/** The turbocharger's shaft, with viscous bearings (Leufvén 2011, eq. 5). Torques are in N·m. */
final class Shaft {
  /** A typical rotor's inertia over its impeller's diameter to the fifth power, in kg/m³. */
  private static final double TYPICAL_DENSITY = 40;

  /** At the design speed, the bearings take this share of the compressor's torque. */
  private static final double FRICTION = 0.04;

  private final double inertia; // kg·m²
  private final double designSpeed; // rpm
  private final double designTorque;
  private double speed;
  private double turbineTorque;
  private double frictionTorque;

  /** Takes the conditions in which the turbine's full torque holds the speed. */
  Shaft(Stage stage, Conditions design, @Nullable Double chosenInertia, double startSpeed) {
    double diameter = stage.set().basis().impeller().diameter() / stage.scales().speed();
    inertia =
        chosenInertia != null
            ? chosenInertia
            : Numbers.round(TYPICAL_DENSITY * Math.pow(diameter, 5), 2);
    designSpeed = design.speed();
    designTorque = Sizing.steadyPoint(stage, design).torque();
    speed = startSpeed;
  }

  double inertia() {
    return inertia;
  }

  double speed() {
    return speed;
  }

  /** Returns the time in s that the full torque would take to reach the design speed unloaded. */
  double timeConstant() {
    return inertia * designSpeed * Basis.RAD_S_PER_RPM / designTorque;
  }

  /** Advances by a time in s, with the turbine at a share of its full torque. */
  void step(double drive, double compressorTorque, double time) {
    turbineTorque = drive * (1 + FRICTION) * designTorque;
    frictionTorque = FRICTION * designTorque * speed / designSpeed;
    speed =
        Math.max(
            0,
            speed
                + time
                    * (turbineTorque - compressorTorque - frictionTorque)
                    / (inertia * Basis.RAD_S_PER_RPM));
  }

  Trace record(Trace trace) {
    return trace.put("torque_turbine", turbineTorque).put("torque_friction", frictionTorque);
  }
}
