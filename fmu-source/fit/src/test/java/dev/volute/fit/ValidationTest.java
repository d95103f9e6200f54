package dev.volute.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ValidationTest {
  @Test
  void theModelThatMadeAMapPredictsItsLeftOutPartsBest() {
    List<Validation.Score> scores = Validation.run(Maps.known(), (done, total) -> {});
    assertThat(scores).hasSize(7 * 4).allMatch(score -> score.inPlane() >= 0);
    assertThat(scores)
        .filteredOn(score -> score.method().equals("llamas"))
        .allMatch(score -> score.withEfficiency() < 0.1);
    assertThat(scores)
        .filteredOn(score -> score.method().equals("leufven"))
        .allMatch(score -> score.withEfficiency() > 0.1);
  }
}
