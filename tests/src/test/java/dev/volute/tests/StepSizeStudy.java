package dev.volute.tests;

import dev.volute.fit.SurgeCycle;
import dev.volute.model.Compressor;
import dev.volute.model.Duct;
import dev.volute.model.Numbers;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Measures how the communication step bends the surge rig's cycle. */
final class StepSizeStudy {

  private StepSizeStudy() {}

  static void print() {
    SurgeCycle tight = run(5e-7, false).orElseThrow();
    System.out.println(
        Numbers.format(
            "%nSurge rig: change in period and depth against a step of 0.5 us (%.2f ms, %.2f %%)",
            1000 * tight.period(), 100 * tight.depth()));
    for (double step : new double[] {5e-5, 1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3}) {
      Function<Boolean, String> change =
          delayed ->
              run(step, delayed)
                  .map(
                      cycle ->
                          Numbers.format(
                              "%+6.1f %% %+6.1f %%",
                              100 * (cycle.period() / tight.period() - 1),
                              100 * (cycle.depth() / tight.depth() - 1)))
                  .orElse("no cycle");
      System.out.println(
          Numbers.format(
              "  %5.2f ms   in turn %s   side by side %s",
              1000 * step, change.apply(false), change.apply(true)));
    }
  }

  /** If delayed, the plenum takes the flow from the start of the step, as parallel blocks do. */
  private static Optional<SurgeCycle> run(double step, boolean delayed) {
    Compressor compressor = Rig.SET.compressor();
    double[] times = IntStream.range(0, (int) (0.7 / step)).mapToDouble(i -> i * step).toArray();
    double[] ratios = new double[times.length];
    double ratio = 1.72;
    double flow = 0.08;
    for (int i = 0; i < times.length; i++) {
      double next = compressor.atReference(130_000, ratio).flowAfter(flow, new Duct(0.04, 1), step);
      ratio = Rig.ratioAfter(ratio, delayed ? flow : next, step);
      flow = next;
      ratios[i] = ratio;
    }
    return SurgeCycle.of(times, ratios);
  }
}
