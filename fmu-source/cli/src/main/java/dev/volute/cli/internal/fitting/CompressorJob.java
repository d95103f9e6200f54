package dev.volute.cli.internal.fitting;

import dev.volute.cli.internal.output.Console;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.fit.FitOptions;
import dev.volute.fit.Validation;
import dev.volute.maps.CleanFormat;
import dev.volute.maps.MapReading;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.report.internal.CompressorReport;

/** A compressor's map. */
record CompressorJob(MapReading reading, Console console) implements MapJob {
  CompressorJob {
    console.read(reading.summary(), reading.assumptions(), reading.warnings());
  }

  @Override
  public String toCsv() {
    return CleanFormat.of(reading.map());
  }

  @Override
  public Fitted fit(FitArguments arguments, boolean isTested) {
    FitArguments.Fitted fitted = arguments.fit(reading.map(), isTested, console);
    ParameterSet set = fitted.set();
    return new Fitted(
        Assembly.of(set),
        ParameterFile.toJson(set),
        () -> CompressorReport.of(reading, fitted.map(), set, fitted.leftOut()));
  }

  @Override
  public void validate(FitOptions options) {
    new ModelComparison(console).print(Validation.run(reading.map(), options, console::progress));
  }
}
