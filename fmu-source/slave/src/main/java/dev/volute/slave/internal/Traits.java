package dev.volute.slave.internal;

import static dev.volute.slave.FmuVariable.CHOKE_MARGIN;
import static dev.volute.slave.FmuVariable.CP;
import static dev.volute.slave.FmuVariable.DUCT_DIAMETER;
import static dev.volute.slave.FmuVariable.DUCT_LENGTH;
import static dev.volute.slave.FmuVariable.EFFICIENCY_SCALE;
import static dev.volute.slave.FmuVariable.FLOW_SCALE;
import static dev.volute.slave.FmuVariable.GAMMA;
import static dev.volute.slave.FmuVariable.GAS_CONSTANT;
import static dev.volute.slave.FmuVariable.GAS_GAMMA;
import static dev.volute.slave.FmuVariable.HEAT_LOSS;
import static dev.volute.slave.FmuVariable.N;
import static dev.volute.slave.FmuVariable.N_MAX;
import static dev.volute.slave.FmuVariable.ON_MAP;
import static dev.volute.slave.FmuVariable.POWER;
import static dev.volute.slave.FmuVariable.PRESSURE_RATIO_MAX;
import static dev.volute.slave.FmuVariable.PRESSURE_SCALE;
import static dev.volute.slave.FmuVariable.P_OUT;
import static dev.volute.slave.FmuVariable.REGION;
import static dev.volute.slave.FmuVariable.SPEED_SCALE;
import static dev.volute.slave.FmuVariable.SURGE_FLOW_MARGIN;
import static dev.volute.slave.FmuVariable.SURGE_MARGIN;
import static dev.volute.slave.FmuVariable.W_MAX;

import dev.volute.model.Conditions;
import dev.volute.model.Gas;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.StartPoint;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.Values;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the slave, the C library and the model description must agree on about a variable. */
public final class Traits {
  private Traits() {}

  public static Set<Trait> of(FmuVariable variable) {
    return switch (variable) {
      case FLOW_SCALE,
          PRESSURE_SCALE,
          EFFICIENCY_SCALE,
          SPEED_SCALE,
          N_MAX,
          W_MAX,
          PRESSURE_RATIO_MAX,
          CP,
          GAMMA ->
          Set.of(Trait.TUNABLE);
      case GAS_CONSTANT, GAS_GAMMA -> Set.of(Trait.TUNABLE, Trait.AUTOMATIC);
      case DUCT_DIAMETER, DUCT_LENGTH -> Set.of(Trait.AUTOMATIC, Trait.FOLLOWS_CHOICE);
      case COMPRESSOR -> Set.of(Trait.CHOICE);
      case POWER,
          HEAT_LOSS,
          SURGE_MARGIN,
          SURGE_FLOW_MARGIN,
          CHOKE_MARGIN,
          REGION,
          ON_MAP,
          INPUTS_HELD ->
          Set.of(Trait.OPTIONAL_OUTPUT);
      default -> Set.of();
    };
  }

  public static boolean isOfGas(FmuVariable variable) {
    return variable == GAS_CONSTANT || variable == GAS_GAMMA;
  }

  /** Returns FMI's name for the causality. */
  public static String causality(FmuVariable.Role role) {
    return role == FmuVariable.Role.CALCULATED_PARAMETER
        ? "calculatedParameter"
        : role.name().toLowerCase(Locale.ROOT);
  }

  /** Returns FMI's name for the variability. */
  public static String variability(
      FmuVariable.Role role, FmuVariable.Kind kind, boolean isTunable) {
    return switch (role) {
      case PARAMETER, CALCULATED_PARAMETER -> isTunable ? "tunable" : "fixed";
      case INPUT, OUTPUT, LOCAL -> kind == FmuVariable.Kind.REAL ? "continuous" : "discrete";
    };
  }

  /** Returns FMI's name for how a variable gets its first value. An input has none. */
  public static String initial(FmuVariable.Role role) {
    return switch (role) {
      case INPUT -> "";
      case PARAMETER -> "exact";
      case OUTPUT, CALCULATED_PARAMETER, LOCAL -> "calculated";
    };
  }

  /**
   * Returns the start values of an FMU, by value reference. With several compressors, the duct
   * starts as automatic. With another gas, the inputs start at the similar point.
   */
  public static double[] startValues(List<ParameterSet> sets, @Nullable Gas gas) {
    double[] values = Values.atStart(sets.get(0)).toArray();
    if (gas != null) {
      GasChange change = new GasChange(sets.get(0).basis().gas(), gas);
      Conditions similar = change.conditions(StartPoint.of(sets.get(0)));
      values[P_OUT.reference()] = Numbers.round(similar.outletPressure(), 5);
      values[N.reference()] = Numbers.round(similar.speed(), 5);
      values[GAS_CONSTANT.reference()] = Numbers.round(gas.gasConstant(), 10);
      values[GAS_GAMMA.reference()] = Numbers.round(gas.gamma(), 10);
    }
    if (sets.size() > 1) {
      values[DUCT_DIAMETER.reference()] = 0;
      values[DUCT_LENGTH.reference()] = 0;
    }
    return values;
  }
}
