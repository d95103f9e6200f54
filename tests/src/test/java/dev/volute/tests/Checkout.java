package dev.volute.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The project's files, and programs that are run from them. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("volute.checkout", ".")).toAbsolutePath();
  static final Path EXAMPLE_MAP = ROOT.resolve("model-params/example-map.csv");
  static final Path EXAMPLE_SET = ROOT.resolve("model-params/example_map.json");
  static final Path EXAMPLE_TURBINE_MAP = ROOT.resolve("model-params/example-turbine.csv");
  static final Path EXAMPLE_TURBINE = ROOT.resolve("model-params/example_turbine.json");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  record Result(int exit, String out, String err) {
    Result done() {
      assertThat(exit).as(err).isZero();
      return this;
    }

    void refused(int code, String... words) {
      assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
      assertThat(exit).isEqualTo(code);
    }
  }

  private Checkout() {}

  static ParameterSet exampleSet() {
    return ParameterFile.read(EXAMPLE_SET);
  }

  /** Returns a new folder that Maven's clean removes. */
  static Path scratch(String prefix) throws IOException {
    return Files.createTempDirectory(
        Files.createDirectories(ROOT.resolve("tests/target/scratch")), prefix);
  }

  /** Runs the runnable jar in a folder. */
  static Result volute(Path folder, Object... arguments) throws IOException, InterruptedException {
    return run(voluteIn(folder, arguments));
  }

  static ProcessBuilder voluteIn(Path folder, Object... arguments) {
    return command(
            JAVA,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-jar",
            ROOT.resolve("target/volute.jar"),
            List.of(arguments))
        .directory(folder.toFile());
  }

  /** A part that is a list counts as its items. */
  static ProcessBuilder command(Object... parts) {
    return new ProcessBuilder(
        Stream.of(parts)
            .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
            .map(Object::toString)
            .collect(Collectors.toList()));
  }

  static Result run(ProcessBuilder command) throws IOException, InterruptedException {
    Path folder = scratch("run");
    Process process =
        command
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    process.getOutputStream().close();
    boolean ended = process.waitFor(5, TimeUnit.MINUTES);
    process.destroyForcibly();
    assertThat(ended).as("%s hangs", command.command()).isTrue();
    return new Result(
        process.exitValue(),
        new String(Files.readAllBytes(folder.resolve("out")), UTF_8),
        new String(Files.readAllBytes(folder.resolve("err")), UTF_8));
  }

  /** Compiles one of the hosts in tests/src/test/c. */
  static Path compile(String host, String... flags) throws IOException, InterruptedException {
    Path program = scratch("host").resolve(host);
    run(command(
            "cc",
            "-O2",
            "-Wall",
            "-Wextra",
            "-Werror",
            List.of(flags),
            "-I" + ROOT.resolve("fmu-source/native/src/main/c/include"),
            ROOT.resolve("tests/src/test/c/" + host + ".c"),
            "-o",
            program,
            "-lm",
            "-ldl"))
        .done();
    return program;
  }

  /** Returns a column of numbers from a CSV file that Volute wrote. */
  static double[] column(Path file, String name) throws IOException {
    List<String> lines =
        Files.readAllLines(file).stream().filter(line -> !line.startsWith("#")).toList();
    int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
        .toArray();
  }
}
