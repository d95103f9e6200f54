package dev.volute.export.internal.modelica;

import static dev.volute.export.internal.modelica.ModelicaCompressor.list;
import static dev.volute.export.internal.modelica.ModelicaCompressor.number;

import dev.volute.export.Fmu;
import dev.volute.export.TableAccuracy;
import dev.volute.export.internal.Bundled;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Markup;
import dev.volute.model.internal.Names;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.HeatLoss;
import dev.volute.model.internal.turbine.Rotor;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.TurbineTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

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
  private static final int TURBINE_RATIOS = 48;

  private static final int DIGITS = 6;

  private final Assembly assembly;
  private final List<ModelicaCompressor> compressors;

  public ModelicaPackage(Assembly assembly) {
    if (assembly.choices().size() > 1) {
      throw new VoluteException("a Modelica package holds one compressor and one turbine at most.");
    }
    this.assembly = assembly;
    compressors = assembly.compressors().stream().map(ModelicaCompressor::new).toList();
  }

  public List<TableAccuracy> tables() {
    return compressors.stream().map(ModelicaCompressor::accuracy).toList();
  }

  /** Names the models that it holds. */
  public String models() {
    return switch (assembly.machine()) {
      case COMPRESSOR -> "Compressor, FluidCompressor, SurgeExample and SpoolUpExample";
      case TURBINE -> "TurbineCore and Turbine";
      case TURBOCHARGER ->
          "Compressor, FluidCompressor, TurbineCore, Turbine, Turbocharger and three examples";
    };
  }

  /** Takes the file's name, which Modelica tools expect to be the package's. */
  public String source(String fileName) {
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
                assembly.machine().hasCompressor(),
                "turbine",
                assembly.machine().hasTurbine() ? turbineFields() : false));
    compressors.forEach(compressor -> fields.putAll(compressor.fields()));
    // Users' text stands only in HTML inside strings, where a quote is an entity already.
    return Bundled.fill("package.mo", text -> Markup.escape(text).replace("\\", "&#92;"), fields);
  }

  private Map<String, Object> turbineFields() {
    TurbineModel model = assembly.turbine();
    TurbineSet set = model.set();
    TurbineTable table = new TurbineTable(model, TURBINE_LINES, TURBINE_RATIOS);
    Map<String, Double> numbers =
        new HashMap<>(
            Map.of(
                "cp",
                model.gas().cp(),
                "gamma",
                model.gas().gamma(),
                "speedStep",
                table.speedStep(),
                "coordinateStep",
                table.coordinateStep(),
                "ratioOffset",
                TurbineTable.RATIO_OFFSET,
                "vane",
                set.middle().position(),
                "wastegateArea",
                set.wastegateArea(),
                "hot",
                Rotor.HOT,
                "mostEfficiency",
                TurbineModel.MOST_EFFICIENCY));
    numbers.putAll(
        Map.of(
            "conductance",
            Objects.requireNonNullElse(set.heatConductance(), 0.0),
            "heatFlow",
            HeatLoss.REFERENCE_FLOW,
            "heatExponent",
            HeatLoss.FLOW_EXPONENT,
            "housing",
            HeatLoss.USUAL_HOUSING,
            "farSpeed",
            model.zone().farSpeed(),
            "farRatio",
            model.zone().farRatio()));
    if (assembly.machine().hasCompressor()) {
      Rotor rotor = assembly.rotor();
      // The examples' times and volumes grow with the wheel, from those of a car's.
      double size = assembly.compressor().basis().impeller().diameter() / 0.056;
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
                "ratios",
                TURBINE_RATIOS,
                "positions",
                row(table.positions()),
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
