package dev.volute.model.internal.lines;

import dev.volute.model.Basis;
import dev.volute.model.CompressorModel;
import dev.volute.model.Gas;
import dev.volute.model.Point;
import dev.volute.model.SpeedLine;
import dev.volute.model.Surge;
import dev.volute.model.SurgeOnset;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any model, with its speed lines made to surge where a {@link SurgeOnset} says. */
public final class OnsetModel implements CompressorModel {
  /**
   * Away from the given speeds, a cut may cost this share of the pressure rise more than it does at
   * them. On a steep line, a small error in flow would otherwise take off much of its height. A
   * choice.
   */
  private static final double CUT_SLACK = 0.02;

  /**
   * Below the map, the surge flow falls with at most this power of speed, whatever the scatter of
   * the lowest lines.
   */
  private static final double STEEPEST_FALL = 2;

  /**
   * A level stretch raises the work by at most this factor, which bounds what a noisy line can do.
   */
  private static final double MOST_LIFT = 1.15;

  private final CompressorModel own;
  private final Gas gas;
  private final Surge surge;
  private final SurgeOnset onset;
  private final double fallExponent;

  /** From rest up. */
  private final List<Knot> knots = new ArrayList<>(List.of(new Knot(0, 0, 0, 0)));

  /**
   * A point of the surge line.
   *
   * @param cut the share of the model's own peak pressure rise that is lost at this flow
   */
  private record Knot(double speed, double flow, double ownPeakFlow, double cut) {}

  /** Returns the model as it is, if the basis has no onset. */
  public static CompressorModel of(Basis basis, CompressorModel own) {
    SurgeOnset onset = basis.surge().onset();
    return onset == null ? own : new OnsetModel(own, basis, onset);
  }

  private OnsetModel(CompressorModel own, Basis basis, SurgeOnset onset) {
    this.own = own;
    gas = basis.gas();
    surge = basis.surge();
    this.onset = onset;
    for (SurgeOnset.Limit limit : onset.line()) {
      SpeedLine line = own.line(limit.speed());
      double peakFlow = line.zeroSlopeFlow();
      double kept =
          (line.pressureRatio(Math.max(limit.flow(), peakFlow)) - 1)
              / (line.pressureRatio(peakFlow) - 1);
      knots.add(new Knot(limit.speed(), limit.flow(), peakFlow, 1 - kept));
    }
    fallExponent = knots.size() > 2 ? exponentBetween(knots.get(1), knots.get(2)) : 1;
  }

  private static double exponentBetween(Knot lowest, Knot second) {
    return Numbers.clamp(
        Math.log(second.flow / lowest.flow) / Math.log(second.speed / lowest.speed),
        1,
        STEEPEST_FALL);
  }

  @Override
  public SpeedLine line(double speed) {
    SpeedLine line = own.line(speed);
    Point peak =
        onset.line().isEmpty() ? pointAt(line, line.zeroSlopeFlow()) : surgePoint(speed, line);
    double fade =
        Numbers.clamp(
            (peak.ratio() - onset.quietUpToRatio())
                / (onset.deepFromRatio() - onset.quietUpToRatio()),
            0,
            1);
    return new Line(line, gas, peak, fade, onset.line().isEmpty() ? null : surge);
  }

  /**
   * The flow is linear in speed between the knots. Below them, it keeps the power of speed that the
   * lowest two have. Above them, it follows the model's own peak.
   */
  private Point surgePoint(double speed, SpeedLine line) {
    int next = 1;
    while (next < knots.size() - 1 && knots.get(next).speed < speed) {
      next++;
    }
    Knot below = knots.get(next - 1);
    Knot above = knots.get(next);
    double share = Math.min(1, (speed - below.speed) / (above.speed - below.speed));
    double peakFlow = line.zeroSlopeFlow();
    double flow =
        speed > above.speed
            ? above.flow * peakFlow / above.ownPeakFlow
            : Numbers.between(
                below.flow, above.flow, next == 1 ? Math.pow(share, fallExponent) : share);
    Point point = pointAt(line, flow);
    if (flow <= peakFlow) {
      return point;
    }
    double lowestRatio =
        Numbers.between(
            line.pressureRatio(peakFlow),
            1,
            Numbers.between(below.cut, above.cut, share) + CUT_SLACK);
    return point.ratio() >= lowestRatio ? point : pointAt(line, line.stableFlow(lowestRatio));
  }

  private static Point pointAt(SpeedLine line, double flow) {
    return new Point(flow, line.pressureRatio(Math.max(flow, line.zeroSlopeFlow())));
  }

  /**
   * A line whose unstable arc ends at {@code peak}. It is level from there to its own peak, if that
   * lies further right.
   *
   * @param fade the share of the surge depth that is left at this speed
   * @param newArc the shape of the arc, or null to keep the model's own
   */
  private record Line(SpeedLine own, Gas gas, Point peak, double fade, @Nullable Surge newArc)
      implements SpeedLine {
    @Override
    public double zeroSlopeFlow() {
      return peak.flow();
    }

    /** A cut moves the knee to the same share of the flow range that is left. */
    @Override
    public Point knee() {
      Point knee = own.knee();
      double cutOff = peak.flow() - own.zeroSlopeFlow();
      if (cutOff <= 0) {
        return knee;
      }
      double flow =
          knee.flow() + cutOff * (chokeFlow() - knee.flow()) / (chokeFlow() - own.zeroSlopeFlow());
      return new Point(flow, own.pressureRatio(flow));
    }

    @Override
    public double chokeFlow() {
      return own.chokeFlow();
    }

    @Override
    public double pressureRatio(double flow) {
      if (flow >= peak.flow()) {
        return flow <= Math.max(peak.flow(), own.zeroSlopeFlow())
            ? peak.ratio()
            : own.pressureRatio(flow);
      }
      double deep =
          newArc == null ? own.pressureRatio(flow) : newArc.arc(peak.ratio(), flow / peak.flow());
      return Numbers.between(peak.ratio(), deep, fade);
    }

    @Override
    public double stableFlow(double pressureRatio) {
      return Math.max(peak.flow(), own.stableFlow(pressureRatio));
    }

    @Override
    public double torque(double flow, double pressureRatio) {
      double lift = lift(flow);
      // A model that takes its work from the pressure ratio must not be lifted twice.
      double ownRatio =
          lift == 1 ? pressureRatio : gas.pressureRatio(gas.idealRise(pressureRatio) / lift);
      return lift * own.torque(flow, ownRatio);
    }

    /**
     * A level stretch builds more pressure than the model's own line. Work rises with it, so that
     * efficiency stays the model's own. That fades out along the arc.
     */
    private double lift(double flow) {
      double levelFlow = Math.max(flow, peak.flow());
      if (flow <= 0 || levelFlow >= own.zeroSlopeFlow()) {
        return 1;
      }
      double ownRise = gas.idealRise(own.pressureRatio(levelFlow));
      double lift = ownRise > 0 ? Math.min(gas.idealRise(peak.ratio()) / ownRise, MOST_LIFT) : 1;
      return Numbers.between(1, lift, flow / levelFlow);
    }
  }
}
