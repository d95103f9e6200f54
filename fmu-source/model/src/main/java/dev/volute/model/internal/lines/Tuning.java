package dev.volute.model.internal.lines;

import dev.volute.model.Basis;
import dev.volute.model.Calibration;
import dev.volute.model.CompressorModel;
import dev.volute.model.Gas;
import dev.volute.model.MapExtent;
import dev.volute.model.MapExtent.Span;
import dev.volute.model.ParameterSet;
import dev.volute.model.Point;
import dev.volute.model.SpeedLine;
import dev.volute.model.Surge;
import dev.volute.model.SurgeOnset;
import dev.volute.model.SurgeOnset.Limit;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Works a {@link Calibration} into a compressor's own lines, so that all that uses them has it. */
public final class Tuning {
  /** Changes nothing. */
  public static final Calibration NONE = new Calibration("", 1, 1, 1);

  private Tuning() {}

  /** Returns the factors of one calibration on top of another's. */
  public static Calibration product(@Nullable Calibration first, Calibration second) {
    return first == null
        ? second
        : new Calibration(
            first.source() + "; " + second.source(),
            first.flowScale() * second.flowScale(),
            first.pressureScale() * second.pressureScale(),
            first.efficiencyScale() * second.efficiencyScale());
  }

  /** Returns a set with more factors. Its basis is always that of the machine as calibrated. */
  public static ParameterSet applied(ParameterSet set, Calibration more) {
    Basis basis = scaled(set.basis(), more.flowScale(), more.pressureScale());
    return new ParameterSet(
        set.name(),
        set.model(),
        set.sourceMap(),
        set.note(),
        set.heatCorrection(),
        basis,
        set.coefficients(),
        set.fitErrors(),
        product(set.calibration(), more));
  }

  /** Returns the basis that a set's coefficients were fitted on. */
  public static Basis fittedBasis(ParameterSet set) {
    Calibration factors = set.calibration();
    return factors == null
        ? set.basis()
        : scaled(set.basis(), 1 / factors.flowScale(), 1 / factors.pressureScale());
  }

  public static CompressorModel model(ParameterSet set) {
    CompressorModel own = set.coefficients().model(fittedBasis(set));
    Calibration factors = set.calibration();
    return factors == null ? own : speed -> new Line(own.line(speed), factors, set.basis().gas());
  }

  private static Basis scaled(Basis own, double flow, double pressure) {
    DoubleUnaryOperator ratio = before -> Numbers.between(1, before, pressure);
    List<Span> spans = new ArrayList<>();
    for (Span span : own.map().lines()) {
      spans.add(
          new Span(
              span.speed(),
              flow * span.lowestFlow(),
              flow * span.highestFlow(),
              ratio.applyAsDouble(span.lowestPressureRatio())));
    }
    Surge surge = own.surge();
    SurgeOnset onset = surge.onset();
    if (onset != null) {
      onset =
          new SurgeOnset(
              onset.line().stream()
                  .map(limit -> new Limit(limit.speed(), flow * limit.flow()))
                  .toList(),
              ratio.applyAsDouble(onset.quietUpToRatio()),
              ratio.applyAsDouble(onset.deepFromRatio()),
              onset.startAllowance());
    }
    MapExtent map =
        new MapExtent(
            own.map().maxSpeed(),
            flow * own.map().maxFlow(),
            ratio.applyAsDouble(own.map().maxPressureRatio()),
            spans);
    surge =
        new Surge(
            surge.depth(),
            flow * surge.reverseFlow(),
            ratio.applyAsDouble(surge.reversePressureRatio()),
            surge.reverseExponent(),
            onset);
    return new Basis(own.reference(), own.gas(), own.impeller(), map, surge);
  }

  /** Returns the isentropic work at a scaled pressure ratio, over that at the map's own. */
  public static double workScale(Gas gas, double mapRatio, double pressureScale) {
    // The quotient's limit at a ratio of 1 is the factor itself.
    return pressureScale != 1 && mapRatio > 1 + 1e-6
        ? gas.idealRise(Numbers.between(1, mapRatio, pressureScale)) / gas.idealRise(mapRatio)
        : pressureScale;
  }

  private record Line(SpeedLine own, Calibration by, Gas gas) implements SpeedLine {
    @Override
    public double zeroSlopeFlow() {
      return by.flowScale() * own.zeroSlopeFlow();
    }

    @Override
    public Point knee() {
      Point knee = own.knee();
      return new Point(
          by.flowScale() * knee.flow(), Numbers.between(1, knee.ratio(), by.pressureScale()));
    }

    @Override
    public double chokeFlow() {
      return by.flowScale() * own.chokeFlow();
    }

    @Override
    public double pressureRatio(double flow) {
      return Numbers.between(1, own.pressureRatio(flow / by.flowScale()), by.pressureScale());
    }

    @Override
    public double stableFlow(double pressureRatio) {
      return by.flowScale() * own.stableFlow(ownRatio(pressureRatio));
    }

    @Override
    public double torque(double flow, double pressureRatio) {
      double ratio = ownRatio(pressureRatio);
      double work = workScale(gas, ratio, by.pressureScale()) / by.efficiencyScale();
      return own.torque(flow / by.flowScale(), ratio) * work * by.flowScale();
    }

    private double ownRatio(double ratio) {
      return Numbers.between(1, ratio, 1 / by.pressureScale());
    }
  }
}
