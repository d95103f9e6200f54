package dev.volute.cli.internal.commands;

import dev.volute.binaries.internal.Machine;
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
import dev.volute.report.Comparison;
import dev.volute.report.Comparison.Duty;
import dev.volute.report.internal.Page;
import dev.volute.report.internal.TurbinePages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
          "An operating point: real flow in kg/s, and pressure ratio. Default: three up the middle of the first map.")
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
      description = "Inlet temperature. Default: the first map's reference.")
  private @Nullable Double temperature;

  @Option(
      names = "--p-in",
      paramLabel = "PA",
      converter = Positive.class,
      description = "Inlet pressure. Default: the first map's reference.")
  private @Nullable Double pressure;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PAGE.html",
      description = "The page to write. Default: compare.html.")
  private Path output = Path.of("compare.html");

  @Mixin private MachineOptions.WithGases machines;

  @Override
  public void run() {
    Assembly assembly = machines.read(files, console);
    console.requireUsage(
        assembly.pairs().size() <= MOST_PAIRS,
        "at most " + MOST_PAIRS + " pairs of a compressor and a turbine can be compared.");
    List<List<List<String>>> tables = new ArrayList<>();
    List<String> summary = new ArrayList<>();
    Page page;
    if (assembly.machine() == Machine.TURBINE) {
      console.refuseOptions("is only for compressors", "--point", "--line", "--t-in", "--p-in");
      page = TurbinePages.comparison(assembly.turbines());
    } else {
      Comparison comparison = compare(assembly.compressors());
      tables.add(comparison.table());
      page = comparison.page();
    }
    if (assembly.machine() == Machine.TURBINE || assembly.turbines().size() > 1) {
      tables.add(TurbinePages.addComparison(page, assembly.turbines()));
    }
    if (assembly.machine() == Machine.TURBOCHARGER) {
      summary.addAll(SpoolUps.addTo(page, assembly, machines.gas.given()));
    }
    new Outputs(
            Stream.concat(machines.withInputs(files).stream(), Stream.ofNullable(line)).toList())
        .add(Outputs.Kind.COMPARISON, output, console.html(page))
        .write(console);
    tables.forEach(console::table);
    console.result(page.lead());
    summary.forEach(console::result);
    console.result("Wrote " + output);
  }

  private Comparison compare(List<ParameterSet> sets) {
    Inlet reference = sets.get(0).basis().reference();
    Inlet inlet =
        new Inlet(
            Objects.requireNonNullElse(temperature, reference.temperature()),
            Objects.requireNonNullElse(pressure, reference.pressure()));
    List<Duty> duties = new ArrayList<>(points.stream().map(point -> parse(point, inlet)).toList());
    if (line != null) {
      duties.addAll(read(line, inlet, reference));
    }
    Gas used = machines.gas.forSets(sets, console);
    return new Comparison(
        sets, duties.isEmpty() ? Comparison.middleOf(sets.get(0), inlet, used) : duties, used);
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
