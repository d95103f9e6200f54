package dev.volute.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.volute.fit.internal.solver.Distance;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Compressor;
import dev.volute.model.Inlet;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.Scales;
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

  /**
   * Each point is moved along its swallowing line to 1.02 times its flow and pressure ratio, so an
   * engine settles at the old point, which is 1 / 1.02 of the new.
   */
  @Test
  void anEngineMeetsTheErrorOnItsSwallowingLine() {
    Compressor exact = new Compressor(Maps.BASIS, Maps.KNOWN.model(Maps.BASIS), Scales.NONE);
    EngineErrors none = EngineErrors.of(exact, Maps.known().points());
    assertThat(List.of(none.largestBoost(), none.temperature(), none.power()))
        .allMatch(error -> error < 1e-4);
    CompressorMap moved =
        Maps.changed(
            Maps.known(),
            point ->
                new MapPoint(
                    point.speed(),
                    1.02 * point.flow(),
                    1.02 * point.pressureRatio(),
                    point.efficiency()));
    assertThat(EngineErrors.of(exact, moved.points()).boost())
        .isCloseTo(100 * (1 - 1 / 1.02), within(1e-6));
  }

  /** With nothing but the points in its sum, the paper's fit comes nearer to them. */
  @ParameterizedTest
  @EnumSource(names = {"LLAMAS", "LEUFVEN"})
  void asPublishedNothingButThePointsSteersTheFit(ModelKind model) {
    FitOptions ownPeaks = FitOptions.USUAL.withSurgeLine(FitOptions.SurgeLine.ZERO_SLOPE);
    ParameterSet published = Fitter.fit(Maps.example(), model, ownPeaks.withAsPublished(true));
    assertThat(published.basis().surge().onset()).isNull();
    assertThat(squares(published)).isLessThan(squares(Fitter.fit(Maps.example(), model, ownPeaks)));
  }

  private static double squares(ParameterSet set) {
    Distance distance =
        new Distance(set.basis(), Maps.example(), set.model() == ModelKind.LLAMAS ? 1 : 0);
    return distance.scatter(Maps.example().points(), set.coefficients().model(set.basis()));
  }
}
