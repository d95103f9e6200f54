package dev.volute.cli;

import dev.volute.fit.SurgeCycle;
import dev.volute.maps.NumberTable;
import dev.volute.model.Inlet;
import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Reads a measured pressure trace. */
final class SurgeTrace {
  private SurgeTrace() {}

  static SurgeCycle measure(Path file, Inlet reference, Console console) {
    NumberTable table = NumberTable.read(file);
    try {
      return SurgeCycle.of(table.times(), ratios(table, reference, console))
          .filter(cycle -> cycle.depth() < 1)
          .orElseThrow(
              () ->
                  new VoluteException(
                      "the trace holds no two whole surge cycles above a pressure ratio of 1. Give a longer one, with absolute pressures."));
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }

  private static double[] ratios(NumberTable table, Inlet reference, Console console) {
    if (table.has("pressure_ratio")) {
      return table.column("pressure_ratio");
    } else if (!table.has("p_out")) {
      throw new VoluteException("no column is named pressure_ratio or p_out. Name one so.");
    }
    double[] outlet = table.column("p_out");
    if (!table.has("p_in")) {
      console.note(
          "The trace has no p_in. Assumed the map's reference pressure, "
              + Numbers.brief(reference.pressure())
              + " Pa.");
      return Arrays.stream(outlet).map(pressure -> pressure / reference.pressure()).toArray();
    }
    double[] inlet = table.column("p_in");
    return IntStream.range(0, outlet.length).mapToDouble(i -> outlet[i] / inlet[i]).toArray();
  }
}
