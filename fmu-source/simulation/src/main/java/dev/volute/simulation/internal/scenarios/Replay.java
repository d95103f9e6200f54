package dev.volute.simulation.internal.scenarios;

import dev.volute.maps.Measure;
import dev.volute.maps.MeasureTable;
import dev.volute.model.Conditions;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.simulation.internal.fmu.FmuInstance;
import dev.volute.simulation.internal.fmu.PackedFmu;
import dev.volute.simulation.internal.fmu.Stage;
import dev.volute.slave.FmuVariable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs any of the FMUs on inputs from a file: linear between its rows, and held over each step. */
public final class Replay {
  private static final double USUAL_STEP = 1e-3;

  /**
   * The inputs whose columns may have any of a map's usual names, in the order of a file without
   * names.
   */
  private static final List<Map.Entry<String, Measure>> USUAL_INPUTS =
      List.of(
          Map.entry("p_in", Measure.INLET_PRESSURE),
          Map.entry("p_out", Measure.OUTLET_PRESSURE),
          Map.entry("T_in", Measure.INLET_TEMPERATURE),
          Map.entry("N", Measure.SPEED));

  private final PackedFmu packed;
  private final FmuInstance fmu;
  private final Optional<Stage> stage;
  private final List<String> inputs;
  private final List<String> ports;
  private final double[] times;
  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private int row;

  public Replay(PackedFmu packed, Path file, Consumer<List<String>> assumptions) {
    this.packed = packed;
    fmu = packed.newInstance();
    stage = packed.stageOf(fmu);
    inputs = fmu.names("input");
    ports = Stream.concat(inputs.stream(), fmu.names("output").stream()).toList();
    MeasureTable table =
        MeasureTable.read(
            file,
            Stream.concat(Stream.of(Measure.TIME), USUAL_INPUTS.stream().map(Map.Entry::getValue))
                .toList());
    times = table.times();
    boolean hasCorrectedSpeed = table.isCorrected(Measure.SPEED);
    inputs.forEach(
        name -> table.named(name, fmu.unit(name)).ifPresent(values -> columns.put(name, values)));
    USUAL_INPUTS.stream()
        .filter(input -> inputs.contains(input.getKey()) && table.has(input.getValue()))
        .forEach(
            input ->
                columns.computeIfAbsent(input.getKey(), name -> table.values(input.getValue())));
    assumptions.accept(table.assumptions());
    if (columns.isEmpty()) {
      throw new VoluteException(
              "no column is named for an input. Name at least one of "
                  + String.join(", ", inputs)
                  + ".")
          .in(file);
    }
    if (hasCorrectedSpeed && columns.containsKey("N")) {
      uncorrectSpeed(file);
    }
  }

  private void uncorrectSpeed(Path file) {
    double reference =
        stage
            .orElseThrow(
                () ->
                    new VoluteException("a turbine takes the real speed, and not a corrected one.")
                        .in(file))
            .get(FmuVariable.T_REF);
    double[] speeds = Objects.requireNonNull(columns.get("N"));
    double[] temperatures = columns.get("T_in");
    double held = fmu.isChosen("T_in") ? fmu.get("T_in") : reference;
    Arrays.setAll(
        speeds,
        i -> speeds[i] * Math.sqrt((temperatures == null ? held : temperatures[i]) / reference));
  }

  public Run run(ScenarioOptions options) {
    stage.ifPresent(this::holdInMiddleOfMap);

    double span = times[times.length - 1] - times[0];
    Timing timing = options.timing(span, Math.min(USUAL_STEP, span / (times.length - 1)));
    double end = times[0] + Objects.requireNonNullElse(options.duration(), span);
    Trace trace = new Trace();
    feed(times[0]);
    fmu.start();
    record(trace, times[0]);
    for (int i = 0; i < timing.count(); i++) {
      double time = times[0] + i * timing.step();
      double step = Math.min(timing.step(), end - time);
      feed(time);
      fmu.step(step);
      record(trace, time + step);
    }
    List<String> held = inputs.stream().filter(name -> !columns.containsKey(name)).toList();
    List<String> summary =
        new ArrayList<>(
            List.of(
                "Inputs: "
                    + String.join(", ", columns.keySet())
                    + " from the file"
                    + (held.isEmpty()
                        ? "."
                        : "; " + String.join(", ", held) + " held at the start value.")));
    stage.ifPresent(
        compressor -> {
          summary.add(Run.describeSurge(trace, compressor));
          compressor.rotorInside().flatMap(Rotor::estimate).ifPresent(summary::add);
        });
    return new Run(
        trace,
        List.of(
            new Run.Unit(
                "", stage.map(Stage::sized).orElse(null), packed.turbineOf(fmu).orElse(null))),
        List.of(),
        summary);
  }

  /** The FMU's own start values are those of its first compressor, without scale factors. */
  private void holdInMiddleOfMap(Stage compressor) {
    Conditions middle = compressor.sized().stableAt(null);
    Map.of(
            "p_in",
            middle.inletPressure(),
            "p_out",
            middle.outletPressure(),
            "T_in",
            middle.inletTemperature(),
            "N",
            middle.speed())
        .forEach(
            (name, value) -> {
              if (inputs.contains(name) && !columns.containsKey(name)) {
                fmu.suggest(name, value);
              }
            });
  }

  private void record(Trace trace, double time) {
    trace.put("time", time);
    stage.ifPresent(compressor -> compressor.record(trace::put, ""));
    ports.forEach(name -> trace.put(name, fmu.get(name)));
    trace.endRow();
  }

  /** Time must not go back between calls. Two rows of the same time make a jump. */
  private void feed(double time) {
    double rounding = 1e-12 * Math.abs(time);
    while (row + 1 < times.length && times[row + 1] <= time + rounding) {
      row++;
    }
    int next = Math.min(row + 1, times.length - 1);
    double share = next == row ? 0 : (time - times[row]) / (times[next] - times[row]);
    fmu.feed(
        List.copyOf(columns.keySet()),
        columns.values().stream()
            .mapToDouble(column -> Numbers.between(column[row], column[next], share))
            .toArray());
  }
}
