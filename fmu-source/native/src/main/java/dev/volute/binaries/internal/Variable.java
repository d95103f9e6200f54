package dev.volute.binaries.internal;

import dev.volute.slave.FmuVariable;
import dev.volute.slave.FmuVariable.Kind;
import dev.volute.slave.FmuVariable.Role;
import dev.volute.slave.internal.Trait;
import dev.volute.slave.internal.Traits;
import java.util.Set;

/**
 * One of an FMU's variables.
 *
 * @param key its name in a turbocharger, where those of all parts differ
 * @param name its name in this FMU
 */
public record Variable(
    String key,
    String name,
    Role role,
    Kind kind,
    String unit,
    double min,
    double max,
    Set<Trait> traits,
    String description) {

  static Variable of(FmuVariable variable) {
    return new Variable(
        variable.fmiName(),
        variable.fmiName(),
        variable.role(),
        variable.kind(),
        variable.unit(),
        variable.min(),
        variable.max(),
        Traits.of(variable),
        variable.description());
  }

  static Variable of(String key, Role role, Kind kind, String description, Trait... traits) {
    return new Variable(
        key, key, role, kind, "", -Double.MAX_VALUE, Double.MAX_VALUE, Set.of(traits), description);
  }

  static Variable real(String key, Role role, String unit, String description, Trait... traits) {
    return new Variable(
        key,
        key,
        role,
        Kind.REAL,
        unit,
        -Double.MAX_VALUE,
        Double.MAX_VALUE,
        Set.of(traits),
        description);
  }

  static Variable parameter(
      String key, String unit, double min, double max, String description, Trait... traits) {
    return new Variable(
        key, key, Role.PARAMETER, Kind.REAL, unit, min, max, Set.of(traits), description);
  }

  Variable named(String other) {
    return new Variable(key, other, role, kind, unit, min, max, traits, description);
  }

  public Variable as(Role other) {
    return new Variable(key, name, other, kind, unit, min, max, traits, description);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns the value that leaves a parameter to the FMU: 0, or −1 where 0 has a meaning. */
  public double automatic() {
    return min > 0 ? 0 : -1;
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
