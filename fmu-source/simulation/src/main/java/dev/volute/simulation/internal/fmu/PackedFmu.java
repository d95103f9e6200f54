package dev.volute.simulation.internal.fmu;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.Values;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.javafmi.proxy.FmuFile;
import org.javafmi.wrapper.Simulation;

/** An FMU file, loaded through JavaFMI's importer. Closing it frees its instances. */
public final class PackedFmu implements AutoCloseable {
  private final Path file;
  private final Map<String, Double> settings;
  private final List<ParameterSet> sets = new ArrayList<>();
  private final List<Simulation> instances = new ArrayList<>();
  private final List<PackedFmu> companions = new ArrayList<>();
  private final List<TurbineSet> turbines = new ArrayList<>();
  private final FmuFile unpacked;
  private final Thread cleanUp;

  /** The settings are values for the FMU's parameters, by name. */
  public PackedFmu(Path file, Map<String, Double> settings) {
    this.file = file;
    this.settings = settings;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      inspect(zip);
    } catch (ZipException e) {
      throw new VoluteException(
          file + " is not an FMU, or is cut short. Make one with `volute export`.", e);
    } catch (IOException e) {
      throw VoluteException.cannot("read", file, e);
    } catch (VoluteException e) {
      throw e.in(file);
    }
    try {
      unpacked = new FmuFile(file.toFile());
    } catch (RuntimeException e) {
      throw new VoluteException("cannot unpack " + file + ": " + e.getMessage(), e);
    }
    cleanUp = new Thread(unpacked::deleteTemporalFolder);
    Runtime.getRuntime().addShutdownHook(cleanUp);
    StopSignals.holdOff();
  }

  private void inspect(ZipFile zip) throws IOException {
    // JavaFMI would write such an entry outside its temporary folder.
    if (zip.stream().anyMatch(entry -> entry.getName().matches("(.*[/\\\\])?\\.\\.([/\\\\].*)?"))) {
      throw new VoluteException("an entry's path leads out of the archive.");
    }
    for (int i = 1; zip.getEntry("resources/" + Values.setFileName(i)) != null; i++) {
      sets.add(ParameterFile.parse(read(zip, "resources/" + Values.setFileName(i))));
    }
    for (int i = 1; zip.getEntry("resources/" + TurbineSet.nameInFmu(i)) != null; i++) {
      turbines.add(
          TurbineSet.parse(new String(read(zip, "resources/" + TurbineSet.nameInFmu(i)), UTF_8)));
    }
    if ((sets.isEmpty() && turbines.isEmpty()) || zip.getEntry("modelDescription.xml") == null) {
      throw new VoluteException("this is not one of Volute's FMUs, and simulate runs only those.");
    }
    if (new String(read(zip, "modelDescription.xml"), UTF_8).contains("fmiVersion=\"3")) {
      throw new VoluteException(
          "this is an FMI 3 FMU, and simulate runs only FMI 2. Export it with --fmi 2, or run it in FMPy.");
    }
  }

  private static byte[] read(ZipFile zip, String name) throws IOException {
    try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
      return in.readAllBytes();
    }
  }

  /**
   * Opens another FMU, with its own start values but for a gas that is set, that closes with this
   * one.
   */
  public PackedFmu alongside(Path other) {
    Map<String, Double> gas = new HashMap<>(settings);
    gas.keySet()
        .retainAll(Set.of(FmuVariable.GAS_CONSTANT.fmiName(), FmuVariable.GAS_GAMMA.fmiName()));
    PackedFmu companion = new PackedFmu(other, gas);
    companions.add(companion);
    return companion;
  }

  /** Tells whether it is a whole turbocharger. */
  public boolean hasShaft() {
    return !sets.isEmpty() && !turbines.isEmpty();
  }

  /** Returns a new instance of an FMU with a compressor. */
  public Stage newStage() {
    return stageOf(newInstance())
        .orElseThrow(
            () ->
                new VoluteException(
                        "this is a turbine alone, and a scenario needs a compressor. Give a compressor's FMU with --turbine and the turbine's parameter set, or export the two as one FMU.")
                    .in(file));
  }

  /** Returns an instance's compressor, if it has one. */
  public Optional<Stage> stageOf(FmuInstance instance) {
    return sets.isEmpty()
        ? Optional.empty()
        : Optional.of(new Stage(instance, sets, turbineOf(instance)));
  }

  /** Returns the turbine that an instance runs, if any. An earlier Volute's FMU has no choice. */
  public Optional<TurbineSet> turbineOf(FmuInstance instance) {
    return turbines.stream()
        .skip(instance.has("turbine") ? (int) instance.get("turbine") - 1 : 0)
        .findFirst();
  }

  /** Returns a new instance that has the settings, and is not yet started. */
  public FmuInstance newInstance() {
    Simulation simulation;
    try {
      simulation = new Simulation(unpacked);
    } catch (RuntimeException | LinkageError e) {
      throw new VoluteException("cannot start " + file + ". " + e.getMessage(), e);
    }
    instances.add(simulation);
    FmuInstance instance = new FmuInstance(simulation);
    settings.forEach(instance::set);
    return instance;
  }

  @Override
  public void close() {
    companions.forEach(PackedFmu::close);
    instances.forEach(Simulation::terminate);
    Runtime.getRuntime().removeShutdownHook(cleanUp);
    unpacked.deleteTemporalFolder();
    StopSignals.allow();
  }
}
