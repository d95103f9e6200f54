package dev.volute.simulation.internal.engine;

import dev.volute.model.Conditions;
import dev.volute.model.Gas;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.EfficiencyLaw;
import dev.volute.model.internal.turbine.FlowLaw;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbinePoint;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.model.internal.turbine.Vanes;
import dev.volute.simulation.internal.parts.SizedCompressor;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * A turbocharger in an engine. One control opens it: from −1 to 0 the vanes, if any, and from 0 to
 * 1 the wastegate.
 *
 * @param turbine none stands for whichever turbine a speed needs
 * @param wastegateArea in m²
 */
public record Turbo(
    SizedCompressor compressor, @Nullable TurbineTable turbine, Rotor rotor, double wastegateArea) {
  /** That of a turbine which is not given. */
  public static final double USUAL_EFFICIENCY = 0.7;

  /** A made-up turbine takes this share of the flow at full load, and its wastegate the rest. */
  private static final double MADE_UP_SHARE = 0.75;

  /** Takes the wastegate from the engine's file, if that states one. */
  public static Turbo of(
      SizedCompressor compressor,
      TurbineTable turbine,
      @Nullable Double inertia,
      EnginePoint engine) {
    TurbineSet set = turbine.model().set();
    double stated = engine.get(Key.WASTEGATE);
    return new Turbo(
        compressor,
        turbine,
        Rotor.of(compressor.set(), set).withInertia(inertia),
        Double.isNaN(stated) ? set.wastegateArea() : stated);
  }

  public static Turbo withoutTurbine(SizedCompressor compressor) {
    return new Turbo(compressor, null, compressor.usualRotor(null), 0);
  }

  /**
   * Makes up a turbine of one size for all of some compressors, with its best speed at one's own.
   */
  public static TurbineTable madeUpTurbine(
      EnginePoint engine, SizedCompressor own, List<SizedCompressor> all) {
    Function<SizedCompressor, SteadyState> need =
        one -> new Balance(engine, withoutTurbine(one)).fullLoad().state();
    ToDoubleFunction<SteadyState> ratio = state -> Math.max(1.05, state.expansionRatio());
    // Stodola's law gives the flow at choke.
    double choked =
        MADE_UP_SHARE
            * StatUtils.geometricMean(
                all.stream()
                    .map(need)
                    .mapToDouble(
                        state ->
                            state.flowParameter()
                                / Math.sqrt(1 - Math.pow(ratio.applyAsDouble(state), -2)))
                    .sorted()
                    .toArray());
    SteadyState state = need.apply(own);
    double best =
        Math.max(0.2, state.speed() / own.topSpeed())
            / Math.sqrt(TurbinePoint.idealDrop(Gases.EXHAUST, ratio.applyAsDouble(state)));
    TurbinePoint top =
        new TurbinePoint(
            own.topSpeed() / Math.sqrt(state.exhaust().temperature()), choked, 4, USUAL_EFFICIENCY);
    Vanes vanes =
        new Vanes(
            0,
            new FlowLaw(choked, 2, 0, 0),
            new EfficiencyLaw(USUAL_EFFICIENCY, 0, 0, best, 0),
            List.of(top),
            List.of(0.0),
            List.of(0.0));
    TurbineSet set =
        new TurbineSet(
            "a made-up turbine",
            null,
            null,
            Gases.EXHAUST,
            own.set().basis().impeller(),
            false,
            null,
            null,
            null,
            List.of(vanes));
    return new TurbineTable(new TurbineModel(set, Gases.EXHAUST));
  }

  public Turbo withRotor(Rotor other) {
    return new Turbo(compressor, turbine, other, wastegateArea);
  }

  /** Returns how many times larger than a car's it is. Times grow with that. */
  public double size() {
    return Rotor.CAR_TOP_SPEED / compressor.topSpeed();
  }

  public Optional<TurbineSet> turbineSet() {
    return Optional.ofNullable(turbine).map(table -> table.model().set());
  }

  Gas exhaustGas() {
    return turbine == null ? Gases.EXHAUST : turbine.model().gas();
  }

  double leastControl() {
    return turbine != null && turbine.positions().length > 1 ? -1 : 0;
  }

  /** Returns the vanes' position, as the map counts it, which may be up or down as they open. */
  public double vane(double control) {
    TurbineTable table = Objects.requireNonNull(turbine);
    int last = table.positions().length - 1;
    int node = TurbineTable.FULL_RATIOS / 2;
    int open = table.flows()[last][0][node] > table.flows()[0][0][node] ? last : 0;
    return Numbers.between(
        table.positions()[open], table.positions()[last - open], Math.max(0, -control));
  }

  TurbineTable.Flows expand(Conditions conditions, double control) {
    return Objects.requireNonNull(turbine)
        .at(conditions, vane(control), Math.max(0, control) * wastegateArea);
  }
}
