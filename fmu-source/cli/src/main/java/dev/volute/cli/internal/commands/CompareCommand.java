package dev.volute.cli.internal.commands;

import dev.volute.binaries.internal.Machine;
import dev.volute.cli.internal.options.EngineOptions;
import dev.volute.cli.internal.options.MachineOptions;
import dev.volute.cli.internal.options.Positive;
import dev.volute.cli.internal.output.Console;
import dev.volute.cli.internal.output.Outputs;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.maps.Measure;
import dev.volute.maps.MeasureTable;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.report.Comparison;
import dev.volute.report.Comparison.Duty;
import dev.volute.report.internal.Page;
import dev.volute.report.internal.RunPlots;
import dev.volute.report.internal.TurbinePages;
import dev.volute.simulation.internal.engine.Engine;
import dev.volute.simulation.internal.engine.EnginePoint;
import dev.volute.simulation.internal.engine.Turbo;
import dev.volute.simulation.internal.parts.SizedCompressor;
import dev.volute.simulation.internal.scenarios.EngineScenario;
import dev.volute.simulation.internal.scenarios.Run;
import dev.volute.simulation.internal.scenarios.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Shows what changes when one compressor or turbine replaces another, as a table and a page.",
    footer =
        "%nExample: volute compare a.json b.json --point 0.15,2.0 --point 0.2,2.6 -o compare.html")
public final class CompareCommand implements Runnable {
  private static final int MOST_POINTS = 1000;
  private static final int MOST_PAIRS = 8;

  @Mixin private Console console;

  @Parameters(arity = "1..*", paramLabel = "P.json", description = "Parameter sets.")
  private List<Path> files;

  @Option(
      names = "--point",
      paramLabel = "FLOW,RATIO",
      description =
          "An operating point: real flow in kg/s, and pressure ratio. Default: three up the middle of each map, or the line of --engine.")
  private List<String> points = new ArrayList<>();

  @Option(
      names = "--line",
      paramLabel = "FILE",
      description =
          "An engine's operating line: a table of flow and pressure_ratio, and T_in and p_in if they vary.")
  private @Nullable Path line;

  @Option(
      names = "--t-in",
      paramLabel = "K",
      converter = Positive.class,
      description = "Inlet temperature. Default: the maps' reference.")
  private @Nullable Double temperature;

