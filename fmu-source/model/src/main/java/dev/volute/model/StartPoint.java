package dev.volute.model;

/**
 * Picks the inputs' start values.
 *
 * @deprecated Public by accident. An FMU's model description has its start values.
 */
@Deprecated
public final class StartPoint {
  private StartPoint() {}

  public static Conditions of(ParameterSet set) {
    return dev.volute.model.internal.StartPoint.of(set);
  }

  public static Conditions at(ParameterSet set, double speed) {
    return dev.volute.model.internal.StartPoint.at(set, speed);
  }
}
