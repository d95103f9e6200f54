package dev.volute.cli.internal.fitting;

import dev.volute.export.internal.machines.Assembly;
import dev.volute.fit.FitOptions;
import dev.volute.report.internal.Page;
import java.util.function.Supplier;

/** A compressor's or a turbine's map that has been read, and all that the commands do with one. */
public interface MapJob {
  /**
   * A fitted machine, the text of its parameter set, and its report, which takes a while to draw.
   */
  record Fitted(Assembly machine, String json, Supplier<Page> report) {}

  /** Returns the map in the clean format. */
  String toCsv();

  /** Fits, and prints the errors. A tested fit is also tried with parts of the map left out. */
  Fitted fit(FitArguments arguments, boolean isTested);

  /** Prints the errors on left-out parts, for every model that the machine has. */
  void validate(FitOptions options);
}
