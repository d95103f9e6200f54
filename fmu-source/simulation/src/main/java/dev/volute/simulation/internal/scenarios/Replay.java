package dev.volute.simulation.internal.scenarios;

import dev.volute.maps.Measure;
import dev.volute.maps.MeasureTable;
import dev.volute.model.Conditions;
import dev.volute.model.Inlet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import dev.volute.simulation.internal.fmu.PackedFmu;
import dev.volute.simulation.internal.fmu.Stage;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs an FMU on inputs from a file: linear between its rows, and held over each step. */
public final class Replay {
  private static final double USUAL_STEP = 1e-3;
  private static final List<Measure> INPUTS =
      List.of(
          Measure.INLET_PRESSURE,
          Measure.OUTLET_PRESSURE,
          Measure.INLET_TEMPERATURE,
          Measure.SPEED);

  private final double[] times;
  private final Map<Measure, double[]> columns = new LinkedHashMap<>();
  private final boolean hasCorrectedSpeed;
  private int row;

  public Replay(Path file, Consumer<List<String>> assumptions) {
    MeasureTable table =
        MeasureTable.read(file, Stream.concat(Stream.of(Measure.TIME), INPUTS.stream()).toList());

    times = table.times();
    INPUTS.stream().filter(table::has).forEach(input -> columns.put(input, table.values(input)));
    hasCorrectedSpeed = table.isCorrected(Measure.SPEED);
    assumptions.accept(table.assumptions());
    if (columns.isEmpty()) {
      throw new VoluteException(
              "no column is named for an input. Name at least one of p_in, p_out, T_in and N.")
          .in(file);
    }
  }

  public Run run(PackedFmu fmu, ScenarioOptions options) {
    Stage stage = fmu.newStage();
    Conditions usual = stage.midMap();
    double span = times[times.length - 1] - times[0];
    Timing timing = options.timing(span, Math.min(USUAL_STEP, span / (times.length - 1)));
    double end = times[0] + Objects.requireNonNullElse(options.duration(), span);
    Trace trace = new Trace();
    stage.start(at(times[0], usual));
    stage.record(trace.put("time", times[0])::put, "");
    trace.endRow();
    for (int i = 0; i < timing.count(); i++) {
      double time = times[0] + i * timing.step();
      double step = Math.min(timing.step(), end - time);
      stage.step(at(time, usual), step);
      stage.record(trace.put("time", time + step)::put, "");
      trace.endRow();
    }
    String sources =
        INPUTS.stream()
            .map(
                input ->
                    input
                        + (columns.containsKey(input)
                            ? " from the file"
                            : " held at its start value"))
            .collect(Collectors.joining(", "));
    return Run.of(trace, stage, "Inputs: " + sources + ".", Run.describeSurge(trace));
  }

  /** Time must not go back between calls. Two rows of the same time make a jump. */
  private Conditions at(double time, Conditions usual) {
    double rounding = 1e-12 * Math.abs(time);
    while (row + 1 < times.length && times[row + 1] <= time + rounding) {
      row++;
    }
    Inlet inlet =
        new Inlet(
            value(Measure.INLET_TEMPERATURE, time, usual.inletTemperature()),
            value(Measure.INLET_PRESSURE, time, usual.inletPressure()));
    double speed = value(Measure.SPEED, time, usual.speed());
    // The usual conditions are the map's reference.
    return new Conditions(
        inlet.pressure(),
        value(Measure.OUTLET_PRESSURE, time, usual.outletPressure()),
        inlet.temperature(),
        hasCorrectedSpeed ? speed / inlet.speedCorrection(usual.inlet()) : speed);
  }

  private double value(Measure input, double time, double usual) {
    double[] column = columns.get(input);
    if (column == null) {
      return usual;
    }
    return row + 1 == times.length
        ? column[row]
        : Numbers.between(
            column[row], column[row + 1], (time - times[row]) / (times[row + 1] - times[row]));
  }
}
