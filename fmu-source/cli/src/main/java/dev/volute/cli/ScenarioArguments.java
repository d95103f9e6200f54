package dev.volute.cli;

import dev.volute.model.Conditions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that adjust a scenario. One that is not given is sized from the map. */
final class ScenarioArguments {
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
      description = "Final throttle area, as a share of the one that suits the middle of the map.")
  @Nullable Double throttle;

  Timing timing(double usualDuration, double usualStep) {
    return Timing.of(
        Objects.requireNonNullElse(duration, usualDuration),
        Objects.requireNonNullElse(step, usualStep));
  }

  /** Returns a stable point at the chosen speed, or else in the middle of the map. */
  Conditions operatingPoint(Stage stage) {
    return speed == null ? stage.midMap() : stage.stableAt(speed);
  }
}
