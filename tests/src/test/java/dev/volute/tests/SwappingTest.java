package dev.volute.tests;

import static dev.volute.slave.FmuVariable.COMPRESSOR;
import static dev.volute.slave.FmuVariable.N;
import static dev.volute.slave.FmuVariable.P_IN;
import static dev.volute.slave.FmuVariable.P_OUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.fit.Fitter;
import dev.volute.maps.MapReader;
import dev.volute.model.ModelKind;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.slave.FmuVariable;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;

class SwappingTest {
  private static final List<ParameterSet> SETS =
      List.of(
          Checkout.exampleSet(),
          Rig.SET,
          ParameterFile.read(Checkout.ROOT.resolve("model-params/hecc_vaned.json")),
          Fitter.fit(MapReader.read(Checkout.EXAMPLE_MAP), ModelKind.ZONAL));

  @EachRuntime
  void eachCompressorGivesTheResultsThatItGivesAlone(FmuRuntime runtime) throws Exception {
    try (Instance all =
        new Instance(Unpacked.of(ExportOptions.of(runtime), SETS.toArray(ParameterSet[]::new)))) {
      for (int i = 0; i < SETS.size(); i++) {
        try (Instance alone = new Instance(Unpacked.of(ExportOptions.of(runtime), SETS.get(i)))) {
          all.call("Reset");
          all.set(COMPRESSOR, i + 1);
          EnumSet.range(P_IN, N).forEach(input -> all.set(input, alone.get(input)));
          for (Instance unit : List.of(all, alone)) {
            unit.start().set(P_OUT, 1.2 * unit.get(P_OUT)).step(1e-3);
          }
          assertThat(EnumSet.complementOf(EnumSet.of(COMPRESSOR)))
              .allSatisfy(
                  variable ->
                      assertThat(all.get(variable))
                          .as("%s", variable)
                          .isEqualTo(alone.get(variable)));
        }
      }
    }
  }

  @EachRuntime
  void aCompressorOutOfRangeIsRefusedWithTheChoices(FmuRuntime runtime) throws Exception {
    try (Instance unit =
        new Instance(Unpacked.of(ExportOptions.of(runtime), SETS.get(0), SETS.get(1)))) {
      assertThat(List.of(unit.trySet(COMPRESSOR, 0), unit.trySet(COMPRESSOR, 3)))
          .containsOnly(Instance.ERROR);
      assertThat(unit.log).last().asString().contains("1 = example_map, 2 = surge_rig");
    }
  }

  @EachRuntime
  void theDuctFollowsTheCompressorUnlessItIsSetToAnyValue(FmuRuntime runtime) throws Exception {
    try (Instance unit =
        new Instance(Unpacked.of(ExportOptions.of(runtime), SETS.get(0), SETS.get(1)))) {
      // An importer writes the start value back. The first compressor's own length is 1.4 m.
      unit.set(FmuVariable.DUCT_DIAMETER, 0)
          .set(FmuVariable.DUCT_LENGTH, 1.4)
          .set(COMPRESSOR, 2)
          .start();
      assertThat(
              Stream.of(
                      FmuVariable.DUCT_DIAMETER,
                      FmuVariable.DUCT_DIAMETER_USED,
                      FmuVariable.DUCT_LENGTH,
                      FmuVariable.DUCT_LENGTH_USED)
                  .map(unit::get))
          .containsExactly(0.04, 0.04, 1.4, 1.4);
      double before = unit.get(FmuVariable.DER_W);
      assertThat(unit.set(P_OUT, unit.get(P_OUT) + 1000).get(FmuVariable.DER_W) - before)
          .isCloseTo(-1000 * Math.PI * 0.04 * 0.04 / (4 * 1.4), withinPercentage(1e-6));
    }
  }
}
