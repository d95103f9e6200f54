package dev.volute.binaries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.slave.FmuVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation") // SourceFile is deprecated only for users.
class SourceFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theOneFileIsC99AndNeedsOnlyTheImportersHeaders(int fmiVersion) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("unit.c"),
            SourceFile.of("unit", fmiVersion, "{guid}", "1 = \"*/ ??/", new double[] {0, 1e-9}));
    Process compiler =
        new ProcessBuilder(
                "cc",
                "-std=c99",
                "-pedantic",
                "-Wall",
                "-Werror",
                "-fsyntax-only",
                "-Isrc/main/c/include",
                source.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(compiler.inputReader().lines()).isEmpty();
    assertThat(compiler.waitFor()).isZero();
  }

  @Test
  void theHeaderGivesTheCEveryVariablesReference() {
    assertThat(FmuVariable.values())
        .allSatisfy(
            variable ->
                assertThat(VariablesHeader.text())
                    .contains("VAR_" + variable.name() + " = " + variable.reference() + ","));
  }
}
