package dev.volute.cli.internal.options;

import dev.volute.cli.internal.output.Console;
import dev.volute.model.internal.Require;
import dev.volute.simulation.internal.engine.Engine;
import dev.volute.simulation.internal.engine.EngineFile;
import dev.volute.simulation.internal.engine.EnginePoint;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put the user's engine in the place of a made-up one. */
public final class EngineOptions {
  @Option(
      names = "--engine",
      paramLabel = "ENGINE.toml",
      description = "Your engine's file, as for `volute match`. Default: a made-up petrol engine.")
  public @Nullable Path file;

  @Option(
      names = "--engine-speed",
      paramLabel = "RPM",
      converter = Positive.class,
      description = "With --engine: the speed of a run. Default: the middle one of the file's.")
  private @Nullable Double speed;

  @Option(
      names = "--ambient",
      paramLabel = "NAME",
      description = "With --engine: which of its ambients. Default: the first.")
  private @Nullable String ambient;

  /** Reads the engine, if one is given, and prints its defaults. */
  public Optional<EnginePoint> point(Console console) {
    if (file == null) {
      console.refuseOptions("goes only with --engine", "--engine-speed", "--ambient");
      return Optional.empty();
    }
    Engine engine = EngineFile.read(file);
    console.assumed(engine.defaults());
    double[] speeds = engine.speeds();
    double chosen = Objects.requireNonNullElse(speed, speeds[speeds.length / 2]);
    Require.within("--engine-speed", chosen, speeds[0], speeds[speeds.length - 1], "rpm");
    List<String> names = engine.ambients().stream().map(Engine.Ambient::name).toList();
    console.requireUsage(
        ambient == null || names.contains(ambient),
        "--ambient takes one of " + String.join(", ", names) + ".");
    return Optional.of(
        new EnginePoint(
            engine,
            chosen,
            engine.ambients().get(Math.max(0, names.indexOf(String.valueOf(ambient))))));
  }
}
