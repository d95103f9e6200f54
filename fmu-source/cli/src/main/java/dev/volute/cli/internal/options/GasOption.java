package dev.volute.cli.internal.options;

import dev.volute.cli.internal.output.Console;
import dev.volute.model.Compressor;
import dev.volute.model.Gas;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The gas that a command works with, where it is not the map's own. */
public final class GasOption {
  @Option(
      names = "--gas",
      paramLabel = "GAS",
      converter = Converter.class,
      description =
          "The gas, if it is not the map's own: a name such as co2; humid-air:80%%,30C; egr:20%%; or the gas constant and gamma, as in 188.9,1.289.")
  private @Nullable Gas gas;

  public static final class Converter implements ITypeConverter<Gas> {
    @Override
    public Gas convert(String text) {
      try {
        return Gases.parse(text);
      } catch (VoluteException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  public @Nullable Gas given() {
    return gas;
  }

  /** Returns the gas, or else the first set's own. Warns of each set whose own is far from it. */
  public Gas forSets(List<ParameterSet> sets, Console console) {
    Gas used = Objects.requireNonNullElse(gas, sets.get(0).basis().gas());
    sets.forEach(set -> warnIfFar(set.name(), set.basis().gas(), used, console));
    return used;
  }

  /**
   * Returns a turbine in a gas, or else in exhaust. Warns if its map was measured in one far from
   * that.
   */
  public static TurbineModel turbine(TurbineSet set, @Nullable Gas given, Console console) {
    Gas used = Objects.requireNonNullElse(given, Gases.EXHAUST);
    warnIfFar(set.name(), set.gas(), used, console);
    return new TurbineModel(set, used);
  }

  public static void warnIfFar(String name, Gas own, Gas used, Console console) {
    if (new GasChange(own, used).isFar()) {
      console.warn(
          Numbers.format(
              "%s was measured in %s. It is carried over to %s by Mach similarity, which is rough for so different a gas.",
              name, Gases.describe(own), Gases.describe(used)));
    }
  }

  public Compressor compressor(ParameterSet set, Console console) {
    return set.compressor().withGas(forSets(List.of(set), console));
  }
}
