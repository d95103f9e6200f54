package dev.volute.model.internal.turbine;

import dev.volute.model.VoluteException;
import java.util.List;

/**
 * The turbine at one position of its vanes. A fixed turbine has one, at 0.
 *
 * @param flowWeights of the points in the correction to the logarithm of flow
 * @param efficiencyWeights likewise, for efficiency over the blade speed ratio
 */
public record Vanes(
    double position,
    FlowLaw flowLaw,
    EfficiencyLaw efficiencyLaw,
    List<TurbinePoint> points,
    List<Double> flowWeights,
    List<Double> efficiencyWeights) {
  public Vanes {
    if (points.isEmpty()
        || flowWeights.size() != points.size()
        || efficiencyWeights.size() != points.size()) {
      throw new VoluteException(
          "points must not be empty, and needs one weight of each kind for each point.");
    }
  }
}
