package dev.volute.fit.internal.calibration;

import dev.volute.model.Calibration;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.lines.Tuning;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The compressor, the turbine or both that a log is held against. */
public record Machines(
    @Nullable ParameterSet compressor, @Nullable TurbineModel turbine, @Nullable Rotor rotor) {
  /** In W/K, for a car's turbine. */
  private static final double TYPICAL_CONDUCTANCE = 20;

  public static Machines of(@Nullable ParameterSet compressor, @Nullable TurbineModel turbine) {
    return new Machines(
        compressor,
        turbine,
        compressor == null || turbine == null ? null : Rotor.of(compressor, turbine.set()));
  }

  /** Returns the map's highest speed, in rpm. */
  public double topSpeed() {
    return compressor != null
        ? compressor.basis().map().maxSpeed()
        : Objects.requireNonNull(turbine).set().topSpeed() * Math.sqrt(Rotor.HOT);
  }

  public double size() {
    return Rotor.CAR_TOP_SPEED / topSpeed();
  }

  /** Returns what a factor of 1 stands for, in the unit of its name. */
  double unit(Factor factor) {
    return switch (factor) {
      case CONDUCTANCE -> TYPICAL_CONDUCTANCE * size() * size();
      case INERTIA -> rotor == null ? 0 : rotor.inertia();
      default -> 1;
    };
  }

  /** Returns the factor that leaves a set as it is. */
  double start(Factor factor) {
    return factor == Factor.CONDUCTANCE && turbine != null
        ? Objects.requireNonNullElse(turbine.set().heatConductance(), 0.0) / unit(factor)
        : factor.start;
  }

  /** Returns the sets' texts with some values in them, the compressor's first. */
  public List<String> tuned(Map<Factor, Double> values, String source) {
    ToDoubleFunction<Factor> scale = factor -> values.getOrDefault(factor, 1.0);
    Double inertia = values.get(Factor.INERTIA);
    double share =
        compressor == null || turbine == null
            ? 0
            : Rotor.compressorShare(compressor, turbine.set());
    List<String> texts = new ArrayList<>();
    if (compressor != null) {
      ParameterSet set =
          Tuning.applied(
              compressor,
              new Calibration(
                  source,
                  scale.applyAsDouble(Factor.FLOW),
                  scale.applyAsDouble(Factor.PRESSURE),
                  scale.applyAsDouble(Factor.EFFICIENCY)));
      texts.add(
          ParameterFile.toJson(inertia == null ? set : set.withWheelInertia(share * inertia)));
    }
    if (turbine != null) {
      Calibration factors =
          new Calibration(
              source,
              scale.applyAsDouble(Factor.TURBINE_FLOW),
              1,
              scale.applyAsDouble(Factor.TURBINE_EFFICIENCY));
      texts.add(
          turbine
              .set()
              .with(
                  inertia == null ? null : (1 - share) * inertia,
                  values.get(Factor.CONDUCTANCE),
                  factors)
              .toJson());
    }
    return texts;
  }
}
