package dev.volute.cli.internal.options;

import dev.volute.cli.internal.output.Console;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.simulation.internal.scenarios.ScenarioOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that adjust a scenario. One that is not given is sized from the map. */
public final class ScenarioArguments {
  @Option(
      names = "--duration",
      paramLabel = "S",
      converter = Positive.class,
      description = "Simulated time in s.")
  @Nullable Double duration;

  @Option(
      names = "--step",
      paramLabel = "S",
      converter = Positive.class,
      description = "Communication step in s.")
  @Nullable Double step;

  @Option(
      names = "--speed",
      paramLabel = "RPM",
      converter = Positive.class,
      description = "Shaft speed: held, started from or aimed at, by scenario.")
  @Nullable Double speed;

  @Option(
      names = "--volume",
      paramLabel = "M3",
      converter = Positive.class,
      description = "Plenum volume in m3.")
  @Nullable Double volume;

  @Option(
      names = "--throttle",
      paramLabel = "SHARE",
      converter = Positive.class,
      description =
          "surge, tip-out, surge-rig: the final throttle area, as a share of the one that suits the middle of the map.")
  @Nullable Double throttle;

  @Option(
      names = "--inertia",
      paramLabel = "KG_M2",
      converter = Positive.class,
      description = "spool-up, tip-out, engine: the rotor's inertia in kg m2.")
  @Nullable Double inertia;

  @Option(
      names = "--surge-valve",
      description = "tip-out, engine: a surge valve opens as the throttle closes.")
  boolean surgeValve;

  @Option(
      names = "--second",
      paramLabel = "Y.fmu",
      description =
          "two-stage: the second stage's FMU. Default: the same as the first. engine: another compressor, to run in the same engine.")
  public @Nullable Path second;

  @Option(
      names = "--turbine",
      paramLabel = "T.json",
      description = "spool-up, engine: a turbine's parameter set, in place of the made-up turbine.")
  public @Nullable Path turbine;

  @Mixin public EngineOptions engine = new EngineOptions();

  public ScenarioOptions toOptions(Console console) {
    if (engine.file != null) {
      console.refuseOptions("sizes a made-up engine", "--speed");
    }
    return new ScenarioOptions(
        duration,
        step,
        speed,
        volume,
        throttle,
        inertia,
        surgeValve,
        second,
        turbine == null ? null : TurbineSet.read(turbine),
        engine.point(console).orElse(null));
  }
}
