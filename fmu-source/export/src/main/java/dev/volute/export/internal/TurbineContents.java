package dev.volute.export.internal;

import dev.volute.binaries.internal.Machine;
import dev.volute.binaries.internal.Variable;
import dev.volute.export.ExportOptions;
import dev.volute.model.Conditions;
import dev.volute.model.Inlet;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbinePoint;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.model.internal.turbine.Vanes;
import dev.volute.slave.FmuVariable.Role;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The FMU of a turbine, and that of a whole turbocharger. */
public final class TurbineContents {
  private static final Set<String> TURBINE_IDS = ids(Machine.TURBINE.variables(), variable -> true);

  private TurbineContents() {}

  /** Its inputs start at the middle one of the measured points. */
  public static Contents ofTurbine(TurbineTable table, ExportOptions options) {
    TurbineSet set = table.set();
    List<TurbinePoint> points =
        set.middle().points().stream()
            .sorted(Comparator.comparingDouble(TurbinePoint::ratio))
            .toList();
    TurbinePoint middle = points.get(points.size() / 2);
    double outlet = Inlet.STANDARD.pressure();
    Map<String, Double> start =
        startValues(
            table,
            new Conditions(
                Numbers.round(middle.ratio() * outlet, 3),
                outlet,
                Rotor.HOT,
                Numbers.round(middle.speed() * Math.sqrt(Rotor.HOT), 3)));
    List<Variable> variables = described(Machine.TURBINE.variables(), set, options);
    Set<String> inputs = ids(variables, variable -> variable.role() == Role.INPUT);
    Set<String> settable = ids(variables, Variable::isSettable);
    return new Contents(
        Machine.TURBINE,
        options,
        "Turbine " + set.name() + ". " + bearings(set),
        List.of(),
        set,
        variables,
        start,
        List.of(),
        unknown -> options.fmiVersion() == 3 ? settable : inputs,
        unknown -> unknown.role() == Role.CALCULATED_PARAMETER ? Set.of() : settable,
        List.of(start),
        List.of(numbers(table)));
  }

  /**
   * Joins a turbine to a compressor's native FMU. Its inputs start where the shaft is in balance.
   */
  public static Contents ofTurbocharger(Contents compressor, TurbineTable table) {
    ExportOptions options = compressor.options();
    TurbineSet set = table.set();
    Map<String, Role> roles =
        compressor.variables().stream()
            .filter(variable -> !variable.id().equals("N"))
            .collect(Collectors.toMap(Variable::id, Variable::role));
    List<Variable> variables =
        described(Machine.TURBOCHARGER.variables(), set, options).stream()
            .map(variable -> variable.as(roles.getOrDefault(variable.id(), variable.role())))
            .toList();
    Rotor rotor = Rotor.of(compressor.compressors().get(0), table);
    UnaryOperator<Map<String, Double>> joined =
        own -> {
          Map<String, Double> values = startValues(table, rotor.turbine());
          values.putAll(own);
          values.putAll(
              Map.of(
                  "INERTIA",
                  rotor.inertia(),
                  "BEARING_FRICTION",
                  rotor.friction(),
                  "N_START",
                  own.getOrDefault("N", 0.0)));
          return values;
        };
    List<String> states =
        compressor.hasModelExchange()
            ? Stream.concat(Stream.of("N"), compressor.states().stream()).toList()
            : List.of();
    boolean countsParameters = options.fmiVersion() == 3;
    Function<Variable, Set<String>> whileRunning =
        unknown -> {
          Set<String> knowns = new HashSet<>();
          Predicate<Variable> counts =
              variable ->
                  variable.role() == Role.INPUT
                      || (countsParameters && variable.role() == Role.PARAMETER);
          if (roles.containsKey(unknown.id())) {
            knowns.addAll(compressor.whileRunning().apply(unknown));
          } else if (unknown.id().equals("DER_N")) {
            knowns.addAll(ids(variables, counts));
            knowns.addAll(states);
          } else {
            knowns.addAll(
                ids(
                    variables,
                    counts.and(
                        variable ->
                            !unknown.id().equals("N") && TURBINE_IDS.contains(variable.id()))));
            knowns.add("N");
          }
          // An importer sees the speed as a known only where it is a state.
          knowns.removeIf(id -> id.equals("N") && states.isEmpty());
          return knowns;
        };
    Function<Variable, Set<String>> atStart =
        unknown ->
            unknown.role() != Role.CALCULATED_PARAMETER
                ? ids(variables, Variable::isSettable)
                : roles.containsKey(unknown.id()) ? compressor.atStart().apply(unknown) : Set.of();
    return new Contents(
        Machine.TURBOCHARGER,
        options,
        "Turbocharger of the compressor "
            + compressor.compressors().stream()
                .map(ParameterSet::name)
                .collect(Collectors.joining(" or "))
            + ", with "
            + options.flow()
            + " flow, and the turbine "
            + set.name()
            + ". "
            + bearings(set),
        compressor.compressors(),
        set,
        variables,
        joined.apply(compressor.start()),
        states,
        whileRunning,
        atStart,
        compressor.defaults().stream().map(joined).toList(),
        Stream.concat(compressor.tables().stream(), Stream.of(numbers(table))).toList());
  }

