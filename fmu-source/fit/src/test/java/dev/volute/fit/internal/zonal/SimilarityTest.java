package dev.volute.fit.internal.zonal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.fit.Maps;
import dev.volute.model.Gas;
import dev.volute.model.Llamas;
import dev.volute.model.Zonal;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimilarityTest {
  /** It takes no work, so a node's extra work is its whole work over speed squared. */
  private static final Zonal.WorkTrend NO_WORK =
      new Zonal.WorkTrend(new Llamas.WorkIntercept(0, 0), new Llamas.WorkSlope(0, 0, 0), 0, 1);

  /**
   * A synthetic compressor, whose efficiency and work coefficient depend on the exit flow
   * coefficient alone.
   */
  private static DraftLine line(double speed, double efficiencyScale) {
    return new DraftLine(
        speed,
        IntStream.range(0, 12)
            .mapToDouble(i -> 0.6 + 0.1 * i)
            .mapToObj(
                exitFlow -> {
                  double work = 5e-6 * (1.2 - 0.2 * exitFlow);
                  double efficiency = efficiencyScale * 0.8 * (1 - 0.6 * Math.pow(exitFlow - 1, 2));
                  double ratio =
                      Gas.AIR.pressureRatio(
                          efficiency * work * speed * speed / Maps.BASIS.enthalpy());
                  return new DraftLine.Node(
                      5e-7 * exitFlow * speed * Math.pow(ratio, 0.8), ratio, work);
                })
            .toList());
  }

  private static void assertCarried(DraftLine edge, DraftLine neighbour, DraftLine truth) {
    Similarity similarity = new Similarity(Maps.BASIS, NO_WORK, edge, neighbour);
    assertThat(edge.withNodes(node -> similarity.carry(node, truth.speed())).nodes())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a / b - 1) < 1e-4, Double.class)
        .isEqualTo(truth.nodes());
  }

  @Test
  void similarLinesAreCarriedExactlyBothWays() {
    assertCarried(line(80_000, 1), line(100_000, 1), line(30_000, 1));
    assertCarried(line(160_000, 1), line(140_000, 1), line(190_000, 1));
  }

  @Test
  void aFallInEfficiencyGathersPaceAndARiseDiesAway() {
    assertCarried(line(80_000, 0.98), line(100_000, 1), line(60_000, Math.pow(0.98, 2.5)));
    assertCarried(line(80_000, 1.02), line(100_000, 1), line(60_000, Math.pow(1.02, 1.5)));
  }

  @Test
  void theDriftStopsAfterTwoSpacings() {
    assertCarried(line(80_000, 0.98), line(90_000, 1), line(20_000, Math.pow(0.98, 4)));
  }
}
