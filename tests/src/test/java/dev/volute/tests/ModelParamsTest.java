package dev.volute.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.model.ParameterFile;
import dev.volute.model.internal.turbine.TurbineSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelParamsTest {
  @Test
  void theExampleMapIsWhatItsGeneratorMakes() {
    assertThat(Checkout.EXAMPLE_MAP).content(UTF_8).isEqualToNormalizingNewlines(ExampleMap.text());
    assertThat(Checkout.EXAMPLE_TURBINE_MAP)
        .content(UTF_8)
        .isEqualToNormalizingNewlines(ExampleTurbine.text());
  }

  @Test
  void everySetIsSoundAndSaysWhereItIsFrom() throws IOException {
    try (Stream<Path> files = Files.list(Checkout.EXAMPLE_SET.getParent())) {
      assertThat(
              files
                  .filter(file -> file.toString().endsWith(".json"))
                  .map(
                      file ->
                          TurbineSet.isIn(file)
                              ? TurbineSet.read(file).note()
                              : ParameterFile.read(file).note()))
          .hasSizeGreaterThan(5)
          .allMatch(note -> note.matches(".*(synthetic|MIT licence).*"));
    }
  }
}
