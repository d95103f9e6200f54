package dev.volute.simulation.internal.parts;

import dev.volute.model.Basis;
import dev.volute.model.Conditions;
import dev.volute.model.Inlet;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineTable;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The air path of a mean-value engine, all but its compressor: filter, intercooler, throttle,
 * cylinders, turbine, wastegate and shaft. It has one gas throughout.
 */
public final class Engine {
  /** The engine's own step, in s for a car. It resolves an open throttle between two volumes. */
  private static final double INNER_STEP = 5e-5;

  /**
   * The wastegate goes from shut to open over this share of the boost. That holds the boost closely
   * without hunting.
   */
  private static final double WASTEGATE_BAND = 0.2;

  /**
   * What the driver does.
   *
   * @param speed the engine's, as a share of that at full load
   * @param throttle its area, as a share of the open one's
   * @param surgeValve its area, likewise
   */
  public record Demand(double speed, double throttle, double surgeValve) {}

  /** The compressor's outputs, in kg/s, K, N·m and W. */
  public record Delivery(double flow, double temperature, double torque, double heatLoss) {}

  /** A turbine with its wastegate, whose opening is from 0 to 1. */
  public interface Expander {
    TurbineTable.Flows at(Conditions conditions, double wastegate);
  }

  private final EngineDesign design;
  private final Expander turbine;
  private final Shaft shaft;
  private final Plenum inlet;
  private final Plenum charge;
  private final Plenum manifold;
  private final Plenum exhaust;

  // Totals since the start, in J.
  private double compressorWork;
  private double heatAdded;
  private double heatRemoved;
  private double enthalpyOut;

  /** Starts with every volume at the ambient state. */
  public Engine(EngineDesign design, Shaft shaft, Expander turbine) {
    this.turbine = turbine;
    this.design = design;
    this.shaft = shaft;
    inlet = ambientVolume(design.inletVolume());
    charge = ambientVolume(design.chargeVolume());
    manifold = ambientVolume(design.manifoldVolume());
    exhaust = ambientVolume(design.manifoldVolume());
  }

  private Plenum ambientVolume(double volume) {
    return new Plenum(
        design.gas(), volume, design.ambient().pressure(), design.ambient().temperature());
  }

  /** Returns what surrounds the compressor. */
  public Conditions conditions() {
    return new Conditions(inlet.pressure(), charge.pressure(), inlet.temperature(), shaft.speed());
  }

  /** Returns what surrounds the turbine. */
  public Conditions turbineConditions() {
    return new Conditions(
        exhaust.pressure(), design.ambient().pressure(), exhaust.temperature(), shaft.speed());
  }

  /**
   * Advances by a time in s, over which the compressor's outputs are held.
   *
   * @param shaftHaste 1, or more to let the shaft settle sooner than it would
   */
  public void step(Demand demand, Delivery compressor, double time, double shaftHaste) {
    double smallness = Math.min(1, design.chargeVolume() / design.displacement());
    int count = (int) Math.ceil(time / (INNER_STEP * design.size() * smallness));
    for (int i = 0; i < count; i++) {
      innerStep(demand, compressor, time / count, shaftHaste);
    }
  }

  private void innerStep(Demand demand, Delivery compressor, double time, double shaftHaste) {
    Inlet ambient = design.ambient();
    Inlet atInlet = inlet.state();
    Inlet atCharge = charge.state();
    Inlet atManifold = manifold.state();
    Inlet atExhaust = exhaust.state();
    double filtered = design.filter().flowBetween(ambient, atInlet);
    double throttled = design.throttle().opened(demand.throttle).flowBetween(atCharge, atManifold);
    double vented = design.throttle().opened(demand.surgeValve).flowBetween(atCharge, atInlet);
    double burnt = design.cylinderFlow(demand.speed, atManifold);
    TurbineTable.Flows expansion = turbine.at(turbineConditions(), wastegateOpening());
    double expanded = expansion.flow();
    double wasted = expansion.wastegateFlow();
    double turbineTorque = expansion.torque();
    double cooled = EngineDesign.cooled(compressor.temperature, ambient);

    inlet.exchange(filtered, ambient.temperature(), compressor.flow, atCharge.temperature(), time);
    charge.exchange(compressor.flow, cooled, throttled, atManifold.temperature(), time);
    inlet.exchange(vented, atCharge.temperature(), 0, 0, time);
    charge.exchange(0, 0, vented, atInlet.temperature(), time);
    manifold.exchange(throttled, atCharge.temperature(), burnt, 0, time);
    exhaust.exchange(
        burnt,
        atManifold.temperature() + EngineDesign.COMBUSTION_RISE,
        expanded + wasted,
        ambient.temperature(),
        time);
    double angle = shaft.speed() * Basis.RAD_S_PER_RPM * time;
    shaft.turn(turbineTorque, compressor.torque, shaftHaste * time);

    double perKelvin = design.gas().cp() * time;
    compressorWork += compressor.torque * angle;
    heatAdded += burnt * perKelvin * EngineDesign.COMBUSTION_RISE;
    heatRemoved +=
        Math.max(compressor.flow, 0) * perKelvin * (compressor.temperature - cooled)
            + compressor.heatLoss * time
            + shaft.frictionTorque() * angle;
    enthalpyOut +=
        perKelvin
                * (carried(expanded + wasted, atExhaust, ambient)
                    - carried(filtered, ambient, atInlet))
            - turbineTorque * angle;
  }

  /** A pneumatic actuator, which is half open at the aim. */
  public double wastegateOpening() {
    double boost = design.boostPressure() - design.ambient().pressure();
    return Numbers.clamp(
        0.5 + (charge.pressure() - design.boostPressure()) / (WASTEGATE_BAND * boost), 0, 1);
  }

  private static double carried(double flow, Inlet from, Inlet to) {
    return flow * (flow > 0 ? from : to).temperature();
  }

  /**
   * Gives the state, and the energies in J: the one that is stored, and the totals since the start.
   */
  public void record(BiConsumer<String, Double> columns) {
    columns.accept("p_manifold", manifold.pressure());
    columns.accept("p_exhaust", exhaust.pressure());
    columns.accept("wastegate", wastegateOpening());
    shaft.record(columns);
    columns.accept(
        "E_stored",
        shaft.energy()
            + Stream.of(inlet, charge, manifold, exhaust).mapToDouble(Plenum::energy).sum());
    columns.accept("E_combustion", heatAdded);
    columns.accept("E_cooling", heatRemoved);
    columns.accept("E_exhaust", enthalpyOut);
    columns.accept("E_compressor", compressorWork);
  }
}
