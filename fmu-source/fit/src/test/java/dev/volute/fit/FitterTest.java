package dev.volute.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.volute.fit.internal.PointErrors;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Inlet;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FitterTest {
  @ParameterizedTest
  @EnumSource
  void aShipSizedMapWithScatterGivesASoundFit(ModelKind model) {
    Random random = new Random(4);
    List<MapPoint> points =
        Maps.example().points().stream()
            .map(
                point ->
                    new MapPoint(
                        point.speed() / 12,
                        point.flow() * 144 * (1 + 0.004 * random.nextGaussian()),
                        point.pressureRatio() * (1 + 0.004 * random.nextGaussian()),
                        point.efficiency() + 0.05))
            .toList();

    ParameterSet set =
        Fitter.fit(
            CompressorMap.of("ship.csv", points, Inlet.STANDARD, OptionalDouble.empty()), model);

    assertThatCode(set::requireSound).doesNotThrowAnyException();
    assertThat(set.fitErrors().pressureRatio().mean()).isLessThan(1.5);
    assertThat(set.basis().impeller().estimated()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void oneSpeedLineIsRefusedWithWhatIsMissing(ModelKind model) {
    CompressorMap line = Maps.example().withPoints(Maps.example().lines().get(3).points());
    assertThatThrownBy(() -> Fitter.fit(line, model))
        .isInstanceOf(VoluteException.class)
        .hasMessageContainingAll("1 speed line", "at least", "Add more");
  }

  /** The map was made by this model, so a model run at its points must give them back. */
  @Test
  void anExactMapHasNoErrorAtItsPoints() {
    assertThat(
            PointErrors.table(Maps.known(), Fitter.fit(Maps.known(), ModelKind.LLAMAS)).stream()
                .skip(1)
                .map(row -> row.get(1)))
        .containsExactly("0.0 %", "0.0 K", "0.0 %", "0.0 %");
  }
}
