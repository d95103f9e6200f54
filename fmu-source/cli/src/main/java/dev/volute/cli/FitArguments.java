package dev.volute.cli;

import dev.volute.fit.Fitter;
import dev.volute.maps.CompressorMap;
import dev.volute.model.FitErrors;
import dev.volute.model.ModelKind;
import dev.volute.model.Numbers;
import dev.volute.model.ParameterSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command fits a map. */
final class FitArguments {
  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "${COMPLETION-CANDIDATES}. Default: llamas.")
  private ModelKind model = ModelKind.LLAMAS;

  @Option(
      names = "--note",
      paramLabel = "TEXT",
      description = "Text to keep with the parameter set, such as a credit.")
  private @Nullable String note;

  /** Fits, and prints the errors. */
  ParameterSet fit(CompressorMap map, Console console) {
    console.note("Fitting the " + model + " model ...");
    ParameterSet set = Fitter.fit(map, model).withNote(note);
    FitErrors errors = Objects.requireNonNull(set.fitErrors());
    console.result(Numbers.format("%-16s %8s %8s", "Error in %", "mean", "largest"));
    printRow(console, "flow", errors.flow());
    printRow(console, "pressure ratio", errors.pressureRatio());
    printRow(console, "efficiency", errors.efficiency());
    return set;
  }

  private static void printRow(Console console, String name, FitErrors.Spread spread) {
    console.result(Numbers.format("%-16s %8.2f %8.2f", name, spread.mean(), spread.largest()));
  }
}
