package dev.volute.fit.internal;

import dev.volute.fit.SurgeCycle;
import dev.volute.maps.Measure;
import dev.volute.maps.MeasureTable;
import dev.volute.model.Inlet;
import dev.volute.model.VoluteException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A measured pressure trace: its cycle, and the pressure ratio that it reaches. */
public record SurgeTrace(SurgeCycle cycle, double peakRatio) {

  public static SurgeTrace read(Path file, Inlet reference, Consumer<List<String>> assumptions) {
    MeasureTable table = MeasureTable.read(file, List.of(Measure.TIME, Measure.RATIO));

    double[] ratios =
        table.has(Measure.RATIO) || !table.has(Measure.OUTLET_PRESSURE)
            ? table.positiveValues(Measure.RATIO)
            : fromPressures(table, reference, assumptions);
    if (Arrays.stream(ratios).anyMatch(ratio -> ratio > 100)) {
      throw new VoluteException(
              "the pressure ratio passes 100. If the column holds a pressure, name it p_out.")
          .in(file);
    }
    double[] times = table.times();
    assumptions.accept(table.assumptions());
    return SurgeCycle.of(times, ratios)
        .filter(cycle -> cycle.depth() < 1)
        .map(cycle -> new SurgeTrace(cycle, Arrays.stream(ratios).max().orElseThrow()))
        .orElseThrow(
            () ->
                new VoluteException(
                        "the trace holds no two whole surge cycles above a pressure ratio of 1. Give a longer one, with absolute pressures, and with their unit unless it is Pa.")
                    .in(file));
  }

  private static double[] fromPressures(
      MeasureTable table, Inlet reference, Consumer<List<String>> assumptions) {
    double[] outlet = table.positiveValues(Measure.OUTLET_PRESSURE);
    if (!table.has(Measure.INLET_PRESSURE)) {
      assumptions.accept(List.of("the trace's inlet is at the map's reference pressure"));
      return Arrays.stream(outlet).map(pressure -> pressure / reference.pressure()).toArray();
    }
    double[] inlet = table.positiveValues(Measure.INLET_PRESSURE);
    return IntStream.range(0, outlet.length).mapToDouble(i -> outlet[i] / inlet[i]).toArray();
  }
}
