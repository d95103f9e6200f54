package dev.volute.simulation.internal.engine;

import dev.volute.model.Basis;
import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Valve;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.simulation.internal.parts.Plenum;
import dev.volute.simulation.internal.parts.Shaft;
import dev.volute.simulation.internal.parts.SizedCompressor;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An engine in time: the equations of its steady states, with four volumes of gas and the shaft.
 * Its control steers it to the steady state of full load, and keeps the wastegate shut on the way.
 */
public final class RunningEngine {
  /** Its own steps are this share of the time in which the cylinders sweep the smallest volume. */
  private static final double INNER_STEP = 1.0 / 800;

  /** The control moves by 1 over this share of the boost. That holds it closely without hunting. */
  private static final double CONTROL_BAND = 0.2;

  /** From the filter to the compressor, in displacements. */
  private static final double INLET_VOLUME = 3;

  /**
   * One step evens out at most this share of a fall in pressure, which keeps small losses stable.
   */
  private static final double EVEN_OUT = 0.8;

  /** A load step that takes more, about two minutes in a car, never ends. */
  private static final int MOST_STEPS = 120_000;

  // At idle: the throttle's share of its area, and a diesel's share of its fuel.
  private static final double IDLE_THROTTLE = 0.017;
  private static final double IDLE_FUEL = 0.15;

  /**
   * The pedal goes from 0 at idle to 1. The surge valve's area is a share of the open throttle's.
   */
  public record Demand(EnginePoint engine, double pedal, double surgeValve) {}

  private final Balance.FullLoad aim;
  private final Turbo turbo;
  private final Supply supply;
  private final Gas gas;
  private final Inlet ambient;
  private final Valve throttle;
  private final Shaft shaft;
  private final Plenum inlet;
  private final Plenum charge;
  private final Plenum manifold;
  private final Plenum exhaust;
  private TurbineTable.Flows expansion = new TurbineTable.Flows(0, 0, 0);
  private double tailPressure;
  private double torque;
  private boolean isBuildingBoost = true;

  // Totals since the start, in J.
  private double compressorWork;
  private double heatAdded;
  private double heatRemoved;
  private double enthalpyOut;

  /**
   * Starts from a steady state, or else from rest.
   *
   * @param chargeVolume in m³, in place of the engine's own
   */
  public RunningEngine(
      Balance.FullLoad aim,
      @Nullable SteadyState start,
      Supply supply,
      @Nullable Double chargeVolume) {
    this.aim = aim;
    this.supply = supply;
    EnginePoint engine = aim.engine();
    turbo = aim.turbo();
    gas = turbo.compressor().gas();
    ambient = engine.ambient().state();
    Inlet full = aim.state().manifold();
    throttle =
        Valve.passing(
            aim.state().flow(),
            gas,
            new Inlet(full.temperature(), full.pressure() / Math.min(0.98, aim.state().load())),
            full);
    shaft = new Shaft(turbo.rotor(), start == null ? 0 : start.speed());
    tailPressure = start == null ? ambient.pressure() : start.tailPressure();
    inlet =
        new Plenum(
            gas,
            INLET_VOLUME * engine.get(Key.DISPLACEMENT),
            start == null ? ambient : new Inlet(ambient.temperature(), start.inletPressure()));
    charge =
        new Plenum(
            gas,
            Objects.requireNonNullElse(chargeVolume, engine.get(Key.CHARGE_VOLUME)),
            start == null
                ? ambient
                : new Inlet(start.manifold().temperature(), start.outletPressure()));
    manifold =
        new Plenum(
            gas, engine.get(Key.MANIFOLD_VOLUME), start == null ? ambient : start.manifold());
    exhaust =
        new Plenum(
            turbo.exhaustGas(),
            engine.get(Key.EXHAUST_VOLUME),
            start == null ? ambient : start.exhaust());
    torque = start == null ? 0 : start.torque();
    supply.over(this, 0);
  }

