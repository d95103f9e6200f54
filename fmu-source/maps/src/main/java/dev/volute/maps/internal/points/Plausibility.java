package dev.volute.maps.internal.points;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapPoint;
import dev.volute.model.Gas;
import dev.volute.model.Impeller;
import dev.volute.model.Inlet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.Optional;

/** Holds a whole map against what a real machine can be, which shows a wrong unit or factor. */
public final class Plausibility {
  // The range of W/(ρD²U) at the top of real centrifugal maps, with a wide margin.
  private static final double LEAST_FLOW_COEFFICIENT = 0.012;
  private static final double MOST_FLOW_COEFFICIENT = 0.45;

  /**
   * A map that is this many times outside that range is warned of. That is far enough that only a
   * wrong unit gets there.
   */
  private static final double GROSS = 5;

  /** Isentropic work over tip speed squared, for a typical wheel. */
  private static final double TYPICAL_HEAD = 0.55;

  /** In m. No turbocharger's wheel comes near it. */
  private static final double LARGEST_WHEEL = 2.5;

  private Plausibility() {}

  /**
   * Takes a map's highest flow in kg/s, its highest speed in rpm and its highest pressure ratio.
   */
  static boolean isUsualFlow(double flow, double speed, double ratio, Inlet inlet, Gas gas) {
    double coefficient = flowCoefficient(flow, speed, ratio, inlet, gas);
    return coefficient > LEAST_FLOW_COEFFICIENT && coefficient < MOST_FLOW_COEFFICIENT;
  }

  /** The pressure ratio gives the tip speed, and that gives the wheel's size. */
  private static double flowCoefficient(
      double flow, double speed, double ratio, Inlet inlet, Gas gas) {
    double tip = Math.sqrt(gas.cp() * inlet.temperature() * gas.idealRise(ratio) / TYPICAL_HEAD);
    return flow / (inlet.density(gas) * Math.pow(tip * 60 / (Math.PI * speed), 2) * tip);
  }

  /** Returns a warning for a map of unlikely size, and refuses one of impossible size. */
  public static Optional<String> check(CompressorMap map) {
    double speed = map.range(MapPoint::speed).getMax();
    double flow = map.range(MapPoint::flow).getMax();
    double ratio = map.range(MapPoint::pressureRatio).getMax();
    Impeller wheel = map.impeller();
    if (!wheel.estimated() && (wheel.tipSpeed(speed) < 20 || wheel.tipSpeed(speed) > 1000)) {
      throw new VoluteException(
          Numbers.format(
              "an impeller of %s m would have a tip speed of %.0f m/s. Check the speeds' unit, and give the diameter in m with --diameter.",
              Numbers.brief(wheel.diameter()), wheel.tipSpeed(speed)));
    }
    double coefficient = flowCoefficient(flow, speed, ratio, map.reference(), map.gas());
    boolean isOdd =
        coefficient < LEAST_FLOW_COEFFICIENT / GROSS || coefficient > GROSS * MOST_FLOW_COEFFICIENT;
    boolean isHuge = wheel.estimated() && wheel.diameter() > LARGEST_WHEEL;
    String finding =
        Numbers.format(
            "%s rpm, %s kg/s and a pressure ratio of %s %s. Check the units with --speed-unit and --flow-unit%s.",
            Numbers.brief(speed),
            Numbers.brief(flow),
            Numbers.brief(ratio),
            isOdd ? "do not suit one centrifugal wheel" : "are unusual",
            isHuge
                ? ", or give --diameter: the speed suggests a wheel of "
                    + Numbers.brief(wheel.diameter())
                    + " m"
                : "");
    if (isOdd && isHuge) {
      throw new VoluteException("the map's highest " + finding);
    }
    return Optional.of("The map's highest " + finding).filter(warning -> isOdd || isHuge);
  }
}
