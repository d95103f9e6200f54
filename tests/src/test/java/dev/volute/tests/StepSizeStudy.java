package dev.volute.tests;

import dev.volute.fit.SurgeCycle;
import dev.volute.model.Numbers;
import dev.volute.slave.CompressorSlave;
import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Measures what the communication step does to the surge rig, with and without outlet_volume. */
final class StepSizeStudy {
  private static final double VOLUME = 5.48e-3;

  /** This opening puts the rig's steady flow about 10 % right of its surge flow. */
  private static final double STABLE_OPENING = 1.33;

  private StepSizeStudy() {}

  static void print() {
    double tight = period(5e-7, false, 0).orElseThrow();
    System.out.println(
        Numbers.format(
            "%nSurge rig: right of the surge line, and the period against a step of 0.5 us (%.2f ms)%n%9s%26s%26s%26s%26s",
            1000 * tight, "", "in turn", "side by side", "in turn, told", "side by side, told"));
    for (double step : new double[] {1e-4, 5e-4, 1e-3, 2e-3, 5e-3, 1e-2}) {
      StringBuilder row = new StringBuilder(Numbers.format("%6.1f ms", 1000 * step));
      for (double told : new double[] {0, VOLUME}) {
        for (boolean delayed : new boolean[] {false, true}) {
          row.append(
              Numbers.format(
                  "%16s%10s",
                  isSteady(step, delayed, told) ? "steady" : "false surge",
                  period(step, delayed, told)
                      .map(period -> Numbers.format("%+.1f %%", 100 * (period / tight - 1)))
                      .orElse("no cycle")));
        }
      }
      System.out.println(row);
    }
  }

  private static boolean isSteady(double step, boolean delayed, double told) {
    double[] ratios = run(step, 5, STABLE_OPENING, delayed, told);
    DoubleSummaryStatistics end =
        Arrays.stream(ratios, 4 * ratios.length / 5, ratios.length).summaryStatistics();
    return end.getMax() - end.getMin() < 0.005;
  }

  private static Optional<Double> period(double step, boolean delayed, double told) {
    double[] ratios = run(step, Math.max(0.7, 400 * step), 1, delayed, told);
    return SurgeCycle.of(
            IntStream.range(0, ratios.length).mapToDouble(i -> i * step).toArray(), ratios)
        .map(SurgeCycle::period);
  }

  /** If delayed, the plenum takes the flow from the start of the step, as parallel blocks do. */
  private static double[] run(
      double step, double duration, double opening, boolean delayed, double told) {
    CompressorSlave slave = new CompressorSlave(List.of(Rig.SET), FlowMode.DYNAMIC);
    int[] inputs = {
      FmuVariable.P_OUT.reference(),
      FmuVariable.N.reference(),
      FmuVariable.OUTLET_VOLUME.reference()
    };
    double[] ratios = new double[(int) (duration / step)];
    double ratio = 1.935;
    double flow = 0.046;
    for (int i = 0; i < ratios.length; i++) {
      slave.setReal(inputs, new double[] {101_325 * ratio, 130_000, told});
      slave.doStep(step);
      double next = slave.getReal(FmuVariable.W.reference())[0];
      ratio = Rig.ratioAfter(ratio, delayed ? flow : next, opening, step);
      flow = next;
      ratios[i] = ratio;
    }
    return ratios;
  }
}
