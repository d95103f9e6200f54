package dev.volute.simulation.internal.engine;

import dev.volute.model.Basis;

/**
 * The numbers of an engine's file, each with its factor to SI, its range, and its defaults for
 * petrol and diesel. docs/matching.md describes them.
 */
public enum Key {
  DISPLACEMENT("displacement_L", 1e-3, 0.001, 1e5),
  SPEED("speed_rpm", 1, 20, 30_000),
  TORQUE("torque_Nm", 1, 0.01, 1e8),
  PRESSURE("manifold_pressure_kPa", 1e3, 30, 1000),
  BOOST("boost_psi", 6894.757, 0, 130),
  VOLUMETRIC_EFFICIENCY("volumetric_efficiency", 1, 0.2, 1.5, 0.9, 0.9),
  LAMBDA("lambda", 1, 0.5, 8, 0.9, 1.5),
  EFFICIENCY("efficiency", 1, 0.05, 0.65, 0.335, 0.42),
  EXHAUST_TEMPERATURE("exhaust_temperature_K", 1, 400, 1500, 1150, 900),
  INTERCOOLER("intercooler_effectiveness", 1, 0, 1, 0.75, 0.85),
  STROKES("strokes", 1, 2, 4, 4, 4),
  TURBOCHARGERS("turbochargers", 1, 1, 8, 1, 1),
  WASTEGATE("wastegate_cm2", 1e-4, 0, 1e5),
  LOSS_FLOW("losses.air_flow_kg_s", 1, 1e-5, 1e3),
  FILTER_LOSS("losses.filter_kPa", 1e3, 0, 30, 4, 4),
  INTERCOOLER_LOSS("losses.intercooler_kPa", 1e3, 0, 100, 8, 8),
  EXHAUST_LOSS("losses.exhaust_kPa", 1e3, 0, 200, 30, 15),
  SURGE_MARGIN("limits.surge_margin", 1, 0, 0.8, 0.1, 0.1),
  TURBO_SPEED("limits.turbo_speed", 1, 0.3, Basis.OVERSPEED, 1, 1),
  MOST_TEMPERATURE("limits.compressor_outlet_K", 1, 300, 1000),
  MOST_BACK_PRESSURE("limits.turbine_inlet_kPa", 1e3, 100, 2000),
  CHARGE_VOLUME("volumes.charge_L", 1e-3, 0.01, 1e6),
  MANIFOLD_VOLUME("volumes.manifold_L", 1e-3, 0.01, 1e6),
  EXHAUST_VOLUME("volumes.exhaust_L", 1e-3, 0.01, 1e6),
  AMBIENT_PRESSURE("ambient.pressure_kPa", 1e3, 20, 200),
  AMBIENT_TEMPERATURE("ambient.temperature_K", 1, 200, 350),
  ALTITUDE("ambient.altitude_m", 1, -500, 11_000);

  final String path;
  final double factor;
  final double least;
  final double most;
  final double forPetrol;
  final double forDiesel;

  Key(String path, double factor, double least, double most) {
    this(path, factor, least, most, Double.NaN, Double.NaN);
  }

  Key(String path, double factor, double least, double most, double forPetrol, double forDiesel) {
    this.path = path;
    this.factor = factor;
    this.least = least;
    this.most = most;
    this.forPetrol = forPetrol;
    this.forDiesel = forDiesel;
  }

  /** Tells whether it may have a value for each speed. */
  boolean takesList() {
    return compareTo(SPEED) >= 0 && compareTo(INTERCOOLER) <= 0;
  }
}
