package dev.volute.cli.internal.fitting;

import dev.volute.cli.internal.options.MapArguments;
import dev.volute.cli.internal.options.Positive;
import dev.volute.cli.internal.output.Console;
import dev.volute.fit.internal.turbine.TurbineSuspects;
import dev.volute.maps.MapReader;
import dev.volute.maps.internal.turbines.BearingLoss;
import dev.volute.maps.internal.turbines.TurbineReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command's map, and which machine it is of. */
public final class JobArguments {
  private static final String[] OF_COMPRESSORS = {
    "--model",
    "--as-published",
    "--heat-correction",
    "--surge-line",
    "--surge-depth",
    "--surge-trace",
    "--contours"
  };

  @Option(names = "--turbine", description = "The map is a turbine's.")
  private boolean isTurbine;

  @Option(
      names = "--peak-efficiency",
      paramLabel = "FRACTION",
      converter = Positive.class,
      description = "With --turbine and --diameter: the efficiency of a maker's single flow curve.")
  private @Nullable Double peakEfficiency;

  @Option(
      names = "--bearings-included",
      paramLabel = "yes|no",
      description =
          "With --turbine: whether the efficiency has the bearings' loss taken off. Default: what the file says, or else yes.")
  private MapArguments.@Nullable Answer bearingsIncluded;

  @Option(
      names = "--bearing-loss",
      paramLabel = "FILE",
      description =
          "With --turbine: a table of the bearings' loss over speed, if the efficiency leaves it out.")
  private @Nullable Path bearingLoss;

  @Option(
      names = "--position-column",
      paramLabel = "NAME",
      description =
          "With --turbine: the column of the vanes' positions, by name or by number from 1.")
  private @Nullable String positionColumn;

  @Mixin private MapArguments map = new MapArguments();

  /** Returns the files that it reads, the map's first. */
  public List<Path> files() {
    return Stream.concat(map.files().stream(), Stream.ofNullable(bearingLoss)).toList();
  }

  /** Reads the map, and says what was understood. Refuses the options of the other machine. */
  public MapJob read(Console console) {
    if (!isTurbine) {
      console.refuseOptions(
          "goes only with --turbine",
          "--peak-efficiency",
          "--bearings-included",
          "--bearing-loss",
          "--heat-conductance",
          "--position-column");
      return new CompressorJob(MapReader.read(map.file(), map.options()), console);
    }
    console.refuseOptions("is only for a compressor", OF_COMPRESSORS);
    console.requireUsage(
        bearingLoss == null || bearingsIncluded != MapArguments.Answer.YES,
        "with --bearings-included yes, --bearing-loss would count that loss twice.");
    Boolean included =
        (bearingLoss == null && bearingsIncluded == null)
            ? null
            : Boolean.valueOf(bearingsIncluded == MapArguments.Answer.YES);
    return new TurbineJob(
        TurbineSuspects.check(
            TurbineReader.read(
                map.file(),
                new TurbineReader.Options(map.options(), peakEfficiency, included, positionColumn)),
            map.options().dropSuspects()),
        bearingLoss == null ? null : BearingLoss.friction(bearingLoss),
        console);
  }
}
