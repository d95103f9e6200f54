package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureTableTest {
  @TempDir Path folder;

  private MeasureTable read(String text) throws IOException {
    return MeasureTable.read(
        Files.writeString(folder.resolve("trace.csv"), text), List.of(Measure.TIME, Measure.RATIO));
  }

  @Test
  void aTraceHasTheSameFreedomAsAMap() throws IOException {
    MeasureTable table =
        read("Run 3\nt;p_out;T_in;N\nms;bar;°C;krpm\n0;1,5;20;100\n2,5;1,75;20;101\n");
    assertThat(table.times()).containsExactly(0, 0.0025);
    assertThat(table.values(Measure.OUTLET_PRESSURE)).containsExactly(150_000, 175_000);
    assertThat(table.values(Measure.INLET_TEMPERATURE)).containsExactly(293.15, 293.15);
    assertThat(table.values(Measure.SPEED)).containsExactly(100_000, 101_000);
  }

  @Test
  void timeThatGoesBackNamesItsLine() {
    assertThatThrownBy(() -> read("0 1.5\n2 1.6\n1 1.7\n").times())
        .hasMessageContaining("line 3: time is 1, but time must not go back");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t,p_out;0,1e5;1,;2,1e5 | line 3",
        "t,p_out;0,#N/A;1,1e5;2,1e5 | line 2",
        "t,p_out;0,1.5;1,1.6 | Add its unit",
        "t,p_out [barg];0,1;1,2 | gauge"
      })
  void aGapOrADoubtfulUnitIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text.replace(';', '\n')).values(Measure.OUTLET_PRESSURE))
        .hasMessageContaining(message);
  }
}
