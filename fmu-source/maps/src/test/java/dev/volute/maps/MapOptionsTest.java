package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.model.Inlet;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MapOptionsTest {
  @Test
  void eachChoiceSetsItsOwnPartAndKeepsTheOthers() {
    MapOptions options =
        MapOptions.NONE
            .withColumn(Measure.FLOW, "2")
            .withColumn(Measure.SPEED, "n")
            .withUnit(Measure.FLOW, "g/s")
            .withSheet("map")
            .withContours(Path.of("c.csv"))
            .withDesignSpeed(9e4)
            .withReference(new Inlet(288, 101_325))
            .withImpellerDiameter(0.05);
    assertThat(options)
        .isEqualTo(
            new MapOptions(
                Map.of(Measure.FLOW, "2", Measure.SPEED, "n"),
                Map.of(Measure.FLOW, "g/s"),
                "map",
                Path.of("c.csv"),
                9e4,
                288.0,
                101_325.0,
                0.05));
  }
}
