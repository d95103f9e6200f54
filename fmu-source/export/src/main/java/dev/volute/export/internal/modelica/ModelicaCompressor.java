package dev.volute.export.internal.modelica;

import dev.volute.export.TableAccuracy;
import dev.volute.export.internal.tables.SmoothTable;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.OperatingPoint;
import dev.volute.model.ParameterSet;
import dev.volute.model.Work;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.StartPoint;
import dev.volute.model.internal.lines.StaticFlow;
import dev.volute.model.internal.lines.SurgeMargin;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The numbers of a Modelica package's compressor. Its tables hold all that differs between the
 * models.
 */
final class ModelicaCompressor {
  /** The example's plenum, in volumes of the duct. It is large enough for deep surge. */
  private static final double PLENUM_OVER_DUCT = 3.5;

  /** The example's shaft spools up in this many periods of the plenum's resonance. */
  private static final double SPOOL_UP_PERIODS = 10;

  private static final int DIGITS = 8;

  /** Where a line is vertical, its nodes' flows differ only in the last of these. */
  private static final int FLOW_DIGITS = 13;

  private final ParameterSet set;
  private final Duct duct;
  private final Conditions start;
  private final OperatingPoint steady;
  private final SmoothTable table;

  ModelicaCompressor(ParameterSet set) {
    this.set = set;
    duct = Duct.around(set.basis().impeller());
    start = StartPoint.of(set);
    Compressor.Running running = set.compressor().in(start);
    steady = running.at(running.steadyFlow());
    table = new SmoothTable(set);
  }

  TableAccuracy accuracy() {
    return table.accuracy();
  }

  Map<String, Object> fields() {
    Map<String, Object> fields = new HashMap<>();

    fields.put("name", set.name());
    fields.put("model", set.model());
    fields.put("note", Objects.requireNonNullElse(set.note(), ""));

    addTable(fields);
    constants().forEach((key, value) -> fields.put(key, number(value, DIGITS)));
    exampleSizes().forEach((key, value) -> fields.put(key, number(value, 3)));
    return fields;
  }

  private Map<String, Double> constants() {
    Basis basis = set.basis();
    Map<String, Double> constants = new HashMap<>();
    constants.put("T_ref", basis.reference().temperature());
    constants.put("p_ref", basis.reference().pressure());
    constants.put("cp", basis.gas().cp());
    constants.put("gamma", basis.gas().gamma());
    constants.put("N_max", basis.map().maxSpeed());
    constants.put("W_max", basis.map().maxFlow());
    constants.put("pressure_ratio_max", basis.map().maxPressureRatio());
    constants.put("lowestSimilarRatio", GasChange.LOWEST_RATIO);
    constants.put("farGamma", GasChange.FAR_GAMMA);
    constants.put("farConstant", GasChange.FAR_CONSTANT);
    constants.put("overspeed", Basis.OVERSPEED);
    constants.put("floor", Work.EFFICIENCY_FLOOR);
    constants.put("leastLoss", Work.LEAST_LOSS);
    constants.put("leastChurn", Work.LEAST_CHURN);
    constants.put("staticRamp", Characteristic.STATIC_RAMP);
    constants.put("idleGain", StaticFlow.IDLE_GAIN);
    constants.put("idleRatio", StaticFlow.IDLE_RATIO);
    constants.put("loadedRatio", StaticFlow.LOADED_RATIO);
    constants.put("leastMarginFlow", SurgeMargin.LEAST_FLOW);
    constants.put("diameter", duct.diameter());
    constants.put("length", duct.length());
    constants.put("p_start", start.outletPressure());
    constants.put("N_start", start.speed());
    constants.put("W_start", steady.flow());
    return constants;
  }

  private Map<String, Double> exampleSizes() {
    double soundSpeed = set.basis().reference().soundSpeed(set.basis().gas());
    double helmholtzPeriod = 2 * Math.PI * duct.length() * Math.sqrt(PLENUM_OVER_DUCT) / soundSpeed;
    double omega = start.speed() * Basis.RAD_S_PER_RPM;
    Map<String, Double> sizes = new HashMap<>();
    sizes.put(
        "volume", PLENUM_OVER_DUCT * Math.PI / 4 * Math.pow(duct.diameter(), 2) * duct.length());
    sizes.put("closingTime", Numbers.round(1.5 * helmholtzPeriod, 2));
    sizes.put("stopTime", Numbers.round(15 * helmholtzPeriod, 2));
    double spoolTime = Numbers.round(SPOOL_UP_PERIODS * helmholtzPeriod, 1);
    sizes.put("inertia", steady.torque() * spoolTime / omega);
    sizes.put("torque", steady.torque());
    sizes.put("tipOutTime", 4 * spoolTime);
    sizes.put("spoolStopTime", 5 * spoolTime);
    sizes.put("interval", Numbers.round(helmholtzPeriod / 50, 1));
    return sizes;
  }

  /** Modelica counts from 1. */
  private void addTable(Map<String, Object> fields) {
    fields.put("lines", table.lines().size());
    fields.put("nodes", SmoothTable.LAYOUT.nodes());
    fields.put("zeroNode", SmoothTable.LAYOUT.zeroNode() + 1);
    fields.put("peakNode", SmoothTable.LAYOUT.peakNode() + 1);
    fields.put("flows", matrix(node -> number(node.getX(), FLOW_DIGITS)));
    fields.put("ratios", matrix(node -> number(node.getY(), DIGITS)));
    fields.put("torques", matrix(node -> number(node.getZ(), DIGITS)));
  }

  private String matrix(Function<Vector3D, String> cell) {
    return list(
        table.lines().stream().map(line -> list(line.nodes().stream().map(cell), ",")),
        ",\n      ");
  }

  static String list(Stream<String> items, String separator) {
    return items.collect(Collectors.joining(separator, "{", "}"));
  }

  static String number(double value, int digits) {
    return Double.toString(Numbers.round(value, digits));
  }
}
