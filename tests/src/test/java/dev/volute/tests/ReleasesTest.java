package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Expected values are what each release gave, as {@link Release} recorded it. */
class ReleasesTest {
  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Release.FOLDER)) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void nothingThatWasReleasedIsGone(Path release) throws Exception {
    List<String> gone = new ArrayList<>(Files.readAllLines(release.resolve("surface.txt")));
    assertThat(gone).isNotEmpty();
    gone.removeAll(Release.surface(Checkout.ROOT.resolve("target/volute.jar")));
    assertThat(gone).as("released in %s, and now gone or changed", release.getFileName()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void frozenFilesGiveTheirRecordedResults(Path release) throws IOException {
    List<String> recorded = Files.readAllLines(release.resolve("results.txt"));
    List<String> present =
        recorded.stream()
            .map(line -> line.substring(0, line.indexOf(' ')))
            .distinct()
            .flatMap(set -> Release.results(set).stream())
            .toList();
    assertThat(present).isNotEmpty().hasSameSizeAs(recorded);
    for (int i = 0; i < recorded.size(); i++) {
      // The last digits of pow may differ between processors.
      assertThat(numbers(present.get(i)))
          .as(recorded.get(i))
          .usingRecursiveComparison()
          .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-8 * Math.abs(b) + 1e-12, Double.class)
          .isEqualTo(numbers(recorded.get(i)));
    }
  }

  private static List<Double> numbers(String line) {
    return Stream.of(line.split(" ", -1)).skip(1).map(Double::valueOf).toList();
  }
}
