package dev.volute.fit;

import dev.volute.fit.internal.solver.MeasuredWork;
import dev.volute.maps.MapPoint;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.Compressor;
import dev.volute.model.OperatingPoint;
import java.util.Collection;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * The errors that an engine meets. It swallows a flow in proportion to its intake pressure, so it
 * settles where the speed line has the measured point's flow over pressure ratio. There, flow is
 * off by the same share as the pressure ratio.
 *
 * @param boost the mean error in pressure ratio, and in flow, in per cent
 * @param largestBoost the largest of those
 * @param temperature the mean error in outlet temperature, in K at the map's reference temperature
 * @param power the mean error in shaft power, in per cent
 */
public record EngineErrors(double boost, double largestBoost, double temperature, double power) {
  /** Compares a compressor with measured points. Those without forward flow are left aside. */
  public static EngineErrors of(Compressor compressor, Collection<MapPoint> points) {
    Basis basis = compressor.basis();
    SummaryStatistics boost = new SummaryStatistics();
    SummaryStatistics temperature = new SummaryStatistics();
    SummaryStatistics power = new SummaryStatistics();
    for (MapPoint point : points.stream().filter(each -> each.flow() > 0).toList()) {
      double flow = settledFlow(compressor.line(point.speed()), point);
      boost.addValue(100 * Math.abs(flow / point.flow() - 1));
      if (point.hasEfficiency()) {
        OperatingPoint model = compressor.atReference(point.speed(), 1).at(flow);
        double work = MeasuredWork.of(basis, point);
        double rise = model.outletTemperature() - basis.reference().temperature();
        temperature.addValue(Math.abs(rise - work / basis.gas().cp()));
        power.addValue(100 * Math.abs(model.power() / (work * point.flow()) - 1));
      }
    }
    return new EngineErrors(
        boost.getMean(), boost.getMax(), temperature.getMean(), power.getMean());
  }

  private static double settledFlow(Characteristic line, MapPoint point) {
    UnivariateFunction surplus =
        flow -> flow - line.pressureRatio(flow) * point.flow() / point.pressureRatio();
    double peak = line.peak().flow();
    boolean isStable = surplus.value(peak) < 0;
    return new BrentSolver(1e-10 * point.flow())
        .solve(
            Integer.MAX_VALUE, surplus, isStable ? peak : 0, isStable ? line.steadyFlow(0) : peak);
  }
}
