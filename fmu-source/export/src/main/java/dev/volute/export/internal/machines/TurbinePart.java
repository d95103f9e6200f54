package dev.volute.export.internal.machines;

import dev.volute.binaries.internal.Variable;
import dev.volute.binaries.internal.Variables;
import dev.volute.export.internal.tables.Table;
import dev.volute.export.internal.tables.TurbineNodes;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.HeatLoss;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbinePoint;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.TurbineTable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The turbines of an FMU, with their wastegate. */
final class TurbinePart implements Part {
  /** All that the point on the map depends on. With an inlet volume, the wastegate moves it too. */
  private static final Set<String> POINT =
      Set.of(
          "p_in_turbine",
          "p_out_turbine",
          "T_in_turbine",
          "N",
          "vane",
          "wastegate",
          "wastegate_area",
          "allow_backflow",
          "turbine",
          "flow_scale_turbine",
          "efficiency_scale_turbine",
          "gas_constant_turbine",
          "gas_gamma_turbine");

  private final List<TurbineSet> sets;
  private final List<TurbineTable> tables;

  TurbinePart(List<TurbineModel> turbines, int mostNumbers) {
    turbines.forEach(turbine -> Gases.requireInRange(turbine.gas()));
    sets = turbines.stream().map(TurbineModel::set).toList();
    tables =
        turbines.stream().map(turbine -> TurbineNodes.tableWithin(turbine, mostNumbers)).toList();
  }

  TurbineTable tableOf(Assembly choice) {
    return tables.stream()
        .filter(table -> table.model().equals(choice.turbine()))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public List<Variable> variables() {
    return Variables.TURBINE;
  }

  @Override
  public String description() {
    return sets.stream()
        .map(
            set ->
                Numbers.format(
                    "Turbine %s, whose torque is %s the bearings' loss.%s",
                    set.name(),
                    set.includesBearings() ? "after" : "before",
                    set.note() == null ? "" : " " + set.note()))
        .collect(Collectors.joining(" "));
  }

  /** Alone, it starts at the middle one of its measured points. */
  @Override
  public Map<String, Double> defaults(Assembly choice) {
    TurbineSet set = choice.turbine().set();
    List<TurbinePoint> points =
        set.middle().points().stream()
            .sorted(Comparator.comparingDouble(TurbinePoint::ratio))
            .toList();
    TurbinePoint middle = points.get(points.size() / 2);
    Map<String, Double> values = new HashMap<>();
    values.put("p_in_turbine", Numbers.round(middle.ratio() * Inlet.STANDARD.pressure(), 3));
    values.put("p_out_turbine", Inlet.STANDARD.pressure());
    Stream.of("T_in_turbine", "T_out_turbine", "T_mixed")
        .forEach(key -> values.put(key, Rotor.HOT));
    values.put("N", Numbers.round(middle.speed() * Math.sqrt(Rotor.HOT), 3));
    values.put("vane", withVanes().findFirst().orElse(set).middle().position());
    values.put("heat_conductance", Objects.requireNonNullElse(set.heatConductance(), 0.0));
    values.put("T_housing", HeatLoss.USUAL_HOUSING);
    values.put("wastegate_area", set.wastegateArea());
    Gas gas = choice.turbine().gas();
    values.put("cp_turbine", gas.cp());
    values.put("gas_constant_turbine", Numbers.round(gas.gasConstant(), 12));
    Stream.of("gamma_turbine", "gas_gamma_turbine").forEach(key -> values.put(key, gas.gamma()));
    Stream.of("turbine", "flow_scale_turbine", "efficiency_scale_turbine")
        .forEach(key -> values.put(key, 1.0));
    return values;
  }

  @Override
  public Set<String> knowns(String unknown, boolean atStart) {
    return switch (unknown) {
      case "cp_turbine", "gamma_turbine" ->
          Set.of("turbine", "gas_constant_turbine", "gas_gamma_turbine");
      case "T_out_turbine", "heat_loss_turbine" ->
          Part.union(POINT, "heat_conductance", "T_housing");
      case "T_mixed" -> Part.union(POINT, "T_out_turbine");
      default -> POINT;
    };
  }

  @Override
  public List<String> names() {
    return sets.stream().map(TurbineSet::name).toList();
  }

  @Override
  public Map<String, String> remarks() {
    return Map.of(
        "vane",
        withVanes()
            .map(
                set ->
                    Numbers.format(
                        ": from %s to %s for %s",
                        Numbers.brief(set.positions().get(0).position()),
                        Numbers.brief(set.positions().get(set.positions().size() - 1).position()),
                        set.name()))
            .reduce((first, next) -> first + "," + next.substring(1))
            .orElse(". This turbine has none, and ignores it"));
  }

  private Stream<TurbineSet> withVanes() {
    return sets.stream().filter(TurbineSet::hasVanes);
  }

  @Override
  public Map<String, String> files() {
    return IntStream.range(0, sets.size())
        .boxed()
        .collect(Collectors.toMap(i -> TurbineSet.nameInFmu(i + 1), i -> sets.get(i).toJson()));
  }

  @Override
  public List<Table> tables() {
    return tables.stream().<Table>map(TurbineNodes::new).toList();
  }
}
