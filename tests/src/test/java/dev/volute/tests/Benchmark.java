package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.binaries.FmuRuntime;
import dev.volute.maps.CleanFormat;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MapReader;
import dev.volute.model.Calibration;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.lines.Tuning;
import dev.volute.model.internal.turbine.TurbineSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Prints the figures of docs/performance.md. It needs Linux. */
final class Benchmark {
  private Benchmark() {}

  public static void main(String[] args) throws Exception {
    Path host = Checkout.compile("benchmark");
    Map<String, Double> table =
        measure(
            Checkout.command(
                host, Unpacked.example(FmuRuntime.NATIVE).hostArguments(), 200_000, 1));
    print("native FMU", table);
    System.out.println(
        Numbers.format(
            "  eight pow calls %.0f ns; a cycle is %.2f of that, or %.2f with single calls; memory %.1f MB",
            table.get("eight_pows"),
            table.get("arrays") / table.get("eight_pows"),
            table.get("single_calls") / table.get("eight_pows"),
            table.get("bytes") / 1e6));

    System.out.println(
        Numbers.format(
            "  with both volumes, a cycle takes %.2f times as long",
            table.get("volumes") / table.get("no_volumes")));

    Unpacked turbocharger =
        Unpacked.of(
            TurbineSet.read(Checkout.EXAMPLE_TURBINE), Gases.EXHAUST, Checkout.exampleSet());
    List<String> volumes =
        turbocharger.elements("ScalarVariable").stream()
            .filter(variable -> variable.getAttribute("name").contains("volume"))
            .map(variable -> variable.getAttribute("valueReference"))
            .toList();
    for (List<String> set : List.of(List.<String>of(), volumes)) {
      Map<String, Double> pair =
          measure(
              Checkout.command(
                  Checkout.compile("ports"),
                  Unpacked.example(FmuRuntime.NATIVE).hostArguments(),
                  4,
                  4,
                  turbocharger.hostArguments(),
                  8,
                  11,
                  set));
      System.out.println(
          Numbers.format(
              "  a turbocharger's cycle, with all of its 19 ports and %d volumes, takes %.2f times as long",
              set.size(), pair.get("second") / pair.get("first")));
    }

    Map<String, Double> java =
        measure(
            Checkout.command(host, Unpacked.example(FmuRuntime.JAVA).hostArguments(), 20_000, 1));
    double skeleton = SkeletonBenchmark.cycleTime();
    print("java FMU", java);
    System.out.println(
        Numbers.format(
            "  a trivial slave under SimulationSkeleton takes %.0f ns, %.1f times as long; child JVM %.0f MB",
            skeleton, skeleton / java.get("single_calls"), java.get("child_bytes") / 1e6));

    List<Object> javaFmu = Unpacked.example(FmuRuntime.JAVA).hostArguments();
    System.out.println(
        Numbers.format(
            "  a cycle is %.1f times eight pow calls; pinned to one core %.0f ns; eight instances in turn %.0f ns each",
            java.get("arrays") / java.get("eight_pows"),
            measure(Checkout.command("taskset", "-c", 0, host, javaFmu, 20_000, 1, 1))
                .get("in_turn"),
            measure(Checkout.command(host, javaFmu, 40_000, 1, 8)).get("in_turn")));

    Path python = Checkout.ROOT.resolve(".venv/bin/python");
    if (Files.exists(python)) {
      Path library = Checkout.compile("benchmark", "-shared", "-fPIC");
      Map<String, Double> inPython =
          measure(
              Checkout.command(
                  python,
                  Checkout.ROOT.resolve("tests/cross/python_fmu.py"),
                  library,
                  library.getParent()));
      print("PythonFMU", inPython);
      System.out.println(
          Numbers.format(
              "  the java FMU's cycle is %.2f of that",
              java.get("arrays") / inPython.get("arrays")));
    } else {
      System.out.println("PythonFMU is left out. .ci/run installs it.");
    }
    printCommands();
  }

  private static Map<String, Double> measure(ProcessBuilder command) throws Exception {
    Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Map<String, Double> figures =
        process
            .inputReader()
            .lines()
            .takeWhile(line -> !line.startsWith("end="))
            .map(line -> line.split("=", -1))
            .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
    for (ProcessHandle child : process.children().toList()) {
      String resident =
          Files.readString(Path.of("/proc/" + child.pid() + "/status"))
              .replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1");
      figures.put("child_bytes", 1024 * Double.parseDouble(resident));
    }
    process.getOutputStream().close();
    assertThat(process.waitFor()).isZero();
    return figures;
  }

