package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.binaries.FmuRuntime;
import dev.volute.maps.CleanFormat;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MapReader;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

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

  private static double seconds(Path folder, Object... arguments) throws Exception {
    long begin = System.nanoTime();
    Checkout.volute(folder, arguments).done();
    return (System.nanoTime() - begin) / 1e9;
  }
}
