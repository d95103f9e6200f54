package dev.volute.export.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.export.TableAccuracy;
import dev.volute.model.ParameterFile;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact equations give the expected values. */
class SpeedTableTest {
  private static final Path SETS =
      Path.of(
          System.getProperty("volute.checkout"), "fmu-source/model/src/test/resources/format-2");

  /** The torque of leufven has corners that wander along the line with speed. */
  @ParameterizedTest
  @ValueSource(strings = {"llamas", "leufven", "zonal"})
  void theTableFollowsTheEquationsBeyondTheMapToo(String model) {
    TableAccuracy accuracy =
        new SpeedTable(ParameterFile.read(SETS.resolve(model + "-5c61b51.json")), Integer.MAX_VALUE)
            .accuracy();
    assertThat(accuracy.anywhere().torque()).isLessThan(0.005);
    assertThat(accuracy.anywhere().distance()).isLessThan(0.001);
    assertThat(accuracy.onMap().distance()).isLessThan(0.0005);
  }
}
