package dev.volute.export;

import dev.volute.binaries.Library;
import dev.volute.binaries.Platform;
import dev.volute.export.internal.Bundled;
import dev.volute.export.internal.SpeedTable;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Names;
import dev.volute.slave.Values;
import dev.volute.slave.internal.Resources;
import java.util.List;

/** A packed FMU. The same arguments always give the same archive, byte for byte. */
public final class Fmu {
  private static final List<String> JARS =
      List.of(
          "volute-slave.jar",
          "volute-model.jar",
          "fmu-wrapper.jar",
          "jackson-core.jar",
          "jspecify.jar");

  private static final String DOCUMENTATION = "documentation/index.html";

  /** A page of this many characters adds about 300 kB to the archive. */
  private static final int LONGEST_PAGE = 1_000_000;

  private final Archive archive = new Archive();
  private final List<Platform> platforms;
  private final List<SpeedTable> tables;

  /**
   * Packs one or more compressors. The parameter {@code compressor} picks among them, from 1.
   *
   * @param fileName the name that the FMU will have, which gives its model identifier
   * @param sets the compressors
   * @param options what kind of FMU to make
   * @return the FMU
   * @throws VoluteException if there is no set or over 100, or one is unsound
   */
  public static Fmu of(String fileName, List<ParameterSet> sets, ExportOptions options) {
    if (sets.isEmpty() || sets.size() > Library.MOST_COMPRESSORS) {
      throw new VoluteException(
          "an FMU holds 1 to "
              + Library.MOST_COMPRESSORS
              + " compressors, not "
              + sets.size()
              + ".");
    }
    sets.forEach(ParameterSet::requireSound);
    return new Fmu(Names.ofFile(fileName), sets, options);
  }

  /**
   * {@return an FMU that has a page as its documentation} A page of over a million characters is
   * left out, since it would bloat the archive.
   *
   * @param html a whole page
   */
  public Fmu withDocumentation(String html) {
    Fmu documented = new Fmu(this);
    documented.document(html);
    return documented;
  }

  /**
   * Changes this FMU's documentation, and returns it.
   *
   * @param html a whole page
   * @return the FMU
   * @deprecated {@link #withDocumentation} does the same without changing its object.
   */
  @Deprecated
  public Fmu documentedBy(String html) {
    document(html);
    return this;
  }

  private void document(String html) {
    if (html.length() <= LONGEST_PAGE) {
      archive.add(DOCUMENTATION, html);
    }
  }

  private Fmu(Fmu original) {
    archive.addAll(original.archive);
    platforms = original.platforms;
    tables = original.tables;
  }

  private Fmu(String identifier, List<ParameterSet> sets, ExportOptions options) {
    tables = options.isNative() ? sets.stream().map(SpeedTable::new).toList() : List.of();
    FmuData data = new FmuData(identifier, sets, options, tables);
    ModelDescription description = new ModelDescription(identifier, data.guid(), sets, options);
    archive.add("modelDescription.xml", description.fill("fmi" + options.fmiVersion() + ".xml"));
    archive.add(DOCUMENTATION, description.fill("index.html"));
    archive.add("resources/fmu_data.bin", data.toBytes());
    for (int i = 0; i < sets.size(); i++) {
      archive.add("resources/" + Values.setFileName(i + 1), ParameterFile.toJson(sets.get(i)));
    }
    if (options.isNative()) {
      archive.add("sources/" + identifier + ".c", data.toSource(identifier, options.fmiVersion()));
      if (options.fmiVersion() == 3) {
        archive.add("sources/buildDescription.xml", description.fill("buildDescription.xml"));
      }
    } else {
      archive.add(
          "documentation/externalDependencies.txt", Bundled.text("externalDependencies.txt"));
      archive.add("documentation/licenses/license.txt", Bundled.text("license.txt"));
      for (String licence : List.of("lgpl_v3", "gpl_v3", "apache_v2")) {
        archive.add(
            "documentation/licenses/" + licence + ".txt",
            Bundled.text("META-INF/licenses/" + licence + "/license.txt"));
      }
      // With these two, JavaFMI's SimulationSkeleton runs the slave from the resources folder.
      archive.add("resources/MANIFEST", "dev.volute.slave.CompressorSlave");
      archive.add("resources/" + Resources.FLOW_FILE, options.flow().name());
      if (options.gas() != null) {
        archive.add("resources/" + Resources.GAS_FILE, Gases.toText(options.gas()));
      }
      JARS.forEach(jar -> archive.add("resources/lib/" + jar, Bundled.bytes("lib/" + jar)));
    }
    platforms = Binaries.addTo(archive, identifier, options);
  }

  /** {@return the version of Volute that packs it} */
  public static String toolVersion() {
    return Bundled.text("version.txt").strip();
  }

  /** {@return the content of the .fmu file} */
  public byte[] toBytes() {
    return archive.toBytes();
  }

  /** {@return the platforms that it has a binary for} */
  public List<Platform> platforms() {
    return platforms;
  }

  /** {@return how near each compressor's table is to its equations} The java runtime has none. */
  public List<TableAccuracy> tables() {
    return tables.stream().map(SpeedTable::accuracy).toList();
  }
}
