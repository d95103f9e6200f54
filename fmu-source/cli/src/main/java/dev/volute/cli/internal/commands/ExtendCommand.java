package dev.volute.cli.internal.commands;

import dev.volute.cli.internal.options.GasOption;
import dev.volute.cli.internal.output.Console;
import dev.volute.cli.internal.output.Outputs;
import dev.volute.maps.CleanFormat;
import dev.volute.maps.internal.turbines.TurbineMap;
import dev.volute.model.Basis;
import dev.volute.model.Compressor;
import dev.volute.model.Extension;
import dev.volute.model.OperatingPoint;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbinePoint;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.Vanes;
import dev.volute.simulation.internal.scenarios.Trace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "extend",
    description =
        "Writes the extended map as a table, from zero flow to below a pressure ratio of 1.",
    footer = "%nExample: volute extend map.json --speeds 50000,100000 -o table.csv")
public final class ExtendCommand implements Runnable {
  private static final int MOST_ROWS = 2_000_000;
  private static final double HIGHEST_EXPANSION = 6;

  @Mixin private Console console;

  @Parameters(paramLabel = "P.json", description = "The parameter set.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "T.csv",
      description = "The table to write.")
  private Path output;

  @Option(
      names = "--speeds",
      split = ",",
      paramLabel = "N",
      description =
          "Corrected speeds in rpm. Default: the measured ones, lower ones at their mean spacing, and one higher. For a turbine: speed parameters in rpm/sqrt(K), by default from rest to 1.2 of the highest.")
  private List<Double> speeds = new ArrayList<>();

  @Option(
      names = "--points",
      paramLabel = "K",
      description = "Points on each line, evenly spaced along it. Default: 50.")
  private int points = 50;

  @Mixin private GasOption gas;

  @Override
  public void run() {
    console.requireUsage(points >= 2, "--points must be at least 2.");
    console.requireUsage(
        speeds.stream().allMatch(speed -> speed >= 0 && Double.isFinite(speed)),
        "--speeds must be zero or more.");
    if (TurbineSet.isIn(file)) {
      extend(TurbineSet.read(file));
    } else {
      extend(ParameterFile.read(file));
    }
  }

  private void extend(TurbineSet set) {
    TurbineModel turbine = GasOption.turbine(set, gas.given(), console);
    List<Double> lines =
        speeds.isEmpty()
            ? IntStream.rangeClosed(0, 12)
                .mapToObj(tenths -> Numbers.round(set.topSpeed() * tenths / 10, 4))
                .toList()
            : speeds;
    requireModest((long) lines.size() * set.positions().size());
    boolean hasVanes = set.hasVanes();
    StringBuilder table =
        new StringBuilder(
                TurbineMap.header(
                    turbine.gas(),
                    set.wheel().estimated()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(set.wheel().diameter()),
                    set.includesBearings(),
                    hasVanes))
            .append(",torque_parameter [N*m/kPa]\n");
    for (Vanes vanes : set.positions()) {

      for (double speed : lines) {
        for (int i = 0; i < points; i++) {
          double ratio = Numbers.between(1, HIGHEST_EXPANSION, Math.pow(i / (points - 1.0), 2));
          TurbineModel.State state = turbine.at(speed, ratio, vanes.position());
          table
              .append(
                  TurbineMap.row(
                      new TurbinePoint(speed, state.flow(), ratio, Math.max(0, state.efficiency())),
                      vanes.position(),
                      hasVanes))
              .append(',')
              .append(Trace.cells(state.flow() * state.swirl()))
              .append('\n');
        }
      }
    }
    write(table, lines.size() * set.positions().size());
  }

  private void requireModest(long lines) {
    console.requireUsage(
        points * lines <= MOST_ROWS, "a table has at most " + MOST_ROWS + " rows. Lower --points.");
  }

  private void write(StringBuilder table, int lines) {
    new Outputs(List.of(file)).add(Outputs.Kind.TABLE, output, table.toString()).write(console);
    console.result("Wrote " + output + ": " + lines + " speed lines of " + points + " points");
  }

  private void extend(ParameterSet set) {
    Basis basis = set.basis();
    Compressor compressor = gas.compressor(set, console);
    double similar = new GasChange(basis.gas(), compressor.gas()).speed();
    List<Double> lines =
        speeds.isEmpty()
            ? Extension.usualSpeeds(basis.map()).stream().map(speed -> speed * similar).toList()
            : speeds;
    requireModest(lines.size());
    double limit = Basis.OVERSPEED * basis.map().maxSpeed() * similar;
    if (Collections.max(lines) > limit) {
      console.warn(
          "past "
              + Numbers.brief(limit)
              + " rpm, 1.25 of the map's highest speed, the line stays that of this speed.");
    }
    StringBuilder table =
        new StringBuilder(CleanFormat.header(basis.reference(), basis.impeller(), compressor.gas()))
            .append(",torque_N_m,outlet_temperature_K,region,on_map\n");

    for (double speed : lines) {
      for (Extension.Row row : Extension.of(compressor, speed, points)) {
        OperatingPoint state = row.state();
        table
            .append(Numbers.exact(speed))
            .append(',')
            .append(
                Trace.cells(
                    state.flow(),
                    row.pressureRatio(),
                    state.efficiency(),
                    state.torque(),
                    state.outletTemperature()))
            .append(',')
            .append(state.region())
            .append(state.onMap() ? ",1\n" : ",0\n");
      }
    }
    write(table, lines.size());
  }
}
