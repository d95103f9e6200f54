package dev.volute.export.internal.simulink;

import dev.volute.export.internal.machines.Assembly;
import dev.volute.model.Compressor;
import dev.volute.model.Gas;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A machine's map as one of Simulink's own blocks takes it. */
public interface BlockMap {
  /** Returns the word that picks it in the script, and ends its file's name. */
  String kind();

  /** Names the block, as in "a Compressor of Powertrain Blockset". */
  String block();

  BlockTables tables();

  String describeError();

  /** Takes the compressor's gas, or null for its own. */
  static List<BlockMap> allOf(Assembly assembly, @Nullable Gas gas) {
    if (assembly.choices().size() > 1) {
      throw new VoluteException(
          "Simulink's blocks hold one turbine. To pack several in one FMU, use `volute export`.");
    }
    List<BlockMap> maps = new ArrayList<>();
    for (ParameterSet set : assembly.compressors()) {
      Compressor compressor =
          set.compressor().withGas(Objects.requireNonNullElse(gas, set.basis().gas()));
      maps.addAll(List.of(new PowertrainMap(compressor), new SimscapeMap(compressor)));
    }
    String kind = maps.isEmpty() ? "powertrain" : "powertrain_turbine";
    assembly.turbines().forEach(turbine -> maps.add(new PowertrainTurbine(kind, turbine)));
    return maps;
  }
}
