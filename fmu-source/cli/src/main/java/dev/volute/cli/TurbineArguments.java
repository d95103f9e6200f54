package dev.volute.cli;

import dev.volute.fit.internal.turbine.TurbineErrors;
import dev.volute.fit.internal.turbine.TurbineFit;
import dev.volute.maps.internal.turbines.BearingLoss;
import dev.volute.maps.internal.turbines.TurbineReader;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineSet;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Says that a command's map is a turbine's, and what only a turbine's file may not say. */
final class TurbineArguments {
  private static final String[] OF_COMPRESSORS = {
    "--model",
    "--as-published",
    "--heat-correction",
    "--surge-line",
    "--surge-depth",
    "--surge-trace",
    "--contours",
    "--efficiency-file",
    "--drop-suspects"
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

  /** A fit, and its errors: those on left-out lines first, if they were asked for. */
  record Fitted(TurbineReader.Reading reading, TurbineSet set, List<TurbineErrors> errors) {}

  /** Refuses the options that belong to the other machine. */
  boolean isGiven(Console console) {
    if (isTurbine) {
      console.refuseOptions("is only for a compressor", OF_COMPRESSORS);
    } else {
      console.refuseOptions(
          "goes only with --turbine", "--peak-efficiency", "--bearings-included", "--bearing-loss");
    }
    return isTurbine;
  }

  List<Path> files(MapArguments map) {
    return Stream.concat(map.files().stream(), Stream.ofNullable(bearingLoss)).toList();
  }

  /** Reads the map, and says what was understood. */
  TurbineReader.Reading read(MapArguments map, Console console) {
    console.requireUsage(
        bearingLoss == null || bearingsIncluded != MapArguments.Answer.YES,
        "with --bearings-included yes, --bearing-loss would count that loss twice.");
    Boolean included =
        bearingLoss != null
            ? Boolean.FALSE
            : bearingsIncluded == null
                ? null
                : Boolean.valueOf(bearingsIncluded == MapArguments.Answer.YES);
    TurbineReader.Reading reading =
        TurbineReader.read(
            map.files().get(0), new TurbineReader.Options(map.options(), peakEfficiency, included));
    console.note(reading.summary());
    console.assumed(reading.assumptions());
    return reading;
  }

  /** Fits, and prints the errors. A tested fit is also tried with speed lines left out. */
  Fitted fit(MapArguments map, @Nullable String note, boolean isTested, Console console) {
    TurbineReader.Reading reading = read(map, console);
    TurbineSet set =
        TurbineFit.of(
            reading.map(), bearingLoss == null ? null : BearingLoss.friction(bearingLoss), note);
    TurbineErrors own = TurbineErrors.atFittedPoints(reading.map(), set);
    List<TurbineErrors> errors =
        Stream.concat(
                isTested ? TurbineErrors.onLeftOutLines(reading.map()).stream() : Stream.empty(),
                Stream.of(own))
            .toList();
    console.table(TurbineErrors.table(errors));
    if (errors.size() == 1) {
      console.result(
          "Fitted points flatter any model"
              + (isTested
                  ? ", and this map has no speed line that could be left out."
                  : ": `volute validate --turbine` gives the errors on left-out ones."));
    }
    if (set.bearingFriction() != null) {
      console.result(
          "The bearings' torque is "
              + Numbers.brief(set.bearingFriction())
              + " N m for each rad/s.");
    }
    own.warning().ifPresent(warning -> console.note("Warning: " + warning));
    return new Fitted(reading, set, errors);
  }
}
