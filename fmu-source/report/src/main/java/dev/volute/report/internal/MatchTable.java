package dev.volute.report.internal;

import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.simulation.internal.engine.EnginePoint;
import dev.volute.simulation.internal.engine.Limit;
import dev.volute.simulation.internal.engine.Match;
import dev.volute.simulation.internal.engine.Match.Row;
import dev.volute.simulation.internal.engine.SteadyState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** The rows of {@code volute match}. docs/matching.md describes the columns. */
public final class MatchTable {
  private static final Map<String, ToDoubleFunction<Row>> NUMBERS = new LinkedHashMap<>();

  static {
    NUMBERS.put("torque_Nm", row -> row.total(SteadyState::torque));
    add("manifold_pressure_kPa", state -> state.manifold().pressure() / 1000);
    NUMBERS.put("air_flow_kg_s", row -> row.total(SteadyState::flow));
    add("turbo_speed_rpm", SteadyState::speed);
    add("compressor_inlet_kPa", state -> state.inletPressure() / 1000);
    add("compressor_outlet_kPa", state -> state.outletPressure() / 1000);
    add("compressor_outlet_K", state -> state.compressor().outletTemperature());
    add("turbine_inlet_kPa", state -> state.exhaust().pressure() / 1000);
    add("turbine_outlet_kPa", state -> state.tailPressure() / 1000);
    add("wastegate", state -> Math.max(0, state.control()));
    NUMBERS.put("time_to_torque_s", Row::timeToTorque);
    add("surge_margin", state -> state.compressor().surgeFlowMargin());
    add("choke_margin", state -> state.compressor().chokeMargin());
    add("compressor_efficiency", state -> state.compressor().efficiency());
    add("manifold_K", state -> state.manifold().temperature());
    add("exhaust_flow_parameter", SteadyState::flowParameter);
    NUMBERS.put(
        "vane",
        row ->
            row.load().turbo().turbineSet().filter(TurbineSet::hasVanes).isEmpty()
                ? Double.NaN
                : row.of(state -> row.load().turbo().vane(state.control())));
    add("on_compressor_map", state -> state.compressor().onMap() ? 1 : 0);
    NUMBERS.put("on_turbine_map", row -> row.of(state -> row.isOnTurbinesMap() ? 1 : 0));
  }

  private MatchTable() {}

  private static void add(String name, ToDoubleFunction<SteadyState> value) {
    NUMBERS.put(name, row -> row.of(value));
  }

  /** Returns a header, and then the rows, with so many significant digits. */
  static List<List<?>> rows(List<Match> matches, int digits) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of("compressor", "turbine", "ambient", "engine_speed_rpm", "limit"),
                NUMBERS.keySet().stream())
            .toList());
    for (Match match : matches) {
      for (Row row : match.rows()) {
        EnginePoint engine = row.load().engine();
        List<Object> cells =
            new ArrayList<>(
                List.of(
                    match.compressor(),
                    match.turbine(),
                    engine.ambient().name(),
                    Numbers.exact(engine.speed())));
        cells.add(Page.Cell.of(row.load().limit().toString(), row.load().limit() != Limit.NONE));
        NUMBERS.values().stream()
            .mapToDouble(value -> value.applyAsDouble(row))
            .forEach(
                value ->
                    cells.add(
                        Double.isNaN(value) ? "" : Numbers.exact(Numbers.round(value, digits))));
        rows.add(cells);
      }
    }
    return rows;
  }

  /** A name that a spreadsheet would run as a formula gets an apostrophe. */
  public static String csv(List<Match> matches) {
    return rows(matches, 7).stream()
        .map(
            row ->
                row.stream()
                    .map(cell -> cell.toString().replaceFirst("^(?=[-=+@\t])(?!-[\\d.E-]+$)", "'"))
                    .toArray())
        .map(cells -> CSVFormat.DEFAULT.format(cells) + "\n")
        .collect(Collectors.joining());
  }
}
