package dev.volute.slave;

import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.Gas;
import dev.volute.model.OperatingPoint;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.lines.Tilt;
import dev.volute.slave.internal.Coupling;
import dev.volute.slave.internal.Resources;
import dev.volute.slave.internal.Trait;
import dev.volute.slave.internal.Traits;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.javafmi.framework.FmiSimulation;
import org.javafmi.framework.FmiSimulation.Status;
import org.javafmi.framework.ModelDescription;
import org.javafmi.framework.State;
import org.javafmi.framework.Variable;
import org.javafmi.modeldescription.ScalarVariable;
import org.jspecify.annotations.Nullable;

/**
 * The JavaFMI slave: a compressor's exact equations behind the variables of {@link FmuVariable}.
 *
 * <p>Under JavaFMI's {@code SimulationSkeleton} it keeps its own life cycle. In an FMU, the C
 * library in front of it does that by the same rules (start.h), since it serves the native runtime
 * too.
 */
public final class CompressorSlave extends FmiSimulation {
  private static final FmuVariable[] VARIABLES = FmuVariable.values();
  private static final FmuVariable[] SETTABLE =
      Stream.of(VARIABLES).filter(FmuVariable::isSettable).toArray(FmuVariable[]::new);

  private final List<ParameterSet> sets;
  private final FlowMode flowMode;
  private final double[] starts;
  private Values values;

  // The variables whose refusal has been logged, and the inputs whose last value was refused.
  private final Set<FmuVariable> logged = EnumSet.noneOf(FmuVariable.class);
  private final Set<FmuVariable> held = EnumSet.noneOf(FmuVariable.class);

  private Start start = new Start();
  private Coupling coupling = Coupling.AT_START;
  private @Nullable Compressor compressor; // null after a parameter has changed
  private boolean stale = true; // the outputs are older than an input or a parameter

  /**
   * Takes the compressors from the working folder, which must be an FMU's resources folder. This is
   * how JavaFMI makes a slave.
   *
   * @throws IOException if the folder lacks those files
   */
  public CompressorSlave() throws IOException {
    this(Resources.sets(), Resources.flowMode(), Resources.gas());
  }

  /** Takes one or more compressors, among which the parameter {@code compressor} picks. */
  public CompressorSlave(List<ParameterSet> sets, FlowMode flowMode) {
    this(sets, flowMode, null);
  }

  private CompressorSlave(List<ParameterSet> sets, FlowMode flowMode, @Nullable Gas gas) {
    Require.positive("the number of compressors", sets.size(), "");
    this.sets = List.copyOf(sets);
    this.flowMode = flowMode;
    starts = Traits.startValues(sets, gas);
    values = Values.of(starts);
    // JavaFMI would keep values that are set before registration in a map, unchecked.
    for (FmuVariable variable : VARIABLES) {
      register(variable.fmiName(), new Port(variable));
    }
  }

  /** JavaFMI first calls this before the constructor's body, and then needs only the names. */
  @Override
  public Model define() {

    Model model =
        model("volute").canGetAndSetFMUstate(true).canHandleVariableCommunicationStepSize(true);
    ModelStructure structure = modelStructure();
    for (FmuVariable variable : VARIABLES) {
      ScalarVariable<?> defined =
          typed(variable, starts == null ? 0 : starts[variable.reference()]);
      defined.description(variable.description());
      defined.causality(Causality.valueOf(Traits.causality(variable.role())));
      defined.variability(
          Variability.valueOf(
              Traits.variability(
                  variable.role(), variable.kind(), Traits.of(variable).contains(Trait.TUNABLE))));
      if (!Traits.initial(variable.role()).isEmpty()) {
        defined.initial(Initial.valueOf(Traits.initial(variable.role())));
      }
      model.add(defined);
      if (variable.role() == FmuVariable.Role.OUTPUT) {
        structure.addOutput(unknown(variable.fmiName()));
      }
    }
    return model.add(structure);
  }

  private ScalarVariable<?> typed(FmuVariable variable, double startValue) {
    Var named = variable(variable.fmiName());
    boolean hasStart = variable.isSettable();
    return switch (variable.kind()) {
      case BOOLEAN -> hasStart ? named.asBoolean().start(startValue != 0) : named.asBoolean();
      case INTEGER, ENUMERATION ->
          hasStart ? named.asInteger().start((int) startValue) : named.asInteger();
      case REAL -> {
        RealVariable real = named.asReal().unit(variable.unit());
        if (variable.hasRange()) {
          real.min(Traits.of(variable).contains(Trait.AUTOMATIC) ? 0 : variable.min())
              .max(variable.max());
        }
        yield hasStart ? real.start(startValue) : real;
      }
    };
  }

  /** JavaFMI's own copy was made before the start values were known. */
  @Override
  public ModelDescription modelDescription() {
    return define().terminate();
  }

  @Override
  public Status init() {
    stale = true;
    refresh();
    return Status.OK;
  }

  @Override
  public Status exitInitializationMode() {
    start.endInitialization();
    return init();
  }

  @Override
  public Status doStep(double stepSize) {
    if (!Double.isFinite(stepSize) || stepSize < 0) {
      return Status.ERROR;
    }
    if (start.isDue()) {
      exitInitializationMode(); // JavaFMI lets a master leave that call out.
    }
    Coupling.Volumes volumes = values.volumes();
    boolean isHelped =
        volumes.areGiven() && values.conditions().isUsable() && stepSize > 0 && !start.isWaiting();
    if (isHelped) {
      Gas gas = compressor().gas();
      Duct duct = flowMode == FlowMode.DYNAMIC ? values.duct() : null;
      coupling =
          coupling.lookAhead(
              gas, volumes, values.conditions(), values.get(FmuVariable.W), duct, stepSize);
    }
    boolean usable = advance(stepSize, start.isWaiting(), coupling.tilt());
    if (isHelped) {
      coupling = coupling.after(values.get(FmuVariable.W));
    }
    start.noteStep(stepSize, usable);
    return usable ? Status.OK : Status.WARNING;
  }

