package dev.volute.cli.internal.fitting;

import dev.volute.cli.internal.output.Console;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.fit.FitOptions;
import dev.volute.fit.internal.turbine.TurbineErrors;
import dev.volute.fit.internal.turbine.TurbineFit;
import dev.volute.maps.internal.turbines.TurbineReader;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.report.internal.TurbinePages;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A turbine's map.
 *
 * @param friction the bearings' torque over the speed in N·m·s/rad, if it was measured
 */
record TurbineJob(TurbineReader.Reading reading, @Nullable Double friction, Console console)
    implements MapJob {
  TurbineJob {
    console.read(reading.summary(), reading.assumptions(), reading.warnings());
    if (friction != null) {
      console.note(
          "The bearings' torque is "
              + Numbers.brief(friction)
              + " N m for each rad/s. A parameter set holds that, and a map does not.");
    }
  }

  @Override
  public String toCsv() {
    return reading.map().toCsv();
  }

  @Override
  public void validate(FitOptions options) {
    fit(new FitArguments(), true);
  }

  @Override
  public Fitted fit(FitArguments arguments, boolean isTested) {
    TurbineSet set = arguments.complete(TurbineFit.of(reading.map(), friction, arguments.note()));
    List<TurbineErrors> errors =
        new ArrayList<>(isTested ? TurbineErrors.onLeftOutParts(reading.map()) : List.of());
    errors.add(TurbineErrors.atEachPoint(reading.map(), set));
    console.table(TurbineErrors.table(errors));
    console.result(
        isTested
            ? TurbinePages.verdict(reading, errors)
            : "A single point is easy to predict: `volute validate --turbine` leaves whole lines out.");

    return new Fitted(
        Assembly.of(new TurbineModel(set, Gases.EXHAUST)),
        set.toJson(),
        () -> TurbinePages.report(reading, set, errors));
  }
}
