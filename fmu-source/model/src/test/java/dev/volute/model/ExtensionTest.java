package dev.volute.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExtensionTest {
  @Test
  void pointsRunEvenlyFromZeroFlowToBelowARatioOf1() {
    List<Extension.Row> rows = Extension.of(Sets.typical(), 150_000, 200);
    assertThat(rows).hasSize(200);
    assertThat(rows.get(0).state().flow()).isZero();
    Extension.Row last = rows.get(199);
    assertThat(last.pressureRatio()).isCloseTo(0.9, within(1e-9));
    double height = Sets.typical().line(150_000).peak().ratio() - 0.9;
    DoubleSummaryStatistics gaps =
        IntStream.range(1, 200)
            .mapToDouble(
                i ->
                    Math.hypot(
                        (rows.get(i).state().flow() - rows.get(i - 1).state().flow())
                            / last.state().flow(),
                        (rows.get(i).pressureRatio() - rows.get(i - 1).pressureRatio()) / height))
            .summaryStatistics();
    assertThat(gaps.getMax()).isCloseTo(gaps.getMin(), withinPercentage(3));
  }

  @Test
  void usualSpeedsFollowGalindosMappingRule() {
    List<MapExtent.Span> lines =
        Stream.of(70_000, 85_000, 110_000)
            .map(speed -> new MapExtent.Span(speed, 0.1, 0.2, 1.2))
            .toList();
    assertThat(Extension.usualSpeeds(new MapExtent(110_000, 0.2, 3, lines)))
        .containsExactly(10_000.0, 30_000.0, 50_000.0, 70_000.0, 85_000.0, 110_000.0, 130_000.0);
  }
}