  @Option(
      names = "--p-in",
      paramLabel = "PA",
      converter = Positive.class,
      description = "Inlet pressure. Default: the maps' reference.")
  private @Nullable Double pressure;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PAGE.html",
      description = "The page to write. Default: compare.html.")
  private Path output = Path.of("compare.html");

  @Mixin private MachineOptions.WithGases machines;
  @Mixin private EngineOptions engines;

  @Override
  public void run() {
    Assembly assembly = machines.read(files, console);
    console.requireUsage(
        assembly.pairs().size() <= MOST_PAIRS,
        "at most " + MOST_PAIRS + " pairs of a compressor and a turbine can be compared.");
    List<List<List<String>>> tables = new ArrayList<>();
    List<String> summary = new ArrayList<>();
    Optional<EnginePoint> engine = engines.point(console);
    if (engine.isPresent()) {
      console.refuseOptions("is set by the engine's file", "--t-in", "--p-in", "--gas");
    }
    Page page;
    if (assembly.machine() == Machine.TURBINE) {
      console.refuseOptions(
          "is only for compressors", "--point", "--line", "--t-in", "--p-in", "--engine");
      page = TurbinePages.comparison(assembly.turbines());
    } else {
      Gas gas = machines.gas.forSets(assembly.compressors(), console);
      List<SizedCompressor> sized =
          assembly.compressors().stream()
              .map(set -> new SizedCompressor(set, engine.isPresent() ? Gas.AIR : gas))
              .toList();
      Comparison comparison = compare(sized, engine);
      tables.add(comparison.table());
      page = comparison.page();
      if (assembly.turbines().isEmpty()) {
        console.refuseOptions("needs a turbine", "--engine-speed");
      } else {
        summary.addAll(spoolUp(page, assembly, sized, engine));
      }
    }
    if (assembly.machine() == Machine.TURBINE || assembly.turbines().size() > 1) {
      tables.add(TurbinePages.addComparison(page, assembly.turbines()));
    }

    new Outputs(
            machines.withInputs(
                Stream.concat(
                        files.stream(), Stream.of(line, engines.file).filter(Objects::nonNull))
                    .toList()))
        .add(Outputs.Kind.COMPARISON, output, console.html(page))
        .write(console);
    tables.forEach(console::table);
    console.result(page.lead());
    summary.forEach(console::result);
    console.result("Wrote " + output);
  }

  /** Runs each pair up in the user's engine, or in one that is made up to suit them all. */
  private List<String> spoolUp(
      Page page,
      Assembly assembly,
      List<SizedCompressor> compressors,
      Optional<EnginePoint> given) {
    EnginePoint engine =
        given.orElseGet(() -> Engine.madeUp(compressors, null, inlet(compressors)));
    List<TurbineTable> turbines = assembly.turbines().stream().map(TurbineTable::new).toList();
    List<Turbo> turbos = new ArrayList<>();
    compressors.forEach(
        one ->
            turbines.forEach(
                turbine -> turbos.add(Turbo.of(one, turbine, assembly.inertia(), engine))));
    Run run =
        EngineScenario.run(
            given.isPresent() ? Scenario.LOAD_STEP : Scenario.SPOOL_UP, engine, turbos);
    RunPlots.addTo(
        page.table("Spooling up", "", run.summary().stream().map(List::of).toList()), run);
    return Stream.concat(run.problems().stream(), run.summary().stream()).toList();
  }

  /** Maps with different references meet at SAE's, so that their order changes nothing. */
  private Inlet inlet(List<SizedCompressor> compressors) {
    List<Inlet> references =
        compressors.stream().map(one -> one.set().basis().reference()).distinct().toList();
    Inlet usual = references.size() == 1 ? references.get(0) : Inlet.STANDARD;
    return new Inlet(
        Objects.requireNonNullElse(temperature, usual.temperature()),
        Objects.requireNonNullElse(pressure, usual.pressure()));
  }

  private Comparison compare(List<SizedCompressor> compressors, Optional<EnginePoint> engine) {
    List<ParameterSet> sets = compressors.stream().map(SizedCompressor::set).toList();
    Gas gas = compressors.get(0).gas();
    Inlet inlet = engine.map(point -> point.ambient().state()).orElseGet(() -> inlet(compressors));
    List<Duty> duties = new ArrayList<>(points.stream().map(point -> parse(point, inlet)).toList());
    if (line != null) {
      duties.addAll(read(line, inlet, sets.get(0).basis().reference()));
    }
    if (engine.isPresent()) {
      engine.get().engine().points().stream()
          .filter(point -> point.ambient().equals(engine.get().ambient()))
          .map(EnginePoint::roughDemand)
          .forEach(demand -> duties.add(new Duty(demand.inlet(), demand.flow(), demand.ratio())));
    } else if (duties.isEmpty()) {
      sets.stream()
          .flatMap(set -> Comparison.middleOf(set, inlet, gas).stream())
          .distinct()
          .sorted(Comparator.comparingDouble(Duty::flow).thenComparingDouble(Duty::pressureRatio))
          .forEach(duties::add);
    }
    return new Comparison(sets, duties, gas);
  }

  private Duty parse(String point, Inlet inlet) {
    List<String> parts = List.of(point.split(",", -1));
    console.requireUsage(
        parts.size() == 2 && parts.stream().allMatch(Positive::isValid),
        "--point takes a flow and a pressure ratio above zero, as in 0.15,2.0, not '"
            + point
            + "'.");
    return new Duty(inlet, Double.parseDouble(parts.get(0)), Double.parseDouble(parts.get(1)));
  }

  private List<Duty> read(Path file, Inlet usual, Inlet reference) {
    MeasureTable table = MeasureTable.read(file, List.of(Measure.FLOW, Measure.RATIO));

    double[] flows = table.positiveValues(Measure.FLOW);
    double[] ratios = table.positiveValues(Measure.RATIO);
    if (flows.length > MOST_POINTS) {
      throw new VoluteException("it has over " + MOST_POINTS + " operating points. Keep fewer.")
          .in(file);
    }
    BiFunction<Measure, Double, double[]> columnOr =
        (measure, value) ->
            table.has(measure)
                ? table.positiveValues(measure)
                : DoubleStream.generate(() -> value).limit(flows.length).toArray();
    double[] temperatures = columnOr.apply(Measure.INLET_TEMPERATURE, usual.temperature());
    double[] pressures = columnOr.apply(Measure.INLET_PRESSURE, usual.pressure());
    boolean isCorrected = table.isCorrected(Measure.FLOW);
    console.assumed(
        Stream.concat(
                table.assumptions().stream(),
                isCorrected
                    ? Stream.of(
                        "the corrected flows refer to the first compressor's reference conditions")
                    : Stream.empty())
            .toList());
    return IntStream.range(0, flows.length)
        .mapToObj(
            i -> {
              Inlet inlet = new Inlet(temperatures[i], pressures[i]);
              return new Duty(
                  inlet,
                  isCorrected ? flows[i] / inlet.flowCorrection(reference) : flows[i],
                  ratios[i]);
            })
        .toList();
  }
}
