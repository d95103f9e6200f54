package dev.volute.tests;

import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.slave.FlowMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Works out the table of step sizes in docs/importing.md. */
final class StepSizeStudy {
  static final Path PAGE = Checkout.ROOT.resolve("docs/importing.md");
  static final double FINE = 2e-5;

  private StepSizeStudy() {}

  /** Rewrites the page. */
  public static void main(String[] args) throws Exception {
    Files.writeString(
        PAGE,
        Tables.putInto(
            Files.readString(PAGE), tables(DriveCycle.run(FlowMode.DYNAMIC, FINE, false))));
    Unpacked turbocharger =
        Unpacked.of(
            TurbineSet.read(Checkout.EXAMPLE_TURBINE), Gases.EXHAUST, Checkout.exampleSet());
    Files.writeString(PAGE, Tables.putInto(Files.readString(PAGE), exhaustTable(turbocharger)));
  }

  static Map<String, List<String>> exhaustTable(Unpacked turbocharger) {
    ExhaustRig fine = ExhaustRig.run(turbocharger, 2e-4);
    return Map.of(
        "exhaust step size",
        Stream.of(1e-3, 2e-3, 5e-3, 1e-2)
            .map(
                step -> {
                  ExhaustRig untold = ExhaustRig.run(turbocharger, () -> step, 0, false, Map.of());
                  ExhaustRig told = ExhaustRig.run(turbocharger, step);
                  return Numbers.format(
                      "| %s ms | %s | %s | %s |",
                      Numbers.brief(1000 * step),
                      untold.log().isEmpty()
                          ? "steady"
                          : Numbers.format(
                              "**swings**, boost %+.0f %%",
                              100 * (untold.boost() / fine.boost() - 1)),
                      Numbers.format("%.2f %%", 100 * Math.abs(told.boost() / fine.boost() - 1)),
                      change(told.timeToBoost(), fine.timeToBoost()));
                })
            .toList());
  }

  static Map<String, List<String>> tables(DriveCycle fine) {
    return Map.of(
        "step size",
        Stream.of(2e-4, 5e-4, 1e-3, 2e-3, 5e-3, 1e-2).map(step -> row(step, fine)).toList());
  }

  private static String row(double step, DriveCycle fine) {
    DriveCycle told = DriveCycle.run(FlowMode.DYNAMIC, step, true);
    return Numbers.format(
        "| %s ms | %s | %s | %s | %s | %s | %s | %s |",
        Numbers.brief(1000 * step),
        steadiness(DriveCycle.run(FlowMode.DYNAMIC, step, false)),
        steadiness(DriveCycle.run(FlowMode.STATIC, step, false)),
        told.isSteady() && DriveCycle.run(FlowMode.STATIC, step, true).isSteady()
            ? "steady"
            : "**swings**",
        Numbers.format("%.3f %%", 100 * Math.abs(told.boost() / fine.boost() - 1)),
        change(told.timeToBoost(), fine.timeToBoost()),
        change(told.surgePeriod(), fine.surgePeriod()),
        change(told.surgeDrop(), fine.surgeDrop()));
  }

  private static String steadiness(DriveCycle run) {
    return run.isSteady() ? "steady" : "**swings**";
  }

  private static String change(double value, double right) {
    return Numbers.format("%+.1f %%", 100 * (value / right - 1));
  }
}
