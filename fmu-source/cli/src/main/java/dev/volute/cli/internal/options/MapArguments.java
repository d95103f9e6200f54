package dev.volute.cli.internal.options;

import dev.volute.maps.MapOptions;
import dev.volute.maps.Measure;
import dev.volute.model.Gas;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The map that a command reads, and the options that say what its file does not. */
public final class MapArguments {
  @Parameters(
      index = "0",
      paramLabel = "MAP",
      description =
          "The measured map: a text table, workbook, MATLAB file, beta-line map, Modelica table or traced chart. - is standard input.")
  private Path file;

  @ArgGroup(validate = false, heading = "%nWhat the map's file does not say:%n")
  private Hints hints = new Hints();

  public enum Answer {
    YES,
    NO
  }

  static final class Hints {
    @Option(
        names = "--sheet",
        paramLabel = "NAME",
        description = "The sheet or struct that holds the map.")
    @Nullable String sheet;

    @Option(
        names = "--map",
        paramLabel = "NAME",
        description = "Which of the file's several maps to read, by name or by number from 1.")
    @Nullable String map;

    @Option(
        names = "--efficiency-file",
        paramLabel = "FILE",
        description = "Efficiency along the speed lines, if MAP holds only their pressure ratios.")
    @Nullable Path efficiencyFile;

    @Option(names = "--drop-suspects", description = "Leaves out the points that look mistyped.")
    boolean dropSuspects;

    @Option(
        names = "--contours",
        paramLabel = "FILE",
        description = "Efficiency contours, if MAP holds a traced chart's speed lines.")
    @Nullable Path contours;

    @Option(
        names = "--design-speed",
        paramLabel = "RPM",
        converter = Positive.class,
        description = "The speed that relative speeds refer to.")
    @Nullable Double designSpeed;

    @Option(
        names = "--t-ref",
        paramLabel = "K",
        converter = Positive.class,
        description = "The map's reference temperature. Default: 298.")
    @Nullable Double temperature;

    @Option(
        names = "--p-ref",
        paramLabel = "PA",
        converter = Positive.class,
        description = "The map's reference pressure. Default: 100000.")
    @Nullable Double pressure;

    @Option(
        names = "--diameter",
        paramLabel = "M",
        converter = Positive.class,
        description = "The wheel's outer diameter. Default: estimated.")
    @Nullable Double diameter;

    @Option(
        names = "--corrected",
        paramLabel = "yes|no",
        description = "Whether speed and flow are corrected to the reference conditions already.")
    @Nullable Answer corrected;

    @Option(
        names = "--polytropic",
        paramLabel = "yes|no",
        description = "Whether the efficiency is polytropic, and not isentropic.")
    @Nullable Answer polytropic;

    @Option(
        names = "--map-gas",
        paramLabel = "GAS",
        converter = GasOption.Converter.class,
        description =
            "The gas that the map was measured in: a name such as co2, or the gas constant and gamma, as in 188.9,1.289. Default: air, or exhaust for a turbine.")
    @Nullable Gas gas;

    @Option(
        names = "--speed-column",
        paramLabel = "NAME",
        description = "A column's name, or its number from 1.")
    @Nullable String speedColumn;

    @Option(names = "--flow-column", paramLabel = "NAME", description = "Likewise for flow.")
    @Nullable String flowColumn;

    @Option(
        names = "--ratio-column",
        paramLabel = "NAME",
        description = "Likewise for pressure ratio.")
    @Nullable String ratioColumn;

    @Option(
        names = "--efficiency-column",
        paramLabel = "NAME",
        description = "Likewise for efficiency.")
    @Nullable String efficiencyColumn;

    @Option(
        names = "--temperature-column",
        paramLabel = "NAME",
        description = "Inlet temperature, for uncorrected data.")
    @Nullable String temperatureColumn;

    @Option(
        names = "--pressure-column",
        paramLabel = "NAME",
        description = "Inlet pressure, for uncorrected data.")
    @Nullable String pressureColumn;

    @Option(
        names = "--speed-unit",
        paramLabel = "UNIT",
        description = "rpm, krpm, rad/s, rpm/sqrt(K), m/s, ...")
    @Nullable String speedUnit;

    @Option(
        names = "--flow-unit",
        paramLabel = "UNIT",
        description = "kg/s, g/s, kg/h, lb/min, lbm/s, m3/s, CFM, kg*sqrt(K)/s/kPa, ...")
    @Nullable String flowUnit;

    @Option(names = "--efficiency-unit", paramLabel = "UNIT", description = "fraction or percent.")
    @Nullable String efficiencyUnit;

    @Option(
        names = "--temperature-unit",
        paramLabel = "UNIT",
        description = "K, degC, degF or degR.")
    @Nullable String temperatureUnit;

    @Option(names = "--pressure-unit", paramLabel = "UNIT", description = "Pa, kPa, bar, psia, ...")
    @Nullable String pressureUnit;

    MapOptions toOptions() {
      Map<Measure, String> columns = new EnumMap<>(Measure.class);
      Map<Measure, String> units = new EnumMap<>(Measure.class);
      putGiven(columns, speedColumn, Measure.SPEED);
      putGiven(columns, flowColumn, Measure.FLOW);
      putGiven(columns, ratioColumn, Measure.RATIO);
      putGiven(columns, efficiencyColumn, Measure.EFFICIENCY);
      putGiven(columns, temperatureColumn, Measure.INLET_TEMPERATURE);
      putGiven(columns, pressureColumn, Measure.INLET_PRESSURE);
      putGiven(units, speedUnit, Measure.SPEED);
      putGiven(units, flowUnit, Measure.FLOW);
      putGiven(units, efficiencyUnit, Measure.EFFICIENCY);
      putGiven(units, temperatureUnit, Measure.INLET_TEMPERATURE, Measure.OUTLET_TEMPERATURE);
      putGiven(units, pressureUnit, Measure.INLET_PRESSURE, Measure.OUTLET_PRESSURE);
      return new MapOptions(
          columns,
          units,
          sheet,
          contours,
          designSpeed,
          temperature,
          pressure,
          diameter,
          map,
          efficiencyFile,
          dropSuspects,
          corrected == null ? null : corrected == Answer.YES,
          polytropic == null ? null : polytropic == Answer.YES,
          gas);
    }

    private static void putGiven(
        Map<Measure, String> choices, @Nullable String choice, Measure... measures) {
      if (choice != null) {
        Stream.of(measures).forEach(measure -> choices.put(measure, choice));
      }
    }
  }

  public Path file() {
    return file;
  }

  public MapOptions options() {
    return hints.toOptions();
  }

  public List<Path> files() {
    return Stream.of(file, hints.contours, hints.efficiencyFile).filter(Objects::nonNull).toList();
  }
}
