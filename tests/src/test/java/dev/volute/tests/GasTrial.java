package dev.volute.tests;

import dev.volute.fit.Fitter;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapOptions;
import dev.volute.maps.MapPoint;
import dev.volute.maps.MapReader;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.ModelKind;
import dev.volute.model.OperatingPoint;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Gases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Fits one compressor's curves in each of four gases, and predicts its head in the other three. */
final class GasTrial {
  /** The maker's gases, by the names of their files, and their inlet temperatures in K. */
  private static final Map<String, String> GASES =
      Map.of(
          "ccp-a",
          "23.49g/mol,1.24",
          "ccp-b",
          "30.55g/mol,1.252",
          "ccp-c",
          "35.7g/mol,1.258",
          "ccp-d",
          "27.67g/mol,1.227");

  private static final Map<String, Double> TEMPERATURES =
      Map.of("ccp-a", 311.55, "ccp-b", 311.45, "ccp-c", 310.85, "ccp-d", 310.65);
  private static final double PRESSURE = 1.699e6;

  private GasTrial() {}

  /** Takes the folder of the curves, and rewrites the table in docs/accuracy.md. */
  public static void main(String[] args) throws IOException {
    Files.writeString(
        AccuracyPage.FILE,
        Tables.putInto(Files.readString(AccuracyPage.FILE), table(Path.of(args[0]))));
  }

  static Map<String, List<String>> table(Path folder) {
    List<CompressorMap> maps =
        GASES.keySet().stream()
            .sorted()
            .map(
                name ->
                    MapReader.read(
                            folder.resolve(name + ".csv"),
                            MapOptions.NONE
                                .withGas(Gases.parse(GASES.get(name)))
                                .withReference(new Inlet(TEMPERATURES.get(name), PRESSURE)))
                        .map())
            .toList();
    return Map.of(
        "gases",
        Stream.of(ModelKind.LLAMAS, ModelKind.ZONAL).map(model -> row(model, maps)).toList());
  }

  private static String row(ModelKind model, List<CompressorMap> maps) {
    List<DoubleSummaryStatistics> pairs =
        Stream.generate(DoubleSummaryStatistics::new).limit(4).toList();
    for (CompressorMap known : maps) {
      Compressor compressor = Fitter.fit(known, model).compressor();
      for (CompressorMap other : maps.stream().filter(map -> !map.equals(known)).toList()) {
        Compressor carried = compressor.withGas(other.gas());
        List<MapPoint> covered =
            other.points().stream()
                .filter(point -> isCovered(known, state(carried, other, point)))
                .toList();
        pairs.get(0).accept(meanError(carried, other, covered));
        pairs.get(1).accept(meanError(compressor, other, covered));
        pairs.get(2).accept(meanError(carried, other, other.points()));
        pairs.get(3).accept(meanError(compressor, other, other.points()));
      }
    }
    return Tables.row(
        "`" + model + "`",
        DoubleStream.concat(
            DoubleStream.of(pairs.get(0).getMax()),
            pairs.stream().mapToDouble(DoubleSummaryStatistics::getAverage)));
  }

  private static boolean isCovered(CompressorMap known, OperatingPoint point) {
    return known
        .extent()
        .spanAt(point.correctedSpeed())
        .filter(
            span ->
                point.correctedFlow() >= span.lowestFlow()
                    && point.correctedFlow() <= span.highestFlow())
        .isPresent();
  }

  /** Runs a compressor at a point's speed and volume flow. */
  private static OperatingPoint state(Compressor compressor, CompressorMap map, MapPoint point) {
    Inlet inlet = map.reference();
    return compressor
        .in(new Conditions(inlet.pressure(), inlet.pressure(), inlet.temperature(), point.speed()))
        .at(point.flow() * inlet.density(compressor.gas()) / inlet.density(map.gas()));
  }

  /** Returns the mean error in polytropic head, in per cent. */
  private static double meanError(Compressor compressor, CompressorMap map, List<MapPoint> points) {
    GasChange change = new GasChange(compressor.basis().gas(), compressor.gas());
    return points.stream()
        .mapToDouble(
            point -> {
              OperatingPoint found = state(compressor, map, point);
              double ratio =
                  change.ratio(
                      compressor.line(found.correctedSpeed()).pressureRatio(found.correctedFlow()));
              return 100
                  * Math.abs(
                      head(compressor.gas(), Math.max(ratio, 1.001), found.efficiency())
                              / head(map.gas(), point.pressureRatio(), point.efficiency())
                          - 1);
            })
        .average()
        .orElseThrow();
  }

  /** Returns the polytropic head over the inlet temperature. */
  private static double head(Gas gas, double ratio, double isentropicEfficiency) {
    double rise = gas.idealRise(ratio) / isentropicEfficiency;
    return gas.gasConstant() * rise * Math.log(ratio) / Math.log1p(rise);
  }
}
