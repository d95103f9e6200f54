package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each script gives the values that MATLAB's rules of syntax give. */
class MatlabScriptTest {
  private static final String MAP =
      """
      N = [60 60 60 120 120 120 120]*1e3;
      flow = [.03 .06 .09 .08 .13 .17 .17]; % kg/s
      PR = [1.25, 1.22, 1.12, ... the slow line
            2.1 2.02 1.8 +1.5].';
      eta = [0.66; 0.75; 0.6 % the slow line
             0.68; 0.77; 0.7; 0.55];
      """;

  @TempDir Path folder;

  private CompressorMap read(String text) throws IOException {
    return MapReader.read(Files.writeString(folder.resolve("map.m"), text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "labels = {'speed', 'eta [%]'};\nT_ref = 288.15;",
        "name = 'it''s [50 %; ...'; T_ref = 288.15",
        "name = \"# 1\", T_ref = 288.15, x = 1",
        "x = [1 2]'; T_ref = 288.15; y = [3 4]';",
        "T_ref = 288.15;\n%{\n%{\nT_ref = 300;\n%}\nPR = [1 1 1 1 1 1 1];\n%}",
        "if true\n x = 1;\nend\nT_ref = 15; % degC"
      })
  void stringsCommentsAndCommasHideNothing(String rest) throws IOException {
    CompressorMap map = read(MAP + rest);
    Sample.assertIsSample(map);
    assertThat(map.reference().temperature()).isEqualTo(288.15);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PR = [2 - 1, 3];",
        "PR = [2-1 3];",
        "PR(2) = 1.3;",
        "x = 1, PR = PR/2",
        "if old, PR = [1 2]; end",
        "[PR, x] = deal(1, 2);",
        "PR = [1 2",
        "T_ref = 273 + 15;"
      })
  void whatWouldHaveToBeRunIsRefused(String rest) {
    assertThatThrownBy(() -> read(MAP + rest)).hasMessageContainingAll("line 7", "never runs");
  }
}
