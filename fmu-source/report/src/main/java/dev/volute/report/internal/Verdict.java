package dev.volute.report.internal;

import dev.volute.fit.EngineErrors;
import dev.volute.fit.Fitter;
import dev.volute.fit.Validation.Part;
import dev.volute.fit.Validation.Score;
import dev.volute.fit.internal.validation.Recommendation;
import dev.volute.maps.CompressorMap;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Numbers;
import java.util.List;
import java.util.Map;

/** Judges a fit by the errors that an engine will meet. The limits are in per cent. */
final class Verdict {
  /** About a gas stand's own uncertainty. Temperature counts through the power. */
  private static final EngineErrors GOOD = new EngineErrors(1, 5, Double.NaN, 2.5);

  private static final EngineErrors FAIR = new EngineErrors(3, 15, Double.NaN, 7.5);

  private Verdict() {}

  /** The fitted points must pass, and so must a left-out line between the others. */
  static String of(CompressorMap map, ParameterSet set, List<Score> scores) {
    Map<Part, EngineErrors> leftOut = Recommendation.of(set.model(), scores).errors();
    EngineErrors fitted = EngineErrors.of(set.compressor(), map.points());
    EngineErrors inside = leftOut.getOrDefault(Part.MIDDLE_LINE, fitted);
    String grade =
        Fitter.warning(set).isPresent() || !isWithin(fitted, FAIR) || !isWithin(inside, FAIR)
            ? "Poor"
            : isWithin(fitted, GOOD) && isWithin(inside, GOOD) ? "Good" : "Fair";
    String edges =
        leftOut.entrySet().stream()
            .filter(part -> part.getKey() != Part.MIDDLE_LINE)
            .map(part -> part.getValue().boost())
            .max(Double::compare)
            .map(
                worst ->
                    Numbers.format(" Just beyond the map's edges, expect %.1f %% in boost.", worst))
            .orElse("");
    return Numbers.format(
        "%s fit: expect the %s model to be off by about %.2f %% in boost and flow (%.1f %% at worst), and by %.1f %% in power, judging by %s.%s",
        grade,
        set.model(),
        Math.max(inside.boost(), fitted.boost()),
        Math.max(inside.largestBoost(), fitted.largestBoost()),
        Math.max(inside.power(), fitted.power()),
        leftOut.containsKey(Part.MIDDLE_LINE)
            ? "a left-out speed line"
            : "the points that it was fitted to",
        edges);
  }

  private static boolean isWithin(EngineErrors errors, EngineErrors limits) {
    return errors.boost() <= limits.boost()
        && errors.largestBoost() <= limits.largestBoost()
        && !(errors.power() > limits.power());
  }
}
