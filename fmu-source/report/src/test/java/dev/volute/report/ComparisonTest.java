package dev.volute.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.model.Inlet;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static ParameterSet set(String name) {
    return ParameterFile.read(Path.of(System.getProperty("volute.checkout"), "model-params", name));
  }

  /** The mean of one point is that point's own power, which the table of points gives. */
  @Test
  void aCompressorThatReachesNothingLeavesTheOthersTheirMeans() {
    Comparison comparison =
        new Comparison(
            List.of(set("example_small.json"), set("example_large.json")),
            List.of(new Comparison.Duty(Inlet.STANDARD, 0.06, 2)));
    List<List<String>> rows = comparison.table();

    assertThat(rows.get(2)).contains("cannot reach: in surge");
    assertThat(comparison.html())
        .contains(rows.get(1).get(rows.get(0).indexOf("Power kW")) + " kW");
  }
}