  private static String bearings(TurbineSet set) {
    return "The turbine's torque is "
        + (set.includesBearings() ? "after" : "before")
        + " the bearings' loss."
        + (set.note() == null ? "" : " " + set.note());
  }

  private static List<Variable> described(
      List<Variable> variables, TurbineSet set, ExportOptions options) {
    List<Vanes> positions = set.positions();
    String range =
        positions.size() == 1
            ? ". This turbine has none, and ignores it"
            : ": from "
                + Numbers.brief(positions.get(0).position())
                + " to "
                + Numbers.brief(positions.get(positions.size() - 1).position());
    return variables.stream()
        .map(
            variable ->
                variable.id().equals("VANE")
                    ? variable.saying(variable.description() + range)
                    : variable)
        .map(
            variable ->
                options.allOutputs()
                        && Set.of("TURBINE_POWER", "FRICTION_TORQUE").contains(variable.id())
                    ? variable.as(Role.OUTPUT)
                    : variable)
        .toList();
  }

  private static Map<String, Double> startValues(TurbineTable table, Conditions point) {
    return new TreeMap<>(
        Map.of(
            "TURBINE_P_IN",
            point.inletPressure(),
            "TURBINE_P_OUT",
            point.outletPressure(),
            "TURBINE_T_IN",
            point.inletTemperature(),
            "N",
            point.speed(),
            "VANE",
            table.set().middle().position(),
            "WASTEGATE_AREA",
            table.set().wastegateArea(),
            "TURBINE_CP",
            table.gas().cp(),
            "TURBINE_GAMMA",
            table.gas().gamma(),
            "TURBINE_T_OUT",
            point.inletTemperature(),
            "T_MIXED",
            point.inletTemperature()));
  }

  private static Set<String> ids(List<Variable> variables, Predicate<Variable> test) {
    return variables.stream().filter(test).map(Variable::id).collect(Collectors.toSet());
  }

  /** turbine_table.h gives the layout. */
  private static double[] numbers(TurbineTable table) {
    double[][][] flows = table.flows();
    DoubleStream.Builder numbers = DoubleStream.builder();
    DoubleStream.of(
            flows.length,
            flows[0].length,
            flows[0][0].length,
            table.speedStep(),
            table.openingStep())
        .forEach(numbers);
    table.set().positions().forEach(vanes -> numbers.add(vanes.position()));
    BiConsumer<double[], double[]> addPairs =
        (first, second) ->
            IntStream.range(0, first.length).forEach(i -> numbers.add(first[i]).add(second[i]));
    addPairs.accept(table.nozzleFlows(), table.rootDrops());
    for (int position = 0; position < flows.length; position++) {
      for (int line = 0; line < flows[0].length; line++) {
        addPairs.accept(flows[position][line], table.swirls()[position][line]);
      }
    }
    return numbers.build().toArray();
  }
}