  /** Returns the time in s from light load to 90 % of the aim, or NaN if it never gets there. */
  public static double timeToTorque(Balance.FullLoad aim) {
    if (aim.turbo().turbine() == null || aim.state().torque() <= aim.nearlyAimedTorque()) {
      return Double.NaN;
    }
    SizedCompressor compressor = aim.turbo().compressor();
    RunningEngine running =
        new RunningEngine(
            aim,
            new Balance(aim.engine(), aim.turbo()).lightLoad(),
            new Supply.Equations(compressor),
            null);
    // A step must also resolve the duct's resonance with the volumes on its two sides.
    double resonance =
        Math.sqrt(
            Duct.around(compressor.set().basis().impeller()).areaOverLength()
                * (running.inlet.stiffness() + running.charge.stiffness()));
    double step = Math.min(1e-3 * aim.turbo().size(), 0.5 / resonance);
    int count = 0;
    for (; running.torque < aim.nearlyAimedTorque() && count < MOST_STEPS; count++) {
      running.step(new Demand(aim.engine(), 1, 0), step, 1);
    }
    return count < MOST_STEPS ? count * step : Double.NaN;
  }

  /** Returns what surrounds the compressor. */
  public Conditions conditions() {
    return new Conditions(inlet.pressure(), charge.pressure(), inlet.temperature(), shaft.speed());
  }

  /** Returns what surrounds the turbine. */
  public Conditions turbineConditions() {
    return new Conditions(exhaust.pressure(), tailPressure, exhaust.temperature(), shaft.speed());
  }

  /** Returns the volumes ahead of the compressor, behind it and ahead of the turbine, in m³. */
  public List<Double> volumes() {
    return List.of(inlet.volume(), charge.volume(), exhaust.volume());
  }

  /** Returns the control, as {@link Turbo} counts it. */
  public double control() {
    double aimed = aim.state().outletPressure();
    double band = CONTROL_BAND * Math.max(aimed - ambient.pressure(), 0.2 * ambient.pressure());
    return Numbers.clamp(
        aim.state().control() + (charge.pressure() - aimed) / band,
        turbo.leastControl(),
        isBuildingBoost ? 0 : 1);
  }

  /** Advances by a time in s. A haste above 1 lets the shaft settle sooner than it would. */
  public void step(Demand demand, double time, double shaftHaste) {
    Supply.Delivery delivery = supply.over(this, time);
    double smallest = Math.min(charge.volume(), Math.min(manifold.volume(), exhaust.volume()));
    int count = (int) Math.ceil(time * aim.engine().sweep() / (INNER_STEP * smallest));
    for (int i = 0; i < count; i++) {
      innerStep(demand, delivery, time / count, shaftHaste);
    }
    if (delivery.expansion() != null) {
      shaft.setSpeed(delivery.speed());
    }
    isBuildingBoost &=
        torque < aim.nearlyAimedTorque() && charge.pressure() < aim.state().outletPressure();
  }

