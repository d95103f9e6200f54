package dev.volute.slave.internal;

import dev.volute.model.Gas;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Gases;
import dev.volute.slave.FlowMode;
import dev.volute.slave.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an FMU's resources from the working folder. Relative paths need no encoding. */
public final class Resources {
  /** Holds the name of the {@link FlowMode}. */
  public static final String FLOW_FILE = "flow.txt";

  /** Holds the gas constant and gamma at the start, if the gas is not the map's own. */
  public static final String GAS_FILE = "gas.txt";

  private Resources() {}

  public static @Nullable Gas gas() throws IOException {
    Path file = Path.of(GAS_FILE);
    return Files.exists(file) ? Gases.parse(Files.readString(file).strip()) : null;
  }

  public static List<ParameterSet> sets() throws IOException {
    List<ParameterSet> sets = new ArrayList<>();
    for (int i = 1; i == 1 || Files.exists(Path.of(Values.setFileName(i))); i++) {
      sets.add(ParameterFile.parse(Files.readAllBytes(Path.of(Values.setFileName(i)))));
    }
    return sets;
  }

  public static FlowMode flowMode() throws IOException {
    return FlowMode.valueOf(Files.readString(Path.of(FLOW_FILE)).strip());
  }
}
