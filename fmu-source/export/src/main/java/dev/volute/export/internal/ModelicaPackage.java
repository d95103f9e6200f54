package dev.volute.export.internal;

import dev.volute.export.Fmu;
import dev.volute.export.TableAccuracy;
import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.Markup;
import dev.volute.model.Names;
import dev.volute.model.Numbers;
import dev.volute.model.ParameterSet;
import dev.volute.model.Point;
import dev.volute.model.StartPoint;
import dev.volute.model.VoluteException;
import dev.volute.model.Work;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A compressor as one Modelica package. Its tables hold all that differs between the models. */
public final class ModelicaPackage {
  /** Modelica tools compile a table into their code, so it is kept far smaller than an FMU's. */
  private static final int MOST_CELLS = 3000;

  /** The example's plenum, in volumes of the duct. It is large enough for deep surge. */
  private static final double PLENUM_OVER_DUCT = 3.5;

  private static final int DIGITS = 8;
  private static final Set<String> RESERVED =
      Set.of(
          ("algorithm and annotation block break class connect connector constant constrainedby der discrete each else elseif elsewhen "
                  + "encapsulated end enumeration equation expandable extends external false final flow for function if import impure in initial inner input loop model not operator "
                  + "or outer output package parameter partial protected public pure record redeclare replaceable return stream then true type when while within time "
                  + "Real Integer Boolean String Modelica")
              .split(" ", -1));

  private final ParameterSet set;
  private final Compressor compressor;
  private final SpeedTable table;

  public ModelicaPackage(ParameterSet set) {
    this.set = set;
    compressor = set.compressor();
    table = new SpeedTable(set, MOST_CELLS);
  }

  public TableAccuracy accuracy() {
    return table.accuracy();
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
    Basis basis = set.basis();
    Conditions start = StartPoint.of(set);
    Duct duct = Duct.around(basis.impeller());
    TableGrid grid = table.grid();
    Map<String, Object> fields = new HashMap<>();
    fields.putAll(
        Map.of(
            "package",
            name,
            "name",
            set.name(),
            "model",
            set.model(),
            "note",
            Objects.requireNonNullElse(set.note(), ""),
            "version",
            Fmu.toolVersion(),
            "lines",
            grid.lines().size(),
            "nodes",
            grid.positions().size(),
            "zeroNode",
            nodeAt(Characteristic.ZERO_FLOW),
            "peakNode",
            nodeAt(Characteristic.PEAK)));
    Map.of(
            "T_ref",
            basis.reference().temperature(),
            "p_ref",
            basis.reference().pressure(),
            "cp",
            basis.gas().cp(),
            "gamma",
            basis.gas().gamma(),
            "floor",
            Work.EFFICIENCY_FLOOR,
            "diameter",
            duct.diameter(),
            "length",
            duct.length(),
            "p_start",
            start.outletPressure(),
            "N_start",
            start.speed(),
            "W_start",
            compressor.in(start).steadyFlow())
        .forEach((key, value) -> fields.put(key, number(value)));
    double soundSpeed = basis.reference().soundSpeed(basis.gas());
    double helmholtzPeriod = 2 * Math.PI * duct.length() * Math.sqrt(PLENUM_OVER_DUCT) / soundSpeed;
    fields.put(
        "volume",
        number(PLENUM_OVER_DUCT * Math.PI / 4 * Math.pow(duct.diameter(), 2) * duct.length()));
    fields.put("closingTime", number(Numbers.round(1.5 * helmholtzPeriod, 2)));
    fields.put("stopTime", number(Numbers.round(15 * helmholtzPeriod, 2)));
    fields.put("speeds", list(grid.lines().keySet().stream().map(ModelicaPackage::number), ", "));
    fields.put("flows", matrix((speed, point) -> point.flow()));
    fields.put("ratios", matrix((speed, point) -> point.ratio()));
    fields.put(
        "torques",
        matrix((speed, point) -> compressor.atReference(speed, 1).at(point.flow()).torque()));
    // Users' text stands only in HTML inside strings, where a quote is an entity already.
    return Bundled.fill("package.mo", text -> Markup.escape(text).replace("\\", "&#92;"), fields);
  }

  private int nodeAt(double position) {
    return table.grid().positions().headSet(position).size() + 1;
  }

  private String matrix(ToDoubleBiFunction<Double, Point> value) {
    return list(
        table.grid().lines().entrySet().stream()
            .map(
                line ->
                    list(
                        table.grid().positions().stream()
                            .map(
                                position ->
                                    number(
                                        value.applyAsDouble(
                                            line.getKey(), line.getValue().pointAt(position)))),
                        ",")),
        ",\n      ");
  }

  private static String list(Stream<String> items, String separator) {
    return items.collect(Collectors.joining(separator, "{", "}"));
  }

  private static String number(double value) {
    return Double.toString(Numbers.round(value, DIGITS));
  }
}
