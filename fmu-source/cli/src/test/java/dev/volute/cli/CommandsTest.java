package dev.volute.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.maps.MapReader;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterFile;
import dev.volute.model.internal.Numbers;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the commands in this process, with their files in an empty folder. */
class CommandsTest {
  private static final Path EXAMPLE_MAP =
      Path.of(System.getProperty("volute.checkout"), "model-params/example-map.csv");
  private static final Path EXAMPLE_SET = EXAMPLE_MAP.resolveSibling("example_map.json");

  @TempDir Path folder;

  private record Result(int exit, String out, String err) {
    Result done() {
      assertThat(exit).as(err).isZero();
      return this;
    }

    void refused(int code, String... words) {
      assertThat(err).contains(words).doesNotContain("internal error");
      assertThat(exit).isEqualTo(code);
    }
  }

  /** A word that names a file, and the word after -o, is a path in the folder. */
  private Result volute(Object... arguments) {
    String[] words = new String[arguments.length];
    Arrays.setAll(
        words,
        i ->
            arguments[i].toString().matches(".*\\.(csv|json|fmu|html)")
                    || (i > 0 && arguments[i - 1].equals("-o"))
                ? folder.resolve(arguments[i].toString()).toString()
                : arguments[i].toString());
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.commandLine().setOut(new PrintWriter(out)).setErr(new PrintWriter(err)).execute(words);
    String prefix = folder + File.separator;
    return new Result(exit, out.toString().replace(prefix, ""), err.toString().replace(prefix, ""));
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .toList();
    }
  }

  @Test
  void buildWritesFourFilesAndSaysWhichFmuToUse() throws Exception {
    Result result = volute("build", EXAMPLE_MAP, "-o", "new/out").done();
    assertThat(files())
        .containsExactlyInAnyOrder(
            "new/out/example_map.json",
            "new/out/example_map.fmu",
            "new/out/example_map_rt.fmu",
            "new/out/example_map.html");
    assertThat(result.out())
        .startsWith("Error where an engine settles")
        .contains(
            "Left out: middle line",
            "--model zonal would do clearly better",
            "Largest error on the map",
            "Use example_map_rt.fmu")
        .doesNotContain("...");
    assertThat(result.err()).contains("7 speed lines, 56 points", "Fitting");
    try (ZipFile fmu = new ZipFile(folder.resolve("new/out/example_map_rt.fmu").toFile())) {
      assertThat(fmu.getEntry("documentation/index.html").getSize())
          .isEqualTo(Files.size(folder.resolve("new/out/example_map.html")));
    }
  }

  @Test
  void extendWritesTheCleanColumnsFirst() throws Exception {
    volute("extend", EXAMPLE_SET, "--speeds", "0,123456.5", "--points", 3, "-o", "table.csv")
        .done();
    assertThat(folder.resolve("table.csv"))
        .content(UTF_8)
        .contains("\nspeed_rpm,mass_flow_kg_s,pressure_ratio,efficiency,");
    assertThat(Files.readAllLines(folder.resolve("table.csv")))
        .filteredOn(line -> Character.isDigit(line.charAt(0)))
        .map(line -> line.substring(0, line.indexOf(',')))
        .containsExactly("0", "0", "0", "123456.5", "123456.5", "123456.5");
  }

  @Test
  void convertWritesTheMapAloneToStandardOutput() throws Exception {
    Path copy =
        Files.writeString(folder.resolve("copy.csv"), volute("convert", EXAMPLE_MAP).done().out());
    assertThat(MapReader.read(copy).points()).isEqualTo(MapReader.read(EXAMPLE_MAP).points());
  }

  @Test
  void aSurgeTraceSetsTheSurgeDepth() throws Exception {
    Files.writeString(
        folder.resolve("trace.csv"),
        IntStream.range(0, 500)
            .mapToObj(i -> Numbers.format("%d,%.5f\n", i, 1.8 + 0.2 * Math.sin(i * Math.PI / 40)))
            .collect(Collectors.joining("", "time [ms],p_out [bar]\n", "")));
    assertThat(
            volute(
                    "fit",
                    EXAMPLE_MAP,
                    "--model",
                    "zonal",
                    "--surge-trace",
                    "trace.csv",
                    "-o",
                    "set.json")
                .done()
                .out())
        .contains("period 80.0 ms");
    assertThat(ParameterFile.read(folder.resolve("set.json")).basis().surge().depth())
        .isEqualTo(0.4);
  }

  @Test
  void validateScoresEveryMethodAndRecommendsOne() throws Exception {
    assertThat(volute("validate", EXAMPLE_MAP).done().out())
        .contains(
            "llamas, left out: choke end",
            "leufven",
            "galindo",
            "Jensen",
            "Martin",
            "Mueller",
            "Recommendation: use --model");
  }

  @Test
  void compareFindsEachSpeedAndMarksWhatCannotBeReached() throws Exception {
    Compressor.Running running =
        ParameterFile.read(EXAMPLE_SET).compressor().in(new Conditions(9e4, 1.8e5, 320, 130_000));
    Files.writeString(
        folder.resolve("line.csv"),
        "flow,pressure_ratio,T_in,p_in\n"
            + running.steadyFlow()
            + ",2,320,9e4\n0.02,2,298,1e5\n0.5,2,298,1e5\n0.15,9,298,1e5\n");
    List<String> rows =
        volute(
                "compare",
                EXAMPLE_SET,
                EXAMPLE_SET.resolveSibling("turbotools.json"),
                "--line",
                "line.csv",
                "-o",
                "compare.html")
            .done()
            .out()
            .lines()
            .filter(line -> line.contains("  example_map"))
            .toList();
    assertThat(rows)
        .satisfiesExactly(
            row ->
                assertThat(row)
                    .contains(
                        " 130000 ",
                        Numbers.format(
                            "%.1f", running.at(running.steadyFlow()).outletTemperature())),
            row -> assertThat(row).endsWith("cannot reach: in surge"),
            row -> assertThat(row).endsWith("cannot reach: past choke"),
            row -> assertThat(row).endsWith("cannot reach: past overspeed"));
    assertThat(files()).contains("compare.html");
  }

  @Test
  void compareDoesNotCountItsHeaderAsAPoint() throws Exception {
    Files.writeString(
        folder.resolve("set.json"),
        Files.readString(EXAMPLE_SET).replace("\"example_map\"", "\"Compressor\""));
    volute("compare", "set.json", "-o", "compare.html").done();
    assertThat(folder.resolve("compare.html"))
        .content(UTF_8)
        .contains("Compressor runs 3 of the 3 points safely");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 | build short.csv                               | Add more of the map
      1 | build missing.csv                             | cannot read missing.csv: no such file
      1 | build map.csv -o map.csv/out                  | cannot write map.csv
      1 | fit map.csv -o map.csv                        | would replace the input
      1 | fit map.csv --surge-depth 50 -o out.json      | Write 50 % as 0.5
      1 | export map.csv -o out.fmu                     | Make one from a map with `volute fit`
      2 | simulate map.csv -o out.csv                   | give either --scenario or --input
      2 | fit map.csv --model alpaca -o out.json        | --model
      2 | export map.csv --fmi 1 -o out.fmu             | --fmi must be 2 or 3
      2 | convert map.csv --corrected maybe             | --corrected
      2 | bild                                          | Did you mean
      """)
  void badInputGetsItsCauseAndLeavesNoFile(int exit, String command, String message)
      throws Exception {
    Files.copy(EXAMPLE_MAP, folder.resolve("map.csv"));
    Files.write(folder.resolve("short.csv"), Files.readAllLines(EXAMPLE_MAP).subList(0, 12));
    volute((Object[]) command.split(" ", -1)).refused(exit, message);
    assertThat(files()).containsExactlyInAnyOrder("map.csv", "short.csv");
    assertThat(folder.resolve("map.csv")).hasSameBinaryContentAs(EXAMPLE_MAP);
  }

  @Test
  void asPublishedKeepsThePapersSurgeLineAndRefusesWhatIsOurs() throws Exception {
    volute("fit", EXAMPLE_MAP, "--as-published", "-o", "set.json").done();
    assertThat(ParameterFile.read(folder.resolve("set.json")).basis().surge().onset()).isNull();
    volute("fit", EXAMPLE_MAP, "--as-published", "--model", "zonal", "-o", "set.json")
        .refused(2, "--model galindo");
    volute("fit", EXAMPLE_MAP, "--as-published", "--surge-line", "measured", "-o", "set.json")
        .refused(2, "--surge-line");
  }

  @Test
  void autoTakesTheModelThatValidateRecommends() throws Exception {
    String said = volute("fit", EXAMPLE_MAP, "--model", "auto", "-o", "set.json").done().out();
    ModelKind chosen = ParameterFile.read(folder.resolve("set.json")).model();
    assertThat(said).contains("Chose " + chosen + ", since", "Left out: highest line");
    assertThat(volute("validate", EXAMPLE_MAP).done().out()).contains("use --model " + chosen);
  }
}
