package dev.volute.fit.internal;

import dev.volute.fit.internal.solver.MeasuredWork;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Compressor;
import dev.volute.model.Numbers;
import dev.volute.model.OperatingPoint;
import dev.volute.model.ParameterSet;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * The errors that an engineer finds who runs the model at a measured point. The fit's own errors
 * are distances to the nearest point of a line, and so are smaller.
 */
public final class PointErrors {
  /** Explains the table to its reader. */
  public static final String WHY =
      "Where a speed line is vertical, a small error in flow is a large one in pressure ratio. Where it is flat, the reverse holds. So the largest errors lie at choke and near surge.";

  private PointErrors() {}

  /** Returns a header, and a row for each quantity with its median and its largest error. */
  public static List<List<String>> table(CompressorMap map, ParameterSet set) {
    Compressor compressor = set.compressor();
    Basis basis = set.basis();
    DescriptiveStatistics ratio = new DescriptiveStatistics();
    DescriptiveStatistics temperature = new DescriptiveStatistics();
    DescriptiveStatistics torque = new DescriptiveStatistics();
    DescriptiveStatistics flow = new DescriptiveStatistics();
    for (MapPoint point : map.points()) {
      Compressor.Running running = compressor.atReference(point.speed(), point.pressureRatio());
      ratio.addValue(
          percent(
              compressor.line(point.speed()).pressureRatio(point.flow()), point.pressureRatio()));
      if (point.flow() > 0) {
        flow.addValue(percent(running.withoutSurge().flow(), point.flow()));
      }
      if (point.flow() > 0 && point.hasEfficiency()) {
        OperatingPoint model = running.at(point.flow());
        double work = MeasuredWork.of(basis, point);
        temperature.addValue(
            Math.abs(
                model.outletTemperature()
                    - basis.reference().temperature()
                    - work / basis.gas().cp()));
        torque.addValue(percent(model.power(), work * point.flow()));
      }
    }
    return List.of(
        List.of("Error at a measured point", "median", "largest"),
        row("p_out/p_in at its flow", ratio, "%"),
        row("T_out at its flow", temperature, "K"),
        row("torque at its flow", torque, "%"),
        row("W at its pressure ratio", flow, "%"));
  }

  private static double percent(double model, double measured) {
    return 100 * Math.abs(model / measured - 1);
  }

  private static List<String> row(String name, DescriptiveStatistics errors, String unit) {
    return List.of(
        name,
        Numbers.format("%.1f %s", errors.getPercentile(50), unit),
        Numbers.format("%.1f %s", errors.getMax(), unit));
  }
}
