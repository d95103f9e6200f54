package dev.volute.cli.internal.commands;

import dev.volute.cli.internal.options.GasOption;
import dev.volute.cli.internal.options.Positive;
import dev.volute.cli.internal.options.SetFiles;
import dev.volute.cli.internal.output.Console;
import dev.volute.cli.internal.output.Outputs;
import dev.volute.fit.internal.calibration.Factor;
import dev.volute.fit.internal.calibration.Log;
import dev.volute.fit.internal.calibration.LogFit;
import dev.volute.fit.internal.calibration.Machines;
import dev.volute.maps.internal.logs.LogFile;
import dev.volute.maps.internal.logs.Signal;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.report.internal.CalibrationPage;
import dev.volute.simulation.internal.scenarios.Trace;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "calibrate",
    description =
        "Holds a compressor, a turbine or both against a log. With -o, it also corrects them.",
    footer = "%nExample: volute calibrate map.json --log run.csv -o tuned.json")
public final class CalibrateCommand implements Runnable {
  /** No map begins below this share of its highest speed. */
  private static final double SLOWEST = 0.1;

  @Mixin private Console console;

  @Parameters(
      arity = "1..2",
      paramLabel = "SET.json",
      description = "A compressor, a turbine, or both.")
  private List<Path> files;

  @Option(
      names = "--log",
      required = true,
      paramLabel = "FILE",
      description = "Steady points or a time series. May be given several times.")
  private List<Path> logs;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "TUNED.json",
      description = "The tuned set. Of two, the turbine's goes into TUNED_turbine.json.")
  private @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "PAGE.html",
      description = "The page to write. Default: calibrate.html.")
  private Path report = Path.of("calibrate.html");

  @Option(
      names = "--column",
      paramLabel = "SIGNAL=COLUMN",
      description =
          "Names a signal's column, as in p_out=MAP, or none, as in N=. The signals are ${COMPLETION-CANDIDATES}.")
  private Map<Signal, String> columns = new EnumMap<>(Signal.class);

  @Option(
      names = "--hold",
      paramLabel = "SIGNAL=VALUE",
      description = "Gives a signal that was not logged, in Pa or K, as in p_in=99000.")
  private Map<Signal, Double> held = new EnumMap<>(Signal.class);

  @Option(
      names = "--ambient-pressure",
      paramLabel = "PA",
      converter = Positive.class,
      description = "Is added to the gauge pressures: those that are named so, or else to all.")
  private @Nullable Double ambient;

  @Override
  public void run() {
    SetFiles given = SetFiles.of(files);
    List<ParameterSet> compressors = given.compressors().stream().map(ParameterFile::read).toList();
    List<TurbineSet> turbines = given.turbines().stream().map(TurbineSet::read).toList();
    console.requireUsage(
        compressors.size() < 2 && turbines.size() < 2,
        "give at most one compressor and one turbine.");
    Machines machines =
        Machines.of(
            compressors.isEmpty() ? null : compressors.get(0),
            turbines.isEmpty() ? null : GasOption.turbine(turbines.get(0), null, console));
    requireUsable(machines);
    List<LogFile> read = logs.stream().map(file -> read(file, machines)).toList();
    Log log = new Log(read, machines.size());
    LogFit fit = new LogFit(machines, log);
    CalibrationPage page = new CalibrationPage(machines, log, fit, output != null);
    page.warnings().forEach(console::warn);

    Map<Path, String> texts = new LinkedHashMap<>();
    if (output != null) {
      Map<Factor, Double> values = new EnumMap<>(Factor.class);
      fit.estimates().forEach((factor, estimate) -> values.put(factor, estimate.value()));
      List<String> sets =
          machines.tuned(
              values, read.stream().map(LogFile::name).collect(Collectors.joining(", ")));
      texts.put(output, sets.get(0));
      if (sets.size() > 1) {
        texts.put(beside(output, "_turbine.json"), sets.get(1));
      }
    }
    if (page.hasEstimatedSpeed()) {
      texts.put(
          beside(report, "_speed.csv"),
          fit.observations().stream()
              .map(
                  at ->
                      Trace.cells(
                              at.stretch().sample() + 1, at.stretch().get(Signal.TIME), at.speed())
                          .replace("NaN", ""))
              .collect(Collectors.joining("\n", "sample,time [s],N [rpm]\n", "\n")));
    }
    texts.put(report, console.html(page.page()));
    Outputs outputs = new Outputs(Stream.concat(files.stream(), logs.stream()).toList());
    texts.forEach((file, text) -> outputs.add(Outputs.Kind.CALIBRATION, file, text));
    outputs.write(console);
    page.standing().forEach(console::result);
    if (output != null) {
      console.table(page.values());
    }
    console.result(page.answer() + " " + page.basis());
    console.result("Wrote " + StringUtils.join(texts.keySet(), " and "));
  }

  private void requireUsable(Machines machines) {
    TurbineModel turbine = machines.turbine();
    Stream.concat(columns.keySet().stream(), held.keySet().stream())
        .forEach(
            signal ->
                console.requireUsage(
                    signal.isUsedBy(
                        machines.compressor() != null,
                        turbine != null,
                        turbine != null && turbine.set().hasVanes()),
                    "the given sets have no use for " + signal + ". Leave it out."));
    console.requireUsage(
        ambient == null || ambient > LogFile.LEAST_PASCALS,
        "--ambient-pressure is in Pa, as in 101325.");
  }

  private static Path beside(Path file, String ending) {
    return Path.of(file.toString().replaceFirst("(?i)(\\.json|\\.html)?$", ending));
  }

  private LogFile read(Path file, Machines machines) {
    LogFile log =
        LogFile.read(
            file, new LogFile.Options(columns, held, ambient, machines.compressor() == null));
    console.assumed(log.assumptions());
    Set<Signal> needed =
        machines.compressor() == null
            ? EnumSet.of(Signal.SPEED)
            : EnumSet.of(Signal.P_IN, Signal.T_IN, Signal.P_OUT, Signal.FLOW);
    if (machines.turbine() != null) {
      needed.addAll(EnumSet.range(Signal.P_IN_TURBINE, Signal.P_OUT_TURBINE));
      if (machines.turbine().set().hasVanes()) {
        needed.add(Signal.VANE);
      }
    }
    needed.removeAll(log.signals());
    if (!needed.isEmpty()) {
      throw new VoluteException(
              "it has no column for "
                  + StringUtils.join(needed, ", ")
                  + ". Name each with --column, or give its value with --hold.")
          .in(file);
    }
    double fastest = log.highest(Signal.SPEED);
    if (fastest < SLOWEST * machines.topSpeed()) {
      throw new VoluteException(
              Numbers.format(
                  "N reaches only %.0f rpm, but the map %.0f. If that is the engine's speed, name the shaft's with --column N=COLUMN, or none with --column N=.",
                  fastest, machines.topSpeed()))
          .in(file);
    }
    return log;
  }
}