  @Override
  public Status reset() {
    values = Values.of(starts);
    start = new Start();
    logged.clear();
    held.clear();
    coupling = Coupling.AT_START;
    compressor = null;
    stale = true;
    return Status.OK;
  }

  @Override
  public Status terminate() {
    return Status.OK;
  }

  /**
   * Takes a step from the values of a request, and writes all values over them. See {@link
   * SlaveProcess}.
   */
  Status serve(double[] message) {
    for (FmuVariable variable : SETTABLE) {
      store(variable, message[variable.reference()]);
    }
    double flow = message[FmuVariable.W.reference()];
    values.set(FmuVariable.W, flow);
    Tilt tilt = new Tilt(message[FmuVariable.END], message[FmuVariable.END + 1]);
    boolean usable = advance(message[0], Double.isNaN(flow), tilt);
    values.copyTo(message);
    return usable ? Status.OK : Status.WARNING;
  }

  private void refresh() {
    if (!stale) {
      return;
    }
    if (!start.isDue()) {
      advance(0, false, coupling.tilt());
      return;
    }
    boolean isSteady = values.get(FmuVariable.STEADY_START) != 0;
    values.set(
        FmuVariable.W,
        isSteady || flowMode == FlowMode.STATIC ? 0 : values.get(FmuVariable.W_START));
    start.noteAttempt(advance(0, isSteady, Tilt.NONE) || !isSteady);
  }

  /** Returns false, and holds the outputs, if the inputs are not usable. */
  private boolean advance(double step, boolean fromSteady, Tilt tilt) {
    Compressor chosen = compressor();
    Conditions conditions = values.conditions();
    stale = false;
    if (!conditions.isUsable()) {
      return false;
    }
    Compressor.Running running = chosen.in(conditions);
    OperatingPoint point;
    if (flowMode == FlowMode.STATIC) {
      point = running.withoutSurge(tilt);
    } else {
      double flow = fromSteady ? running.startFlow() : values.get(FmuVariable.W);
      point =
          running.at(
              fromSteady || step == 0 ? flow : running.flowAfter(flow, values.duct(), step, tilt));
      values.set(FmuVariable.DER_W, running.acceleration(point.flow(), values.duct()));
    }
    values.set(point);
    values.set(FmuVariable.HEAT_LOSS, running.heatLoss(point));
    return true;
  }

  private Status set(FmuVariable variable, double value) {
    boolean inRange =
        variable == FmuVariable.COMPRESSOR
            ? value >= 1 && value <= sets.size()
            : (value >= variable.min() && value <= variable.max())
                || (value == 0 && Traits.of(variable).contains(Trait.AUTOMATIC));
    if (!variable.isSettable() || !inRange) {
      if (logged.add(variable)) {
        logger().error(variable.fmiName() + " cannot be set to " + value);
      }
      if (variable.role() == FmuVariable.Role.INPUT) {
        held.add(variable);
      }
      return Status.ERROR;
    }
    held.remove(variable);
    if (variable.role() == FmuVariable.Role.INPUT) {
      start.noteInput(variable);
    } else if (value != values.get(variable)) {
      start.again();
    }
    store(variable, value);
    stale = true;
    return Status.OK;
  }

  private void store(FmuVariable variable, double value) {
    boolean isChanged =
        variable.role() == FmuVariable.Role.PARAMETER && value != values.get(variable);
    values.set(variable, value);
    if (isChanged) {
      // The gas may change at every step, which is too often to set the model up again.
      compressor = compressor != null && Traits.isOfGas(variable) ? configured(compressor) : null;
    }
  }

  /** JavaFMI restores a state through the setters, which leaves out the flow. */
  @Override
  protected void setState(State state) {
    values = Values.of((double[]) state.get("values"));
    start = ((Start) state.get("start")).copy();
    coupling = (Coupling) state.get("coupling");
    compressor = null;
    stale = true;
  }

  @Override
  protected State getState() {
    State state = super.getState();
    state.put("values", values.toArray());
    state.put("start", start.copy());
    state.put("coupling", coupling);
    return state;
  }

  private Compressor compressor() {
    if (compressor == null) {
      ParameterSet set = sets.get((int) values.get(FmuVariable.COMPRESSOR) - 1);
      compressor = configured(set.compressor(values.scales()));
    }
    return compressor;
  }

  private Compressor configured(Compressor chosen) {
    values.describe(chosen.basis());
    return chosen.withGas(values.gas(chosen.basis().gas()));
  }

  /** One variable, boxed as JavaFMI expects it. */
  private final class Port implements Variable<Object> {
    private final FmuVariable variable;

    Port(FmuVariable variable) {
      this.variable = variable;
    }

    @Override
    public Object getValue() {
      refresh();
      values.set(FmuVariable.INPUTS_HELD, held.isEmpty() && values.conditions().isUsable() ? 0 : 1);
      double value = values.shown(variable);
      return switch (variable.kind()) {
        case REAL -> value;
        case BOOLEAN -> value != 0;
        case INTEGER, ENUMERATION -> (int) value;
      };
    }

    @Override
    public Status setValue(Object value) {
      return set(
          variable,
          value instanceof Boolean flag ? (flag ? 1 : 0) : ((Number) value).doubleValue());
    }
  }
}
