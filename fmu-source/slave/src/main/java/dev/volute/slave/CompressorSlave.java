package dev.volute.slave;

import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.OperatingPoint;
import dev.volute.model.ParameterSet;
import dev.volute.slave.internal.Coupling;
import dev.volute.slave.internal.Traits;
import java.util.List;
import org.javafmi.framework.FmiSimulation;
import org.javafmi.framework.State;
import org.javafmi.framework.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The JavaFMI slave: a compressor's exact equations behind the variables of {@link FmuVariable}.
 *
 * <p>In an FMU, the C library in front of it checks the order of calls, logs, and keeps saved
 * states, since it does the same for the native runtime.
 */
public final class CompressorSlave extends FmiSimulation {
  private final List<ParameterSet> sets;
  private final FlowMode flowMode;
  private Values values;
  private @Nullable Compressor compressor; // null after a parameter has changed
  private boolean started;
  private Coupling coupling = Coupling.AT_START;

  public CompressorSlave(List<ParameterSet> sets, FlowMode flowMode) {
    this.sets = List.copyOf(sets);
    this.flowMode = flowMode;
    values = Values.atStart(sets);
    // JavaFMI would keep values that are set before registration in a map, unchecked.
    for (FmuVariable variable : FmuVariable.values()) {
      register(variable.fmiName(), new Port(variable));
    }
  }

  /** JavaFMI calls this before the constructor's body, so it cannot depend on the sets. */
  @Override
  public Model define() {
    Model model = model("volute");
    for (FmuVariable variable : FmuVariable.values()) {
      Var named = variable(variable.fmiName());
      switch (variable.kind()) {
        case REAL -> model.add(named.asReal());
        case BOOLEAN -> model.add(named.asBoolean());
        case INTEGER, ENUMERATION -> model.add(named.asInteger());
      }
    }
    return model;
  }

  @Override
  public Status init() {
    started = get(FmuVariable.STEADY_START) == 0;
    values.set(FmuVariable.W, started ? get(FmuVariable.W_START) : 0);
    doStep(0); // Unusable inputs are no fault yet: the steady start waits for usable ones.
    return Status.OK;
  }

  @Override
  public Status exitInitializationMode() {
    return init();
  }

  @Override
  public Status doStep(double stepSize) {
    if (!Double.isFinite(stepSize) || stepSize < 0) {
      return Status.ERROR;
    }
    Compressor chosen = compressor();
    Conditions conditions = values.conditions();
    if (!conditions.isUsable()) {
      return Status.WARNING;
    }
    Compressor.Running running = chosen.in(conditions);
    OperatingPoint point;
    if (flowMode == FlowMode.STATIC) {
      point = running.withoutSurge();
    } else {
      point = running.at(started ? flowAfter(stepSize, chosen, running) : running.startFlow());
      values.set(FmuVariable.DER_W, running.acceleration(point.flow(), values.duct()));
    }
    values.set(point);
    values.set(FmuVariable.HEAT_LOSS, running.heatLoss(point));
    if (stepSize > 0) {
      coupling = coupling.after(conditions.outletPressure(), stepSize);
    }
    started = true;
    return Status.OK;
  }

  private double flowAfter(double step, Compressor chosen, Compressor.Running running) {
    double volume = get(FmuVariable.OUTLET_VOLUME);
    if (volume == 0 || step == 0) {
      return running.flowAfter(get(FmuVariable.W), values.duct(), step);
    }
    Conditions now = values.conditions();
    return chosen
        .in(coupling.ahead(now, step))
        .flowAfter(
            get(FmuVariable.W),
            coupling.slowed(values.duct(), volume, chosen.basis().gas(), now, step),
            step);
  }

  @Override
  public Status reset() {
    values = Values.atStart(sets);
    compressor = null;
    started = false;
    coupling = Coupling.AT_START;
    return Status.OK;
  }

  @Override
  public Status terminate() {
    return Status.OK;
  }

  /** Goes on from a given flow, in kg/s, or from the steady one if it is NaN. */
  void resume(double flow, Coupling remembered) {
    coupling = remembered;
    started = !Double.isNaN(flow);
    values.set(FmuVariable.W, started ? flow : 0);
  }

  double get(FmuVariable variable) {
    return values.get(variable);
  }

  Status set(FmuVariable variable, double value) {
    if (variable.role() == FmuVariable.Role.PARAMETER && value != get(variable)) {
      compressor = null;
    }
    boolean inRange =
        variable == FmuVariable.COMPRESSOR
            ? value >= 1 && value <= sets.size()
            : (value >= variable.min() && value <= variable.max())
                || (value == 0 && Traits.mayBeAutomatic(variable));
    if (!variable.isSettable() || !inRange) {
      logger().error(variable.fmiName() + " cannot be set to " + value);
      return Status.ERROR;
    }
    values.set(variable, value);
    return Status.OK;
  }

  /** JavaFMI restores a state through the setters, which leaves out the flow. */
  @Override
  protected void setState(State state) {
    for (FmuVariable variable : FmuVariable.values()) {
      values.set(variable, toNumber(state.get(variable.fmiName())));
    }
    started = (Boolean) state.get("started");
    coupling =
        new Coupling(
            toNumber(state.get("lastPressure")),
            toNumber(state.get("lastStep")),
            toNumber(state.get("longestStep")));
    compressor = null;
  }

  @Override
  protected State getState() {
    State state = super.getState();
    state.put("started", started);
    state.put("lastPressure", coupling.lastPressure());
    state.put("lastStep", coupling.lastStep());
    state.put("longestStep", coupling.longestStep());
    return state;
  }

  private Compressor compressor() {
    if (compressor == null) {
      ParameterSet set = sets.get((int) get(FmuVariable.COMPRESSOR) - 1);
      values.describe(set.basis());
      compressor = set.compressor(values.scales());
    }
    return compressor;
  }

  private static double toNumber(Object value) {
    return value instanceof Boolean flag ? (flag ? 1 : 0) : ((Number) value).doubleValue();
  }

  /** One variable, boxed as JavaFMI expects it. */
  private final class Port implements Variable<Object> {
    private final FmuVariable variable;

    Port(FmuVariable variable) {
      this.variable = variable;
    }

    @Override
    public Object getValue() {
      return switch (variable.kind()) {
        case REAL -> get(variable);
        case BOOLEAN -> get(variable) != 0;
        case INTEGER, ENUMERATION -> (int) get(variable);
      };
    }

    @Override
    public Status setValue(Object value) {
      return set(variable, toNumber(value));
    }
  }
}
