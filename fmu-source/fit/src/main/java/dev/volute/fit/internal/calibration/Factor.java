package dev.volute.fit.internal.calibration;

/** What a log may tell. Each is a factor on the given set's value, or on a typical one. */
public enum Factor {
  FLOW("flow_scale", 1, 0.1, 0.5, 2),
  PRESSURE("pressure_scale", 1, 0.1, 0.5, 2),
  EFFICIENCY("efficiency_scale", 1, 0.1, 0.6, 1.25),
  TURBINE_FLOW("flow_scale_turbine", 1, 0.1, 0.5, 2),
  TURBINE_EFFICIENCY("efficiency_scale_turbine", 1, 0.1, 0.6, 1.25),
  CONDUCTANCE("heat conductance (W/K)", 0, 1, 0, 10),
  INERTIA("rotor's inertia (kg m2)", 1, 0.5, 0.1, 10),
  LAG("lag of T_out's sensor (s)", 0, 1, 0, 30),
  TURBINE_LAG("lag of T_out_turbine's sensor (s)", 0, 1, 0, 30);

  private final String label;
  final double start;

  /** How far it may well be from its start, before a log is seen. */
  final double spread;

  final double least;
  final double most;

  Factor(String label, double start, double spread, double least, double most) {
    this.label = label;
    this.start = start;
    this.spread = spread;
    this.least = least;
    this.most = most;
  }

  @Override
  public String toString() {
    return label;
  }
}
