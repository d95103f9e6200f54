package dev.volute.maps;

import dev.volute.model.Gas;
import dev.volute.model.Impeller;
import dev.volute.model.Inlet;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Writes maps in Volute's own CSV format. */
public final class CleanFormat {
  private CleanFormat() {}

  /**
   * Returns the lines before the points, without the last line break, so that columns may follow.
   */
  public static String header(Inlet reference, Impeller impeller) {
    return header(reference, impeller, Gas.AIR);
  }

  /** Likewise for any gas. */
  public static String header(Inlet reference, Impeller impeller, Gas gas) {
    return "# T_ref_K: "
        + Numbers.exact(reference.temperature())
        + "\n# p_ref_Pa: "
        + Numbers.exact(reference.pressure())
        + "\n"
        + (impeller.estimated() ? "" : "# D2_m: " + Numbers.exact(impeller.diameter()) + "\n")
        + (gas.equals(Gas.AIR) ? "" : "# gas: " + Gases.toText(gas) + "\n")
        + "speed_rpm,mass_flow_kg_s,pressure_ratio,efficiency";
  }

  public static String of(CompressorMap map) {
    return map.points().stream()
        .map(
            point ->
                DoubleStream.of(
                        point.speed(), point.flow(), point.pressureRatio(), point.efficiency())
                    .mapToObj(value -> Numbers.exact(Numbers.round(value, 12)))
                    .collect(Collectors.joining(",")))
        .collect(
            Collectors.joining(
                "\n", header(map.reference(), map.impeller(), map.gas()) + "\n", "\n"));
  }
}
