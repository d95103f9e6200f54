package dev.volute.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Compressor;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterSet;
import dev.volute.model.Point;
import dev.volute.model.Scales;
import dev.volute.model.Zonal;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ZonalFitTest {
  private static final CompressorMap MAP = Maps.known();
  private static final ParameterSet SET = Fitter.fit(MAP, ModelKind.ZONAL);

  @Test
  void theMeasuredZoneIsKeptAsMeasured() {
    for (MapPoint point : MAP.points()) {
      Compressor.Running running =
          SET.compressor().atReference(point.speed(), point.pressureRatio());
      assertThat(SET.compressor().line(point.speed()).pressureRatio(point.flow()))
          .isCloseTo(point.pressureRatio(), withinPercentage(0.3));
      assertThat(running.at(point.flow()).efficiency())
          .isCloseTo(point.efficiency(), within(0.003));
    }
  }

  @Test
  void linesBetweenAndBeyondTheMeasuredOnesAreNearTheTruth() {
    Compressor truth = new Compressor(Maps.BASIS, Maps.KNOWN.model(Maps.BASIS), Scales.NONE);
    for (double speed : new double[] {60_000, 117_000, 190_000}) {
      double ratio = Numbers.between(1, truth.line(speed).peak().ratio(), 0.85);
      assertThat(SET.compressor().line(speed).steadyFlow(ratio))
          .isCloseTo(
              truth.line(speed).steadyFlow(ratio), withinPercentage(speed == 117_000 ? 0.5 : 8));
    }
  }

  @Test
  void noSeamOpensBetweenZones() {
    Compressor compressor = SET.compressor();
    for (Zonal.Line line : ((Zonal) SET.coefficients()).lines()) {
      for (double position = 0; position < 4; position += 0.1) {
        Point below = compressor.line(line.speed() - 1e-3).pointAt(position);
        Point above = compressor.line(line.speed() + 1e-3).pointAt(position);
        assertThat(Math.hypot(above.flow() - below.flow(), above.ratio() - below.ratio()))
            .isLessThan(1e-5);
      }
    }
  }

  @Test
  void redundantAndPositiveSlopePointsAreReported() {
    List<MapPoint> points = new ArrayList<>(MAP.points());
    MapPoint peak = MAP.lines().get(3).points().get(0);
    MapPoint left =
        new MapPoint(
            peak.speed(), 0.8 * peak.flow(), 0.99 * peak.pressureRatio(), 0.95 * peak.efficiency());
    points.addAll(List.of(points.get(5), left));

    ParameterSet set =
        Fitter.fit(
            MAP.withPoints(points),
            ModelKind.ZONAL,
            FitOptions.USUAL.withSurgeLine(FitOptions.SurgeLine.ZERO_SLOPE));

    assertThat(Fitter.remarks(MAP.withPoints(points), set).get(0)).contains("Removed 1 redundant");
    assertThat(set.compressor().line(left.speed()).pressureRatio(left.flow()))
        .isCloseTo(left.pressureRatio(), within(1e-6));
  }

  @Test
  void aLineOfOnePointIsLeftOutWithANote() {
    CompressorMap cut = MAP.withPoints(MAP.points().subList(0, MAP.points().size() - 9));
    ParameterSet set = Fitter.fit(cut, ModelKind.ZONAL);
    assertThat(set.basis().map().lines()).hasSize(6);
    assertThat(Fitter.remarks(cut, set))
        .anyMatch(remark -> remark.contains("line at 180000 rpm, which has only one point"));
  }

  @Test
  void aMovedPointIsReported() {
    MapPoint fifth = MAP.lines().get(3).points().get(4);
    CompressorMap dented =
        Maps.changed(
            MAP,
            point ->
                point.equals(fifth)
                    ? new MapPoint(
                        point.speed(),
                        point.flow(),
                        0.93 * point.pressureRatio(),
                        point.efficiency())
                    : point);
    assertThat(Fitter.remarks(dented, Fitter.fit(dented, ModelKind.ZONAL)))
        .last()
        .asString()
        .startsWith("Moved")
        .contains("126000 rpm");
    assertThat(Fitter.remarks(MAP, SET)).noneMatch(remark -> remark.startsWith("Moved"));
  }
}
