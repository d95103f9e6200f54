package dev.volute.simulation.internal.engine;

import dev.volute.model.Basis;
import dev.volute.model.Conditions;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.OperatingPoint;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.MonotoneCubic;
import dev.volute.model.internal.Numbers;
import dev.volute.simulation.internal.parts.SizedCompressor;
import dev.volute.simulation.internal.parts.Sizing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** An engine's description, with the defaults filled in. */
public final class Engine {
  /** Each has its air per fuel at a lambda of 1, and its heating value in J/kg. */
  enum Fuel {
    PETROL(14.6, 43e6),
    DIESEL(14.5, 42.8e6);

    final double air;
    final double heat;

    Fuel(double air, double heat) {
      this.air = air;
      this.heat = heat;
    }
  }

  /** The air that an engine runs in. */
  public record Ambient(String name, Inlet state) {}

  /** In a car, the top of the turbocharger's map is about this many times the engine's speed. */
  private static final double SPEED_RATIO = 41;

  /** The made-up engine's filter and intercooler each lose this share of the pressure. */
  private static final double MADE_UP_LOSS = 0.02;

  final String name;
  final Fuel fuel;
  final Gas gas;
  private final List<Ambient> ambients;

  /** In the file's units: one value, or one for each speed. */
  private final Map<Key, double[]> values;

  private final List<String> defaults = new ArrayList<>();

  Engine(String name, Fuel fuel, Gas gas, Map<Key, double[]> given, List<Ambient> places) {
    this.name = name;
    this.fuel = fuel;
    this.gas = gas;
    values = new EnumMap<>(given);
    ambients =
        places.isEmpty() ? List.of(new Ambient("sea level", new Inlet(298, 101_325))) : places;
    if (places.isEmpty()) {
      defaults.add("the engine is at sea level, at 298 K");
    }
    Stream.of(Key.values())
        .forEach(key -> fill(key, fuel == Fuel.PETROL ? key.forPetrol : key.forDiesel));
    fill(
        Key.LOSS_FLOW,
        get(Key.TURBOCHARGERS, 0)
            * points().stream().mapToDouble(EnginePoint::roughFlow).max().orElseThrow());
    double litres = 1000 * get(Key.DISPLACEMENT, 0);
    fill(Key.CHARGE_VOLUME, 4 * litres);
    fill(Key.MANIFOLD_VOLUME, 1.5 * litres);
    fill(Key.EXHAUST_VOLUME, 1.5 * litres);
  }

  private void fill(Key key, double usual) {
    if (!Double.isNaN(usual)
        && values.putIfAbsent(key, new double[] {Numbers.round(usual, 3)}) == null) {
      defaults.add(key.path + " = " + Numbers.brief(Numbers.round(usual, 3)));
    }
  }

  /**
   * Makes up a petrol engine whose full load lies amid the middles of some maps.
   *
   * @param shaftSpeed in rpm, to take in place of a map's middle
   * @param ambient in place of the maps' reference conditions
   */
  public static EnginePoint madeUp(
      List<SizedCompressor> compressors, @Nullable Double shaftSpeed, @Nullable Inlet ambient) {
    ToDoubleFunction<ToDoubleFunction<SizedCompressor>> mean =
        value ->
            StatUtils.geometricMean(compressors.stream().mapToDouble(value).sorted().toArray());
    Function<SizedCompressor, Conditions> load = one -> one.stableAt(shaftSpeed);
    Function<SizedCompressor, OperatingPoint> point =
        one -> Sizing.steadyPoint(one.equations(), load.apply(one));
    double inlet = mean.applyAsDouble(one -> load.apply(one).inletPressure());
    double cool = mean.applyAsDouble(one -> load.apply(one).inletTemperature());
    double ratio = mean.applyAsDouble(one -> load.apply(one).pressureRatio());
    if (!(ratio > 1.05)) {
      throw new VoluteException(
          "no engine suits this compressor at that speed. Choose another --speed.");
    }
    double flow = (1 - MADE_UP_LOSS) * mean.applyAsDouble(one -> point.apply(one).flow());
    double hot = mean.applyAsDouble(one -> point.apply(one).outletTemperature());
    Inlet manifold =
        new Inlet(
            Numbers.between(hot, cool, Key.INTERCOOLER.forPetrol),
            (1 - 2 * MADE_UP_LOSS) * inlet * ratio);
    double speed = mean.applyAsDouble(SizedCompressor::topSpeed) / SPEED_RATIO;
    Gas gas = compressors.get(0).gas();
    Map<Key, double[]> given = new EnumMap<>(Key.class);
    BiConsumer<Key, Double> put = (key, value) -> given.put(key, new double[] {value / key.factor});
    put.accept(Key.SPEED, speed);
    double displacement =
        120 * flow / (Key.VOLUMETRIC_EFFICIENCY.forPetrol * manifold.density(gas) * speed);
    put.accept(Key.DISPLACEMENT, displacement);
    put.accept(Key.PRESSURE, manifold.pressure());
    put.accept(Key.LOSS_FLOW, flow);
    put.accept(Key.FILTER_LOSS, MADE_UP_LOSS * inlet);
    put.accept(Key.INTERCOOLER_LOSS, MADE_UP_LOSS * inlet * ratio);
    put.accept(Key.EXHAUST_LOSS, 0.0);
    put.accept(Key.SURGE_MARGIN, 0.0);
    put.accept(Key.TURBO_SPEED, Basis.OVERSPEED);
    String name = Numbers.format("A made-up, generic petrol engine of %.3g L", 1000 * displacement);
    Ambient place = new Ambient("", ambient == null ? new Inlet(cool, inlet) : ambient);
    return new Engine(name, Fuel.PETROL, gas, given, List.of(place)).points().get(0);
  }

  public String name() {
    return name;
  }

  public List<Ambient> ambients() {
    return ambients;
  }

  /** Returns the speeds, in rpm and in rising order. */
  public double[] speeds() {
    return Objects.requireNonNull(values.get(Key.SPEED));
  }

  /** Returns each default that was taken, as the file would state it. */
  public List<String> defaults() {
    return defaults;
  }

  /** Returns the engine at each of its speeds, ambient by ambient. */
  public List<EnginePoint> points() {
    return ambients.stream()
        .flatMap(
            ambient ->
                Arrays.stream(speeds()).mapToObj(speed -> new EnginePoint(this, speed, ambient)))
        .toList();
  }

  /** Returns a value in SI units at a speed in rpm, or NaN if the engine has none. */
  double get(Key key, double speed) {
    double[] own = values.getOrDefault(key, new double[] {Double.NaN});
    return key.factor * (own.length == 1 ? own[0] : new MonotoneCubic(speeds(), own).at(speed));
  }
}
