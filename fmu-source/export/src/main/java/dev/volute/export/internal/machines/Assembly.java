package dev.volute.export.internal.machines;

import dev.volute.binaries.FmuRuntime;
import dev.volute.binaries.Library;
import dev.volute.binaries.internal.Machine;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is exported: compressors, turbines, or both with a rotor between any two.
 *
 * @param inertia the whole rotor's in kg·m², if the user has given it
 */
public record Assembly(
    List<ParameterSet> compressors, List<TurbineModel> turbines, @Nullable Double inertia) {
  /** Every pair has its own start values, so this keeps an FMU's data small. */
  private static final int MOST_TURBINES = 20;

  public Assembly {
    if (compressors.size() > Library.MOST_COMPRESSORS
        || (compressors.isEmpty() && turbines.isEmpty())) {
      throw new VoluteException(
          "an FMU holds 1 to "
              + Library.MOST_COMPRESSORS
              + " compressors, not "
              + compressors.size()
              + ".");
    }
    Require.within("the number of turbines", turbines.size(), 0, MOST_TURBINES, "");
    if (inertia != null) {
      Require.within("the rotor's inertia", inertia, 1e-12, 1e6, "kg m2");
    }
  }

  public static Assembly of(ParameterSet compressor) {
    return new Assembly(List.of(compressor), List.of(), null);
  }

  public static Assembly of(TurbineModel turbine) {
    return new Assembly(List.of(), List.of(turbine), null);
  }

  public Machine machine() {
    return turbines.isEmpty()
        ? Machine.COMPRESSOR
        : compressors.isEmpty() ? Machine.TURBINE : Machine.TURBOCHARGER;
  }

  /** Returns the runtimes that it can have, the usual one first. */
  public List<FmuRuntime> runtimes() {
    return machine().hasTurbine()
        ? List.of(FmuRuntime.NATIVE)
        : List.of(FmuRuntime.JAVA, FmuRuntime.NATIVE);
  }

  /** Returns each choice of one machine of every kind, with the last kind changing fastest. */
  public List<Assembly> choices() {
    return oneOf(compressors).stream()
        .flatMap(
            compressor ->
                oneOf(turbines).stream().map(turbine -> new Assembly(compressor, turbine, inertia)))
        .toList();
  }

  /** Returns the choices that have a rotor. */
  public List<Assembly> pairs() {
    return machine() == Machine.TURBOCHARGER ? choices() : List.of();
  }

  private static <T> List<List<T>> oneOf(List<T> all) {
    return all.isEmpty() ? List.of(all) : all.stream().map(List::of).toList();
  }

  /** Returns the first compressor, which in a choice is the only one. */
  public ParameterSet compressor() {
    return compressors.get(0);
  }

  public TurbineModel turbine() {
    return turbines.get(0);
  }

  public Rotor rotor() {
    return Rotor.of(compressor(), turbine().set()).withInertia(inertia);
  }

  public String name() {
    return switch (machine()) {
      case COMPRESSOR -> compressor().name();
      case TURBINE -> turbine().set().name();
      case TURBOCHARGER -> compressor().name() + "_turbo";
    };
  }
}
