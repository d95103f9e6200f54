package dev.volute.binaries.internal;

import dev.volute.slave.FmuVariable;
import dev.volute.slave.FmuVariable.Kind;
import dev.volute.slave.FmuVariable.Role;
import dev.volute.slave.internal.Traits;

/**
 * One of an FMU's variables.
 *
 * @param id what the C calls it, after VAR_
 * @param mayBeAutomatic whether 0 is allowed beside its range
 */
public record Variable(
    String id,
    String name,
    Role role,
    Kind kind,
    String unit,
    double min,
    double max,
    boolean isTunable,
    boolean mayBeAutomatic,
    String description) {

  static Variable of(FmuVariable variable) {
    return new Variable(
        variable.name(),
        variable.fmiName(),
        variable.role(),
        variable.kind(),
        variable.unit(),
        variable.min(),
        variable.max(),
        Traits.isTunable(variable),
        Traits.mayBeAutomatic(variable),
        variable.description());
  }

  static Variable real(String id, String name, Role role, String unit, String description) {
    return new Variable(
        id,
        name,
        role,
        Kind.REAL,
        unit,
        -Double.MAX_VALUE,
        Double.MAX_VALUE,
        false,
        false,
        description);
  }

  static Variable parameter(
      String id, String name, String unit, double min, double max, String description) {
    return new Variable(
        id, name, Role.PARAMETER, Kind.REAL, unit, min, max, false, false, description);
  }

  public Variable as(Role other) {
    return new Variable(
        id, name, other, kind, unit, min, max, isTunable, mayBeAutomatic, description);
  }

  public Variable saying(String other) {
    return new Variable(id, name, role, kind, unit, min, max, isTunable, mayBeAutomatic, other);
  }

  public boolean hasRange() {
    return max < Double.MAX_VALUE;
  }

  public boolean isSettable() {
    return role == Role.INPUT || role == Role.PARAMETER;
  }

  /** Tells whether it is a pressure or a temperature, which must be above zero. */
  public boolean isAbsolute() {
    return unit.equals("Pa") || unit.equals("K");
  }
}
