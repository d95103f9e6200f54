package dev.volute.model.internal.turbine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.model.Calibration;
import dev.volute.model.Gas;
import dev.volute.model.Impeller;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Json;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.json.Quantity;
import dev.volute.model.internal.json.RecordKeys;
import dev.volute.model.internal.json.RecordReader;
import dev.volute.model.internal.json.SetFile;
import dev.volute.model.internal.lines.Tuning;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One turbine, complete. docs/turbine.md describes its file.
 *
 * @param gas the one that the map was measured in
 * @param includesBearings whether the efficiency has the bearings' loss taken off already
 * @param bearingFriction their torque over the shaft's speed, if it was measured
 * @param heatConductance from the gas to the housing, as {@link HeatLoss} takes it
 * @param positions in rising order
 */
public record TurbineSet(
    String name,
    @Nullable String sourceMap,
    @Nullable String note,
    Gas gas,
    Impeller wheel,
    boolean includesBearings,
    @Quantity(unit = "N_m_s", atLeast = 0) @Nullable Double bearingFriction,
    @Quantity(unit = "W_K", atLeast = 0, atMost = 1e6) @Nullable Double heatConductance,
    @Nullable Calibration calibration,
    List<Vanes> positions) {
  public static final int MOST_POSITIONS = 30;

  /** Releases that know no turbine refuse this version, and do not misread the file. */
  private static final double VERSION = 3;

  public TurbineSet {
    Require.within("positions' length", positions.size(), 1, MOST_POSITIONS, "");
    for (int i = 1; i < positions.size(); i++) {
      Require.that(
          positions.get(i).position() > positions.get(i - 1).position(),
          "positions[" + i + "].position",
          positions.get(i).position(),
          "",
          "above the one before it");
    }
    if (calibration != null) {
      Require.within("calibration.pressure_scale", calibration.pressureScale(), 1, 1, "");
    }
    if (name.isBlank()) {
      throw new VoluteException("name must not be empty.");
    }
  }

  /** Returns the name, in an FMU's resources, of the set that a value of turbine picks. */
  public static String nameInFmu(int turbine) {
    return turbine == 1 ? "turbine.json" : "turbine-" + turbine + ".json";
  }

  /** Tells whether a parameter set's file holds a turbine. */
  public static boolean isIn(Path file) {
    return SetFile.read(file, SetFile::isOfTurbine);
  }

  public static TurbineSet read(Path file) {
    return SetFile.read(file, TurbineSet::of);
  }

  public static TurbineSet parse(String json) {
    return of(SetFile.members(json.getBytes(UTF_8)));
  }

  private static TurbineSet of(Map<?, ?> members) {
    if (!SetFile.isOfTurbine(members)) {
      throw new VoluteException(
          "this is no turbine's parameter set. Make one with `volute fit --turbine`.");
    }
    SetFile.takeVersion(members, VERSION, SetFile.NEWEST);
    members.remove(SetFile.MACHINE_KEY);
    return new RecordReader(Map.of()).read(members, TurbineSet.class, "");
  }

  public String toJson() {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put(
        SetFile.VERSION_KEY,
        wheel.inertia() == null && heatConductance == null && calibration == null
            ? VERSION
            : SetFile.NEWEST);
    members.put(SetFile.MACHINE_KEY, "turbine");
    members.putAll(RecordKeys.members(this));
    return Json.write(members);
  }

  /** Returns it with what is known beyond its map. A null leaves a value as it is. */
  public TurbineSet with(
      @Nullable Double inertia, @Nullable Double conductance, @Nullable Calibration more) {
    Require.within("the heat conductance", conductance == null ? 0 : conductance, 0, 1e6, "W/K");
    return new TurbineSet(
        name,
        sourceMap,
        note,
        gas,
        inertia == null ? wheel : wheel.withInertia(inertia),
        includesBearings,
        bearingFriction,
        conductance == null ? heatConductance : conductance,
        more == null ? calibration : Tuning.product(calibration, more),
        positions);
  }

  Calibration factors() {
    return Objects.requireNonNullElse(calibration, Tuning.NONE);
  }

  public Stream<TurbinePoint> points() {
    return positions.stream().flatMap(vanes -> vanes.points().stream());
  }

  /** Returns the highest measured speed parameter. */
  public double topSpeed() {
    return points().mapToDouble(TurbinePoint::speed).max().orElseThrow();
  }

  public boolean hasVanes() {
    return positions.size() > 1;
  }

  public Vanes middle() {
    return positions.get(positions.size() / 2);
  }

  /**
   * Returns a wastegate's area in m² that passes a little over half as much as the turbine. That
   * holds the boost on most engines.
   */
  public double wastegateArea() {
    return Numbers.round(
        0.6
            * factors().flowScale()
            * middle().points().stream()
                .mapToDouble(point -> point.nozzleArea(gas))
                .max()
                .orElseThrow(),
        2);
  }
}
