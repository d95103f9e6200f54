package dev.volute.export.internal;

import static dev.volute.export.internal.ModelicaCompressor.list;
import static dev.volute.export.internal.ModelicaCompressor.number;

import dev.volute.export.Fmu;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Markup;
import dev.volute.model.internal.Names;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.model.internal.turbine.Vanes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A compressor, a turbine or both as one Modelica package. */
public final class ModelicaPackage {
  private static final Set<String> RESERVED =
      Set.of(
          ("algorithm and annotation block break class connect connector constant constrainedby der discrete each else elseif elsewhen "
                  + "encapsulated end enumeration equation expandable extends external false final flow for function if import impure in initial inner input loop model not operator "
                  + "or outer output package parameter partial protected public pure record redeclare replaceable return stream then true type when while within time "
                  + "Real Integer Boolean String Modelica")
              .split(" ", -1));

  // A smooth spline needs fewer nodes than an FMU's straight pieces.
  private static final int TURBINE_LINES = 31;
  private static final int TURBINE_OPENINGS = 48;

  private static final int DIGITS = 6;

  private ModelicaPackage() {}

  /** Takes the file's name, which Modelica tools expect to be the package's. */
  public static String source(
      String fileName, @Nullable ModelicaCompressor compressor, @Nullable TurbineSet turbine) {
    String name = Names.ofFile(fileName);
    if (!fileName.equals(name + ".mo") || RESERVED.contains(name)) {
      throw new VoluteException(
          "a Modelica package is named as its file, and "
              + fileName
              + " cannot name one. Call it "
              + name
              + (RESERVED.contains(name) ? "_map" : "")
              + ".mo.");
    }

    Map<String, Object> fields =
        new HashMap<>(
            Map.of(
                "package",
                name,
                "version",
                Fmu.toolVersion(),
                "hasCompressor",
                compressor != null,
                "turbine",
                turbine == null ? false : turbineFields(turbine, compressor)));
    if (compressor != null) {
      fields.putAll(compressor.fields());
    }
    // Users' text stands only in HTML inside strings, where a quote is an entity already.
    return Bundled.fill("package.mo", text -> Markup.escape(text).replace("\\", "&#92;"), fields);
  }

  private static Map<String, Object> turbineFields(
      TurbineSet set, @Nullable ModelicaCompressor compressor) {
    TurbineTable table = new TurbineTable(set, Gases.EXHAUST, TURBINE_LINES, TURBINE_OPENINGS);
    Map<String, Double> numbers =
        new HashMap<>(
            Map.of(
                "cp",
                table.gas().cp(),
                "gamma",
                table.gas().gamma(),
                "speedStep",
                table.speedStep(),
                "openingStep",
                table.openingStep(),
                "openingOffset",
                TurbineTable.OPENING_OFFSET,
                "vane",
                set.middle().position(),
                "wastegateArea",
                set.wastegateArea(),
                "hot",
                Rotor.HOT));
    if (compressor != null) {
      Rotor rotor = Rotor.of(compressor.set(), table);
      // The examples' times and volumes grow with the wheel, from those of a car's.
      double size = compressor.set().basis().impeller().diameter() / 0.056;
      numbers.putAll(
          Map.of(
              "rotorInertia",
              rotor.inertia(),
              "friction",
              rotor.friction(),
              "spoolTime",
              Numbers.round(2 * size, 1),
              "manifold",
              Numbers.round(0.005 * Math.pow(size, 3), 2)));
    }
    Map<String, Object> fields =
        new HashMap<>(
            Map.of(
                "name",
                set.name(),
                "note",
                Objects.requireNonNullElse(set.note(), ""),
                "bearings",
                set.includesBearings() ? "after" : "before",
                "lines",
                TURBINE_LINES,
                "openings",
                TURBINE_OPENINGS,
                "positions",
                row(set.positions().stream().mapToDouble(Vanes::position).toArray()),
                "nozzleFlows",
                row(table.nozzleFlows()),
                "flows",
                grids(table.flows()),
                "swirls",
                grids(table.swirls())));
    numbers.forEach((key, value) -> fields.put(key, number(value, 8)));
    return fields;
  }

  private static String grids(double[][][] grids) {
    return list(
        Stream.of(grids).map(grid -> list(Stream.of(grid).map(ModelicaPackage::row), ",\n      ")),
        ",\n      ");
  }

  private static String row(double[] values) {
    return list(Arrays.stream(values).mapToObj(value -> number(value, DIGITS)), ",");
  }
}
