package dev.volute.simulation.internal.fmu;

import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.Gas;
import dev.volute.model.Impeller;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.simulation.internal.parts.SizedCompressor;
import dev.volute.simulation.internal.parts.Sizing;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.Values;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One compressor in a simulation: an instance of an FMU, which may hold a shaft and a turbine too.
 */
public final class Stage {
  /** The columns of a trace: the usual ports, and what places the point on its map. */
  private static final List<String> TRACED =
      Stream.of(
              EnumSet.range(FmuVariable.P_IN, FmuVariable.TORQUE),
              EnumSet.range(FmuVariable.W_CORRECTED, FmuVariable.SURGE_MARGIN))
          .flatMap(Set::stream)
          .map(FmuVariable::fmiName)
          .toList();

  private final FmuInstance fmu;
  private final List<ParameterSet> sets;
  private final Optional<TurbineSet> turbine;

  Stage(FmuInstance fmu, List<ParameterSet> sets, Optional<TurbineSet> turbine) {
    this.fmu = fmu;
    this.sets = sets;
    this.turbine = turbine;
  }

  public FmuInstance fmu() {
    return fmu;
  }

  /** Tells the FMU the volumes ahead of it and behind it, in m³, before the start. */
  public void setVolumes(double inlet, double outlet) {
    fmu.suggest(FmuVariable.INLET_VOLUME.fmiName(), inlet);
    fmu.suggest(FmuVariable.OUTLET_VOLUME.fmiName(), outlet);
  }

  /** Returns the turbine, if the FMU is a whole turbocharger. */
  public Optional<TurbineSet> turbine() {
    return turbine;
  }

  public double get(FmuVariable variable) {
    return fmu.get(variable.fmiName());
  }

  /** Returns the rotor that a whole turbocharger's FMU runs with. */
  public Optional<Rotor> rotorInside() {
    return turbine
        .map(own -> Rotor.of(set(), own))
        .map(
            own ->
                new Rotor(
                    fmu.get("inertia"),
                    fmu.get("bearing_friction"),
                    own.estimate()
                        .filter(
                            text ->
                                !fmu.isChosen("inertia") && fmu.get("inertia") == own.inertia())));
  }

  public SizedCompressor sized() {
    return new SizedCompressor(
        set(), Values.scales(this::get), new Gas(get(FmuVariable.CP), get(FmuVariable.GAMMA)));
  }

  /** Returns the equations that the FMU stands for, to size things with. */
  public Compressor compressor() {
    return sized().equations();
  }

  /** Returns the parameter set of the compressor that runs. */
  public ParameterSet set() {
    return sets.get((int) get(FmuVariable.COMPRESSOR) - 1);
  }

  public boolean hasEstimatedDuct() {
    Impeller impeller = set().basis().impeller();
    return impeller.estimated()
        && get(FmuVariable.DUCT_DIAMETER) == Duct.around(impeller).diameter();
  }

  /** Sizes an air path at the middle of the map, unless the user has chosen its volume in m³. */
  public Sizing sizing(@Nullable Double volume) {
    return Sizing.of(
        compressor(),
        new Duct(get(FmuVariable.DUCT_DIAMETER), get(FmuVariable.DUCT_LENGTH)),
        sized().stableAt(null),
        volume);
  }

  public void start(Conditions conditions) {
    feed(conditions);
    fmu.start();
  }

  /** Holds the conditions for a time in s. */
  public void step(Conditions conditions, double time) {
    feed(conditions);
    fmu.step(time);
  }

  public double flow() {
    return get(FmuVariable.W);
  }

  public double outletTemperature() {
    return get(FmuVariable.T_OUT);
  }

  public double torque() {
    return get(FmuVariable.TORQUE);
  }

  /** Gives the last step's inputs and outputs, by name. */
  public void record(BiConsumer<String, Double> columns, String suffix) {
    double[] values = fmu.get(TRACED);
    IntStream.range(0, values.length)
        .forEach(i -> columns.accept(TRACED.get(i) + suffix, values[i]));
  }

  private void feed(Conditions conditions) {
    fmu.feed(
        List.of("p_in", "p_out", "T_in"),
        conditions.inletPressure(),
        conditions.outletPressure(),
        conditions.inletTemperature());
    // A turbocharger works its speed out itself.
    if (turbine.isEmpty()) {
      fmu.feed(List.of("N"), conditions.speed());
    }
  }
}