  private void innerStep(
      Demand demand, Supply.Delivery compressor, double time, double shaftHaste) {
    EnginePoint engine = demand.engine;
    Inlet atInlet = inlet.state();
    Inlet atCharge = charge.state();
    Inlet atManifold = manifold.state();
    Inlet atExhaust = exhaust.state();
    double filtered =
        through(Key.FILTER_LOSS, ambient.pressure() - atInlet.pressure(), inlet.stiffness() * time);
    double throttled =
        through(
            Key.INTERCOOLER_LOSS,
            atCharge.pressure() - atManifold.pressure(),
            (charge.stiffness() + manifold.stiffness()) * time);
    double load = aim.state().load() * Numbers.between(IDLE_FUEL, 1, demand.pedal);
    if (engine.isThrottled() && load < 1) {
      double passed =
          throttle
              .opened(Numbers.between(IDLE_THROTTLE, 1, demand.pedal))
              .flowBetween(atCharge, atManifold);
      throttled = Math.abs(passed) < Math.abs(throttled) ? passed : throttled;
      load = Math.min(1, atManifold.pressure() / atCharge.pressure());
    }
    double vented =
        demand.surgeValve > 0
            ? throttle.opened(demand.surgeValve).flowBetween(atCharge, atInlet)
            : 0;
    double drawn = engine.cylinderFlow(atManifold);
    double burnt = engine.exhaustFlow(drawn, load);
    double hot = engine.exhaustTemperature(atManifold, load);
    double cooled = engine.cooled(compressor.temperature());
    tailPressure = ambient.pressure() + engine.loss(Key.EXHAUST_LOSS, drawn);
    torque = engine.torque(atManifold, atExhaust.pressure(), load);
    expansion = Objects.requireNonNullElseGet(compressor.expansion(), () -> expand(time));
    double expelled = expansion.flow() + expansion.wastegateFlow();

    inlet.exchange(
        filtered, ambient.temperature(), compressor.flow(), atCharge.temperature(), time);
    charge.exchange(compressor.flow(), cooled, throttled, atManifold.temperature(), time);
    inlet.exchange(vented, atCharge.temperature(), 0, 0, time);
    charge.exchange(0, 0, vented, atInlet.temperature(), time);
    manifold.exchange(throttled, atCharge.temperature(), drawn, 0, time);
    exhaust.exchange(burnt, hot, expelled, ambient.temperature(), time);
    double angle = shaft.speed() * Basis.RAD_S_PER_RPM * time;
    shaft.turn(expansion.torque(), compressor.torque(), shaftHaste * time);

    double ofAir = gas.cp() * time;
    double ofExhaust = turbo.exhaustGas().cp() * time;
    compressorWork += compressor.torque() * angle;
    heatAdded += burnt * ofExhaust * hot - drawn * ofAir * atManifold.temperature();
    heatRemoved +=
        Math.max(compressor.flow(), 0) * ofAir * (compressor.temperature() - cooled)
            + compressor.heatLoss() * time
            + shaft.frictionTorque() * angle;
    enthalpyOut +=
        expelled * ofExhaust * (expelled > 0 ? atExhaust : ambient).temperature()
            - filtered * ofAir * (filtered > 0 ? ambient : atInlet).temperature()
            - expansion.torque() * angle;
  }

  /**
   * Returns the flow that a fall in pressure drives, but never more than would even it out in a
   * step.
   */
  private double through(Key part, double fall, double fallPerFlow) {
    double driven = Math.sqrt(Math.abs(fall) / Math.max(1e-9, aim.engine().loss(part, 1)));
    return Math.copySign(Math.min(driven, EVEN_OUT * Math.abs(fall) / fallPerFlow), fall);
  }

  private TurbineTable.Flows expand(double time) {
    TurbineTable.Flows flows = turbo.expand(turbineConditions(), control());
    double most = EVEN_OUT * (exhaust.pressure() - tailPressure) / (exhaust.stiffness() * time);
    double share = Numbers.clamp(most / (1e-12 + flows.flow() + flows.wastegateFlow()), 0, 1);
    return new TurbineTable.Flows(
        share * flows.flow(), share * flows.wastegateFlow(), share * flows.torque());
  }

  /** Gives the state, and the energies in J: the stored one, and the totals since the start. */
  public void record(BiConsumer<String, Double> columns) {
    supply.record(columns);
    columns.accept("p_manifold", manifold.pressure());
    columns.accept("p_exhaust", exhaust.pressure());
    columns.accept("wastegate", Math.max(0, control()));
    shaft.record(columns);
    columns.accept(
        "E_stored",
        shaft.energy()
            + Stream.of(inlet, charge, manifold, exhaust).mapToDouble(Plenum::energy).sum());
    columns.accept("E_combustion", heatAdded);
    columns.accept("E_cooling", heatRemoved);
    columns.accept("E_exhaust", enthalpyOut);
    columns.accept("E_compressor", compressorWork);
    columns.accept("T_exhaust", exhaust.temperature());
    columns.accept("expansion_ratio", exhaust.pressure() / tailPressure);
    columns.accept("W_turbine", expansion.flow());
    columns.accept("W_wastegate", expansion.wastegateFlow());
    columns.accept("torque_engine", torque * aim.engine().get(Key.TURBOCHARGERS));
    if (turbo.leastControl() < 0) {
      columns.accept("vane", turbo.vane(control()));
    }
  }
}
