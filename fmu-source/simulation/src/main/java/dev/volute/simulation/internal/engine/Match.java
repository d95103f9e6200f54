package dev.volute.simulation.internal.engine;

import dev.volute.model.internal.turbine.TurbineTable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One candidate for an engine, with a row for each of the engine's ambients and speeds. */
public record Match(String compressor, String turbine, List<Row> rows) {
  /** Creeping boost counts as missing the aim by at least this share. */
  private static final double CREEP_MISS = 0.1;

  /** The time to torque is in s, and NaN if the engine never gets there. */
  public record Row(Balance.FullLoad load, double timeToTorque) {
    /** Returns a value of its steady state, or NaN if it has none. */
    public double of(ToDoubleFunction<SteadyState> value) {
      return load.runsAway() ? Double.NaN : value.applyAsDouble(load.state());
    }

    /** Likewise for a value that adds up over the turbochargers. */
    public double total(ToDoubleFunction<SteadyState> value) {
      return of(value) * load.engine().get(Key.TURBOCHARGERS);
    }

    public boolean isOnTurbinesMap() {
      SteadyState state = load.state();
      TurbineTable turbine = load.turbo().turbine();
      return turbine == null
          || turbine
              .model()
              .zone()
              .contains(
                  state.speed() / Math.sqrt(state.exhaust().temperature()), state.expansionRatio());
    }

    private double miss() {
      return load.runsAway()
          ? 1
          : Math.max(
              Math.abs(load.reached() - 1), load.limit() == Limit.WASTEGATE ? CREEP_MISS : 0);
    }
  }

  /** Solves every row. */
  public static Match of(String compressor, String turbine, Engine engine, Turbo turbo) {
    return new Match(
        compressor,
        turbine,
        engine.points().parallelStream()
            .map(point -> new Balance(point, turbo).fullLoad())
            .map(load -> new Row(load, RunningEngine.timeToTorque(load)))
            .toList());
  }

  public String name() {
    return turbine.isEmpty() ? compressor : compressor + " with " + turbine;
  }

  public Turbo turbo() {
    return rows.get(0).load.turbo();
  }

  /** Returns by how many per cent it misses the aim, on average. */
  public double miss() {
    return 100 * rows.stream().mapToDouble(Row::miss).average().orElseThrow();
  }

  public DoubleSummaryStatistics range(ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
  }
}
