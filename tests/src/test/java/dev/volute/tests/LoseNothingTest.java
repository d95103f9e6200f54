package dev.volute.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class LoseNothingTest {
  @TempDir Path folder;

  private Checkout.Result shell(String script) throws Exception {
    List<String> volute = Checkout.voluteIn(folder).command();
    ProcessBuilder shell =
        Checkout.command("sh", "-c", script, Checkout.EXAMPLE_MAP, volute)
            .directory(folder.toFile());
    shell
        .environment()
        .putAll(Map.of("LC_ALL", "C", "XDG_CACHE_HOME", folder.resolve("cache").toString()));
    return Checkout.run(shell);
  }

  @Test
  void onlyAFileThatTheCommandDidNotWriteIsKept() throws Exception {
    assertThat(
            shell("\"$@\" convert - -o a.csv <\"$0\" && \"$@\" convert \"$0\" --t-ref 288 -o a.csv")
                .done()
                .err())
        .doesNotContain("Kept");
    String edited = Files.readString(folder.resolve("a.csv")) + "# mine\n";
    Files.writeString(folder.resolve("a.csv"), edited);
    assertThat(shell("\"$@\" convert \"$0\" -o a.csv").done().err())
        .contains("Kept the earlier a.csv as a.kept-1.csv");
    assertThat(folder.resolve("a.kept-1.csv")).hasContent(edited);
    assertThat(shell("\"$@\" extend \"${0%/*}/example_map.json\" -o a.csv").done().err())
        .contains("as a.kept-2.csv");
  }

  @Test
  void twoInputsThatGiveTheSameNamesDoNotReplaceEachOther() throws Exception {
    ParameterSet set = Checkout.exampleSet();
    Files.writeString(folder.resolve("a.json"), ParameterFile.toJson(set.withNote("first")));
    Files.writeString(folder.resolve("b.json"), ParameterFile.toJson(set.withNote("second")));
    assertThat(shell("\"$@\" simulink a.json -o . && \"$@\" simulink b.json -o .").done().err())
        .contains("Kept the earlier example_map.fmu as example_map.kept-1.fmu");
    assertThat(folder.resolve("example_map_setup.kept-1.m")).content(UTF_8).contains("first");
  }

  @Test
  void aReplacedFileKeepsItsPermissions() throws Exception {
    shell(
            "\"$@\" convert \"$0\" -o a.csv && chmod 640 a.csv && \"$@\" convert \"$0\" --t-ref 288 -o a.csv")
        .done();
    assertThat(
            PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("a.csv"))))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aGermanLocaleChangesNoOutput() throws Exception {
    ProcessBuilder german =
        Checkout.voluteIn(folder, "build", Checkout.EXAMPLE_MAP, "--heat-correction", "auto");
    german.command().addAll(1, List.of("-Duser.language=de", "-Duser.country=DE"));
    Checkout.Result first = Checkout.run(german).done();
    byte[] fmu = Files.readAllBytes(folder.resolve("example_map_rt.fmu"));
    assertThat(Checkout.volute(folder, "build", Checkout.EXAMPLE_MAP, "--heat-correction", "auto"))
        .isEqualTo(first);
    assertThat(folder.resolve("example_map_rt.fmu")).hasBinaryContent(fmu);
  }

  @Test
  void twoMapsWithNoLatinLetterInTheirNamesKeepEachOthersFiles() throws Exception {
    assertThat(
            shell(
                    "a=$(printf '\\347\\224\\262'); b=$(printf '\\344\\271\\231'); head -n 21 \"$0\" >$a.csv; head -n 22 \"$0\" >$b.csv; \"$@\" build $a.csv && \"$@\" build $b.csv && rm $a.csv $b.csv")
                .done()
                .err())
        .contains("compressor.kept-1.json");
    assertThat(ParameterFile.read(folder.resolve("compressor.kept-1.json")).sourceMap())
        .isEqualTo("甲.csv");
  }

  @Test
  void aFailedWriteToStandardOutputIsAFailure() throws Exception {
    shell("\"$@\" convert \"$0\" >/dev/full").refused(1, "cannot write to standard output");
  }

  @Test
  void accentsSurviveThePlainLocale() throws Exception {
    assertThat(
            shell(
                    "n=$(printf 'gr\\303\\266\\303\\237e'); cp \"$0\" $n.csv; \"$@\" fit $n.csv --note $n -o set.json; rm $n.csv")
                .done()
                .err())
        .contains("größe.csv");
    assertThat(ParameterFile.read(folder.resolve("set.json")).note()).isEqualTo("größe");
  }

  @Test
  void aSimulationStopsQuietlyOnASignal() throws Exception {
    Checkout.volute(folder, "export", Checkout.EXAMPLE_SET, "-o", "a.fmu").done();
    Process run =
        Checkout.voluteIn(
                folder,
                "simulate",
                "a.fmu",
                "--scenario",
                "engine",
                "--step",
                1e-5,
                "-o",
                "out.csv")
            .redirectErrorStream(true)
            .start();
    while (run.isAlive() && run.children().findAny().isEmpty()) {
      Thread.sleep(20);
    }
    Thread.sleep(1000);
    run.toHandle().destroy();
    assertThat(run.inputReader().lines()).isEmpty();
    assertThat(run.waitFor()).isEqualTo(143);
    assertThat(folder.toFile().list()).containsExactly("a.fmu");
  }
}
