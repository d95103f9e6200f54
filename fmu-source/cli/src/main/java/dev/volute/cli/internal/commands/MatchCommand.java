package dev.volute.cli.internal.commands;

import dev.volute.cli.internal.options.GasOption;
import dev.volute.cli.internal.options.Positive;
import dev.volute.cli.internal.options.SetFiles;
import dev.volute.cli.internal.output.Console;
import dev.volute.cli.internal.output.Outputs;
import dev.volute.model.Calibration;
import dev.volute.model.Gas;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Names;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.report.internal.MatchPage;
import dev.volute.report.internal.MatchTable;
import dev.volute.simulation.internal.engine.Engine;
import dev.volute.simulation.internal.engine.EngineFile;
import dev.volute.simulation.internal.engine.Match;
import dev.volute.simulation.internal.engine.Turbo;
import dev.volute.simulation.internal.parts.SizedCompressor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "match",
    description =
        "Tells which turbocharger suits your engine: tries every compressor with every turbine, at each speed and ambient.",
    footer = "%nExample: volute match engine.toml a.json b.json turbine.json --table match.csv")
public final class MatchCommand implements Runnable {
  private static final int MOST_PAIRS = 500;
  private static final int MOST_ROWS = 10_000;

  @Mixin private Console console;

  @Parameters(
      index = "0",
      paramLabel = "ENGINE.toml",
      description = "The engine: its displacement, fuel, speeds and aim.")
  private Path engineFile;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "SET.json",
      description =
          "Compressors and turbines. With no turbine, it tells which one each speed needs.")
  private List<Path> files;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PAGE.html",
      description = "The page to write. Default: match.html.")
  private Path output = Path.of("match.html");

  @Option(
      names = "--table",
      paramLabel = "ROWS.csv",
      description = "Also writes a row for each pair, ambient and speed.")
  private @Nullable Path table;

  @Option(
      names = "--turbine-sizes",
      split = ",",
      paramLabel = "FACTOR",
      converter = Positive.class,
      description =
          "Tries housings of each turbine that pass these multiples of its flow, as in 0.8,1,1.25.")
  private List<Double> sizes = new ArrayList<>();

  @Option(
      names = "--inertia",
      paramLabel = "KG_M2",
      converter = Positive.class,
      description = "The inertia of every rotor. Default: the sum of its wheels'.")
  private @Nullable Double inertia;

  @Override
  public void run() {
    Engine engine = EngineFile.read(engineFile);
    SetFiles given = SetFiles.of(files);
    int pairs =
        given.compressors().size()
            * Math.max(1, given.turbines().size() * Math.max(1, sizes.size()));
    console.requireUsage(pairs > 0, "give at least one compressor's parameter set.");
    console.requireUsage(
        pairs <= MOST_PAIRS && pairs * engine.points().size() <= MOST_ROWS,
        "at most "
            + MOST_PAIRS
            + " pairs can be matched, in at most "
            + MOST_ROWS
            + " rows. Give fewer sets, speeds or ambients.");
    if (given.turbines().isEmpty()) {
      console.refuseOptions("needs a turbine", "--turbine-sizes", "--inertia");
    }
    console.assumed(engine.defaults());

    List<ParameterSet> compressors =
        given.compressors().parallelStream().map(ParameterFile::read).toList();
    List<String> names = Names.distinct(compressors.stream().map(ParameterSet::name).toList());
    Map<String, TurbineTable> turbines =
        housings(given.turbines().stream().map(TurbineSet::read).toList());
    List<Match> matches = new ArrayList<>();
    for (int i = 0; i < compressors.size(); i++) {
      SizedCompressor compressor = new SizedCompressor(compressors.get(i), Gas.AIR);
      String name = names.get(i);
      GasOption.warnIfFar(name, compressor.set().basis().gas(), Gas.AIR, console);
      turbines.forEach(
          (housing, turbine) ->
              matches.add(
                  Match.of(
                      name,
                      housing,
                      engine,
                      Turbo.of(compressor, turbine, inertia, engine.points().get(0)))));
      if (turbines.isEmpty()) {
        matches.add(Match.of(name, "", engine, Turbo.withoutTurbine(compressor)));
      }
      console.note("Matched " + matches.size() + " of " + pairs + " ...");
    }
    MatchPage page = new MatchPage(engine, matches);
    page.warnings().forEach(console::warn);
    Outputs outputs =
        new Outputs(Stream.concat(Stream.of(engineFile), files.stream()).toList())
            .add(Outputs.Kind.MATCH, output, console.html(page.page()));
    if (table != null) {
      outputs.add(Outputs.Kind.TABLE, table, MatchTable.csv(matches));
    }
    outputs.write(console);
    console.table(page.summary().stream().limit(11).toList());
    console.result(page.answer());
    console.result("Wrote " + output + (table == null ? "" : " and " + table));
  }

  /** Returns each turbine in each size, by name. */
  private Map<String, TurbineTable> housings(List<TurbineSet> sets) {
    Map<String, TurbineTable> housings = new LinkedHashMap<>();
    List<String> names = Names.distinct(sets.stream().map(TurbineSet::name).toList());
    for (int i = 0; i < sets.size(); i++) {
      for (double size : sizes.isEmpty() ? List.of(1.0) : sizes) {
        Require.within("a turbine's size", size, 0.3, 3, "");
        TurbineSet resized = sets.get(i).with(null, null, new Calibration("", size, 1, 1));
        housings.put(
            names.get(i) + (size == 1 ? "" : " x" + Numbers.brief(size)),
            new TurbineTable(GasOption.turbine(resized, null, console)));
      }
    }
    if (sizes.stream().anyMatch(size -> size != 1)) {
      console.assumed(
          List.of(
              "another housing changes only the turbine's flow and its wastegate, and not its efficiency"));
    }
    return housings;
  }
}