  private static void print(String name, Map<String, Double> figures) {
    System.out.println(
        Numbers.format(
            "%s: cycle %.0f ns (99.9 %%: %.0f), with single calls %.0f, in surge %.0f (99.9 %%: %.0f), worst case %.0f; first step %.1f ms",
            name,
            figures.get("arrays"),
            figures.get("percentile"),
            figures.get("single_calls"),
            figures.get("surge"),
            figures.get("surge_percentile"),
            figures.get("worst"),
            figures.get("first_step") / 1e6));
  }

  private static void printCommands() throws Exception {
    Path folder = Checkout.scratch("commands");
    System.out.println(
        Numbers.format(
            "%nWhole process: build %.1f s", seconds(folder, "build", Checkout.EXAMPLE_MAP)));
    printMatchAndCalibration(folder);
    CompressorMap example = MapReader.read(Checkout.EXAMPLE_MAP);
    Random random = new Random(1);
    for (int copies : new int[] {1, 9, 45, 90}) {
      List<MapPoint> points =
          Collections.nCopies(copies, example.points()).stream()
              .flatMap(List::stream)
              .map(
                  point ->
                      new MapPoint(
                          point.speed() * (1 + 1e-3 * random.nextGaussian()),
                          point.flow() * (1 + 3e-3 * random.nextGaussian()),
                          point.pressureRatio(),
                          point.efficiency()))
              .toList();
      Files.writeString(folder.resolve("map.csv"), CleanFormat.of(example.withPoints(points)));
      System.out.println(
          Numbers.format(
              "  fit of %d points %.1f s",
              points.size(), seconds(folder, "fit", "map.csv", "-o", "map.json")));
    }
  }

  private static void printMatchAndCalibration(Path folder) throws Exception {
    double build = seconds(folder, "build", Checkout.EXAMPLE_MAP, "--model", "auto");
    Files.writeString(
        folder.resolve("engine.toml"),
        Files.readString(Checkout.EXAMPLE_SET.resolveSibling("petrol.toml"))
                .replace("[1750,", "[1400, 1750,")
                .replace("[200,", "[160, 200,")
            + "[[ambient]]\n[[ambient]]\naltitude_m = 2000\n");
    List<Object> match =
        new ArrayList<>(
            List.of(
                "match",
                "engine.toml",
                Checkout.EXAMPLE_TURBINE,
                "--turbine-sizes",
                "0.5,0.6,0.7,0.85,1"));
    for (int i = 0; i < 20; i++) {
      ParameterSet resized =
          Tuning.applied(
              ParameterFile.read(folder.resolve("example_map.json")),
              new Calibration("", 0.6 + 0.03 * i, 1, 1));
      match.add(Files.writeString(folder.resolve(i + ".json"), ParameterFile.toJson(resized)));
    }
    printCost("match of 20 compressors and 5 turbines", build, folder, match);
    List<double[]> spell =
        new SyntheticLog(Checkout.exampleSet(), TurbineSet.read(Checkout.EXAMPLE_TURBINE), 100)
            .rows;
    for (int count : new int[] {250_000, 1_000_000}) {
      List<double[]> rows =
          IntStream.range(0, count)
              .mapToObj(
                  i ->
                      DoubleStream.concat(
                              DoubleStream.of(i * spell.get(1)[0]),
                              Arrays.stream(spell.get(i % spell.size())).skip(1))
                          .toArray())
              .toList();
      Files.writeString(folder.resolve("log.csv"), SyntheticLog.text(rows, 1));
      printCost(
          "calibrate of " + count + " rows",
          build,
          folder,
          List.of(
              "calibrate",
              Checkout.EXAMPLE_SET,
              Checkout.EXAMPLE_TURBINE,
              "--log",
              "log.csv",
              "-o",
              "tuned.json"));
    }
  }

  /** Runs the launcher, and watches its peak memory. */
  private static void printCost(String what, double build, Path folder, List<Object> arguments)
      throws Exception {
    long begin = System.nanoTime();
    Process process =
        Checkout.command(Checkout.ROOT.resolve("volute"), arguments)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("printed.txt").toFile())
            .start();
    double peak = 0;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      try {
        peak =
            Double.parseDouble(
                Files.readString(Path.of("/proc/" + process.pid() + "/status"))
                    .replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1"));
      } catch (IOException | NumberFormatException justEnded) {
        break;
      }
    }
    assertThat(process.waitFor()).isZero();
    System.out.println(
        Numbers.format(
            "  %s: %.1f times build --model auto, %.0f MB",
            what, (System.nanoTime() - begin) / 1e9 / build, peak / 1000));
  }

  private static double seconds(Path folder, Object... arguments) throws Exception {
    long begin = System.nanoTime();
    Checkout.volute(folder, arguments).done();
    return (System.nanoTime() - begin) / 1e9;
  }
}
