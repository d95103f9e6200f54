package dev.volute.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.model.ParameterFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelParamsTest {
  @Test
  void theExampleMapIsWhatItsGeneratorMakes() {
    assertThat(Checkout.EXAMPLE_MAP).content(UTF_8).isEqualToNormalizingNewlines(ExampleMap.text());
  }

  @Test
  void everySetIsSoundAndSaysWhereItIsFrom() throws IOException {
    try (Stream<Path> files = Files.list(Checkout.EXAMPLE_SET.getParent())) {
      assertThat(files.filter(file -> file.toString().endsWith(".json")).map(ParameterFile::read))
          .hasSizeGreaterThan(5)
          .allMatch(set -> set.note().matches(".*(synthetic|MIT licence).*"));
    }
  }
}
